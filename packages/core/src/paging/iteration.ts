import { isList, toList } from '../base/guards.ts'
import type { Caller } from '../running/caller.ts'
import { Fetch } from '../running/fetch.ts'
import type { Source } from '../running/source.ts'
import { invalidOption } from '../shaping/options.ts'
import type { Plan } from '../shaping/plan.ts'
import { invalidCursor, type Progress, readCursor, type Use, writeCursor } from './cursor.ts'
import { KeyRuns } from './key-runs.ts'
import { needsTable } from './marks.ts'
import type { Fragment, Page } from './page.ts'
import { Pager } from './pager.ts'
import { Trail, textOf } from './trail.ts'

/** With `whole`, the rows that a key is taken to have until a page has shown better. */
const FIRST_GUESS = 16

interface Keyset {
  readonly size: number
  readonly by: string | readonly string[]
  readonly after?: unknown
  readonly cursor?: unknown
  readonly whole?: boolean | undefined
}

interface Attempt {
  readonly fetch: Fetch
  readonly trail: Trail
  readonly runs: KeyRuns | undefined
}

/** Reads one query page by page. */
export class Iteration {
  readonly #source: Source<Page>
  readonly #plan: Plan
  readonly #caller: Caller
  readonly #keyset: Keyset
  readonly #by: readonly string[]
  #pager: Pager | undefined
  /** Absent before the first page, and after the last. */
  #progress: Progress | undefined
  #pages = 0
  #rowsAKey = FIRST_GUESS
  /** The positions of the page before, and one from further back, by which any cycle of pages is noticed. */
  #recent: ReadonlySet<string> = new Set()
  #landmark: string | undefined
  /** The latest query for a page, which is the one to report. */
  #attempt: Attempt

  constructor(source: Source<Page>, plan: Plan, caller: Caller, keyset: Keyset) {
    const { by, after, cursor } = keyset
    this.#by = [...toList(by)]
    if (after !== undefined && cursor !== undefined)
      throw invalidOption('"after" and "cursor" both say where to start. Use one.')
    if (after !== undefined && toList(after).length !== this.#by.length) {
      const given = isList(after) ? `${after.length} values` : 'one value'
      throw invalidOption(`"by" has ${this.#by.length} columns, but "after" has ${given}. Give one value a column.`)
    }
    this.#source = source
    this.#plan = plan
    this.#caller = caller
    this.#keyset = keyset
    this.#attempt = this.#newAttempt()
  }

  async *chunks(): AsyncGenerator<unknown> {
    do {
      const chunk = await this.#next((_, result) => result)
      if (this.#attempt.trail.rows > 0) yield chunk
    } while (this.#progress)
  }

  page(): Promise<{ result: unknown; cursor: string | undefined }> {
    return this.#next((pager, result) => ({
      result,
      cursor: this.#progress && writeCursor(this.#progress, this.#use(pager)),
    }))
  }

  async #next<Outcome>(finish: (pager: Pager, result: unknown) => Outcome): Promise<Outcome> {
    const caller = this.#caller
    try {
      this.#pager ??= caller.scope.runInAsyncScope(this.#open, this)
      const outcome = finish(this.#pager, await this.#read(this.#pager))
      caller.finished(this.#attempt.fetch, this.#attempt.trail.rows)
      return outcome
    } catch (error) {
      throw caller.failed(this.#attempt.fetch, error, this.#attempt.trail.rows)
    }
  }

  #open(): Pager {
    const { whole = false, cursor } = this.#keyset
    const pager = new Pager(this.#source, this.#by, whole, this.#caller)
    if (cursor === undefined) return pager
    const progress = readCursor(cursor, this.#use(pager))
    if (!pager.boundsOf(progress.last) || !pager.boundsOf(progress.ahead)) throw invalidCursor('is malformed')
    this.#progress = progress
    this.#landmark = textOf(progress.last)
    return pager
  }

  async #read(pager: Pager): Promise<unknown> {
    const before = this.#progress
    const { after } = this.#keyset
    const filter = before
      ? pager.behind(before.last)
      : after === undefined
        ? undefined
        : await pager.behindGiven(toList(after))
    const result = await this.#fill(pager, filter, Math.max(pager.mostRows - (before?.rows ?? 0), 0))
    const { trail, runs } = this.#attempt
    const { last, ahead, awaited } = trail
    if (!before && (filter || ahead)) await pager.refuseNulls()
    if (awaited && filter) await pager.refuseSkipped(awaited, filter)
    if (last && ahead && !trail.typed) await pager.refuseHiddenEnum(last)
    const lastKey = runs?.check(trail, this.#by, before?.lastKey) ?? ''
    this.#progress = last && ahead && { rows: (before?.rows ?? 0) + trail.rows, last, ahead, lastKey }
    this.#recent = trail.seen
    if (last && Number.isInteger(Math.log2(++this.#pages))) this.#landmark = textOf(last)
    return result
  }

  /** Nobody knows how many rows whole keys have, so a page that ends within them is read again with a higher limit. */
  async #fill(pager: Pager, filter: Fragment | undefined, rowsLeft: number): Promise<unknown> {
    const { size, whole } = this.#keyset
    pager.materializes = this.#progress !== undefined && needsTable(this.#progress.last)
    for (let wanted = whole ? Math.ceil(size * this.#rowsAKey) : size; ; ) {
      const limit = Math.min(wanted + 1, rowsLeft, Number.MAX_SAFE_INTEGER)
      this.#attempt = this.#newAttempt(pager.raw && !pager.materializes)
      const { fetch, trail } = this.#attempt
      const result = await pager.read(filter, limit, fetch)
      if (trail.gaveUp) pager.materializes = true
      else if (!trail.ahead && trail.rows === limit && limit < rowsLeft) wanted *= 4
      else {
        this.#rowsAKey = (1.5 * trail.rows) / size
        return result
      }
    }
  }

  #newAttempt(merged = false): Attempt {
    const { size, whole = false } = this.#keyset
    const trail = new Trail({
      by: this.#by,
      size,
      whole,
      gathers: this.#plan.gathers,
      rawSql: this.#pager?.raw ? this.#pager.sql : undefined,
      awaited: this.#progress?.ahead,
      isPast: (position) => position === this.#landmark || this.#recent.has(position),
      givesUpAt: merged ? needsTable : undefined,
    })
    const runs = whole ? new KeyRuns() : undefined
    const makeSink = runs ? this.#plan.sink(runs.collect) : this.#plan.collector
    const fetch = new Fetch(makeSink, this.#caller, {
      streaming: false,
      front: trail.stage,
      exact: this.#plan.exact,
    })
    return { fetch, trail, runs }
  }

  #use({ engine, ordering }: Pager): Use {
    return [engine, this.#by, ordering.descending]
  }
}
