import {
  type CellType,
  canonical,
  type Engine,
  type Fetch,
  FetchModeError,
  type Fields,
  HostRows,
  isList,
  noColumns,
  outlineOf,
  outlineOfFields,
  topLevel,
} from '@fetchmode/core/host'
import type { Reading } from './reading.ts'

/** What `query()` has answered, in the terms of no driver. */
export interface Answer {
  /** Absent if the statement has no columns. */
  readonly rows: readonly unknown[] | undefined
  readonly fields: Fields
  /** pg says so if the rows are arrays. */
  readonly rowAsArray?: boolean
  readonly typeOf?: (field: object) => CellType
}

/** Where an application's own `query` stands: nowhere, on the connection, or further out, as on a pool. */
export type Wrapper = 'none' | 'connection' | 'outer'

/** By their array of values, which is the one argument that every wrapper has to pass on. */
const underWay = new Map<unknown, Errand>()

/**
 * One call of a driver's documented `query()`, with the host's own arguments, through whatever wraps it.
 * Below all wrappers, the driver makes a command of it and queues that. There we know it again and attach a
 * {@link Reading}. If we do not, or if a wrapper may need the rows, they come back as ever and are reduced then.
 */
export class Errand {
  readonly fetch: Fetch
  /** The copy to send. */
  readonly values: unknown
  /** The callback that was passed, if the host passes one. */
  callback: unknown
  /** The reading of the latest attempt. A wrapper may make several. */
  reading: Reading | undefined
  readonly #sql: string
  readonly #engine: Engine
  readonly #wrapper: Wrapper

  constructor(fetch: Fetch, engine: Engine, sql: string, values: unknown, wrapper: Wrapper) {
    this.fetch = fetch
    this.values = isList(values) ? [...values] : (values ?? [])
    this.#sql = sql
    this.#engine = engine
    this.#wrapper = wrapper
  }

  static get any(): boolean {
    return underWay.size > 0
  }

  /** The errand that a command belongs to. A wrapper may have added comments, or used the values for other SQL. */
  static of(values: unknown, sql: unknown): Errand | undefined {
    const errand = underWay.get(values)
    if (!errand || sql === errand.#sql) return errand
    const tokens = (text: string): string => canonical(topLevel(text, errand.#engine), String)
    return typeof sql === 'string' && tokens(sql) === tokens(errand.#sql) ? errand : undefined
  }

  /**
   * Whether the rows of a command may go straight to the fetch. A wrapper that passes the callback on untouched
   * cannot see them anyway, and one on a connection sees no rows of the host's own streams either.
   */
  mayDivert(commandCallback: unknown): boolean {
    if (this.reading || this.#wrapper === 'outer') return false
    return this.#wrapper === 'none' || this.fetch.streaming || commandCallback === this.callback
  }

  fail(error: Error): void {
    if (this.reading) this.reading.end(error)
    else this.fetch.stop(error)
  }

  /** Makes the call, and sees to it that the fetch gets the rows one way or the other. */
  async run<Result>(call: () => Promise<Result>, answerOf: (result: Result) => Answer): Promise<void> {
    underWay.set(this.values, this)
    try {
      const result = await call()
      if (!this.fetch.stopped) this.#take(answerOf(result))
    } finally {
      underWay.delete(this.values)
      // The Map's discarded tables still point here, and would keep the driver's command alive with its buffers.
      this.reading = undefined
      this.callback = undefined
    }
  }

  #take({ rows, fields, rowAsArray = false, typeOf }: Answer): void {
    const { fetch } = this
    if (this.reading?.delivered) {
      if (rows === undefined ? !fetch.opened : this.reading.gave(rows)) return
      if (fetch.rows > 0) throw rowsReplaced()
    }
    if (!fetch.restart()) throw rowsReplaced()
    if (!rows) throw noColumns()
    const reason = this.#wrapper === 'none' ? 'the driver is not one that we can read from' : 'query() has a wrapper'
    new HostRows(fetch, outlineOfFields(fields, outlineOf(this.#sql, this.#engine), !rowAsArray, typeOf), reason).all(
      rows,
    )
  }
}

function rowsReplaced(): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    "A wrapper of the driver's query() replaced rows that had been read already. " +
      "Change rows in the host's result hook, or in a subclass of the pool.",
  )
}
