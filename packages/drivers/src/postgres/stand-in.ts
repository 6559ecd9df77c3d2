import type { StandIn } from '../adapting/stand-in.ts'
import type { QueryOptions } from './api.ts'
import { asBytes, type HostParsing } from './bytes.ts'
import type { Reading } from './cells.ts'
import { asSql } from './internals.ts'
import { sendText } from './send.ts'

/**
 * For a host that asks `sql.unsafe(…)` for `values()`, or for `raw()` cells that it parses itself. The second applies
 * only the `transform.value` that `sql.options` shows, so none in a transaction.
 */
export function postgresStandIn(parsing?: HostParsing): StandIn {
  return (connection, fetch) => {
    const sql = asSql(connection)
    const reading: Reading = (query, _, needs) => asBytes(query, sql.options, needs, parsing)
    return {
      done: undefined,
      unsafe: (text: string, values: readonly unknown[], options?: QueryOptions) => ({
        values: () => sendText(sql, text, values, { ...options, arrays: true }, fetch).then(() => []),
        raw: () =>
          sendText(sql, text, values, { ...options, reading }, fetch).then(() => Object.assign([], { columns: [] })),
      }),
    }
  }
}
