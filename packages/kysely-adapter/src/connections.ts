import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely'
import { overriding } from '../../core/src/overriding.ts'
import type { Fetch } from '../../core/src/run/fetch.ts'
import { jobOf } from './internals.ts'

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
    // Kysely adds its logging around this method afterwards.
    connection.executeQuery = (query, options) => {
      const job = jobOf(query)
      if (!job) return stock(query, options)
      job.taken = true
      return execute(query, job.fetch, () => stock(query, options))
    }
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

interface Queryable {
  query(...args: never): unknown
}

/** A driver's connection whose `query` serves the fetch that is being handed over, if there is one. */
export function switching<Connection extends Queryable>(
  connection: Connection,
  standIn: (connection: object, fetch: Fetch) => Queryable,
): Connection {
  return overriding(connection, {
    query(...args: never): unknown {
      const fetch = handedOver
      handedOver = undefined
      const target = fetch ? standIn(connection, fetch) : connection
      return Reflect.apply(target.query, target, args)
    },
  })
}
