import type { RawQuery } from '@fetchmode/core'
import { rawQuery, requireMethod } from '../adapting/raw-query.ts'
import { mysql2StandIn } from './stand-in.ts'

/**
 * Prepares SQL for shaping on a mysql2 connection or pool, of the callback or the promise API.
 * Nothing is sent before the shaped query runs.
 *
 * @example
 * const names = await query(pool, 'select id, name from users where role = ?', ['admin']).fetchUsing('keyPair')
 */
export function query<Row = Record<string, unknown>>(
  connectionOrPool: object,
  sql: string,
  params: readonly unknown[] = [],
): RawQuery<Row> {
  requireMethod(connectionOrPool, 'query', 'a mysql2 connection or pool')
  return rawQuery('mysql', connectionOrPool, sql, params, async (text, values, fetch) => {
    await mysql2StandIn(connectionOrPool, fetch, true).query(text, values)
  })
}
