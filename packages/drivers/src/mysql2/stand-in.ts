import type { Fetch } from '@fetchmode/core/host'
import { fetchMysql2 } from './fetch-mysql2.ts'
import { asQueryable, type QueryOptions } from './internals.ts'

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
    query(options, values, callback) {
      const done = fetchMysql2(asQueryable(connectionOrPool), { options, values, byCallback: Boolean(callback) }, fetch)
      return callback ? done.then(() => callback(null, [], []), callback) : done.then(() => [[], []])
    },
  }
}
