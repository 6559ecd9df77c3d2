/*
 * Everything that we assume of pg beyond its documented API. Checked against pg 8.11 and 8.23, and the copy in
 * Neon's driver 1.2. A client without these parts, such as pg-native's, takes the portable path.
 */
import type { EventEmitter } from 'node:events'
import { Socket } from 'node:net'
import { overridesQuery } from '../wrappers.ts'

export type Parser = (text: string) => unknown

export interface TypeSource {
  getTypeParser(oid: number, format: 'text'): Parser
}

/** The argument of `client.query`, with whatever else the host puts in it. */
export interface QueryConfig {
  readonly text: string
  readonly values?: readonly unknown[] | undefined
  readonly types?: TypeSource | undefined
  readonly name?: string | undefined
  readonly rowMode?: string | undefined
  readonly query_timeout?: number | undefined
}

interface FieldDescription {
  readonly name: string
  readonly dataTypeID: number
  /** 0 for an expression. */
  readonly tableID: number
  readonly columnID: number
  readonly format?: string
}

export interface RowDescription {
  readonly length: number
  readonly fields: readonly FieldDescription[]
}

export interface DataRow {
  readonly fields: readonly (string | null)[]
}

/** pg's `Connection`: it writes protocol messages, and emits the ones that its parser reads. */
export interface Connection extends EventEmitter {
  readonly stream: Socket
  execute(config: { portal: string; rows: number }): void
  describe(target: { type: 'P'; name: string }): void
  close(target: { type: 'P'; name: string }): void
  flush(): void
  sync(): void
  connect(portOrPath: number | string, host?: string): void
  requestSsl(): void
  cancel(processID: number, secretKey: number): void
}

/** pg's `Query`. The client calls its `handle` methods for the messages of its result. */
export interface Query {
  readonly text: string
  readonly values: unknown
  readonly types: TypeSource | undefined
  readonly callback: unknown
  binary?: boolean
  readonly _canceledDueToError: unknown
  /** What the callback gets. */
  readonly _result: {
    readonly rows: readonly unknown[]
    fields: RowDescription['fields']
    rowCount: number | null
    addFields(fields: RowDescription['fields']): void
    addCommandComplete(message: unknown): void
    parseRow(texts: readonly (string | null)[]): unknown[]
  }
  submit(connection: Connection): Error | null
  requiresPreparation(): boolean
  /** Sends Execute and Sync, after Parse, Bind and Describe. */
  _getRows(connection: Connection, rows: number | undefined): void
  handleDataRow(message: DataRow): void
  handleError(error: unknown, connection: Connection): void
  handleReadyForQuery(connection: Connection): void
}

/** pg's own methods, under those that an instance was given. */
export function stock(query: Query): Query {
  return Object.getPrototypeOf(query)
}

export interface PublicClient {
  query(...args: unknown[]): unknown
}

export interface Pool extends PublicClient {
  readonly Client?: object
  connect(): Promise<PublicClient & EventEmitter & { release(discard: boolean): void }>
}

export function isPool(clientOrPool: PublicClient): clientOrPool is Pool {
  return 'totalCount' in clientOrPool
}

/** Neon's pool is a subclass of pg's, with a `query` of its own. */
export function neonSubclasses(pool: Pool): number {
  return 'hasFetchUnsupportedListeners' in pool ? 1 : 0
}

const neonSettings = new WeakMap<object, { poolQueryViaFetch?: boolean }>()

/** Whether Neon is set to send `pool.query` over HTTP. Its settings are on the class of its socket. */
// biome-ignore lint/suspicious/noExplicitAny: probes an object of unknown shape
export function sendsByHttp(pool: any): boolean {
  if (pool.hasFetchUnsupportedListeners !== false) return false
  if (!neonSettings.has(pool)) neonSettings.set(pool, new pool.Client().connection.stream.constructor)
  return neonSettings.get(pool)?.poolQueryViaFetch === true
}

/** pg-native's client, with no `query` of an application's. */
export function isNative(client: PublicClient): boolean {
  return 'native' in client && !overridesQuery(client)
}

interface WireClass {
  readonly Query: new () => Query
  readonly prototype: WireClient
}

export interface WireClient extends PublicClient, TypeSource, EventEmitter {
  readonly constructor: WireClass
  readonly connection: Connection
  readonly connectionParameters: { query_timeout: number | false }
  readonly host: string
  readonly port: number
  readonly ssl: unknown
  readonly sslNegotiation?: string
  readonly processID: number
  readonly secretKey: number
  /** Statements are sent without waiting for the one before, so no portal can stay open. */
  readonly pipeline?: boolean
  getTransactionStatus?(): string | null
  end(): Promise<void>
  /** Set by pg-pool, for each loan. */
  release?: (discard?: unknown) => void
  /** Sends the next query of the queue, if the connection is free. */
  _pulseQueryQueue(): void
}

