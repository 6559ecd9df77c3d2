import { invalidOption, Lazy } from '@fetchmode/core/host'
import { DRIVERS } from '@fetchmode/drivers'
import {
  CompiledQuery,
  type DatabaseConnection,
  type DatabaseIntrospector,
  type Dialect,
  type DialectAdapter,
  type Driver,
  type Kysely,
  PostgresAdapter,
  PostgresDriver,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryCompiler,
} from 'kysely'
import { FETCHES } from './connections.ts'
import { markDirect } from './internals.ts'

const CONNECTIONS = new Lazy(() => import('./postgres-js-connection.ts'))

interface Abortable {
  readonly signal?: AbortSignal | undefined
}

/** The `sql` of postgres.js, or Bun's `SQL`. */
interface Pool {
  readonly options: object
  reserve(options?: never): Promise<object>
  end(options?: { timeout?: number }): Promise<unknown>
}

interface PostgresJSDialectConfig {
  /** The pool, or a function that makes it when the first query runs. */
  readonly postgres: Pool | ((options?: Abortable) => Pool | Promise<Pool>)
  /** `postgres` or Bun's `SQL` itself. It makes a connection outside the pool, for ending another's session. */
  readonly controlPostgres?: ((options: never) => Pool) | (new (options: never) => Pool) | undefined
  /** Called each time that a connection is taken from the pool. */
  readonly onReserveConnection?: ((connection: DatabaseConnection, options?: Abortable) => Promise<void>) | undefined
}

const isPool = (given: PostgresJSDialectConfig['postgres']): given is Pool => 'reserve' in given

/**
 * A dialect for postgres.js, with `fetchUsing` shaped in the driver. It takes the config of kysely-postgres-js.
 *
 * @example
 * const db = new Kysely<Database>({ dialect: new PostgresJSDialect({ postgres: postgres(url) }) })
 */
export class PostgresJSDialect implements Dialect {
  readonly #config: PostgresJSDialectConfig

  constructor(config: PostgresJSDialectConfig) {
    if (typeof config?.postgres !== 'function')
      throw invalidOption('PostgresJSDialect needs { postgres }: the sql of postgres.js, or a function that gives it.')
    this.#config = { ...config }
  }

  createDriver(): Driver {
    return new PostgresJSDriver(this.#config)
  }

  createAdapter(): DialectAdapter {
    return markDirect(new PostgresAdapter(), FETCHES)
  }

  createQueryCompiler(): QueryCompiler {
    return new PostgresQueryCompiler()
  }

  createIntrospector(db: Kysely<unknown>): DatabaseIntrospector {
    return new PostgresIntrospector(db)
  }
}

/** Kysely's driver for pg has the SQL of transactions and savepoints. Its pool is never used. */
class PostgresJSDriver extends PostgresDriver {
  readonly #config: PostgresJSDialectConfig
  #pool: Pool | undefined
  #control: Pool | undefined
  #hasLostSessions = false

  constructor(config: PostgresJSDialectConfig) {
    super({ pool: () => Promise.reject(new Error('postgres.js has a pool of its own.')) })
    this.#config = config
  }

  override async init(options?: Abortable): Promise<void> {
    const [{ asSql, warmUp }] = await Promise.all([DRIVERS.postgres.load(), CONNECTIONS.load()])
    const { postgres, controlPostgres } = this.#config
    const pool = this.#pool ?? (isPool(postgres) ? postgres : await postgres(options))
    const adapter: unknown = Reflect.get(pool.options ?? {}, 'adapter')
    if (adapter && adapter !== 'postgres') throw invalidOption(`PostgresJSDialect cannot use Bun's SQL for ${adapter}.`)
    this.#pool = pool
    await warmUp(asSql(pool))
    const single = [{ ...pool.options, max: 1 }]
    if (controlPostgres)
      this.#control = controlPostgres.prototype
        ? Reflect.construct(controlPostgres, single)
        : Reflect.apply(controlPostgres, undefined, single)
  }

  override async acquireConnection(options?: Abortable): Promise<DatabaseConnection> {
    const pool = this.#pool
    if (!pool) throw new Error('driver has already been destroyed')
    const { asSql, reserve } = DRIVERS.postgres.loaded
    // Only Bun's takes the signal.
    const reservation = await reserve(asSql(pool), () =>
      Reflect.apply(pool.reserve, pool, [{ signal: options?.signal }]),
    )
    const connection = new CONNECTIONS.loaded.PostgresJSConnection(
      reservation,
      asSql(pool),
      this.#control && asSql(this.#control),
    )
    try {
      await this.#config.onReserveConnection?.(connection, options)
    } catch (error) {
      await this.releaseConnection(connection)
      throw error
    }
    return connection
  }

  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    // The server has rolled back what a lost connection had begun.
    if (!(connection instanceof CONNECTIONS.loaded.PostgresJSConnection && connection.lost))
      await connection.executeQuery(CompiledQuery.raw('rollback'))
  }

  override async releaseConnection(connection: DatabaseConnection): Promise<void> {
    if (!(connection instanceof CONNECTIONS.loaded.PostgresJSConnection)) return
    this.#hasLostSessions ||= connection.lost
    await connection.release()
  }

  override async destroy(): Promise<void> {
    const pools = [this.#pool, this.#control]
    this.#pool = undefined
    this.#control = undefined
    // A pool may wait for ever for a session that the server has ended.
    await Promise.all(pools.map((pool) => pool?.end(this.#hasLostSessions ? { timeout: 5 } : undefined)))
  }
}
