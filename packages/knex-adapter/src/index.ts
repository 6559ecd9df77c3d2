import type { StreamOptions } from '@fetchmode/core'
import { AwaitableShapedQuery, installFetchUsing, type Source } from '@fetchmode/core/host'
import { knexMismatch } from './check.ts'
import { knexFallback } from './fallback.ts'
import { BUILDER_PROTOTYPE, type Builder, RAW_PROTOTYPE } from './internals.ts'
import { ReadableOfItems } from './readable-of-items.ts'
import { installRunnerTap, KnexSource } from './source.ts'
import './types.ts'

export type { ItemReadable, KnexShapedQuery } from './types.ts'

class ShapedQueryOnKnex extends AwaitableShapedQuery {
  override stream(options?: StreamOptions): ReadableOfItems {
    return new ReadableOfItems(super.stream(options), options?.signal)
  }
}

/** The check makes Knex load its dialect for pg, so it waits for the first `fetchUsing`. */
let checked: { readonly mismatch: string | undefined } | undefined

function sourceOf(builder: Builder): Source {
  if (!checked) {
    checked = { mismatch: knexMismatch() }
    if (checked.mismatch === undefined) installRunnerTap()
  }
  return checked.mismatch === undefined ? new KnexSource(builder) : knexFallback(builder, checked.mismatch)
}

for (const prototype of [BUILDER_PROTOTYPE, RAW_PROTOTYPE])
  installFetchUsing(prototype, (builder: Builder, plan) => new ShapedQueryOnKnex(sourceOf(builder), plan))
