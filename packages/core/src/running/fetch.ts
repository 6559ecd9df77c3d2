import { noColumns, notStored, severalResults } from '../base/errors.ts'
import { tooManyRows } from '../shaping/plan.ts'
import type { Cells, Description } from '../shaping/read/description.ts'
import type { MakeSink, Sink, Stage } from '../shaping/sink.ts'
import type { Caller } from './caller.ts'
import type { Scope } from './runtime.ts'

/**
 * - `unclaimed`: on its way through the host.
 * - `claimed`: a driver of ours has the statement.
 * - `open`: the columns are known, and rows may come.
 * - `done`: the sink has ended. A host's hook may still be at work on the result.
 * - `stopped`: by an error in the sink, or because the consumer has left.
 * - `aborted`: by the caller's signal.
 */
type State = 'unclaimed' | 'claimed' | 'open' | 'done' | 'stopped' | 'aborted'

const NEXT: Record<State, readonly State[]> = {
  unclaimed: ['claimed', 'open', 'stopped', 'aborted'],
  claimed: ['open', 'stopped', 'aborted'],
  open: ['claimed', 'done', 'stopped', 'aborted'],
  done: ['stopped', 'aborted'],
  stopped: [],
  aborted: [],
}

export interface FetchSettings {
  /** Rows are wanted in batches, with `flush` between them, and not all at once. */
  readonly streaming: boolean
  /** The sink may well fail long before the last row. */
  readonly stopsEarly?: boolean
  readonly maxRows?: number
  /** The sink has keys or writes an export, and so asks for the server's text of cells that a driver may round. */
  readonly exact?: boolean
  /** It asks that only of these columns, by their names in the result. */
  readonly keyNames?: readonly string[] | undefined
  /** Or only of the first. */
  readonly keyIsFirst?: boolean
  /** The cells are written as text, and reach the user in no other form. */
  readonly exports?: boolean
  /** For `values: 'stored'`: the sink wants the server's own text of every cell, past all parsers. */
  readonly stored?: boolean
  /** The result is likely to hold each row whole, so a driver's own row objects would serve. */
  readonly wantsObjects?: boolean
  /** The rows are only a part of what the sink gets. */
  readonly partial?: boolean
  /** A stage that sees the rows before any of the host's. */
  readonly firstStage?: Stage | undefined
}

interface Interruptible {
  /** Has the statement end soon. */
  interrupt(): void
}

/** How long the caller of a stopped fetch waits for its connection to be free. The clean-up goes on after that. */
const PATIENCE_MS = 1000

const ignore = (): void => {}
const NO_FIELDS: readonly unknown[] = []

/**
 * One run of one statement: the point where a driver and a sink meet.
 * `open`, `row` and `flush` never throw. An error in the sink stops the fetch, and later rows are ignored.
 */
export class Fetch {
  readonly streaming: boolean
  readonly stopsEarly: boolean
  readonly maxRows: number
  readonly exact: boolean
  readonly keyNames: readonly string[] | undefined
  readonly exports: boolean
  readonly stored: boolean
  readonly partial: boolean
  readonly signal: AbortSignal | undefined
  /** `row` has to be called in this scope. The other methods enter it by themselves. */
  readonly scope: Scope
  readonly #caller: Caller

  #state: State = 'unclaimed'
  /** The result when done, and the reason when stopped or aborted. */
  #outcome: unknown
  #makeSink: MakeSink
  #firstStage: Stage | undefined
  #staged = false
  readonly #keyIsFirst: boolean
  #wantsObjects: boolean
  #sink: Sink | undefined
  #row: Sink['row'] = ignore
  #statement: Interruptible | undefined
  /** What settles the promise of `run`, until that has happened. */
  #resolve: ((result: unknown) => void) | undefined
  #reject: ((reason: unknown) => void) | undefined
  #patience: ReturnType<typeof setTimeout> | undefined

  // What has been noted on the way.
  #rows = 0
  #fields = NO_FIELDS
  #portableBecause: string | undefined
  #buffered: boolean
  #rolledBack = false

