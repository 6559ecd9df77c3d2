/*
 * Everything that we assume of mysql2 beyond its documented API. Checked against mysql2 3.9 and 3.27.
 * `check.ts` tests these parts at run time, and a connection or a command without them takes the portable path.
 */
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import { NETWORK } from '#network'
import type { Queryable } from '../server/query-call.ts'

/** The first argument of `connection.query`, with whatever else the host puts in it. */
export interface QueryOptions {
  readonly sql: string
  readonly values?: unknown
  readonly nestTables?: boolean | string | undefined
  rowsAsArray?: boolean
}

/** The options of a query, merged with those of its connection. */
export interface EffectiveOptions {
  readonly typeCast?: unknown
  readonly nestTables?: boolean | string | undefined
  readonly bigNumberStrings?: boolean
  readonly decimalNumbers?: boolean
  readonly dateStrings?: unknown
  readonly timezone?: string
  readonly stream?: unknown
  readonly socketPath?: unknown
  /** The server may already be running the next statement while we read ours. */
  readonly pipelining?: unknown
}

export interface ColumnDefinition {
  name: string
  readonly table: string
  readonly orgName: string
  readonly columnType: number
  readonly columnLength: number
  readonly decimals: number
  readonly characterSet: number
  readonly flags: number
  readonly encoding: string
  /** MariaDB marks its JSON columns, which are text on the wire. */
  readonly extendedFormat?: string
}

/** A whole packet: mysql2 has already undone TLS, compression and the split at 16 MB. It reuses the object. */
export interface Packet {
  buffer: Buffer
  start: number
  offset: number
  end: number
  isEOF(): boolean
  readLengthCodedBuffer(): Buffer | null
  readLengthCodedString(encoding: string): string | null
}

/** A state machine: `execute` is its current state. */
export interface PacketParser {
  execute(chunk: Buffer): void
  readonly executeStart: unknown
  readonly executePayload: unknown
  /** The length of the current payload. `bufferLength` counts what has come of it, with the sequence number. */
  readonly length: number
  readonly bufferLength: number
  readonly packetHeaderLength: number
  readonly largePacketParts: readonly unknown[]
}

/** The connection's parser, unless that reads compressed frames or one of ours has its place. */
export function plainParser({ packetParser }: Connection): PacketParser | undefined {
  const parser = packetParser as PacketParser
  return parser.packetHeaderLength === 4 ? parser : undefined
}

/** How many bytes the parser needs to be between two packets. Nothing within a header or a row of over 16 MB. */
export function bytesAwaited(parser: PacketParser): number | undefined {
  if (parser.largePacketParts.length > 0) return undefined
  if (parser.execute === parser.executeStart) return 0
  return parser.execute === parser.executePayload ? parser.length + 1 - parser.bufferLength : undefined
}

/** A packet of our own, for mysql2's cell parsers to read from. */
export function blankPacket(like: Packet): Packet {
  const Class = like.constructor as new (sequence: number, bytes: Buffer, start: number, end: number) => Packet
  return new Class(0, like.buffer, like.start, like.end)
}

export interface RowParser {
  next(packet: Packet, fields: readonly ColumnDefinition[], options: EffectiveOptions): unknown[]
}

/** A command is a state machine. Each state takes a packet and gives the next state. */
export type State = (this: Command, packet: Packet, connection: Connection) => unknown

export interface Command extends EventEmitter {
  readonly sql: string
}

export type ResultCallback = (error: unknown, rows?: unknown, fields?: unknown) => void

/** What `query()` makes of its arguments, if it is given a callback. */
export interface QueryCommand extends Command {
  readonly values: unknown
  /** The arguments, with the SQL as it was before the values went into it. */
  readonly _queryOptions: QueryOptions
  /** The array of rows of each result, for the callback. */
  readonly _rows: readonly unknown[]
  onResult: ResultCallback
  /** The state after the column definitions. It is looked up on the instance, so it can be replaced there. */
  row: State
  /** The first state, which sends the statement. Giving null ends the command. */
  start: State
  readonly readField: State
  readonly options: EffectiveOptions
  readonly _rowParser: RowParser
}

