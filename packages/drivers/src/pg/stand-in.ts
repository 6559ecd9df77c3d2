import type { Fetch } from '../../../core/src/run/fetch.ts'
import { fetchPgBorrowing } from './borrow.ts'
import { asClient, type QueryConfig } from './internals.ts'

type Callback = (error: unknown, result?: object) => void

interface PgStandIn {
  query(config: string | QueryConfig, valuesOrCallback?: readonly unknown[] | Callback): unknown
}

/** The stand-in for a pg client or pool. */
export function pgStandIn(clientOrPool: object, fetch: Fetch): PgStandIn {
  return {
    query(given, second) {
      const config = typeof given === 'string' ? { text: given } : given
      const values = typeof second === 'object' ? second : config.values
      const result = fetchPgBorrowing(asClient(clientOrPool), { ...config, values }, fetch).then(emptyResult)
      return typeof second === 'function' ? result.then((empty) => second(null, empty), second) : result
    },
  }
}

function emptyResult(): object {
  return { command: 'SELECT', rowCount: 0, rows: [], fields: [] }
}
