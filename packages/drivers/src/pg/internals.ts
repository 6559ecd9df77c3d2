/*
 * Everything that we assume of pg beyond its documented API. Checked against pg 8.7 and 8.23, and the copy in
 * Neon's driver 1.2. `check.ts` tests these parts at run time, and a client without them takes the portable path.
 */
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import { NETWORK } from '#network'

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
  handleRowDescription(message: RowDescription): void
  handleDataRow(message: DataRow): void
  handlePortalSuspended(): void
  handleCommandComplete(message: unknown): void
  handleEmptyQuery(): void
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

/** In newer versions the older name is a getter that warns. */
export function queueOf(
  client: WireClient & { _queryQueue?: Query[]; queryQueue?: Query[] },
): readonly Query[] | undefined {
  return client._queryQueue ?? (Object.hasOwn(client, 'queryQueue') ? client.queryQueue : undefined)
}

/** The prototype that defines `_pulseQueryQueue`. */
export function ownerOf(Client: object): WireClient {
  let owner = Reflect.get(Client, 'prototype')
  while (!Object.hasOwn(owner, '_pulseQueryQueue')) owner = Object.getPrototypeOf(owner)
  return owner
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
  if (!NETWORK || !(stream instanceof NETWORK.Socket)) {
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

/** Hosts type their clients loosely. */
export function asClient(client: object): PublicClient {
  return client as PublicClient
}
