import { describeFields, type Fetch, HostRows, isList, onlyReads, sqliteType } from '@fetchmode/core/host'
import { readInBatches, shouldStep } from '../stepping.ts'
import type { AnyStatement, SqliteCall } from './statement-cache.ts'

/**
 * The portable path of a database that only looks like better-sqlite3's. Its rows are read in the form that the host
 * would read, since the cells may differ by that: libsql's blob is a Buffer in an array, an ArrayBuffer in an object.
 */
export async function readLookalike(statement: AnyStatement, call: SqliteCall, fetch: Fetch): Promise<void> {
  const { sql, parameters } = call
  if (!call.arrays && !statement.reader) return void statement.run(...parameters)
  const fields = statement.columns?.()
  const repeats = isList(fields) && new Set(fields.map(({ name }) => name)).size < fields.length
  if (call.arrays || repeats) statement.raw?.()
  const expected = describeFields(fields, sql, 'sqlite', (field) => sqliteType(Reflect.get(field, 'type')))
  const rows = new HostRows(fetch, 'the database is not better-sqlite3', expected, { driver: { fields } })
  if (!shouldStep(statement, fetch) || !statement.iterate || !onlyReads(sql, 'sqlite'))
    return rows.all(statement.all(...parameters))

  const iterator = statement.iterate(...parameters)
  const batch: unknown[] = []
  await readInBatches(iterator, fetch, {
    start() {},
    row: (row) => batch.push(row),
    endBatch: () => rows.push(batch.splice(0)),
  })
  rows.end()
  // libsql's iterator cannot be closed, and would keep its lock. Its `get` takes one more step, and then resets.
  if (fetch.stopped && !iterator.return) statement.get?.(...parameters)
}
