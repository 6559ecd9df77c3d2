import { type Description, type Detail, type Fetch, isObject, type Origin } from '@fetchmode/core/host'
import { columnTables, onlyReads } from '@fetchmode/core/sql'
import type { CancelOutcome } from '../server/canceller.ts'
import { neverSent, ServerStatement } from '../server/server-statement.ts'
import { PacketDecoder } from './cells.ts'
import { originOf, typeOf } from './column-kinds.ts'
import type { ConnectionState } from './connection-state.ts'
import {
  type ColumnDefinition,
  type Connection,
  mayBeInTransaction,
  type Packet,
  type QueryCommand,
  REFUSED_NAMES,
  type ResultCallback,
  type State,
} from './internals.ts'
import { killQuery } from './kill-query.ts'
import { type PacketTarget, parseInScope, RowHook } from './row-hook.ts'

/** Server shutdown, connection killed (MariaDB), session killed (MySQL): the socket closes next. */
const LAST_WORDS = [1053, 1927, 3169]

/** This error rolls back the whole transaction, even that of a read. */
const DEADLOCK = 1213

const ignore = (): void => {}

/** One statement on a mysql2 connection. It changes the states, options and callback of our own command only. */
export class Mysql2Statement extends ServerStatement implements PacketTarget {
  readonly #connection: Connection
  readonly #command: QueryCommand
  readonly #state: ConnectionState
  /** The command's own callback, and what mysql2 has for it. */
  readonly #callback: ResultCallback
  #rows: unknown
  #fields: unknown
  readonly #hook: RowHook | undefined
  #decoder: PacketDecoder | undefined
  /** The properties of mysql2's rows, where it has to make them. */
  #nestedNames: readonly string[] | undefined
  /** Why we keep the connection paused, if we do. */
  #pausedFor: 'consumer' | 'kill' | undefined