  constructor(makeSink: MakeSink, caller: Caller, settings: FetchSettings) {
    this.#makeSink = makeSink
    this.#caller = caller
    this.#firstStage = settings.firstStage
    this.maxRows = settings.maxRows ?? Number.POSITIVE_INFINITY
    this.#buffered = !settings.streaming
    this.streaming = settings.streaming
    this.stopsEarly = settings.stopsEarly ?? false
    this.exact = settings.exact ?? false
    this.keyNames = settings.keyNames
    this.#keyIsFirst = settings.keyIsFirst ?? false
    this.exports = settings.exports ?? false
    this.stored = settings.stored ?? false
    this.partial = settings.partial ?? false
    this.#wantsObjects = settings.wantsObjects ?? false
    this.signal = caller.signal
    this.scope = caller.scope
  }

  /** After the host has answered, this means that no driver of ours had the statement. */
  get unclaimed(): boolean {
    return this.#state === 'unclaimed'
  }

  /** Whether the columns have been described. */
  get opened(): boolean {
    return this.#sink !== undefined
  }

  /** Also true when aborted. */
  get stopped(): boolean {
    return this.#state === 'stopped' || this.#state === 'aborted'
  }

  get aborted(): boolean {
    return this.#state === 'aborted'
  }

  /**
   * Whether the caller has to hear of the statement's error even though it has left, since the error has undone work.
   * After an abort, the caller gets the signal's reason in any case.
   */
  get mustReportError(): boolean {
    return this.#rolledBack && !this.aborted
  }

  /** Whether the statement's error is only a result of our stopping it, which the host need not log. */
  get hidesError(): boolean {
    return this.#state === 'stopped' && !this.#rolledBack
  }

  /** Whether a driver should give its own row objects in `Description.objectAt`, if those are the fastest to have. */
  get wantsObjects(): boolean {
    return this.#wantsObjects
  }

  get rows(): number {
    return this.#rows
  }

  /** The driver's own description of the columns, which a host may show to its hooks. */
  get fields(): readonly unknown[] {
    return this.#fields
  }

  get portableBecause(): string | undefined {
    return this.#portableBecause
  }

  get buffered(): boolean {
    return this.#buffered
  }

