import type { Fetch } from '@fetchmode/core/host'
import { Facade } from '@fetchmode/drivers'
import { mysql2StandIn } from '@fetchmode/drivers/mysql2'
import { noteFromPool, pgStandIn } from '@fetchmode/drivers/pg'
import type {
  CompiledQuery,
  DatabaseConnection,
  Driver,
  MysqlPool,
  MysqlPoolConnection,
  PostgresPool,
  PostgresPoolClient,
  QueryResult,
} from 'kysely'
import { fetchOf } from './internals.ts'

type Execute = (
  query: CompiledQuery,
  fetch: Fetch,
  stock: () => Promise<QueryResult<never>>,
) => Promise<QueryResult<never>>

/** Has the driver's connections run our queries with `execute`, and all others as before. */
export function shaping(driver: Driver, execute: Execute): Driver {
  const equipped = new WeakSet<DatabaseConnection>()
  const equip = (connection: DatabaseConnection): DatabaseConnection => {
    if (equipped.has(connection)) return connection
    equipped.add(connection)
    const stock = connection.executeQuery.bind(connection)
    const stockStream = connection.streamQuery.bind(connection)
    // Kysely adds its logging around these methods afterwards.
    connection.executeQuery = (query, options) => {
      const fetch = fetchOf(query)
      if (!fetch) return stock(query, options)
      fetch.take()
      return execute(query, fetch, () => stock(query, options))
    }
    const { executeQuery } = connection
    async function* streamFetch(query: CompiledQuery): AsyncIterableIterator<QueryResult<never>> {
      yield await executeQuery(query)
    }
    connection.streamQuery = (query, ...rest) => (fetchOf(query) ? streamFetch(query) : stockStream(query, ...rest))
    return connection
  }
  const acquire = driver.acquireConnection.bind(driver)
  driver.acquireConnection = (options) => acquire(options).then(equip)
  return driver
}

let handedOver: Fetch | undefined

/** Goes through Kysely's own connection, which calls the driver before its first `await`. */
export const handOver: Execute = (_query, fetch, stock) => {
  handedOver = fetch
  try {
    return stock()
  } finally {
    handedOver = undefined
  }
}

interface Pooled {
  query(...args: never): unknown
  release(...args: never): unknown
}

type StandIn = (connection: object, fetch: Fetch) => Pick<Pooled, 'query'>

/** A driver's connection whose `query` serves the fetch that is being handed over, if there is one. */
class Switch<Connection extends Pooled> extends Facade<Connection> {
  readonly #standIn: StandIn

  constructor(connection: Connection, standIn: StandIn) {
    super(connection)
    this.#standIn = standIn
  }

  query(...args: unknown[]): unknown {
    const fetch = handedOver
    handedOver = undefined
    const connection = fetch ? this.#standIn(this.target, fetch) : this.target
    return Reflect.apply(connection.query, connection, args)
  }

  release(...args: unknown[]): unknown {
    return Reflect.apply(this.target.release, this.target, args)
  }
}

/** Kysely knows a pooled connection by its identity, so each has one switch for life. */
function switching<Connection extends Pooled>(
  standIn: StandIn,
  onNew?: (connection: Connection) => void,
): (connection: Connection) => Connection {
  const switches = new WeakMap<Connection, Connection>()
  return (connection) => {
    let known = switches.get(connection)
    if (!known) {
      onNew?.(connection)
      known = new Switch(connection, standIn).asTarget()
      switches.set(connection, known)
    }
    return known
  }
}

export class SwitchingPgPool extends Facade<PostgresPool> {
  readonly #switchOf = switching<PostgresPoolClient>(pgStandIn, noteFromPool)

  connect(): Promise<PostgresPoolClient> {
    return this.target.connect().then(this.#switchOf)
  }
}

export class SwitchingMysqlPool extends Facade<MysqlPool> {
  readonly #switchOf = switching<MysqlPoolConnection>(mysql2StandIn)

  getConnection(callback: (error: unknown, connection?: MysqlPoolConnection) => void): void {
    this.target.getConnection((error, connection) =>
      error ? callback(error) : callback(error, this.#switchOf(connection)),
    )
  }
}
