import type { Fetch } from '../../../core/src/run/fetch.ts'
import { fetchMysql2Borrowing } from './borrow.ts'
import type { QueryOptions } from './internals.ts'

interface Mysql2StandIn {
  query(
    options: string | QueryOptions,
    values: unknown,
    callback?: (error: unknown, rows?: [], fields?: []) => void,
  ): unknown
}

/** The stand-in for a mysql2 connection or pool. */
export function mysql2StandIn(connectionOrPool: object, fetch: Fetch): Mysql2StandIn {
  return {
    query(given, values, callback) {
      const done = fetchMysql2Borrowing(
        connectionOrPool,
        typeof given === 'string' ? { sql: given } : given,
        values,
        fetch,
      )
      return callback ? done.then(() => callback(null, [], []), callback) : done.then(() => [[], []])
    },
  }
}
