import { isList, isObject } from '../../../core/src/guards.ts'
import type { Fetch } from '../../../core/src/run/fetch.ts'
import { Pacer } from '../pacer.ts'
import { Canceller, onlyReads } from '../stopping.ts'
import {
  type ColumnDefinition,
  type Command,
  type Connection,
  columnParser,
  type HookableCommand,
  isHookable,
  mayBeInTransaction,
  type QueryOptions,
  REFUSED_NAMES,
  type State,
} from './internals.ts'
import { killQuery } from './kill-query.ts'
import { RowDecoder } from './row-decoder.ts'

/** Server shutdown, connection killed (MariaDB), session killed (MySQL): the socket closes next. */
const LAST_WORDS = [1053, 1927, 3169]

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

class Reading {
  readonly #connection: Connection
  readonly #fetch: Fetch
  readonly #settle: (failure: { error: unknown } | undefined) => void
  readonly #pacer: Pacer | undefined
  #command: Command | undefined
  #canceller: Canceller | undefined
  #fields: readonly ColumnDefinition[] = []
  #names: readonly string[] = []
  #wanted: readonly boolean[] = []
  #parserFailure: { error: unknown } | undefined
  #active = true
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
    connection.on('error', this.#lost)
    connection.stream.on('close', this.#lost)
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
    if (!nestTables && isHookable(command)) this.#hookRows(command)
    else command.on('result', (row: unknown) => this.#takeRow(row, Boolean(nestTables)))
  }

  #describe(fields: ColumnDefinition[], nestTables: boolean | string | undefined): void {
    const nameOf = ({ table, name }: ColumnDefinition): string => {
      if (nestTables === true) return table
      return nestTables ? table + nestTables + name : name
    }
    this.#fields = fields
    this.#names = nestTables ? [...new Set(fields.map(nameOf))] : fields.map(nameOf)
    if (!nestTables) for (const field of fields) if (REFUSED_NAMES.includes(field.name)) field.name += ' '
    this.#wanted = this.#fetch.open({ names: this.#names }, fields)
  }

  #hookRows(command: HookableCommand): void {
    const own = command.row
    let decoder: RowDecoder | undefined
    const row: State = (packet, connection) => {
      if (packet.isEOF()) return own.call(command, packet, connection)
      if (!this.#active) return row
      try {
        decoder ??= new RowDecoder(this.#fields, this.#wanted, {
          options: command.options,
          config: connection.config,
          row: command._rowParser,
          column: (field) => columnParser(command, connection, field),
        })
        this.#fetch.row(decoder.decode(packet))
        this.#pacer?.tick()
      } catch (error) {
        this.#parserFailure = { error }
        this.#interrupt()
      }
      return row
    }
    command.row = row
  }

  #takeRow(row: unknown, nested: boolean): void {
    if (!this.#active) return
    if (isList(row)) this.#fetch.row(row)
    // The event also brings the status of a statement without rows, which is no plain object.
    else if (nested && isObject(row) && row.constructor === Object)
      this.#fetch.row(this.#names.map((name) => row[name]))
    this.#pacer?.tick()
  }

  #pace(): void {
    const pause = this.#active && this.#pacer?.behind === true
    if (pause === this.#paused) return
    this.#paused = pause
    if (pause) this.#connection.pause()
    else this.#connection.resume()
  }

  #interrupt(): void {
    const connection = this.#connection
    const command = this.#command
    this.#active = false
    if (command && (this.#fetch.aborted || onlyReads(command.sql, 'mysql'))) {
      const running = (): boolean => !this.#ended && (!isHookable(command) || connection._command === command)
      this.#canceller ??= new Canceller({
        ended: () => this.#ended,
        cancel: () => this.#whilePaused(killQuery(connection, command.sql, running)),
        giveUp: () => {
          if (!running()) {
            // It is still waiting behind another statement. Try again when its result starts.
            this.#canceller = undefined
            command.once('fields', () => this.#interrupt())
          } else if (!mayBeInTransaction(connection)) {
            this.#discard()
            this.#end(undefined)
          }
        },
      })
    }
    // Resuming handles packets at once, and this may be called from within one.
    queueMicrotask(() => this.#pace())
  }

  /** Unwanted rows would take up the event loop, which the second connection needs for several round trips. */
  #whilePaused(killing: Promise<void>): Promise<void> {
    this.#paused = true
    this.#connection.pause()
    return killing.finally(() => this.#pace())
  }

  readonly #lost = (error?: unknown): void => {
    if (this.#ended) return
    this.#discard()
    const closed = Object.assign(new Error('Connection lost: The connection was closed.'), {
      code: 'PROTOCOL_CONNECTION_LOST',
      fatal: true,
    })
    this.#end(isObject(error) ? error : closed)
  }

  #discard(): void {
    this.#connection.on('error', ignore)
    this.#connection.destroy()
    this.#connection.stream.destroy()
  }

  #end(error: unknown): void {
    if (this.#ended) return
    this.#ended = true
    this.#active = false
    this.#fetch.interrupt = undefined
    this.#connection.off('error', this.#lost)
    this.#connection.stream.off('close', this.#lost)
    if (this.#paused) queueMicrotask(() => this.#pace())
    if (isObject(error) && LAST_WORDS.includes(Number(error.errno))) this.#discard()
    const leftEarly = this.#fetch.stopped && !this.#fetch.aborted
    const failure = this.#parserFailure ?? (error && !leftEarly ? { error } : undefined)
    if (this.#canceller) this.#canceller.done().then(() => this.#settle(failure))
    else this.#settle(failure)
  }
}
