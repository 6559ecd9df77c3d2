import {
  type Engine,
  type Fetch,
  HostRows,
  isList,
  type Listed,
  noColumns,
  type Page,
  type Source,
  type Statement,
} from '@fetchmode/core/host'
import { NODE_RUNTIME, type StandIn } from '@fetchmode/drivers'
import { sqliteStandIn } from '@fetchmode/drivers/better-sqlite3'
import { declareKeepsDates, mysql2StandIn } from '@fetchmode/drivers/mysql2'
import { pgStandIn } from '@fetchmode/drivers/pg'
import { decodingStage } from './decoding.ts'
import { describeRows } from './details.ts'
import { excludedConfig } from './excluding.ts'
import { type Builder, copyWith, kindOf, undecoded } from './internals.ts'
import { pagedConfig } from './paging.ts'

const STAND_INS = new Map<unknown, StandIn>([
  ['NodePgSession', pgStandIn],
  ['NeonSession', pgStandIn],
  ['MySql2Session', mysql2StandIn],
  ['BetterSQLiteSession', sqliteStandIn],
])

/** A builder, as it was when `fetchUsing` was called. */
export class DrizzleSource implements Source<Page> {
  readonly runtime = NODE_RUNTIME
  readonly #builder: Builder
  readonly #engine: Engine

  constructor(builder: Builder, engine: Engine) {
    const { config, joinsNotNullableMap } = builder
    const setOperators = config.setOperators?.map((operator) => ({ ...operator }))
    this.#builder = copyWith(builder, {
      config: { ...config, fields: config.fields && { ...config.fields }, joins: config.joins?.slice(), setOperators },
      joinsNotNullableMap: joinsNotNullableMap && { ...joinsNotNullableMap },
    })
    this.#engine = engine
  }

  statement(page?: Page): Statement {
    const own = this.#builder
    const { sql, params } = (page ? copyWith(own, { config: pagedConfig(own.config, page) }) : own).toSQL()
    return { sql, parameters: params, engine: this.#engine, raw: false }
  }

  without(columns: readonly string[]): { source: Source<Page>; listed: readonly Listed[] } {
    const { config, listed } = excludedConfig(this.#builder, columns)
    return { source: new DrizzleSource(copyWith(this.#builder, { config }), this.#engine), listed }
  }

  /** Drizzle prepares, logs and sends the query as ever, on a session whose client is our stand-in. */
  async run(fetch: Fetch, page?: Page): Promise<void> {
    const own = this.#builder
    const writes = !own.config.fields
    if (writes && !own.config.returning) throw noColumns()
    const usesCache = !writes && !page && !fetch.streaming && this.#usesCache()
    const standIn = usesCache ? undefined : STAND_INS.get(kindOf(own.session))?.(own.session.client, fetch)
    const builder = copyWith(own, {
      config: page ? pagedConfig(own.config, page) : own.config,
      // A write has to clear what the cache holds of its table.
      session: standIn
        ? copyWith(own.session, { client: standIn, cache: writes ? own.session.cache : undefined })
        : own.session,
      cacheConfig: page ? { enable: false } : own.cacheConfig,
    })
    if (page?.first) {
      const { sql, params } = builder.toSQL()
      page.verify(sql, params)
    }
    const reason = usesCache ? "Drizzle's cache stores whole rows" : 'the driver is not one that we can read from'
    if (!standIn) fetch.notePortable(reason)
    const prepared = builder._prepare?.() ?? builder.prepare()
    const { fields, joinsNotNullableMap } = prepared
    if (standIn) {
      const selected = fields.slice(0, fields.length - (page?.select.length ?? 0))
      declareKeepsDates(prepared.query?.typeCast)
      fetch.use(decodingStage(fetch.stored ? selected.map(undecoded) : selected, joinsNotNullableMap, own.config))
    }
    if (fetch.stopped) return
    const pending = this.#engine === 'sqlite' ? prepared.all() : prepared.execute(undefined, builder.authToken)
    const rows = await (standIn?.done ?? pending)
    if (standIn) return
    if (!isList(rows)) throw noColumns()
    new HostRows(fetch, describeRows(fields, undefined, own.config), reason).all(rows)
  }

  /** Drizzle's cache stores whole rows, so a cached query takes the portable path. */
  #usesCache(): boolean {
    const { session, cacheConfig } = this.#builder
    if (!session.cache || kindOf(session.cache) === 'NoopCache') return false
    return cacheConfig?.enable ?? session.cache.strategy() === 'all'
  }
}
