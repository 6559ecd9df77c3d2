import {
  type Description,
  type Engine,
  type Fetch,
  FetchModeError,
  HostRows,
  isList,
  noColumns,
} from '@fetchmode/core/host'
import { canonical, describeFields, type FieldReader, topLevel } from '@fetchmode/core/sql'
import { InFlight } from '../adapting/in-flight.ts'
import type { ServerStatement } from './server-statement.ts'

/** What `query()` has answered, in the same form for every driver. */
export interface Answer {
  /** Absent if the statement has no columns. */
  readonly rows: readonly unknown[] | undefined
  readonly fields: Description['fields']
}

/** How to read the answers of one driver. */
export interface Driver extends FieldReader {
  readonly engine: Engine
  /** Reads the second and third argument of a callback. */
  answerOf(result: unknown, more: unknown): Answer
  /** Makes those two arguments of what a promise gives. */
  argumentsOf(resolved: unknown): readonly unknown[]
}

export interface Queryable {
  query(...args: unknown[]): unknown
}

/**
 * Where an application's own `query` stands: nowhere, on the connection, or further out, as on a pool. `outer` also
 * stands for any other object whose rows we cannot take.
 */
export type Wrapper = 'none' | 'connection' | 'outer'

/** How a `query` answers. An object that no driver has made may answer `either` way. */
export type Style = 'callback' | 'promise' | 'either'

/** Called once, when the connection is free again. */
export type Done = (error: unknown, failed: boolean) => void

interface CalledStatement extends ServerStatement {
  /** Whether this is the empty array that the driver has in place of the rows that we took. */
  isOwnEmptyResult(rows: readonly unknown[]): boolean
}

/** By their array of values, which is the one argument that every wrapper has to pass on. */
const calls = new InFlight<unknown, QueryCall>()

/**
 * One call of a driver's documented `query()`, with the host's own arguments, through whatever wraps it.
 * Below all wrappers, the driver makes a command of the call and queues that. There we recognise it and attach a
 * {@link ServerStatement}, which takes the rows. If that fails, or if a wrapper may need the rows, they come back from
 * `query()` as ever, and take the portable path.
 */
export class QueryCall {
  readonly fetch: Fetch
  /** The values to send: an array of our own, by which the command is recognised. */
  readonly values: unknown
  /** That of the latest attempt. A wrapper may make several. */
  statement: CalledStatement | undefined
  /** Why we keep out of the driver, if we do: its inner parts are not as we know them, or the user has said so. */
  mismatch: string | undefined
  /** Set where the driver was asked for arrays, whose cells no wrapper can rename. */
  asArrays = false
  readonly #driver: Driver
  readonly #sql: string
  readonly #wrapper: Wrapper
  #callback: unknown
  #done: Done | undefined

  constructor(fetch: Fetch, driver: Driver, sql: string, values: unknown, wrapper: Wrapper) {
    this.fetch = fetch
    this.values = isList(values) ? [...values] : (values ?? [])
    this.#driver = driver
    this.#sql = sql
    this.#wrapper = wrapper
  }

  static get any(): boolean {
    return !calls.isEmpty
  }

  /** The call that a command belongs to. A wrapper may have added comments, or used the values for other SQL. */
  static of(values: unknown, sql: unknown): QueryCall | undefined {
    const call = calls.get(values)
    return !call || sql === call.#sql || call.#differsOnlyInComments(sql) ? call : undefined
  }

  /**
   * Whether the rows of a command may go straight to the fetch. A wrapper that passes the callback on untouched
   * cannot see them anyway, and one on a connection sees no rows of the host's own streams either.
   */
  mayTakeRows(commandCallback: unknown): boolean {
    if (this.statement || this.#wrapper === 'outer') return false
    return this.#wrapper === 'none' || this.fetch.needs.streaming || commandCallback === this.#callback
  }

  fail(error: Error): void {
    if (this.statement) this.statement.end(error)
    else this.fetch.run.stop(error)
  }

  /** Makes the call, and sees to it that the fetch gets the rows one way or the other. */
  send(target: Queryable, args: unknown[], style: Style, done: Done): void {
    const callback = (error: unknown, result?: unknown, more?: unknown): void =>
      error ? this.#end(error, true) : this.#answered(result, more)
    this.#done = done
    calls.add(this.values, this)
    if (style !== 'promise') {
      this.#callback = callback
      args.push(callback)
    }
    let returned: unknown
    try {
      returned = target.query(...args)
    } catch (error) {
      this.#end(error, true)
      return
    }
    if (style !== 'promise' && !(returned instanceof Promise)) return
    const resolved = (result: unknown): void => callback(null, ...this.#driver.argumentsOf(result))
    Promise.resolve(returned).then(style === 'callback' ? undefined : resolved, (error) => this.#end(error, true))
  }

  #differsOnlyInComments(sql: unknown): boolean {
    const tokens = (text: string): string => canonical(topLevel(text, this.#driver.engine), String)
    return typeof sql === 'string' && tokens(sql) === tokens(this.#sql)
  }

  #answered(result: unknown, more: unknown): void {
    if (!this.#done) return
    try {
      if (!this.fetch.run.stopped) this.#feedAnswer(this.#driver.answerOf(result, more))
    } catch (error) {
      this.#end(error, true)
      return
    }
    this.#end(undefined, false)
  }

  #end(error: unknown, failed: boolean): void {
    const done = this.#done
    if (!done) return
    calls.delete(this.values)
    this.#done = undefined
    // A Map's discarded tables may still point here, and would keep the driver's command alive with its buffers.
    this.statement = undefined
    this.#callback = undefined
    done(error, failed)
  }

  #feedAnswer({ rows, fields }: Answer): void {
    const { fetch, statement } = this
    if (statement?.delivered) {
      if (rows === undefined ? !fetch.opened : statement.isOwnEmptyResult(rows)) return
      if (fetch.notes.rows > 0) throw rowsReplaced()
    }
    if (!fetch.restart()) throw rowsReplaced()
    if (!rows) throw noColumns()
    const driver = this.#driver
    const reason =
      this.mismatch ??
      (this.#wrapper === 'none' ? 'the driver is not one that we can read from' : 'query() has a wrapper')
    // A wrapper may have renamed the properties of row objects, as a hook may.
    const settings = { fromDriver: true, hooked: fields !== undefined && !this.asArrays }
    new HostRows(fetch, reason, describeFields(fields, this.#sql, driver.engine, driver), settings).all(rows)
  }
}

/** For a caller that wants a promise. It gives `value`. */
export function promiseOf<Value>(value: Value, run: (done: Done) => void): Promise<Value> {
  return new Promise((resolve, reject) => run((error, failed) => (failed ? reject(error) : resolve(value))))
}

function rowsReplaced(): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    "A wrapper of the driver's query() replaced rows that had been read already. " +
      "Change rows in the host's result hook, or in a subclass of the pool.",
  )
}
