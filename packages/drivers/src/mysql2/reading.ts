import { type Detail, type Fetch, isObject, onlyReads } from '@fetchmode/core/host'
import type { CancelOutcome } from '../canceller.ts'
import { neverSent, Reading } from '../reading.ts'
import { SharedListener } from '../shared-listener.ts'
import { WireRow } from '../wire/wire-row.ts'
import { castsTypes, detailOf, typeOf } from './cells.ts'
import {
  type ColumnDefinition,
  type Connection,
  mayBeInTransaction,
  type QueryCommand,
  REFUSED_NAMES,
  type ResultCallback,
} from './internals.ts'
import { killQuery } from './kill-query.ts'
import { type CellTarget, RowHook } from './row-hook.ts'

/** Server shutdown, connection killed (MariaDB), session killed (MySQL): the socket closes next. */
const LAST_WORDS = [1053, 1927, 3169]

/** This error rolls back the whole transaction, even that of a read. */
const DEADLOCK = 1213

const closings = new SharedListener('close')
const ignore = (): void => {}

/** One statement on a mysql2 connection. */
export class Mysql2Reading extends Reading implements CellTarget {
  fields: readonly ColumnDefinition[] = []
  wanted: readonly boolean[] = []
  readonly wireRow = new WireRow()
  cellsOf: CellTarget['cellsOf']
  readonly #connection: Connection
  readonly #command: QueryCommand
  readonly #report: ResultCallback
  readonly #hook: RowHook | undefined
  /** Why we keep the connection paused, if we do. */
  #pausedFor: 'consumer' | 'kill' | undefined

  constructor(connection: Connection, command: QueryCommand, fetch: Fetch, diverts: boolean) {
    super(fetch, diverts)
    this.#connection = connection
    this.#command = command
    this.#report = command.onResult
    command.onResult = (error, rows, fields) => this.end(error, rows, fields)
    // A connection that is being closed on purpose tells its commands nothing.
    closings.add(connection.stream, this.#lost)
    const { start } = command
    command.start = (packet) => {
      if (!this.begin()) {
        process.nextTick(() => this.end(neverSent()))
        return null
      }
      this.#hook?.split()
      return start.call(command, packet, connection)
    }
    if (!diverts) return
    const nestTables = command._queryOptions.nestTables ?? connection.config.nestTables
    command._queryOptions.rowsAsArray = !nestTables
    command.on('fields', (fields?: ColumnDefinition[]) => fields && this.#describe(fields, nestTables))
    this.#hook = new RowHook(connection, command, this)
  }

  gave(rows: readonly unknown[]): boolean {
    return rows.length === 0 && this.#command._rows.includes(rows)
  }

  end(error: unknown, rows: unknown = [], fields?: unknown): void {
    if (this.ended) return
    this.#hook?.release()
    closings.remove(this.#connection.stream, this.#lost)
    if (this.#pausedFor) queueMicrotask(() => this.pace())
    if (isObject(error) && !this.queued && (error.errno === DEADLOCK || !onlyReads(this.#command.sql, 'mysql'))) {
      this.fetch.noteDamage()
    }
    this.conclude(error, undefined, (outcome) => (outcome ? this.#report(outcome) : this.#report(null, rows, fields)))
    if (isObject(error) && LAST_WORDS.includes(Number(error.errno))) this.#discard()
  }

  /** While the connection is paused, it starts no other statement for the KILL to hit, and leaves the event loop free. */
  async cancel(): Promise<CancelOutcome> {
    this.#pausedFor = 'kill'
    this.#connection.pause()
    const outcome = await killQuery(this.#connection, () => !this.ended)
    this.#pausedFor = 'consumer'
    if (outcome === 'unconfirmed') this.#lost()
    else this.pace()
    return outcome
  }

  giveUp(): void {
    if (!mayBeInTransaction(this.#connection)) this.#lost()
  }

  protected pace(): void {
    if (this.#pausedFor === 'kill' || this.behind === (this.#pausedFor === 'consumer')) return
    this.#pausedFor = this.behind ? 'consumer' : undefined
    if (this.behind) this.#connection.pause()
    else this.#connection.resume()
  }

  /** A write is left to finish unless it is aborted, or its effect would depend on timing. */
  protected drain(): boolean {
    // Resuming handles packets at once, and this may be called from within one.
    queueMicrotask(() => this.pace())
    return !this.#connection.config.pipelining && (this.fetch.aborted || onlyReads(this.#command.sql, 'mysql'))
  }

  #describe(fields: ColumnDefinition[], nestTables: boolean | string | undefined): void {
    const nameOf = ({ table, name }: ColumnDefinition): string => {
      if (nestTables === true) return table
      return nestTables ? table + nestTables + name : name
    }
    this.fields = fields
    const names = nestTables ? [...new Set(fields.map(nameOf))] : fields.map(nameOf)
    if (nestTables) {
      this.fetch.notePortable('nestTables makes row objects')
      this.cellsOf = (row) => names.map((name) => (isObject(row) ? row[name] : undefined))
    } else {
      for (const field of fields) if (REFUSED_NAMES.includes(field.name)) field.name += ' '
    }
    const detail = (column: number): Detail | undefined => {
      const own = fields.filter((field, at) => (nestTables ? nameOf(field) === names[column] : at === column))
      if (nestTables === true)
        return { type: 'other', parts: new Map(own.map((field) => [field.name, { type: typeOf(field) }])) }
      const field = own.at(-1)
      if (!field || nestTables) return field && { type: typeOf(field) }
      return detailOf(field, this.wireRow, column, castsTypes(this.#command._queryOptions, this.#connection.config))
    }
    if (this.active) this.wanted = this.fetch.open({ names, detail }, fields)
  }

  readonly #lost = (): void => {
    this.#discard()
    this.end(connectionLost())
  }

  #discard(): void {
    const connection = this.#connection
    connection.on('error', ignore)
    if (connection._commands?.length) connection._notifyError?.(connectionLost())
    connection.destroy()
    connection.stream.destroy()
  }
}

function connectionLost(): Error {
  return Object.assign(new Error('Connection lost: The connection was closed.'), {
    code: 'PROTOCOL_CONNECTION_LOST',
    fatal: true,
  })
}