export function queueOf(client: WireClient & { _queryQueue?: Query[]; queryQueue?: Query[] }): readonly Query[] {
  return client._queryQueue ?? client.queryQueue ?? []
}

/** The prototype that defines `_pulseQueryQueue`. */
export function ownerOf({ prototype }: WireClass): WireClient {
  let owner = prototype
  while (!Object.hasOwn(owner, '_pulseQueryQueue')) owner = Object.getPrototypeOf(owner)
  return owner
}

const QUERY_METHODS = [
  'submit',
  'requiresPreparation',
  '_getRows',
  'handleRowDescription',
  'handleDataRow',
  'handleError',
  'handleReadyForQuery',
]
const CONNECTION_METHODS = ['execute', 'describe', 'close', 'flush', 'sync', 'cancel']
const verdicts = new WeakMap<object, boolean>()

// biome-ignore lint/suspicious/noExplicitAny: probes an object of unknown shape
export function isWireClass(Client: any): Client is WireClass {
  return (
    typeof Client?.prototype?._pulseQueryQueue === 'function' &&
    QUERY_METHODS.every((name) => typeof Client.Query?.prototype?.[name] === 'function')
  )
}

// biome-ignore lint/suspicious/noExplicitAny: probes an object of unknown shape
export function isWireClient(client: any): client is WireClient {
  let verdict = verdicts.get(client)
  if (verdict === undefined) {
    verdict =
      typeof client.connection?.stream?.listeners === 'function' &&
      CONNECTION_METHODS.every((name) => typeof client.connection[name] === 'function') &&
      isWireClass(client.constructor)
    verdicts.set(client, verdict)
  }
  return verdict
}

/**
 * Opens a second `Connection` to the very address that the client is connected to, since its host name may resolve
 * to another by now. Gives nothing where that is not known: a custom `stream`, such as a tunnel, leads elsewhere.
 */
export function connectSibling(client: WireClient): Connection | undefined {
  const { host, port, ssl, sslNegotiation } = client
  const own = client.connection.stream
  const Class = client.connection.constructor as new (config: object) => Connection
  const sibling = new Class({ ssl, sslNegotiation })
  const { stream } = sibling
  if (!(stream instanceof Socket)) {
    // The runtime's own kind of socket, which goes through a relay. Neon keeps the relay's address in `opts`.
    if (!(own instanceof (stream as object).constructor)) return undefined
    Reflect.set(stream, 'opts', Reflect.get(own, 'opts'))
  } else if (!host.startsWith('/')) {
    const { remoteAddress, remotePort } = own
    if (remoteAddress === undefined || remotePort !== Number(port)) return undefined
    // pg still gets the host name, for TLS.
    const connect = stream.connect.bind(stream)
    stream.connect = () => connect(remotePort, remoteAddress)
  }
  if (host.startsWith('/')) sibling.connect(`${host}/.s.PGSQL.${port}`)
  else sibling.connect(port, host)
  return sibling
}

/** The listener through which pg's parser reads the socket, if it is the only one. */
export function parserListener(stream: Socket): (chunk: Buffer) => void {
  return stream.listeners('data')[0] as (chunk: Buffer) => void
}

const statuses = new WeakMap<WireClient, { status: string | undefined }>()

/** Older versions do not keep the transaction status, so we follow it from our first sight of a client. */
function followed(client: WireClient, initial: string | undefined): { status: string | undefined } {
  const known = statuses.get(client)
  if (known) return known
  const state = { status: initial }
  client.connection.prependListener('readyForQuery', (message: { status: string }) => {
    state.status = message.status
  })
  statuses.set(client, state)
  return state
}

const pooled = new WeakSet<object>()
const retired = new WeakSet<object>()

/** To be called for a client that has just come from a pool, and so is in no transaction. */
export function noteFromPool(client: object): void {
  pooled.add(client)
  if (isWireClient(client) && !client.getTransactionStatus) followed(client, 'I')
}

export function isPooled(client: WireClient): boolean {
  return pooled.has(client) || client.release !== undefined
}

/** Lets a client serve its present holder, and has its pool drop it afterwards. Other pools ask `isRetired`. */
export function retire(client: WireClient): void {
  retired.add(client)
  const { release } = client
  if (release) client.release = () => release.call(client, true)
}

export function isRetired(client: object): boolean {
  return retired.has(client)
}

export function mayBeInTransaction(client: WireClient): boolean {
  return (client.getTransactionStatus ? client.getTransactionStatus() : followed(client, undefined).status) !== 'I'
}

/** Hosts type their clients loosely. */
export function asClient(client: object): PublicClient {
  return client as PublicClient
}
