import type { Caller } from '../running/caller.ts'
import { needsOf } from '../running/needs-of.ts'
import type { Source } from '../running/source.ts'
import { SplitWatch } from '../shaping/collect/split-parent.ts'
import { QUERY } from '../shaping/details/index.ts'
import { invalidOption } from '../shaping/options.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Page, PageOptions } from '../types/shaped-query.ts'
import { boundsOfGiven } from './checks.ts'
import { holdingAtMost } from './conflicts.ts'
import { type Place, readCursor, writeCursor } from './cursor.ts'
import { KeyRuns } from './key-runs.ts'
import { OffsetPage } from './offset.ts'
import { namesIn } from './ordering.ts'
import { PageReader } from './page-reader.ts'
import { PagedQuery } from './paged-query.ts'
import type { Pager } from './pager.ts'
import { SharedSink } from './shared-sink.ts'
import { isGiven } from './start.ts'
import { totalOf } from './total.ts'

/** What is reported of a call that fails before its first statement. */
const UNSENT = { rows: 0, buffered: true, portableBecause: undefined }

/** One call of `page` or of `chunks` with `by`. */
export class Iteration {
  readonly #source: Source
  readonly #plan: Plan
  readonly #caller: Caller
  readonly #size: number
  readonly #options: PageOptions
  readonly #by: readonly string[]
  #reader: PageReader | undefined
  #runs: KeyRuns | undefined
  /** With `whole`: the digest of the key that the next page starts from. */
  #neighbour: string | undefined

  constructor(source: Source, plan: Plan, caller: Caller, size: number, options: PageOptions) {
    this.#source = source
    this.#plan = plan
    this.#caller = caller
    this.#size = size
    this.#options = options
    this.#by = namesIn(options.by)
  }

  async *chunks(): AsyncGenerator<unknown> {
    do {
      let chunk: unknown
      try {
        this.#reader ??= await this.#caller.scope.runInAsyncScope(() => this.#start(this.#query()))
        chunk = await this.#read(this.#reader)
      } catch (error) {
        throw this.#failed(error)
      }
      this.#finished()
      if (this.#reader.window?.rows) yield chunk
    } while (this.#reader.from)
  }

  async page(): Promise<Page<unknown>> {
    const { offset, whole, total } = this.#options
    try {
      const query = this.#query()
      if (offset !== undefined && !whole) return await this.#byOffset(query, offset)
      const pending = this.#start(query)
      const reader = pending instanceof Promise ? await pending : pending
      this.#reader = reader
      const page = this.#pageOf(reader, await this.#read(reader))
      const counted = total ? { ...page, total: await totalOf(query, whole ? reader.pager : undefined) } : page
      this.#finished()
      return counted
    } catch (error) {
      throw this.#failed(error)
    }
  }

  #query(): PagedQuery {
    const query = new PagedQuery(this.#source, this.#caller)
    const { backward, offset } = this.#options
    if (Number.isFinite(query.select.tree.limit) && (backward || offset !== undefined))
      throw invalidOption(
        `"${backward ? 'backward' : 'offset'}" cannot be used on a query with a LIMIT. Leave one of the two out.`,
      )
    return query
  }

  async #byOffset(query: PagedQuery, offset: number): Promise<Page<unknown>> {
    const { source, caller, select } = query
    const wanted = { size: this.#size, offset, by: this.#by, split: SplitWatch.for(this.#plan, this.#options.whole) }
    const page = await query.withNames((names) => new OffsetPage(select, names, this.#plan, caller, wanted))
    const result = await page.fetch.run.start(() => source.run(page.fetch, page.rewrite))
    page.checkEnd()
    const counted = this.#options.total ? { total: await totalOf(query, undefined) } : {}
    caller.finished(page.fetch.notes, page.rows)
    return { result, cursor: undefined, previous: undefined, more: page.more, ...counted }
  }

  #start(query: PagedQuery): PageReader | Promise<PageReader> {
    const { cursor, after, whole = false, backward = false } = this.#options
    const { gathers, exclude } = this.#plan
    const start = (pager: Pager): PageReader | Promise<PageReader> => {
      const shared = whole ? 'whole' : undefined
      const variant = exclude?.join() ?? ''
      const reader = new PageReader(query, pager, {
        backward,
        shared,
        gathers,
        needs: needsOf(this.#plan),
        variant,
        split: SplitWatch.for(this.#plan, this.#options.whole),
      })
      if (after !== undefined) return boundsOfGiven(query, pager, after).then((from) => Object.assign(reader, { from }))
      reader.from = isGiven(cursor) ? readCursor(cursor, pager) : undefined
      this.#neighbour = reader.from?.key
      return reader
    }
    const pager = query.pager({ by: this.#by, whole, allTerms: false })
    return pager instanceof Promise ? pager.then(start) : start(pager)
  }

  #read(reader: PageReader): Promise<unknown> {
    const plan = this.#plan
    const { whole, backward = false, offset = 0 } = this.#options
    if (!whole)
      return reader.page(new SharedSink(), holdingAtMost(this.#size, plan.collector(QUERY)), this.#size, 0, true)
    const runs = new KeyRuns()
    return reader.page(new SharedSink(), plan.sink(runs.collect, QUERY), this.#size, offset, true).then((result) => {
      if (reader.window) runs.check(reader.window, reader.pager.labels, this.#neighbour, backward)
      this.#runs = runs
      this.#neighbour = runs.digestAt(-1)
      return result
    })
  }

  #pageOf({ pager, window }: PageReader, result: unknown): Page<unknown> {
    const { cursor, after, backward, cursors, offset } = this.#options
    const more = window?.ahead !== undefined
    const count = window && offset === undefined ? window.length : 0
    // Takes an index in the query's order. The last key is counted from the end, since a hook may have dropped some.
    const cursorAt = (index: number): string | undefined => {
      if (!window || count === 0) return undefined
      const key = this.#runs?.digestAt(index === count - 1 ? -1 : index)
      const place: Place = window.placeAt(backward ? count - 1 - index : index, pager.needs, key)
      return writeCursor(place, pager)
    }
    const started = isGiven(cursor) || after !== undefined
    const page = {
      result,
      cursor: (backward ? started : more) ? cursorAt(count - 1) : undefined,
      previous: (backward ? more : started) ? cursorAt(0) : undefined,
      more,
    }
    return cursors ? { ...page, cursors: Array.from({ length: count }, (_, index) => cursorAt(index) ?? '') } : page
  }

  #finished(): void {
    this.#caller.finished(this.#reader?.fetch?.notes ?? UNSENT, this.#reader?.window?.rows)
  }

  #failed(error: unknown): unknown {
    return this.#caller.failed(this.#reader?.fetch?.notes ?? UNSENT, error, this.#reader?.window?.rows)
  }
}
