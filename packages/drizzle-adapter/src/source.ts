import {
  type Changes,
  dialectOf,
  type Engine,
  type Fetch,
  noColumns,
  type Rewrite,
  Select,
  type Source,
  type Tree,
} from '@fetchmode/core/host'
import { NODE_RUNTIME } from '@fetchmode/drivers'
import { changedConfig, fieldsLeft } from './changes.ts'
import { decodingStage } from './decoding.ts'
import { describeSelection } from './details.ts'
import {
  type Builder,
  copyWith,
  type Dialect,
  fieldsOf,
  kindOf,
  LEGACY,
  prepare,
  tableOfField,
  undecoded,
} from './internals.ts'
import { nesting } from './nesting.ts'
import { asCells, type Sendable, send } from './sending.ts'
import { snapshotOf } from './snapshot.ts'
import { DrizzleTree } from './tree.ts'

function surrounding(dialect: Dialect, around: NonNullable<Changes['around']>): Dialect {
  const sqlToQuery: typeof dialect.sqlToQuery = (statement) => {
    const query = dialect.sqlToQuery(statement)
    const changed = around({ sql: query.sql, parameters: query.params })
    return { ...query, sql: changed.sql, params: [...changed.parameters] }
  }
  return copyWith(dialect, { sqlToQuery })
}

const NO_CACHE = { enable: false }

/** A builder, as it was when `fetchUsing` was called. */
export class DrizzleSource implements Source {
  readonly runtime = NODE_RUNTIME
  readonly #builder: Builder
  readonly #engine: Engine

  constructor(builder: Builder, engine: Engine) {
    this.#builder = snapshotOf(builder)
    this.#engine = engine
  }

  tree(): Tree {
    return new DrizzleTree(this.#builder, dialectOf(this.#engine))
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

    let changed = rewrite?.changes ? copyWith(own, { config: changedConfig(own, rewrite.changes) }) : own
    const final = rewrite?.last?.(new Select(new DrizzleTree(changed, dialectOf(this.#engine))))
    if (final) changed = copyWith(own, { config: changedConfig(changed, final) })
    const cache = rewrite?.changes || final?.around ? undefined : this.#cacheUse(writes, fetch)
    const fields = final?.columns && !final.around ? fieldsLeft(own, selected, final.columns) : selected
    const tableOf = (field: object): readonly string[] | undefined => tableOfField(field, own.config)
    await send(
      {
        engine: this.#engine,
        session: own.session,
        authToken: own.authToken,
        cache,
        changed: rewrite !== undefined,
        prepare: (session) =>
          prepare(
            copyWith(changed, {
              session,
              dialect: final?.around ? surrounding(dialect, final.around) : dialect,
              cacheConfig: cache ? own.cacheConfig : NO_CACHE,
            }),
          ),
        decoding: decodingStage(fetch.stored ? fields.map(undecoded) : fields, tableOf, nesting(own, selected)),
        asksForNames: final?.limit === 0,
        names: () => fieldsOf(changed.config, dialect).map(({ path }) => path.join('.')),
        describeRows: () => describeSelection(fields, tableOf),
      },
      fetch,
    )
  }

  #cacheUse(writes: boolean, { streaming }: Fetch): Sendable['cache'] {
    if (writes) return 'clears'
    return !streaming && this.#usesCache() ? 'reads' : undefined
  }

  #usesCache(): boolean {
    const { session, cacheConfig } = this.#builder
    if (!session.cache || kindOf(session.cache) === 'NoopCache') return false
    return cacheConfig?.enable ?? session.cache.strategy() === 'all'
  }
}
