import {
  BatchSize,
  type Detail,
  type Fetch,
  FetchModeError,
  HostRows,
  isList,
  type Origin,
  severalResults,
} from '@fetchmode/core/host'
import { columnTables, describeFields, onlyReads } from '@fetchmode/core/sql'
import type { CancelOutcome } from '../server/canceller.ts'
import { neverSent, ServerStatement } from '../server/server-statement.ts'
import { type Column, type Copy, columnsOf, type Query, type Result, resultsOf } from './api.ts'
import { rowsTransformed } from './bytes.ts'
import type { CellReader } from './cells.ts'
import { originOf, typeOf } from './columns.ts'
import {
  cancelAlone,
  closeToken,
  findCursor,
  guardSession,
  isAlone,
  isInactive,
  isInTransaction,
  isStale,
  isVersion3,
  requestCancel,
  resizeCursor,
  sentText,
  syncOnce,
  watchColumns,
  withdraw,
} from './internals.ts'

/** Between two batches a stream can wait for its consumer, and a statement can be left without a cancel. */
const MOST_BATCH_ROWS = 2000
const POLL_MS = 20
/** A late cancel lets so many of the canceller's attempts pass, which takes 0.4 seconds. */
const PASSED_ATTEMPTS = 2
const ignore = (): void => {}

/** What is known of the connection that a query runs on. */
export interface Link {
  readonly transaction: 'none' | 'open' | 'unknown'
  /** Whether no other query gets the connection before we are done with it. */
  readonly held: boolean
}

/** How the rows of a query are read. */
export interface ReadStrategy {
  readonly cursor: boolean
  readonly reader: (columns: readonly Column[]) => CellReader
  /** Says why the rows are objects, unless they are arrays. */
  readonly objects?: ((columns: readonly Column[]) => string | undefined) | undefined
}

/** One query of postgres.js. */
export class PostgresStatement extends ServerStatement {
  readonly #query: Query
  readonly #link: Link
  readonly #strategy: ReadStrategy
  readonly #done: (error: unknown) => void
  readonly #watched: readonly Column[]
  #result: Result | undefined
  #width = 0
  #reader: CellReader | undefined
  #objects: HostRows | undefined
  #batch: unknown[] = []
  /** Lets a cursor that waits for the consumer go on. */
  #goOn: (() => void) | undefined
  #size: BatchSize | undefined
  /** So many row objects are passed on at once. */
  #batchRows = MOST_BATCH_ROWS
  #attempts = 0

  constructor(query: Query, link: Link, strategy: ReadStrategy, fetch: Fetch, done: (error: unknown) => void) {
    super(fetch, true)
    this.#query = query
    this.#link = link
    this.#strategy = strategy
    this.#done = done
    this.#watched = watchColumns(query)
  }

