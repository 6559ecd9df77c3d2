import type { StreamOptions } from '../../core/src/index.ts'
import { installFetchUsing } from '../../core/src/run/install.ts'
import { AwaitableRunner } from '../../core/src/run/runner.ts'
import { type Builder, builderPrototypes } from './internals.ts'
import { ReadableOfItems } from './readable-of-items.ts'
import { installRunnerTap, KnexSource } from './source.ts'
import './types.ts'

export type { ItemReadable, KnexShapedQuery } from './types.ts'

class KnexRunner extends AwaitableRunner {
  override stream(options?: StreamOptions): ReadableOfItems {
    return new ReadableOfItems(super.stream(options), options?.signal)
  }
}

installRunnerTap()
for (const prototype of builderPrototypes()) {
  installFetchUsing(prototype, (builder: Builder, plan) => new KnexRunner(new KnexSource(builder), plan))
}
