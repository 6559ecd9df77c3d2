import { noColumns, notStored, severalResults } from '../base/errors.ts'
import type { Needs } from '../shaping/needs.ts'
import { tooManyRows } from '../shaping/plan.ts'
import type { Cells, Description } from '../shaping/read/description.ts'
import type { MakeSink, Sink, Stage } from '../shaping/sink.ts'
import type { Caller, Notes } from './caller.ts'
import { Run } from './run.ts'

const ignore = (): void => {}

/**
 * The point where a driver and a sink meet, for one statement.
 * `open`, `row` and `flush` never throw. An error in the sink stops the run, and later rows are ignored.
 */
export class Fetch {
  readonly run: Run
  readonly notes: Notes
  /** What the sink needs, as all stages have changed it. Only `use` and `useFirst` set this. */
  needs: Needs

  /** The sink behind the host's stages, and what those need together. */
  #makeSink: MakeSink
  #sinkNeeds: Needs
  #firstStage: Stage | undefined
  #staged = false
  #claimed = false
  #sink: Sink | undefined
  #row: Sink['row'] = ignore
  /** Set once the sink has ended. A host's hook may still be at work on the result. */
  #done = false
  #result: unknown

  constructor(makeSink: MakeSink, needs: Needs, caller: Caller) {
    this.run = new Run(caller, this)
    this.notes = { rows: 0, buffered: !needs.streaming, portableBecause: undefined }
    this.needs = needs
    this.#makeSink = makeSink
    this.#sinkNeeds = needs
  }

  /** After the host has answered, this means that no driver of ours had the statement. */
  get unclaimed(): boolean {
    return !this.#claimed && !this.run.stopped
  }

  /** Whether a sink has the columns, and waits for rows. */
  get opened(): boolean {
    return this.#sink !== undefined
  }

  /** Puts a host's stage before those that were added so far. */
  use(stage: Stage): void {
    this.#staged = true
    this.#makeSink = stage.wrap(this.#makeSink, this.#sinkNeeds)
    this.#sinkNeeds = stage.needs(this.#sinkNeeds)
    this.needs = this.#firstStage?.needs(this.#sinkNeeds) ?? this.#sinkNeeds
  }

  /** Adds a stage that runs after earlier `useFirst` stages, and before every stage from `use`, even later ones. */
  useFirst(stage: Stage): void {
    this.#staged = true
    this.#firstStage = this.#firstStage ? chained(this.#firstStage, stage) : stage
    this.needs = this.#firstStage.needs(this.#sinkNeeds)
  }

  /** A driver of ours has the statement, so whatever the host gets back holds no rows. */
  claim(): void {
    this.#claimed = true
  }

  /** Takes the columns, and gives by position the cells to decode. */
  open(description: Description): readonly boolean[] {
    if (this.run.stopped || description.names.length === 0) return []
    try {
      return this.run.scope.runInAsyncScope(this.openOrThrow, this, description)
    } catch (error) {
      this.run.stop(error)
      return []
    }
  }

  /** The same, for a caller that is in the run's scope and handles errors by itself. */
  openOrThrow(description: Description): readonly boolean[] {
    if (this.#sink) throw severalResults()
    const sink = (this.#firstStage?.wrap(this.#makeSink, this.#sinkNeeds) ?? this.#makeSink)(description)
    this.#claimed = true
    if (!this.run.stopped) {
      this.#sink = sink
      this.#row = sink.row
    }
    return sink.wanted
  }

  /** Resets the fetch for a replacement statement. Returns false if rows that were passed on would be repeated. */
  restart(): boolean {
    if (this.notes.rows > 0 && (this.needs.streaming || this.#firstStage)) return false
    this.#claimed = true
    this.#sink = undefined
    this.notes.rows = 0
    return true
  }

  /** To be called in the run's scope. */
  row(cells: Cells): void {
    try {
      if (++this.notes.rows > this.needs.maxRows) throw tooManyRows(this.needs.maxRows)
      this.#row(cells)
    } catch (error) {
      this.run.stop(error)
    }
  }

  /** Offers all the cells of the only column at once. Tells whether that array could be taken as the result. */
  takeColumn(cells: unknown[]): boolean {
    if (!this.#sink?.isFirstColumn || this.#staged || cells.length > this.needs.maxRows) return false
    this.notes.rows = cells.length
    this.#done = true
    this.#result = cells
    return true
  }

  /** Ends a batch of a stream. If it gives a promise, the consumer is behind: read no more until it resolves. */
  flush(): Promise<void> | undefined {
    const flush = this.#sink?.flush
    if (this.#done || !flush) return undefined
    try {
      return this.run.scope.runInAsyncScope(flush)?.catch((error: unknown) => this.run.stop(error))
    } catch (error) {
      this.run.stop(error)
      return undefined
    }
  }

  /** The result, or a promise of it, once the statement has ended well. */
  finish(): unknown {
    this.run.throwIfStopped()
    if (this.#done) return this.#result
    if (!this.#sink) throw noColumns()
    this.#result = this.run.scope.runInAsyncScope(this.#sink.end)
    this.#done = true
    return this.#result
  }

  /**
   * A driver's dead objects in V8's old generation may still point at the fetch. If that led on to the result, every
   * minor collection would copy all recent results, which costs a busy service a third of its time.
   */
  release(): void {
    this.#result = undefined
    this.#sink = undefined
    this.#firstStage = undefined
    this.#row = ignore
  }

  /**
   * Notes why row objects are built, by the host or for a hook. The first reason stands. It stops a run that needs
   * the server's own text, which those rows no longer have.
   */
  notePortable(reason: string): void {
    if (this.run.stopped) return
    this.notes.portableBecause ??= reason
    if (this.needs.stored) this.run.stop(notStored(reason))
  }
}

/** Rows go through `first`, and then through `second`. */
function chained(first: Stage, second: Stage): Stage {
  return {
    needs: (behind) => first.needs(second.needs(behind)),
    wrap: (makeSink, behind) => first.wrap(second.wrap(makeSink, behind), second.needs(behind)),
  }
}
