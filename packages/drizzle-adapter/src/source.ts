import { type Engine, type Fetch, Lazy, noColumns, type Rewrite, type Source } from '@fetchmode/core/host'
import type { Tree } from '@fetchmode/core/sql'
import { NODE_RUNTIME } from '@fetchmode/drivers'
import { decodingStage } from './decoding.ts'
import { describeSelection } from './details.ts'
import { type Builder, copyWith, fieldsOf, kindOf, LEGACY, prepare, tableOfField, undecoded } from './internals.ts'
import { nesting } from './nesting.ts'
import type { Rewritten } from './rewriting.ts'
import { asCells, type Sendable, send } from './sending.ts'
import { snapshotOf } from './snapshot.ts'

export const REWRITER = new Lazy(() => import('./rewriting.ts'))

const NO_CACHE = { enable: false }

/** A builder, as it was when `fetchUsing` was called. */
export class DrizzleSource implements Source {
  readonly runtime = NODE_RUNTIME
  readonly rewriter = REWRITER
  readonly #builder: Builder
  readonly #engine: Engine

  constructor(builder: Builder, engine: Engine) {
    this.#builder = snapshotOf(builder)
    this.#engine = engine
  }

  tree(): Tree {
    return REWRITER.loaded.treeOf(this.#builder, this.#engine)
  }

  async run(fetch: Fetch, rewrite?: Rewrite): Promise<void> {
    const own = this.#builder
    const { dialect } = own
    const writes = !own.config.fields
    if (writes && !own.config.returning) throw noColumns()
    const selected = own._resolveSelection?.() ?? fieldsOf(own.config, dialect)
    // Drizzle need not list the fields again, nor 1.0 make a mapper that nobody calls.
    if (!writes) own.config.fieldsFlat ??= selected
    if (!LEGACY) own.config.mapper = asCells

    const { builder, fields, sameRows, asksForNames }: Rewritten = rewrite
      ? REWRITER.loaded.rewritten(own, this.#engine, selected, rewrite)
      : { builder: own, fields: selected, sameRows: true }
    const cache = sameRows ? this.#cacheUse(writes, fetch) : undefined
    const tableOf = (field: object): readonly string[] | undefined => tableOfField(field, own.config)
    await send(
      {
        engine: this.#engine,
        session: own.session,
        authToken: own.authToken,
        cache,
        changed: rewrite !== undefined,
        prepare: (session) => prepare(copyWith(builder, { session, cacheConfig: cache ? own.cacheConfig : NO_CACHE })),
        decoding: decodingStage(fetch.needs.stored ? fields.map(undecoded) : fields, tableOf, nesting(own, selected)),
        asksForNames,
        names: () => fieldsOf(builder.config, dialect).map(({ path }) => path.join('.')),
        describeRows: () => describeSelection(fields, tableOf),
      },
      fetch,
    )
  }

  #cacheUse(writes: boolean, { needs: { streaming } }: Fetch): Sendable['cache'] {
    if (writes) return 'clears'
    return !streaming && this.#usesCache() ? 'reads' : undefined
  }

  #usesCache(): boolean {
    const { session, cacheConfig } = this.#builder
    if (!session.cache || kindOf(session.cache) === 'NoopCache') return false
    return cacheConfig?.enable ?? session.cache.strategy() === 'all'
  }
}
