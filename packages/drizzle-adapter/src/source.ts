import {
  type Changes,
  dialectOf,
  type Engine,
  type Fetch,
  FetchModeError,
  HostRows,
  isList,
  noColumns,
  type Rewrite,
  Select,
  type Source,
  type Tree,
} from '@fetchmode/core/host'
import { NODE_RUNTIME, type StandIn } from '@fetchmode/drivers'
import { sqliteStandIn } from '@fetchmode/drivers/better-sqlite3'
import { declareKeepsDates, mysql2StandIn } from '@fetchmode/drivers/mysql2'
import { pgStandIn } from '@fetchmode/drivers/pg'
import { sql } from 'drizzle-orm'
import { changedConfig, fieldsLeft } from './changes.ts'
import { decodingStage } from './decoding.ts'
import { describeSelection } from './details.ts'
import { type Builder, copyWith, fieldsOf, kindOf, undecoded } from './internals.ts'
import { snapshotOf } from './snapshot.ts'
import { DrizzleTree } from './tree.ts'

const STAND_INS = new Map<unknown, StandIn>([
  ['NodePgSession', pgStandIn],
  ['NeonSession', pgStandIn],
  ['MySql2Session', mysql2StandIn],
  ['BetterSQLiteSession', sqliteStandIn],
])

function surrounding(dialect: Builder['dialect'], around: NonNullable<Changes['around']>): Builder['dialect'] {
  const sqlToQuery: typeof dialect.sqlToQuery = (statement) => {
    const query = dialect.sqlToQuery(statement)
    const changed = around({ sql: query.sql, parameters: query.params })
    return { ...query, sql: changed.sql, params: [...changed.parameters] }
  }
  return copyWith(dialect, { sqlToQuery })
}

/** A statement that reads no row is sent to learn the columns of a table. */
function unknownColumns(): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    'This driver does not tell whether a name in ORDER BY is a column or an alias. Write out its expression.',
  )
}

function changedPart(part: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `This version of Drizzle has changed ${part}. Update fetchmode.`)
}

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

  /** Drizzle prepares, logs and sends the query as ever, on a session whose client is our stand-in. */
  async run(fetch: Fetch, rewrite?: Rewrite): Promise<void> {
    const own = this.#builder
    const writes = !own.config.fields
    if (writes && !own.config.returning) throw noColumns()
    let config = rewrite?.changes ? changedConfig(own.config, rewrite.changes) : own.config
    const final = rewrite?.last?.(new Select(new DrizzleTree(copyWith(own, { config }), dialectOf(this.#engine))))
    if (final) config = changedConfig(config, final)
    const cacheable = !rewrite?.changes && !final?.around
    const usesCache = cacheable && !writes && !fetch.streaming && this.#usesCache()
    const known = 'client' in own.session && 'cache' in own.session
    const standIn = usesCache || !known ? undefined : STAND_INS.get(kindOf(own.session))?.(own.session.client, fetch)
    const builder = copyWith(own, {
      config,
      dialect: final?.around ? surrounding(own.dialect, final.around) : own.dialect,
      // A write has to clear what the cache holds of its table.
      session: standIn
        ? copyWith(own.session, { client: standIn, cache: writes ? own.session.cache : undefined })
        : own.session,
      cacheConfig: cacheable ? own.cacheConfig : { enable: false },
    })
    const reason = usesCache ? "Drizzle's cache stores whole rows" : 'the driver is not one that we can read from'
    if (!standIn) fetch.notePortable(reason)
    const prepared = builder._prepare?.() ?? builder.prepare()
    if (rewrite && !standIn && !prepared.fields) throw changedPart('the fields of a prepared query')
    const selected = prepared.fields ?? fieldsOf({ ...config, fieldsFlat: undefined })
    const fields = final?.columns && !final.around ? fieldsLeft(own, final.columns) : selected
    if (standIn) declareKeepsDates(prepared.query?.typeCast)
    // The rows of a changed statement come as plain cells on any driver.
    else if (rewrite) prepared.fields = fieldsOf(config).map((_, index) => ({ path: [String(index)], field: sql`` }))
    if (standIn || rewrite)
      fetch.use(decodingStage(fetch.stored ? fields.map(undecoded) : fields, own.joinsNotNullableMap, own.config))
    if (fetch.stopped) return
    const pending = this.#engine === 'sqlite' ? prepared.all() : prepared.execute(undefined, builder.authToken)
    const rows = await (standIn?.done ?? pending)
    if (standIn) return
    if (!isList(rows)) throw noColumns()
    if (!rewrite) return new HostRows(fetch, reason, describeSelection(fields, undefined, own.config)).all(rows)
    const names = fieldsOf(config).map(({ path }) => ({ name: path.join('.') }))
    if (final?.limit === 0) throw unknownColumns()
    new HostRows(fetch, reason, { names: [] }, { driver: { fields: names } }).all(
      rows.map((row) => Object.values(Object(row))),
    )
  }

  /** Drizzle's cache stores whole rows, so a cached query takes the portable path. */
  #usesCache(): boolean {
    const { session, cacheConfig } = this.#builder
    if (!session.cache || kindOf(session.cache) === 'NoopCache') return false
    return cacheConfig?.enable ?? session.cache.strategy() === 'all'
  }
}
