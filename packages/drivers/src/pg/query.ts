import type { RawQuery } from '@fetchmode/core'
import { rawQuery, requireMethod } from '../adapting/raw-query.ts'
import { ClientState } from './client-state.ts'
import { asClient, isPool } from './internals.ts'
import { pgStandIn } from './stand-in.ts'

/**
 * Prepares SQL for shaping on a pg `Client` or `Pool`. Nothing is sent before the shaped query runs.
 *
 * @example
 * const names = await query(pool, 'select id, name from users where role = $1', ['admin']).fetchUsing('keyPair')
 */
export function query<Row = Record<string, unknown>>(
  clientOrPool: { query(config: never): unknown },
  sql: string,
  params: readonly unknown[] = [],
): RawQuery<Row> {
  requireMethod(clientOrPool, 'query', 'a pg Client or Pool')
  const target = asClient(clientOrPool)
  return rawQuery('postgres', clientOrPool, sql, params, async (text, values, fetch) => {
    // Anything else that has a `query` is asked for arrays, which keep a repeated name.
    const known = isPool(target) || ClientState.of(target).checked
    const standIn = pgStandIn(target, fetch)
    await (known ? standIn.query(text, values) : standIn.query({ text, values, rowMode: 'array' }))
  })
}
