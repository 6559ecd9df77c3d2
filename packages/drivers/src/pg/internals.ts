/*
 * Everything that we assume of pg beyond its documented API. Checked against pg 8.11 and 8.23.
 * A client without these parts, such as pg-native's, is read through `query()` alone.
 */
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'

export type Parser = (text: string) => unknown

interface TypeSource {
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
  readonly format?: string
}

export interface RowDescription {
  readonly length: number
  readonly fields: readonly FieldDescription[]
}

/** pg's `Connection`: it writes protocol messages, and emits the ones that its parser reads. */
export interface Connection extends EventEmitter {
  readonly stream: Socket
  execute(config: { portal: string; rows: number }): void
  close(target: { type: 'P'; name: string }): void
  flush(): void
  sync(): void
  connect(portOrPath: number | string, host?: string): void
  requestSsl(): void
  cancel(processID: number, secretKey: number): void
}

/** pg's `Query`. The client calls its `handle` methods for the messages of its result. */
export interface Query {
  callback: ((error?: unknown) => void) | undefined
  readonly _result: { parseRow(fields: readonly (string | null)[]): unknown[] }
  submit(connection: Connection): Error | null
  requiresPreparation(): boolean
  /** Sends Execute and Sync, after Parse, Bind and Describe. */
  _getRows(connection: Connection, rows: number | undefined): void
  handleRowDescription(message: RowDescription): void
  handleDataRow(message: { readonly fields: readonly (string | null)[] }): void
  handlePortalSuspended(connection: Connection): void
  handleCommandComplete(message: unknown, connection: Connection): void
  handleEmptyQuery(connection: Connection): void
  handleError(error: unknown, connection: Connection): void
}

export type QueryClass = new (
  config: QueryConfig | string,
  values: QueryConfig['values'],
  callback: (error?: unknown) => void,
) => Query

export interface PublicClient {
  query(config: object): unknown
}

export interface WireClient extends PublicClient, TypeSource, EventEmitter {
  readonly constructor: { readonly Query: QueryClass }
  readonly connection: Connection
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
}

const QUERY_METHODS = [
  'submit',
  'requiresPreparation',
  '_getRows',
  'handleRowDescription',
  'handleDataRow',
  'handleError',
]
const CONNECTION_METHODS = ['execute', 'close', 'flush', 'sync', 'cancel']
const verdicts = new WeakMap<object, boolean>()

// biome-ignore lint/suspicious/noExplicitAny: probes an object of unknown shape
export function isWireClient(client: any): client is WireClient {
  let verdict = verdicts.get(client)
  if (verdict === undefined) {
    verdict =
      typeof client.connection?.stream?.listeners === 'function' &&
      CONNECTION_METHODS.every((name) => typeof client.connection[name] === 'function') &&
      QUERY_METHODS.every((name) => typeof client.constructor.Query?.prototype?.[name] === 'function')
    verdicts.set(client, verdict)
  }
  return verdict
}

/** A second, unconnected `Connection` with the client's TLS settings. */
export function siblingConnection(client: WireClient): Connection {
  const Class = client.connection.constructor as new (config: object) => Connection
  return new Class({ ssl: client.ssl, sslNegotiation: client.sslNegotiation })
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

/** To be called for a client that has just come from a pool, and so is in no transaction. */
export function noteFromPool(client: object): void {
  if (isWireClient(client) && !client.getTransactionStatus) followed(client, 'I')
}

export function mayBeInTransaction(client: WireClient): boolean {
  return (client.getTransactionStatus ? client.getTransactionStatus() : followed(client, undefined).status) !== 'I'
}

/** Hosts type their clients loosely. */
export function asClient(client: object): PublicClient {
  return client as PublicClient
}