  /** Sends the statement, and gives the result. Settles once, with the first thing that went wrong. */
  run(send: () => Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { signal } = this
      if (signal?.aborted) throw signal.reason
      this.#resolve = resolve
      this.#reject = reject
      signal?.addEventListener('abort', this)
      const fail = (error: unknown): void => this.#settle(error, true)
      try {
        this.scope.runInAsyncScope(send).then(() => this.#sent(), fail)
      } catch (error) {
        fail(error)
      }
    })
  }

  /** The signal calls this: the fetch is its listener. */
  handleEvent(): void {
    this.#stop('aborted', this.signal?.reason)
  }

  /** For a driver that has to know before it can describe the result. A stage may move or rename any column. */
  mayAskForText(name: string, position: number): boolean {
    if (!this.exact || this.#staged || this.#firstStage) return this.exact
    if (this.#keyIsFirst) return position === 0
    return this.keyNames?.some((key) => key === name || key.startsWith(`${name}.`)) ?? true
  }

  /** Puts a stage before those added so far. */
  use(stage: Stage, wantsObjects = false): void {
    this.#wantsObjects = wantsObjects
    this.#staged = true
    const staged = stage(this.#makeSink)
    this.#makeSink = (description) => ({ ...staged(description), isFirstColumn: false })
  }

  /** Puts a stage before all of the host's, whenever those are added. */
  useFirst(stage: Stage): void {
    const firstStage = this.#firstStage
    this.#wantsObjects = false
    this.#firstStage = firstStage ? (makeSink) => firstStage(stage(makeSink)) : stage
  }

  /** To be called once, by the source. Gives how many statements the caller has sent, this one included. */
  countStatement(): number {
    return ++this.#caller.statements
  }

  /** A driver of ours has the statement, so whatever the host gets back holds no rows. */
  claim(): void {
    if (this.unclaimed) this.#move('claimed')
  }

  /** Tells the fetch whom to interrupt if it is stopped, while a statement is being read. `undefined` ends that. */
  interruptBy(statement: Interruptible | undefined): void {
    this.#statement = statement
  }

  /** Takes the columns, and gives by position the cells to decode. */
  open(description: Description, fields?: readonly unknown[]): readonly boolean[] {
    if (this.stopped || description.names.length === 0) return []
    try {
      return this.scope.runInAsyncScope(this.openOrThrow, this, description, fields)
    } catch (error) {
      this.stop(error)
      return []
    }
  }

  /** The same, for a caller that is in the scope and handles errors by itself. */
  openOrThrow(description: Description, fields = NO_FIELDS): readonly boolean[] {
    if (this.#sink) throw severalResults()
    this.#fields = fields
    this.#sink = (this.#firstStage?.(this.#makeSink) ?? this.#makeSink)(description)
    if (this.#move('open')) this.#row = this.#sink.row
    return this.#sink.wanted
  }

  /** Forgets a statement that has given way to another. Tells whether that was possible without repeating a row. */
  restart(): boolean {
    if (this.#rows > 0 && (this.streaming || this.#firstStage)) return false
    this.#move('claimed')
    this.#sink = undefined
    this.#rows = 0
    return true
  }

  row(cells: Cells): void {
    try {
      if (++this.#rows > this.maxRows) throw tooManyRows(this.maxRows)
      this.#row(cells)
    } catch (error) {
      this.stop(error)
    }
  }

  /** Offers all the cells of the only column at once. Tells whether that array could be taken as the result. */
  takeColumn(cells: unknown[]): boolean {
    if (!this.#sink?.isFirstColumn || this.#firstStage || cells.length > this.maxRows || !this.#move('done'))
      return false
    this.#rows = cells.length
    this.#outcome = cells
    return true
  }

  /** Ends a batch of a stream. If it gives a promise, the consumer is behind: read no more until it resolves. */
  flush(): Promise<void> | undefined {
    const flush = this.#sink?.flush
    if (this.#state !== 'open' || !flush) return undefined
    try {
      return this.scope.runInAsyncScope(flush)?.catch((error: unknown) => this.stop(error))
    } catch (error) {
      this.stop(error)
      return undefined
    }
  }

  /** The result, or a promise of it, once the statement has ended well. */
  finish(): unknown {
    this.throwIfStopped()
    if (this.#state === 'done') return this.#outcome
    if (!this.#sink) throw noColumns()
    const result = this.scope.runInAsyncScope(this.#sink.end)
    if (this.#move('done')) this.#outcome = result
    return result
  }

  stop(reason: unknown): void {
    this.#stop('stopped', reason)
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.#outcome
  }

  /**
   * Notes why row objects are built, by the host or for a hook. The first reason stands. It stops a fetch that needs
   * the server's own text, which those rows no longer have.
   */
  notePortable(reason: string): void {
    if (this.stopped) return
    this.#portableBecause ??= reason
    if (this.stored) this.stop(notStored(reason))
  }

  /** Notes that the whole result was read first, even if this is a stream. */
  noteBuffered(): void {
    this.#buffered = true
  }

  /** Notes that the statement's error undid a write or failed a transaction. Leaving early must not hide that. */
  noteRollback(): void {
    this.#rolledBack = true
  }

  /** The host is done with the statement. */
  #sent(): void {
    const fail = (error: unknown): void => this.#settle(error, true)
    try {
      const result = this.finish()
      if (result instanceof Promise) result.then((hooked) => this.#settle(hooked, false), fail)
      else this.#settle(result, false)
    } catch (error) {
      fail(error)
    }
  }

  #settle(outcome: unknown, failed: boolean): void {
    const [resolve, reject] = [this.#resolve, this.#reject]
    if (!resolve || !reject) return
    this.#resolve = undefined
    this.#reject = undefined
    if (this.#patience) clearTimeout(this.#patience)
    this.signal?.removeEventListener('abort', this)
    // An abort can also come while a host's hook is at work on the result.
    if (this.stopped && !(failed && this.mustReportError)) reject(this.#outcome)
    else if (failed) reject(outcome)
    else {
      this.#letGo()
      resolve(outcome)
    }
  }

  /**
   * A driver's dead objects in V8's old generation may still point at the fetch. If that led on to the result, every
   * minor collection would copy all recent results, which costs a busy service a third of its time.
   */
  #letGo(): void {
    this.#outcome = undefined
    this.#sink = undefined
    this.#firstStage = undefined
    this.#row = ignore
  }

  #stop(state: 'stopped' | 'aborted', reason: unknown): void {
    if (!this.#move(state)) return
    this.#outcome = reason
    this.#row = ignore
    this.#statement?.interrupt()
    // With no statement to end, the fetch is waiting for the pool or for a hook, and that may take any time.
    if (this.#reject)
      this.#patience = setTimeout(() => this.#settle(undefined, false), this.#statement ? PATIENCE_MS : 0)
  }

  #move(to: State): boolean {
    if (!NEXT[this.#state].includes(to)) return false
    this.#state = to
    return true
  }
}
