import { described } from './base/wording.ts'
import { excluding } from './excluding/source.ts'
import { exportStream } from './export/export-stream.ts'
import type { FormatOptions } from './export/format.ts'
import { isGiven } from './paging/cursor.ts'
import { Iteration, refuseCursorAsAfter } from './paging/iteration.ts'
import { pagedSource } from './paging/paged-source.ts'
import { Caller } from './running/caller.ts'
import { Fetch } from './running/fetch.ts'
import { ItemStream } from './running/item-stream.ts'
import type { Source } from './running/source.ts'
import { chunkReducer, wholeChunkReducer } from './shaping/collect/chunks.ts'
import { SplitWatch } from './shaping/collect/split-parent.ts'
import type { Method } from './shaping/mode.ts'
import { checkOptions, invalidOption, type Options } from './shaping/options.ts'
import { Plan } from './shaping/plan.ts'
import type { ChunkOptions, ExecuteOptions, PageOptions, StreamOptions } from './types/shaped-query.ts'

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
    const { stopsEarly, maxRows, exact, keyNames, keyIsFirst, wantsObjects } = this.#plan
    const settings = { streaming: false, stopsEarly, maxRows, exact, keyNames, keyIsFirst, wantsObjects }
    const fetch = new Fetch(this.#plan.collector, caller, settings)
    try {
      const result = await fetch.run(() => this.#sourceFor(caller).run(fetch))
      caller.finished(fetch)
      return result
    } catch (error) {
      throw caller.failed(fetch, error)
    }
  }

  stream(options?: StreamOptions<string>): AsyncIterable<unknown> {
    checkOptions('stream()', options, ['signal', 'checkOrder', 'by'])
    this.#plan.require('stream')
    const caller = this.#caller('stream', options)
    const { exact, keyNames } = this.#plan
    return new ItemStream(this.#streamed(caller, options), caller, { exact, keyNames }, (emit) =>
      this.#plan.sink((shaper) => shaper.stream(emit, options?.checkOrder ?? true), {
        checkOrder: options?.checkOrder,
      }),
    )
  }

  chunks(size: number, options?: ChunkOptions): AsyncIterable<unknown> {
    checkOptions('chunks()', options, ['signal', 'by', 'after', 'cursor', 'whole'])
    const { by, after, cursor, whole } = options ?? {}
    const caller = this.#pagingCaller('chunks', size, options)
    if (by !== undefined)
      return new Iteration(this.#sourceFor(caller), this.#plan, caller, size, { ...options }).chunks()
    if (after !== undefined) throw invalidOption('"after" needs "by", the column that it is a value of.')
    if (isGiven(cursor)) throw invalidOption('"cursor" needs "by": true, or the columns that it was made with.')
    const reducer = whole ? wholeChunkReducer : chunkReducer
    return new ItemStream(this.#sourceFor(caller), caller, { exact: this.#plan.exact }, (emit) =>
      this.#plan.sink((shaper) => reducer(shaper, size, emit, SplitWatch.for(this.#plan, whole))),
    )
  }

  async page(size: number, options?: PageOptions): Promise<unknown> {
    checkOptions('page()', options, PAGE_OPTIONS)
    const caller = this.#pagingCaller('page', size, options)
    return await new Iteration(this.#sourceFor(caller), this.#plan, caller, size, { ...options }).page()
  }

  export(format: string, options?: FormatOptions): ReadableStream<Uint8Array> {
    this.#plan.require('export')
    const caller = this.#caller('export', options)
    return exportStream((checked) => this.#streamed(caller, checked), this.#plan, caller, format, options)
  }

  #sourceFor(caller: Caller): Source {
    return this.#plan.exclude ? excluding(this.#source, this.#plan, caller) : this.#source
  }

  #streamed(caller: Caller, options: StreamOptions<string> | undefined): Source {
    const source = this.#sourceFor(caller)
    return options?.by === undefined ? source : pagedSource(source, options.by, this.#plan, caller)
  }

  #pagingCaller(method: Method, size: number, options: ChunkOptions | undefined): Caller {
    if (!Number.isSafeInteger(size) || size < 1) {
      throw invalidOption(`The size of ${method}() must be a whole number, 1 or more, not ${described(size)}.`)
    }
    this.#plan.require(method)
    refuseCursorAsAfter(options?.after)
    if (options?.whole) this.#plan.requireWhole()
    return this.#caller(method, options)
  }

  #caller(method: Method, options: ExecuteOptions | undefined): Caller {
    return new Caller(this.#source.runtime, this.#plan.name, method, options?.signal)
  }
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
