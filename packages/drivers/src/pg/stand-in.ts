import type { Fetch } from '@fetchmode/core/host'
import { fetchPg } from './fetch-pg.ts'
import { asClient, type QueryConfig } from './internals.ts'

type Callback = (error: unknown, result?: object) => void

interface PgStandIn {
  query(config: string | QueryConfig, valuesOrCallback?: readonly unknown[] | Callback): unknown
}

/** The stand-in for a pg client or pool. */
export function pgStandIn(clientOrPool: object, fetch: Fetch): PgStandIn {
  return {
    query(config, second) {
      const byCallback = typeof second === 'function'
      const done = fetchPg(
        asClient(clientOrPool),
        { config, values: byCallback ? undefined : second, byCallback },
        fetch,
      )
      return byCallback ? done.then(() => second(null, emptyResult()), second) : done.then(emptyResult)
    },
  }
}

function emptyResult(): object {
  return { command: 'SELECT', rowCount: 0, rows: [], fields: [] }
}
