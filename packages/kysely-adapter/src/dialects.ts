import {
  type DialectAdapter,
  type Driver,
  type MysqlDialectConfig,
  MysqlDriver,
  type MysqlPool,
  type MysqlPoolConnection,
  type PostgresDialectConfig,
  PostgresDriver,
  type PostgresPool,
  type SqliteDialectConfig,
  SqliteDriver,
  MysqlDialect as StockMysqlDialect,
  PostgresDialect as StockPostgresDialect,
  SqliteDialect as StockSqliteDialect,
} from 'kysely'
import { overriding } from '../../core/src/overriding.ts'
import { fetchSqlite } from '../../drivers/src/better-sqlite3/fetch-sqlite.ts'
import { asDatabase, type Database } from '../../drivers/src/better-sqlite3/statement-cache.ts'
import { mysql2StandIn } from '../../drivers/src/mysql2/stand-in.ts'
import { noteFromPool } from '../../drivers/src/pg/internals.ts'
import { pgStandIn } from '../../drivers/src/pg/stand-in.ts'
import { handOver, shaping, switching } from './connections.ts'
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
    const standIn = remembered((client: Awaited<ReturnType<PostgresPool['connect']>>) => {
      noteFromPool(client)
      return switching(client, pgStandIn)
    })
    const pool = mapped(this.#config.pool, (own) => overriding(own, { connect: () => own.connect().then(standIn) }))
    return shaping(new PostgresDriver({ ...this.#config, pool }), handOver)
  }

  override createAdapter(): DialectAdapter {
    return markDirect(super.createAdapter())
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
    const standIn = remembered((connection: MysqlPoolConnection) => switching(connection, mysql2StandIn))
    const withStandIns = (own: MysqlPool): MysqlPool =>
      overriding(own, {
        getConnection: (callback: (error: unknown, connection?: object) => void) =>
          own.getConnection((error, connection) => (error ? callback(error) : callback(error, standIn(connection)))),
      })
    return shaping(new MysqlDriver({ ...this.#config, pool: mapped(this.#config.pool, withStandIns) }), handOver)
  }

  override createAdapter(): DialectAdapter {
    return markDirect(super.createAdapter())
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
    const remember = mapped(this.#config.database, (own) => {
      database = asDatabase(own)
      return own
    })
    return shaping(new SqliteDriver({ ...this.#config, database: remember }), async ({ sql, parameters }, fetch) => {
      const { inTransaction } = database
      try {
        await fetchSqlite(database, { sql, parameters: [parameters] }, fetch)
        return { rows: [] }
      } catch (error) {
        if (inTransaction && !database.inTransaction) markTransactionAborted(error)
        throw error
      }
    })
  }

  override createAdapter(): DialectAdapter {
    return markDirect(super.createAdapter())
  }
}

/** Kysely takes a pool, or a function that makes one. */
function mapped<Resource extends object, Args extends unknown[]>(
  given: Resource | ((...args: Args) => Promise<Resource>),
  map: (resource: Resource) => Resource,
): Resource | ((...args: Args) => Promise<Resource>) {
  return typeof given === 'function' ? async (...args) => map(await given(...args)) : map(given)
}

/** Kysely knows a pooled connection by its identity, so each has one stand-in for life. */
function remembered<Connection extends object>(
  make: (connection: Connection) => Connection,
): (connection: Connection) => Connection {
  const made = new WeakMap<Connection, Connection>()
  return (connection) => {
    const standIn = made.get(connection) ?? make(connection)
    made.set(connection, standIn)
    return standIn
  }
}