  constructor(connection: Connection, state: ConnectionState, command: QueryCommand, fetch: Fetch, takesRows: boolean) {
    super(fetch, takesRows)
    this.#connection = connection
    this.#command = command
    this.#state = state
    this.#callback = command.onResult
    command.onResult = this.end.bind(this)
    state.add(this)
    command.start = this.#start.bind(this, command.start)
    if (!takesRows) {
      parseInScope(command, fetch.run.scope)
      return
    }
    const nestTables = command._queryOptions.nestTables ?? connection.config.nestTables
    command._queryOptions.rowsAsArray = !nestTables
    command.on('fields', (fields?: ColumnDefinition[]) => fields && this.#describe(fields, nestTables))
    this.#hook = new RowHook(connection, command, this, state.knowsParser)
  }

  isOwnEmptyResult(rows: readonly unknown[]): boolean {
    return rows.length === 0 && this.#command._rows.includes(rows)
  }

  firstRow(packet: Packet): void {
    this.#decoder?.learn(packet)
  }

  row(bytes: Buffer, start: number, end: number): void {
    const decoder = this.#decoder
    if (!decoder || !this.active) return
    try {
      const row = this.#nestedNames && decoder.build(bytes, start, end)
      this.pushRow(
        this.#nestedNames?.map((name) => (isObject(row) ? row[name] : undefined)) ?? decoder.decode(bytes, start, end),
      )
    } catch (error) {
      this.parserFailed(error)
    }
  }

  end(error: unknown, rows: unknown = [], fields?: unknown): void {
    if (this.ended) return
    this.#hook?.release()
    this.#state.remove(this)
    if (this.#pausedFor) queueMicrotask(() => this.pace())
    if (isObject(error) && !this.queued && (error.errno === DEADLOCK || !onlyReads(this.#command.sql, 'mysql'))) {
      this.fetch.run.noteRollback()
    }
    this.#rows = rows
    this.#fields = fields
    this.conclude(error, undefined)
    if (isObject(error) && LAST_WORDS.includes(Number(error.errno))) this.#discard()
  }

  /**
   * While the connection is paused, it starts no other statement for the KILL to hit, and leaves the event loop free.
   */
  async cancel(): Promise<CancelOutcome> {
    this.#pausedFor = 'kill'
    this.#connection.pause()
    const outcome = await killQuery(this.#connection, this.#state.server, () => !this.ended)
    // The connection is still paused, and `pace` lifts only a pause for the consumer.
    this.#pausedFor = 'consumer'
    if (outcome === 'unconfirmed') this.lost()
    else this.pace()
    return outcome
  }

  giveUp(): void {
    if (!mayBeInTransaction(this.#connection)) this.lost()
  }

  lost(): void {
    this.#discard()
    this.end(connectionLost())
  }

  protected report(error: unknown): void {
    if (error) this.#callback(error)
    else this.#callback(null, this.#rows, this.#fields)
  }

  protected pace(): void {
    // Once the command is done, a pause would swallow the start of the next.
    const behind = this.behind && this.#connection._command === this.#command
    if (this.#pausedFor === 'kill' || behind === (this.#pausedFor === 'consumer')) return
    this.#pausedFor = behind ? 'consumer' : undefined
    this.#decoder?.recheckZone()
    if (behind) this.#connection.pause()
    else this.#connection.resume()
  }

  protected discardRows(): void {
    // Resuming handles packets at once, and this may be called from within one.
    queueMicrotask(() => this.pace())
  }

  protected mayCancel(): boolean {
    return !this.#connection.config.pipelining && (this.fetch.run.aborted || onlyReads(this.#command.sql, 'mysql'))
  }

  /** It is the command's turn on the connection. */
  #start(stock: State, packet: Packet): ReturnType<State> {
    if (!this.begin()) {
      process.nextTick(() => this.end(neverSent()))
      return null
    }
    this.#hook?.split()
    return stock.call(this.#command, packet, this.#connection)
  }

  #describe(fields: ColumnDefinition[], nestTables: boolean | string | undefined): void {
    const { fetch } = this
    const decoder = new PacketDecoder(this.#connection, this.#command, fields, fetch.needs.stored)
    const origin = (column: number): Origin | undefined => originOf(fields[column] ?? {})
    const selection = { sql: this.#command._queryOptions.sql, engine: 'mysql', origin, columnTables } as const
    const description = nestTables
      ? describeNested(fields, nestTables)
      : {
          names: fields.map((field) => field.name),
          fields,
          selection,
          detail: (column: number) => decoder.detail(column),
          sortValueReader: (column: number) => decoder.sortValueReader(column),
        }
    if (nestTables) {
      fetch.notePortable('nestTables makes row objects')
      this.#nestedNames = description.names
    } else {
      // mysql2 would close the connection over these names. Our description has the real ones by now.
      for (const field of fields)
        if (field.name.startsWith('__') && REFUSED_NAMES.includes(field.name)) field.name += ' '
    }
    if (!this.active) return
    this.#decoder = decoder
    const wanted = fetch.open(description)
    if (!nestTables) decoder.want(wanted)
  }

  #discard(): void {
    const connection = this.#connection
    connection.on('error', ignore)
    if (connection._commands.length > 0) connection._notifyError(connectionLost())
    connection.destroy()
    connection.stream.destroy()
  }
}

/** With `true`, a row has one object a table. With a string, that joins the names of table and column. */
function describeNested(fields: readonly ColumnDefinition[], nestTables: true | string): Description {
  const byName = new Map<string, Detail>()
  for (const field of fields) {
    const detail = typeOf(field)
    if (nestTables !== true) byName.set(field.table + nestTables + field.name, detail)
    else
      byName.set(field.table, { type: 'other', parts: new Map(byName.get(field.table)?.parts).set(field.name, detail) })
  }
  return { names: [...byName.keys()], fields, detail: (column) => [...byName.values()][column] }
}

function connectionLost(): Error {
  return Object.assign(new Error('Connection lost: The connection was closed.'), {
    code: 'PROTOCOL_CONNECTION_LOST',
    fatal: true,
  })
}
