/* In our own dialects only, the pool and the methods of its connections are wrapped, for as long as they live. */
import type { Fetch } from '@fetchmode/core/host'
import { Facade, InFlight } from '@fetchmode/drivers'
import type {
  CompiledQuery,
  DatabaseConnection,
  MysqlPool,
  MysqlPoolConnection,
  PostgresPool,
  PostgresPoolClient,
  QueryResult,
} from 'kysely'

/** The fetch of each shaped query that is on its way through logging and other wrappers to a connection of ours. */
export const FETCHES = new InFlight<CompiledQuery, Fetch>()

type ExecuteQuery = DatabaseConnection['executeQuery']
type Execute = (fetch: Fetch, stock: ExecuteQuery, ...args: Parameters<ExecuteQuery>) => Promise<QueryResult<never>>

type OnCreate<Rest extends unknown[]> = (connection: DatabaseConnection, ...rest: Rest) => Promise<void>

/** An `onCreateConnection` that has the connection run our queries with `execute`, and all others as before. */
export function interceptQueries<Rest extends unknown[]>(
  execute: Execute,
  usersOwn: OnCreate<Rest> | undefined,
): OnCreate<Rest> {
  return async (connection, ...rest) => {
    const stock = connection.executeQuery.bind(connection)
    const stockStream = connection.streamQuery.bind(connection)
    // Kysely adds its logging around these methods afterwards.
    connection.executeQuery = (query, options) => {
      const fetch = FETCHES.get(query)
      return fetch ? execute(fetch, stock, query, options) : stock(query, options)
    }
    async function* streamFetch(query: CompiledQuery, fetch: Fetch): AsyncIterableIterator<QueryResult<never>> {
      yield await execute(fetch, stock, query)
    }
    connection.streamQuery = (query, ...options) => {
      const fetch = FETCHES.get(query)
      return fetch ? streamFetch(query, fetch) : stockStream(query, ...options)
    }
    await usersOwn?.(connection, ...rest)
  }
}

let nextFetch: Fetch | undefined

/**
 * Goes through Kysely's own connection, which calls the driver before its first `await`. Should a version call it
 * later, the fetch is not taken, and the rows come back for the portable path.
 */
export const throughDriver: Execute = (fetch, stock, query, options) => {
  nextFetch = fetch
  try {
    return stock(query, options)
  } finally {
    nextFetch = undefined
  }
}

interface Pooled {
  query(...args: never): unknown
  release(...args: never): unknown
}

type QueryStandIn = (connection: object, fetch: Fetch) => Pick<Pooled, 'query'>

/** A driver's connection as Kysely gets it. A call from `throughDriver` goes to a stand-in, and any other as ever. */
class RoutedConnection<Connection extends Pooled> extends Facade<Connection> {
  readonly #standIn: QueryStandIn

  constructor(connection: Connection, standIn: QueryStandIn) {
    super(connection)
    this.#standIn = standIn
  }

  query(...args: unknown[]): unknown {
    const fetch = nextFetch
    nextFetch = undefined
    fetch?.claim()
    const connection = fetch ? this.#standIn(this.target, fetch) : this.target
    return Reflect.apply(connection.query, connection, args)
  }

  release(...args: unknown[]): unknown {
    return Reflect.apply(this.target.release, this.target, args)
  }
}

/** Kysely knows a pooled connection by its identity, so each is routed by one object for life. */
function routing<Connection extends Pooled>(
  standIn: QueryStandIn,
  onNew?: (connection: Connection) => void,
): (connection: Connection) => Connection {
  const routed = new WeakMap<Connection, Connection>()
  return (connection) => {
    let known = routed.get(connection)
    if (!known) {
      onNew?.(connection)
      known = new RoutedConnection(connection, standIn).asTarget()
      routed.set(connection, known)
    }
    return known
  }
}

export class RoutedPgPool extends Facade<PostgresPool> {
  readonly #route: (client: PostgresPoolClient) => PostgresPoolClient

  constructor(pool: PostgresPool, standIn: QueryStandIn, noteFromPool: (client: object) => void) {
    super(pool)
    this.#route = routing<PostgresPoolClient>(standIn, noteFromPool)
  }

  connect(): Promise<PostgresPoolClient> {
    return this.target.connect().then(this.#route)
  }
}

export class RoutedMysqlPool extends Facade<MysqlPool> {
  readonly #route: (connection: MysqlPoolConnection) => MysqlPoolConnection

  constructor(pool: MysqlPool, standIn: QueryStandIn) {
    super(pool)
    this.#route = routing(standIn)
  }

  getConnection(callback: (error: unknown, connection?: MysqlPoolConnection) => void): void {
    this.target.getConnection((error, connection) =>
      error ? callback(error) : callback(error, this.#route(connection)),
    )
  }
}
