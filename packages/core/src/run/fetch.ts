import { FetchModeError } from '../errors.ts'
import type { Cells } from '../mode.ts'
import { tooManyRows } from '../plan.ts'
import type { Description } from '../read/description.ts'
import type { Intake, Sink, Stage } from '../sink.ts'
import type { Caller } from './caller.ts'
import type { Scope } from './runtime.ts'

interface FetchSettings {
  /** Rows are wanted in batches, with `flush` between them, and not all at once. */
  readonly streaming: boolean
  /** The sink may well fail long before the last row. */
  readonly stopsEarly?: boolean
  readonly maxRows?: number
  /** The sink asks for the text of cells that a driver may round. */
  readonly exact?: boolean
  /** A stage that sees the rows before any of the host's. */
  readonly front?: Stage | undefined
}

const ignore = (): void => {}

/**
 * One run of one statement: the point where a driver and a sink meet.
 * `open`, `row` and `flush` never throw. An error in the sink stops the fetch, and later rows are ignored.
 */
export class Fetch {
  readonly streaming: boolean
  readonly signal: AbortSignal | undefined
  /** `row` has to be called in this scope. The other methods enter it by themselves. */
  readonly scope: Scope
  readonly stopsEarly: boolean
  readonly exact: boolean
  stopped = false
  /** Stopped by the caller's signal, and not by an error or by leaving a loop. */
  aborted = false
  reason: unknown
  /** Set by a driver whose error undid a write or failed a transaction. Leaving early must not hide that. */
  mustReport = false
  /** The driver's own description of the columns, which a host may show to its hooks. */
  driverFields: readonly unknown[] = []
  /** Set by whoever reads from the database, while it does. It has to end the statement soon. */
  interrupt: (() => void) | undefined
  /** Set by whoever waits for the fetch. */
  onStop: (() => void) | undefined

  readonly #front: Stage | undefined
  readonly #maxRows: number
  #sink: Sink
  #intake: Intake | undefined
  #row: Intake['row'] = ignore
  #rows = 0
  #staged = false
  #result: { value: unknown } | undefined
  #portableBecause: string | undefined
  #buffered: boolean

  constructor(sink: Sink, caller: Caller, settings: FetchSettings) {
    this.#sink = sink
    this.#front = settings.front
    this.#maxRows = settings.maxRows ?? Number.POSITIVE_INFINITY
    this.streaming = settings.streaming
    this.#buffered = !settings.streaming
    this.signal = caller.signal
    this.scope = caller.scope
    this.exact = settings.exact ?? false
    this.stopsEarly = settings.stopsEarly ?? false
  }

  /** Whether the statement's error reaches the caller even though the fetch was stopped. An abort's reason goes first. */
  get owesError(): boolean {
    return this.mustReport && !this.aborted
  }

  /** Whether the statement's error is only a result of our stopping it, which the host need not log. */
  get leftQuietly(): boolean {
    return this.stopped && !this.aborted && !this.mustReport
  }

  /** Whether the columns have been described. */
  get opened(): boolean {
    return this.#intake !== undefined
  }

  get rows(): number {
    return this.#rows
  }

  get portableBecause(): string | undefined {
    return this.#portableBecause
  }

  get buffered(): boolean {
    return this.#buffered
  }

  /** Notes that whole rows are built on the way. The first reason stands. */
  notePortable(reason: string): void {
    this.#portableBecause ??= reason
  }

  /** Notes that the whole result was read first, even if this is a stream. */
  noteBuffered(): void {
    this.#buffered = true
  }

  /** Puts a stage before those added so far. */
  use(stage: Stage): void {
    this.#sink = stage(this.#sink)
    this.#staged = true
  }

  /** The sink with all its stages, for the portable path to feed. */
  get sink(): Sink {
    return this.#front?.(this.#sink) ?? this.#sink
  }

  /** Takes the columns from a driver, and gives by position the cells to decode. */
  open(description: Description, driverFields: readonly unknown[] = []): readonly boolean[] {
    if (this.stopped || description.names.length === 0) return []
    this.driverFields = driverFields
    try {
      if (this.#intake) throw severalResults()
      return this.adopt(this.scope.runInAsyncScope(this.sink, undefined, description)).wanted
    } catch (error) {
      this.stop(error)
      return []
    }
  }

  adopt(intake: Intake): Intake {
    this.#intake = intake
    if (!this.stopped) this.#row = intake.row
    return intake
  }

  /** Forgets a statement that has given way to another. Tells whether that was possible without repeating a row. */
  restart(): boolean {
    if (this.#rows > 0 && (this.streaming || this.#front)) return false
    this.#intake = undefined
    this.#rows = 0
    return true
  }

  row(cells: Cells): void {
    try {
      if (++this.#rows > this.#maxRows) throw tooManyRows(this.#maxRows)
      this.#row(cells)
    } catch (error) {
      this.stop(error)
    }
  }

  /** Offers all the cells of the only column at once. Tells whether that array could be taken as the result. */
  takeColumn(cells: unknown[]): boolean {
    if (!this.#intake?.isFirstColumn || this.#staged || this.#front || cells.length > this.#maxRows) return false
    this.#rows = cells.length
    this.#result = { value: cells }
    return true
  }

  /** Ends a batch of a stream. If it gives a promise, the consumer is behind: read no more until it resolves. */
  flush(): Promise<void> | undefined {
    const flush = this.#intake?.flush
    if (this.stopped || this.#result || !flush) return undefined
    try {
      return this.scope.runInAsyncScope(flush)?.catch((error: unknown) => this.stop(error))
    } catch (error) {
      this.stop(error)
      return undefined
    }
  }

  stop(reason: unknown, aborted = false): void {
    if (this.stopped) return
    this.stopped = true
    this.aborted = aborted
    this.reason = reason
    this.#row = ignore
    this.interrupt?.()
    this.onStop?.()
  }

  /** The result, or a promise of it, once the statement has ended well. */
  finish(): unknown {
    if (this.stopped) throw this.reason
    if (!this.#intake) throw noColumns()
    this.#result ??= { value: this.scope.runInAsyncScope(this.#intake.end) }
    return this.#result.value
  }
}

export function severalResults(): FetchModeError {
  return new FetchModeError('UNSUPPORTED', 'The SQL gave more than one result. Run one query at a time.')
}

export function noColumns(): FetchModeError {
  return new FetchModeError(
    'COLUMN_COUNT',
    'The statement returns no columns. Shape a SELECT, or add a RETURNING clause.',
  )
}
