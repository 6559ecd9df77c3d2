import type { StreamOptions } from '@fetchmode/core'
import { AwaitableShapedQuery, installFetchUsing } from '@fetchmode/core/host'
import { type Builder, builderPrototypes } from './internals.ts'
import { ReadableOfItems } from './readable-of-items.ts'
import { installRunnerTap, KnexSource } from './source.ts'
import './types.ts'

export type { ItemReadable, KnexShapedQuery } from './types.ts'

class ShapedQueryOnKnex extends AwaitableShapedQuery {
  override stream(options?: StreamOptions): ReadableOfItems {
    return new ReadableOfItems(super.stream(options), options?.signal)
  }
}

installRunnerTap()
for (const prototype of builderPrototypes()) {
  installFetchUsing(prototype, (builder: Builder, plan) => new ShapedQueryOnKnex(new KnexSource(builder), plan))
}
