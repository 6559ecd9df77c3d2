import type { StandIn } from '../stand-in.ts'
import type { QueryOptions } from './api.ts'
import { asSql } from './internals.ts'
import { sendText } from './send.ts'

/** For a host that asks `sql.unsafe(…)` for arrays. */
export const postgresStandIn: StandIn = (sql, fetch) => ({
  done: undefined,
  unsafe: (text: string, values: readonly unknown[], options?: QueryOptions) => ({
    values: () => sendText(asSql(sql), text, values, { ...options, arrays: true }, fetch).then(() => []),
  }),
})
