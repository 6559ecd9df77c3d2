import type { RawQuery } from '@fetchmode/core'
import { isPlainObject } from '@fetchmode/core/host'
import { rawQuery, requireMethod } from '../adapting/raw-query.ts'
import { asDatabase, fetchNodeSqlite } from './fetch-node-sqlite.ts'

/**
 * Prepares SQL for shaping on Node's built-in `DatabaseSync`, from Node 22.16 on. `params` is an array, or an object
 * of named parameters. Nothing runs before the shaped query does.
 *
 * @example
 * const names = await query(database, 'select id, name from users where role = ?', ['admin']).fetchUsing('keyPair')
 */
export function query<Row = Record<string, unknown>>(
  database: { prepare(sql: string): unknown },
  sql: string,
  params: readonly unknown[] | Readonly<Record<string, unknown>> = [],
): RawQuery<Row> {
  requireMethod(database, 'prepare', 'a DatabaseSync of node:sqlite')
  return rawQuery('sqlite', database, sql, isPlainObject(params) ? [params] : params, (text, parameters, fetch) =>
    fetchNodeSqlite(asDatabase(database), text, parameters, fetch),
  )
}
