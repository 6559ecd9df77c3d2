import { isList, isObject, isPlainObject } from '../../../core/src/guards.ts'
import type { Fetch } from '../../../core/src/run/fetch.ts'
import { onlyReads } from '../../../core/src/sql/only-reads.ts'
import { Pacer } from '../pacer.ts'
import { SharedListener } from '../shared-listener.ts'
import { Canceller } from '../stopping.ts'
import {
  type ColumnDefinition,
  type Command,
  type Connection,
  isHookable,
  mayBeInTransaction,
  type QueryOptions,
  REFUSED_NAMES,
} from './internals.ts'
import { killQuery } from './kill-query.ts'
import { type CellTarget, RowHook } from './row-hook.ts'

/** Server shutdown, connection killed (MariaDB), session killed (MySQL): the socket closes next. */
const LAST_WORDS = [1053, 1927, 3169]

/** This error rolls back the whole transaction, even that of a read. */
const DEADLOCK = 1213

const errors = new SharedListener('error')
const closings = new SharedListener('close')
const ignore = (): void => {}

/** Runs a statement on a mysql2 connection and pushes its rows into `fetch`. Settles when the connection is free. */
export function fetchMysql2(
  connection: Connection,
  options: QueryOptions,
  values: unknown,
  fetch: Fetch,
): Promise<void> {
  if (fetch.stopped) return Promise.resolve()
  return new Promise((resolve, reject) => {
    new Reading(connection, fetch, (failure) => (failure ? reject(failure.error) : resolve())).start(options, values)
  })
}

/** One statement on a mysql2 connection, from the queue to the moment the connection is free. */
class Reading implements CellTarget {
  readonly #connection: Connection
  readonly #fetch: Fetch
  readonly #settle: (failure: { error: unknown } | undefined) => void
  readonly #pacer: Pacer | undefined
  #command: Command | undefined
  #hook: RowHook | undefined
  #canceller: Canceller | undefined
  fields: readonly ColumnDefinition[] = []
  #names: readonly string[] = []
  wanted: readonly boolean[] = []
  #parserFailure: { error: unknown } | undefined
  active = true
  #ended = false
  #paused = false

  constructor(connection: Connection, fetch: Fetch, settle: (failure: { error: unknown } | undefined) => void) {
    this.#connection = connection
    this.#fetch = fetch
    this.#settle = settle
    this.#pacer = fetch.streaming ? new Pacer(fetch, () => this.#pace()) : undefined
  }

  start(options: QueryOptions, values: unknown): void {
    const connection = this.#connection
    const nestTables = options.nestTables ?? connection.config.nestTables
    // A command without a callback is never told that its connection is gone. The connection reports it.
    errors.add(connection, this.#lost)
    closings.add(connection.stream, this.#lost)
    let command: Command
    try {
      command = connection.query({ ...options, rowsAsArray: !nestTables }, values)
    } catch (error) {
      this.#end(error)
      return
    }
    this.#command = command
    command.on('error', (error) => this.#end(error)).on('end', () => this.#end(undefined))
    if (this.#ended) return
    this.#fetch.interrupt = () => this.#interrupt()
    command.on('fields', (fields?: ColumnDefinition[]) => fields && this.#describe(fields, nestTables))
    if (!nestTables && isHookable(command)) this.#hook = new RowHook(connection, command, this)
    else command.on('result', (row: unknown) => this.#takeRow(row, Boolean(nestTables)))
  }

  #describe(fields: ColumnDefinition[], nestTables: boolean | string | undefined): void {
    const nameOf = ({ table, name }: ColumnDefinition): string => {
      if (nestTables === true) return table
      return nestTables ? table + nestTables + name : name
    }
    this.fields = fields
    this.#names = nestTables ? [...new Set(fields.map(nameOf))] : fields.map(nameOf)
    if (!nestTables) for (const field of fields) if (REFUSED_NAMES.includes(field.name)) field.name += ' '
    if (this.active) this.wanted = this.#fetch.open({ names: this.#names }, fields)
  }

  cells(cells: readonly unknown[]): void {
    this.#fetch.row(cells)
    this.#pacer?.tick()
  }

  parserFailed(error: unknown): void {
    this.#parserFailure = { error }
    this.#interrupt()
  }

  #takeRow(row: unknown, nested: boolean): void {
    if (!this.active) return
    if (isList(row)) this.cells(row)
    // The event also brings the status of a statement without rows, which is no plain object.
    else if (nested && isPlainObject(row)) this.cells(this.#names.map((name) => row[name]))
  }

  #pace(): void {
    const pause = this.active && this.#pacer?.behind === true
    if (pause === this.#paused) return
    this.#paused = pause
    if (pause) this.#connection.pause()
    else this.#connection.resume()
  }

  #interrupt(): void {
    const connection = this.#connection
    const command = this.#command
    this.active = false
    // Resuming handles packets at once, and this may be called from within one.
    queueMicrotask(() => this.#pace())
    if (!command) return
    if (isHookable(command) && connection._command !== command) {
      // It is waiting behind another statement, and need not be sent.
      command.start = () => null
      return
    }
    // A write is left to finish unless it is aborted, or its effect would depend on timing.
    if (connection.config.pipelining || !(this.#fetch.aborted || onlyReads(command.sql, 'mysql'))) return
    this.#canceller ??= new Canceller({
      ended: () => this.#ended,
      cancel: () => this.#whilePaused(killQuery(connection, command.sql, () => !this.#ended)),
      giveUp: () => {
        if (!mayBeInTransaction(connection)) this.#lost()
      },
    })
  }

  /** While the connection is paused, it starts no other statement for the KILL to hit, and leaves the event loop free. */
  #whilePaused(killing: Promise<void>): Promise<void> {
    this.#paused = true
    this.#connection.pause()
    return killing.finally(() => this.#pace())
  }

  readonly #lost = (error?: unknown): void => {
    if (this.#ended) return
    // A connection that is closing refuses a new command by this event. That concerns only the one being started.
    const refusal = error instanceof Error && error.message.includes('closed state')
    if (refusal && this.#command) return
    this.#end(isObject(error) ? error : connectionLost())
    if (!refusal) this.#discard()
  }

  #discard(): void {
    const connection = this.#connection
    connection.on('error', ignore)
    if (connection._commands?.length) connection._notifyError?.(connectionLost())
    connection.destroy()
    connection.stream.destroy()
  }

  #end(error: unknown): void {
    if (this.#ended) return
    this.#ended = true
    this.active = false
    this.#fetch.interrupt = undefined
    this.#hook?.release()
    errors.remove(this.#connection, this.#lost)
    closings.remove(this.#connection.stream, this.#lost)
    if (this.#paused) queueMicrotask(() => this.#pace())
    if (isObject(error) && this.#command) {
      if (LAST_WORDS.includes(Number(error.errno))) this.#discard()
      this.#fetch.mustReport = error.errno === DEADLOCK || !onlyReads(this.#command.sql, 'mysql')
    }
    const failure = this.#parserFailure ?? (error && !this.#fetch.leftQuietly ? { error } : undefined)
    if (this.#canceller) this.#canceller.done().then(() => this.#settle(failure))
    else this.#settle(failure)
  }
}

function connectionLost(): Error {
  return Object.assign(new Error('Connection lost: The connection was closed.'), {
    code: 'PROTOCOL_CONNECTION_LOST',
    fatal: true,
  })
}
