import type { RawQuery } from '../../../core/src/index.ts'
import { rawQuery, requireMethod } from '../raw-query.ts'
import { fetchPgBorrowing } from './borrow.ts'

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
  return rawQuery('postgres', sql, params, (text, values, fetch) =>
    fetchPgBorrowing(clientOrPool, { text, values }, fetch),
  )
}
