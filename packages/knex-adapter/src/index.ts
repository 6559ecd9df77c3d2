import type { StreamOptions } from '@fetchmode/core'
import { AwaitableShapedQuery, installFetchUsing } from '@fetchmode/core/host'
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

const mismatch = knexMismatch()
if (mismatch === undefined) installRunnerTap()
for (const prototype of [BUILDER_PROTOTYPE, RAW_PROTOTYPE]) {
  installFetchUsing(prototype, (builder: Builder, plan) => {
    return new ShapedQueryOnKnex(
      mismatch === undefined ? new KnexSource(builder) : knexFallback(builder, mismatch),
      plan,
    )
  })
}