export interface Connection extends Queryable, EventEmitter {
  readonly config: EffectiveOptions
  readonly stream: Socket
  readonly threadId: number
  /** The socket's listener looks this up for each chunk. With compression, it reads the compressed frames. */
  packetParser: Pick<PacketParser, 'execute'>
  /** The sequence number that the next packet must have. */
  sequenceId: number
  /** While set, mysql2 queues the packets that it parses. */
  readonly _paused: boolean
  readonly serverStatus?: number
  readonly _command: Command | null
  readonly _commands: { readonly length: number }
  /** Fails the commands in the queue. `destroy` would leave them waiting forever. */
  _notifyError(error: Error): void
  addCommand(command: Command): Command
  pause(): void
  resume(): void
  destroy(): void
  end(): void
}

/** The prototype that defines `addCommand`. */
export function ownerOf(connection: Connection): Connection | undefined {
  let owner = Object.getPrototypeOf(connection)
  while (owner && !Object.hasOwn(owner, 'addCommand')) owner = Object.getPrototypeOf(owner)
  return owner ?? undefined
}

/** Another command of the same class, which passes no wrapper. */
export function siblingCommand(like: QueryCommand, options: QueryOptions, callback: ResultCallback): Command {
  return new (like.constructor as new (options: QueryOptions, callback: ResultCallback) => Command)(options, callback)
}

/**
 * mysql2's own parser for one column. Its parser factories are not exported, so the `readField` state is run
 * on a stand-in command that lacks only its parser.
 */
export function columnParser(
  command: QueryCommand,
  connection: Connection,
  field: ColumnDefinition,
): RowParser | undefined {
  const standIn = Object.create(command, { emit: { value: () => false } })
  Object.assign(standIn, {
    _fields: [[field]],
    _resultIndex: 0,
    _fieldCount: 1,
    _receivedFieldsCount: 0,
    _rowParser: undefined,
  })
  try {
    command.readField.call(standIn, undefined as unknown as Packet, connection)
  } catch {
    return undefined
  }
  return typeof standIn._rowParser?.next === 'function' ? standIn._rowParser : undefined
}

/**
 * A second connection with the same settings, outside any pool. It goes to the very address of the first, since the
 * host name may resolve to another by now. Gives nothing for a connection that was handed its socket.
 */
export function siblingConnection(connection: Connection): Connection | undefined {
  const { config } = connection
  if (config.stream && typeof config.stream !== 'function') return undefined
  const { remoteAddress: host, remotePort: port } = connection.stream
  // Knex hides the password from enumeration, so a spread would lose it.
  const copy = Object.create(Object.getPrototypeOf(config), Object.getOwnPropertyDescriptors(config))
  const connect = NETWORK?.connect
  if (connect && !config.stream && !config.socketPath && host && port)
    copy.stream = () => connect({ host, port, noDelay: true })
  const Class = (ownerOf(connection) ?? connection).constructor as new (options: object) => Connection
  try {
    return new Class({ config: copy })
  } catch {
    return undefined
  }
}

/** Older versions do not keep the server's status. */
export function mayBeInTransaction({ serverStatus }: Connection): boolean {
  return serverStatus === undefined || (serverStatus & 1) !== 0
}

export interface PoolConnection extends Connection {
  release(): void
}

/** A pool, a cluster or a part of one. A cluster has no `query`, and a part of one no events. */
export interface Pool {
  query?: unknown
  once?(event: 'acquire', listener: (connection: Connection) => void): unknown
  getConnection(callback: (error: unknown, connection: PoolConnection) => void): void
}

type Unwrapped = { readonly promised: boolean } & (
  | { readonly kind: 'connection'; readonly target: Connection }
  | { readonly kind: 'pool'; readonly target: Pool }
  | { readonly kind: 'other'; readonly target: unknown }
)

/** The object of the callback API that is under one of `mysql2/promise`, or the object itself. */
// biome-ignore lint/suspicious/noExplicitAny: probes an object of unknown shape
export function unwrapped(given: any): Unwrapped {
  const promised = typeof given.Promise === 'function'
  const target = (promised && (given.connection ?? given.pool ?? given.poolNamespace ?? given.poolCluster)) || given
  if (typeof target.addCommand === 'function') return { kind: 'connection', target, promised }
  const isPool = '_allConnections' in target || '_cluster' in target || '_nodes' in target
  return { kind: isPool ? 'pool' : 'other', target, promised }
}

/** Hosts type their connections loosely. */
export function asQueryable(connectionOrPool: object): Queryable {
  return connectionOrPool as Queryable
}

/** mysql2 ends the whole connection over a column with one of these names, even in array mode. */
export const REFUSED_NAMES = [
  '__proto__',
  '__defineGetter__',
  '__defineSetter__',
  '__lookupGetter__',
  '__lookupSetter__',
]