  start(): void {
    if (!this.begin()) {
      this.end(neverSent())
      return
    }
    const query = this.#query
    if (this.#strategy.cursor) {
      query.cursor(MOST_BATCH_ROWS, () => this.#batchEnded())
      if (this.fetch.needs.streaming) this.#size = new BatchSize(MOST_BATCH_ROWS)
      if (this.#size) resizeCursor(query, this.#size.rows)
      syncOnce(query)
    }
    query.forEach(this.#take.bind(this))
    // Whoever holds a connection looks after it.
    const ended = this.#link.held ? undefined : guardSession(query)
    query.then(
      (answer: Result | Copy) => {
        ended?.(undefined)
        if (Array.isArray(answer)) this.#answered(answer)
        else this.#skip(answer)
      },
      (error) => {
        ended?.(error)
        this.#failed(error)
      },
    )
  }

  end(error: unknown): void {
    if (this.ended) return
    // In 3.4, a cursor that goes on after its query has failed would speak into the next query.
    if (!isVersion3(this.#query)) this.#goOn?.()
    this.#goOn = undefined
    this.#reader = undefined
    this.conclude(error, undefined)
  }

  async cancel(): Promise<CancelOutcome> {
    if (this.#urgency() === 'late' && this.#attempts++ < PASSED_ATTEMPTS) return 'done'
    const [query, { held }] = [this.#query, this.#link]
    while (!this.ended && isInactive(query)) await new Promise((resolve) => setTimeout(resolve, POLL_MS))
    // A cursor ends with its batch, so it need not risk hitting another query.
    if (
      this.ended ||
      !this.mayCancel() ||
      (this.fetch.needs.streaming && this.fetch.run.aborted && !held && !isAlone(query))
    )
      return 'done'
    return (held ? requestCancel(query) : cancelAlone(query)).then(
      () => 'done',
      () => 'refused',
    )
  }

  /** postgres.js has no way to close one connection. */
  giveUp(): void {}

  protected pace(): void {
    if (this.behind) return
    this.#goOn?.()
    this.#goOn = undefined
  }

  protected discardRows(): void {
    this.#reader = undefined
    this.pace()
    const query = this.#query
    if (isVersion3(query)) {
      if (withdraw(query)) this.end(neverSent())
    } else if (isInactive(query) && this.mayCancel()) requestCancel(query).catch(ignore)
  }

  protected mayCancel(): boolean {
    return this.#urgency() !== 'never'
  }

  protected report(error: unknown): void {
    this.#done(error)
  }

  /**
   * A cancel fails the transaction that the query is in, and that is not always known. So without an abort, only a
   * `scalar` that goes on and on takes that risk.
   */
  #urgency(): 'soon' | 'late' | 'never' {
    const { held } = this.#link
    const transaction = isInTransaction(this.#query) ? 'open' : this.#link.transaction
    const { aborted } = this.fetch.run
    const { streaming, stopsEarly } = this.fetch.needs
    if (aborted && (!streaming || transaction === 'none')) return 'soon'
    if (transaction === 'open') return 'never'
    if (aborted) return 'late'
    if (!onlyReads(this.#text(), 'postgres')) return 'never'
    const { cursor } = this.#strategy
    // Version 4 sends nothing behind a cursor or a query that is alone, and nothing while a cancel is under way.
    if (transaction === 'none' && (held || (!isVersion3(this.#query) && (cursor || isAlone(this.#query)))))
      return 'soon'
    return stopsEarly && !cursor ? 'late' : 'never'
  }

  #text(): string {
    return sentText(this.#query) ?? ''
  }

  #take(row: unknown, result: Result): void {
    if (!this.active) return
    if (result !== this.#result) this.#open(result)
    if (!this.#objects) this.scope.runInAsyncScope(this.#push, this, row)
    else if (this.#batch.push(row) >= this.#batchRows) this.#pushObjects()
    this.#size?.add(row, this.#reader)
  }

  #push(row: unknown): void {
    if (!this.#reader) return
    try {
      if (!isList(row) || row.length !== this.#width) throw rowsTransformed()
      this.pushRow(this.#reader.read(row))
    } catch (error) {
      if (error instanceof FetchModeError) this.fetch.run.stop(error)
      else this.parserFailed(error)
    }
  }

  /** Each statement has a result of its own, and so has each batch of a cursor. */
  #open(result: Result): void {
    const isFirst = !this.#result
    this.#result = result
    if (!isFirst) {
      if (!this.#strategy.cursor) this.fetch.run.stop(severalResults())
      return
    }
    if (this.#size) findCursor(this.#query)
    const { fetch } = this
    const columns = columnsOf(result) ?? this.#watched
    const sql = this.#text()
    if (columns.length === 0) return
    const origin = (position: number): Origin | undefined => columns[position] && originOf(columns[position])
    const selection = { sql, engine: 'postgres', origin, columnTables } as const
    const reader = this.#strategy.reader(columns)
    const detail = (position: number): Detail | undefined => reader.detail(position)
    const objects = this.#strategy.objects?.(columns)
    if (objects) {
      const expected = { ...describeFields(columns, sql, 'postgres', { typeOf, originOf }), detail }
      this.#objects = new HostRows(fetch, objects, expected, { fromDriver: true, hooked: true })
      if (fetch.needs.stopsEarly || reader.notesTexts) this.#batchRows = 1
      return
    }
    this.#reader = reader
    this.#width = columns.length
    const description = {
      names: columns.map(({ name }) => name),
      selection,
      detail,
      sortValueReader: (position: number) => reader.sortValueReader(position),
    }
    reader.want(fetch.open(description))
  }

  #pushObjects(): void {
    if (!this.#objects || !this.active) return
    this.#objects.push(this.#batch)
    this.#batch = []
  }

  /** The next batch is asked for at once, unless the consumer is behind. Throwing would fail a transaction. */
  #batchEnded(): unknown {
    if (this.ended) return isVersion3(this.#query) ? new Promise(ignore) : undefined
    const size = this.#size
    size?.endBatch()
    if (size) resizeCursor(this.#query, this.active ? size.rows : MOST_BATCH_ROWS)
    if (!size?.starting) this.#pushObjects()
    this.endBatch()
    const next = (): unknown => (this.active || this.#readsToEnd() ? undefined : closeToken(this.#query))
    if (!this.behind) return next()
    return new Promise((resolve) => {
      this.#goOn = () => resolve(next())
    })
  }

  /** 3.4 answers a closed cursor before the commit, and would not tell that a write has failed there. */
  #readsToEnd(): boolean {
    if (!isVersion3(this.#query) || this.#link.transaction === 'open' || this.fetch.run.aborted) return false
    return !onlyReads(this.#text(), 'postgres')
  }

  #answered(answer: Result): void {
    const [only, second] = resultsOf(answer)
    if (second) this.fetch.run.stop(severalResults())
    else if (only && !this.#result) this.#open(only)
    this.#pushObjects()
    if (this.active) this.#objects?.end()
    this.end(undefined)
  }

  /** A COPY has no columns, and holds the connection until its stream is over. */
  #skip(copy: Copy): void {
    copy.on('error', ignore)
    copy.on('close', () => this.end(undefined))
    if (copy.resume) copy.resume()
    else copy.destroy()
  }

  #failed(error: unknown): void {
    const undoesWork = this.#link.transaction !== 'none' || !onlyReads(this.#text(), 'postgres')
    if (!this.ended && !this.cancelling && undoesWork && !isStale(this.#query, error)) this.fetch.run.noteRollback()
    this.end(error)
  }
}
