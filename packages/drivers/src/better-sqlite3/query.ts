import type { RawQuery } from '@fetchmode/core'
import { isPlainObject } from '@fetchmode/core/host'
import { rawQuery, requireMethod } from '../adapting/raw-query.ts'
import { fetchSqlite } from './fetch-sqlite.ts'
import { asDatabase } from './statement-cache.ts'

/**
 * Prepares SQL for shaping on a better-sqlite3 `Database`. `params` is an array, or an object of named parameters.
 * Nothing runs before the shaped query does.
 *
 * @example
 * const names = await query(database, 'select id, name from users where role = ?', ['admin']).fetchUsing('keyPair')
 */
export function query<Row = Record<string, unknown>>(
  database: { prepare(sql: string): unknown },
  sql: string,
  params: readonly unknown[] | Readonly<Record<string, unknown>> = [],
): RawQuery<Row> {
  requireMethod(database, 'prepare', 'a better-sqlite3 Database')
  return rawQuery('sqlite', database, sql, isPlainObject(params) ? [params] : params, async (text, parameters, fetch) =>
    fetchSqlite(asDatabase(database), { sql: text, parameters }, fetch),
  )
}
