import { Lazy } from './base/lazy.ts'
import { described } from './base/wording.ts'
import { exportStream } from './export/export-stream.ts'
import type { FormatOptions } from './export/format.ts'
import type { Iteration } from './paging/iteration.ts'
import { checkStart, isGiven } from './paging/start.ts'
import { Caller } from './running/caller.ts'
import { Fetch } from './running/fetch.ts'
import { ItemStream } from './running/item-stream.ts'
import { checkOptions } from './running/method-options.ts'
import { needsOf } from './running/needs-of.ts'
import type { Source } from './running/source.ts'
import { chunkReducer, wholeChunkReducer } from './shaping/collect/chunks.ts'
import { SplitWatch } from './shaping/collect/split-parent.ts'
import { QUERY } from './shaping/details/index.ts'
import { orderChecks } from './shaping/keys/order-check.ts'
import type { Method } from './shaping/mode.ts'
import { invalidOption, type Options } from './shaping/options.ts'
import { Plan } from './shaping/plan.ts'
import type { ChunkOptions, ExecuteOptions, PageOptions, StreamOptions } from './types/shaped-query.ts'

const REWRITING = new Lazy(() => import('./rewriting.ts'))

const PAGE_OPTIONS = ['signal', 'by', 'cursor', 'backward', 'after', 'cursors', 'offset', 'total', 'whole'] as const

/** What `fetchUsing` returns, without its types: a source and a plan, and the ways to run them. */
export class ShapedQuery {
  readonly #source: Source
  readonly #plan: Plan

  constructor(source: Source, plan: Plan) {
    this.#source = source
    this.#plan = plan
  }

  async execute(options?: ExecuteOptions): Promise<unknown> {
    if (options !== undefined) checkOptions('execute()', options, ['signal'])
    const caller = this.#caller('execute', options)
    const fetch = new Fetch(this.#plan.collector(QUERY), needsOf(this.#plan), caller)
    try {
      const result = await fetch.run.start(() => this.#sourceFor(caller).run(fetch))
      caller.finished(fetch.notes)
      return result
    } catch (error) {
      throw caller.failed(fetch.notes, error)
    }
  }

  stream(options?: StreamOptions<string>): AsyncIterable<unknown> {
    checkOptions('stream()', options, ['signal', 'checkOrder', 'by'])
    this.#plan.require('stream')
    const caller = this.#caller('stream', options)
    return new ItemStream(this.#sourceFor(caller, options?.by), caller, needsOf(this.#plan), (emit) =>
      this.#plan.sink((shaper) => shaper.stream(emit, orderChecks(options?.checkOrder)), {
        ...QUERY,
        checkOrder: options?.checkOrder,
      }),
    )
  }

  chunks(size: number, options?: ChunkOptions): AsyncIterable<unknown> {
    checkOptions('chunks()', options, ['signal', 'by', 'after', 'cursor', 'whole'])
    const { by, after, cursor, whole } = options ?? {}
    const caller = this.#pagingCaller('chunks', size, options)
    if (by !== undefined) return chunksOf(this.#iteration(caller, size, { ...options }))
    if (after !== undefined) throw invalidOption('"after" needs "by", the column that it is a value of.')
    if (isGiven(cursor)) throw invalidOption('"cursor" needs "by": true, or the columns that it was made with.')
    const reducer = whole ? wholeChunkReducer : chunkReducer
    return new ItemStream(this.#sourceFor(caller), caller, needsOf(this.#plan), (emit) =>
      this.#plan.sink((shaper) => reducer(shaper, size, emit, SplitWatch.for(this.#plan, whole)), QUERY),
    )
  }

  async page(size: number, options?: PageOptions): Promise<unknown> {
    checkOptions('page()', options, PAGE_OPTIONS)
    const caller = this.#pagingCaller('page', size, options)
    const iteration = this.#iteration(caller, size, { ...options })()
    return await (iteration instanceof Promise ? await iteration : iteration).page()
  }

  export(format: string, options?: FormatOptions): ReadableStream<Uint8Array> {
    this.#plan.require('export')
    const caller = this.#caller('export', options)
    return exportStream((checked) => this.#sourceFor(caller, checked.by), this.#plan, caller, format, options)
  }

  /** The query without what `exclude` names, and with `by` read page by page. It serves one run. */
  #sourceFor(caller: Caller, by?: StreamOptions<string>['by']): Source {
    if (!this.#plan.exclude && by === undefined) return this.#source
    const run: Source['run'] = async (fetch) =>
      this.#rewritten(caller, (source, { pagedSource }) => {
        fetch.run.throwIfStopped()
        return (by === undefined ? source : pagedSource(source, by, this.#plan, caller)).run(fetch)
      })
    return { runtime: this.#source.runtime, tree: () => this.#source.tree(), run }
  }

  #iteration(caller: Caller, size: number, options: PageOptions): () => Iteration | Promise<Iteration> {
    return () =>
      this.#rewritten(caller, (source, { Iteration }) => new Iteration(source, this.#plan, caller, size, options))
  }

  /** Runs `work` once the code that changes SQL is there: that of core, and that of the adapter. */
  #rewritten<Result>(
    caller: Caller,
    work: (source: Source, code: typeof REWRITING.loaded) => Result,
  ): Result | Promise<Awaited<Result>> {
    const source = this.#source
    return (source.rewriter ?? REWRITING).use(() =>
      REWRITING.use((code) => work(this.#plan.exclude ? code.excluding(source, this.#plan, caller) : source, code)),
    )
  }

  #pagingCaller(method: Method, size: number, options: ChunkOptions | undefined): Caller {
    if (!Number.isSafeInteger(size) || size < 1) {
      throw invalidOption(`The size of ${method}() must be a whole number, 1 or more, not ${described(size)}.`)
    }
    this.#plan.require(method)
    if (options?.whole) this.#plan.requireWhole()
    if (options) checkStart(options)
    return this.#caller(method, options)
  }

  #caller(method: Method, options: ExecuteOptions | undefined): Caller {
    return new Caller(this.#source.runtime, this.#plan.name, method, options?.signal)
  }
}

async function* chunksOf(iteration: () => Iteration | Promise<Iteration>): AsyncGenerator<unknown> {
  yield* (await iteration()).chunks()
}

/** For hosts whose own queries run when awaited. Each `await` runs the query again, as theirs do. */
export class AwaitableShapedQuery extends ShapedQuery {
  // biome-ignore lint/suspicious/noThenProperty: being awaitable is the point
  then(onResult?: (result: unknown) => unknown, onError?: (error: unknown) => unknown): Promise<unknown> {
    return this.execute().then(onResult, onError)
  }

  catch(onError?: (error: unknown) => unknown): Promise<unknown> {
    return this.execute().catch(onError)
  }

  finally(onSettled?: () => void): Promise<unknown> {
    return this.execute().finally(onSettled)
  }

  get [Symbol.toStringTag](): string {
    return 'ShapedQuery'
  }
}

/** Adds `fetchUsing` to a host's class or object, as a class would define it: `for…in` does not see it. */
export function installFetchUsing<Query>(prototype: object, shaped: (query: Query, plan: Plan) => object): void {
  function fetchUsing(this: Query, mode: unknown, options?: Options): object {
    return shaped(this, Plan.for(mode, options))
  }
  Object.defineProperty(prototype, 'fetchUsing', { value: fetchUsing, writable: true, configurable: true })
}
