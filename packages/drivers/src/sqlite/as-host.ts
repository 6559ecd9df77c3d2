import {
  type Description,
  type Detail,
  type Fetch,
  HostRows,
  isList,
  isObject,
  mayBeRounded,
  type Origin,
  sqliteType,
  toList,
} from '@fetchmode/core/host'
import { SQL_READER } from '../adapting/sql-reader.ts'
import type { AnyStatement, SqliteCall } from '../better-sqlite3/statement-cache.ts'
import { readInBatches } from './stepping.ts'

export const CURE = "better-sqlite3's defaultSafeIntegers(), or safeIntegers"
export const WRAPPED = "the statement's all() or iterate() has a wrapper"

/**
 * The portable path of SQLite: for a statement whose reading is wrapped, and for a database that only looks like
 * better-sqlite3's. The rows are read in the form that the host would read. A wrapper expects that form, and the cells
 * may differ by it: libsql's blob is a Buffer in an array, an ArrayBuffer in an object.
 *
 * `widen` has the statement give BigInts, if the host would get doubles, and tells whether it has.
 */
export async function readAsHost(
  statement: Omit<AnyStatement, 'reader' | 'run'>,
  call: SqliteCall & { readonly steps: boolean; readonly reads?: boolean },
  fetch: Fetch,
  reason: string,
  widen?: () => boolean,
): Promise<void> {
  const { sql, parameters, steps, reads } = call
  const fields = statement.columns?.()
  const arrays = call.arrays || (isList(fields) && !fitsObjects(fields.map(({ name }) => name)))
  if (arrays) statement.raw?.()
  /** Set once the rows have BigInts: those of the current row, by the name or the position of their cell. */
  let digits: Map<string, bigint> | undefined
  const detailOf = (field: object): Detail => {
    const type = sqliteType(Reflect.get(field, 'type'))
    const key = arrays ? String(toList<unknown>(fields).indexOf(field)) : Reflect.get(field, 'name')
    return widen ? { ...type, text: () => digits?.get(key)?.toString(), cure: CURE } : type
  }
  const columnTables = SQL_READER.module?.columnTables
  const expected: Description = fields
    ? {
        names: fields.map(({ name }) => name),
        fields,
        selection: columnTables && { sql, engine: 'sqlite', columnTables, origin: (at) => originOf(fields[at]) },
        detail: (position) => fields[position] && detailOf(fields[position]),
      }
    : (await SQL_READER.load()).describeSql(sql, 'sqlite')
  const rows = new HostRows(fetch, reason, expected, { fromDriver: true, hooked: reason === WRAPPED })
  const batch: unknown[] = []
  const take = (row: unknown): void => {
    if (!digits) batch.push(row)
    else rows.push([narrowed(row, digits)])
  }
  const endBatch = (): void => rows.push(batch.splice(0))

  // Only a read that is taken whole can be repeated once it turns out to need every digit.
  if ((steps || !reads) && widen?.()) digits = new Map()
  if (steps && statement.iterate) {
    const iterator = statement.iterate(...parameters)
    await readInBatches(iterator, fetch, { start() {}, row: take, endBatch })
    // libsql's iterator cannot be closed, and would keep its lock. Its `get` takes one more step, and then resets.
    if (fetch.run.stopped && !iterator.return) statement.get?.(...parameters)
  } else {
    let all = statement.all(...parameters)
    if (reads && widen && all.some((row) => Object.values(Object(row)).some(mayBeRounded)) && widen()) {
      digits = new Map()
      all = statement.all(...parameters)
    }
    fetch.notes.buffered = true
    if (digits) for (const row of all) take(row)
    else rows.push(all)
  }
  rows.end()
}

export function originOf({
  table,
  column,
}: {
  table?: string | null
  column?: string | null
} = {}): Origin | undefined {
  return table && column ? { table, column } : undefined
}

/** An object keeps a repeated name once. */
export function fitsObjects(names: readonly string[]): boolean {
  return new Set(names).size === names.length && !names.includes('__proto__')
}

/** Makes the numbers that the driver would have made, and notes their digits. */
function narrowed(row: unknown, digits: Map<string, bigint>): unknown {
  digits.clear()
  if (!isObject(row)) return row
  for (const [key, cell] of Object.entries(row)) {
    if (typeof cell !== 'bigint') continue
    digits.set(key, cell)
    row[key] = Number(cell)
  }
  return row
}
