import type { Lazy } from '@fetchmode/core/host'
import { DRIVERS } from '@fetchmode/drivers'
import type { Database } from '@fetchmode/drivers/better-sqlite3'
import {
  type DialectAdapter,
  type Driver,
  type MysqlDialectConfig,
  MysqlDriver,
  type PostgresDialectConfig,
  PostgresDriver,
  type SqliteDialectConfig,
  SqliteDriver,
  MysqlDialect as StockMysqlDialect,
  PostgresDialect as StockPostgresDialect,
  SqliteDialect as StockSqliteDialect,
} from 'kysely'
import { FETCHES, interceptQueries, RoutedMysqlPool, RoutedPgPool, throughDriver } from './connections.ts'
import { markDirect, markTransactionAborted } from './internals.ts'

/**
 * Kysely's `PostgresDialect`, with `fetchUsing` shaped in the driver. Its streams need no `cursor`.
 *
 * @example
 * const db = new Kysely<Database>({ dialect: new PostgresDialect({ pool: new Pool() }) })
 */
export class PostgresDialect extends StockPostgresDialect {
  readonly #config: PostgresDialectConfig

  constructor(config: PostgresDialectConfig) {
    super(config)
    this.#config = config
  }

  override createDriver(): Driver {
    const pool = mapped(this.#config.pool, DRIVERS.pg, (own, { standIn, noteFromPool }) =>
      new RoutedPgPool(own, standIn, noteFromPool).asTarget(),
    )
    const onCreateConnection = interceptQueries(throughDriver, this.#config.onCreateConnection)
    return new PostgresDriver({ ...this.#config, pool, onCreateConnection })
  }

  override createAdapter(): DialectAdapter {
    return markDirect(super.createAdapter(), FETCHES)
  }
}

/**
 * Kysely's `MysqlDialect`, with `fetchUsing` shaped in the driver.
 *
 * @example
 * const db = new Kysely<Database>({ dialect: new MysqlDialect({ pool: createPool(url) }) })
 */
export class MysqlDialect extends StockMysqlDialect {
  readonly #config: MysqlDialectConfig

  constructor(config: MysqlDialectConfig) {
    super(config)
    this.#config = config
  }

  override createDriver(): Driver {
    const pool = mapped(this.#config.pool, DRIVERS.mysql2, (own, { standIn }) =>
      new RoutedMysqlPool(own, standIn).asTarget(),
    )
    const onCreateConnection = interceptQueries(throughDriver, this.#config.onCreateConnection)
    return new MysqlDriver({ ...this.#config, pool, onCreateConnection })
  }

  override createAdapter(): DialectAdapter {
    return markDirect(super.createAdapter(), FETCHES)
  }
}

/**
 * Kysely's `SqliteDialect`, with `fetchUsing` shaped in the driver.
 *
 * @example
 * const db = new Kysely<Database>({ dialect: new SqliteDialect({ database: new SQLite('app.db') }) })
 */
export class SqliteDialect extends StockSqliteDialect {
  readonly #config: SqliteDialectConfig

  constructor(config: SqliteDialectConfig) {
    super(config)
    this.#config = config
  }

  override createDriver(): Driver {
    let database: Database
    const remember = mapped(this.#config.database, DRIVERS.sqlite, (own, { asDatabase }) => {
      database = asDatabase(own)
      return own
    })
    const onCreateConnection = interceptQueries(async (fetch, _stock, { sql, parameters }) => {
      fetch.claim()
      const { inTransaction } = database
      try {
        await DRIVERS.sqlite.loaded.fetchSqlite(database, { sql, parameters: [parameters] }, fetch)
        return { rows: [] }
      } catch (error) {
        if (inTransaction && !database.inTransaction) markTransactionAborted(error)
        throw error
      }
    }, this.#config.onCreateConnection)
    return new SqliteDriver({ ...this.#config, database: remember, onCreateConnection })
  }

  override createAdapter(): DialectAdapter {
    return markDirect(super.createAdapter(), FETCHES)
  }
}

/** Kysely takes a pool, or a function that makes one before the first query. Our code for its driver is loaded then. */
function mapped<Resource extends object, Args extends unknown[], Code extends object>(
  given: Resource | ((...args: Args) => Promise<Resource>),
  driver: Lazy<Code>,
  map: (resource: Resource, code: Code) => Resource,
): (...args: Args) => Promise<Resource> {
  return async (...args) => {
    const code = await driver.load()
    return map(typeof given === 'function' ? await given(...args) : given, code)
  }
}
