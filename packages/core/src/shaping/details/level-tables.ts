/* For `table` in `nest`: which table each column is from, by the word of the host or from the statement. */
import { FetchModeError } from '../../base/errors.ts'
import { quoted } from '../../base/wording.ts'
import { exactly, tablesCalled, tablesNamed } from '../../sql/name-matching.ts'
import { ambiguousTable, tableNamedTwice } from '../../sql/table-errors.ts'
import type { Options } from '../options.ts'
import type { FlatColumn, LevelTables, TablesSource } from '../read/purpose.ts'

/** Nothing if the rows do not tell their tables. */
export function withTables(result: TablesSource, asked: readonly string[], options: Options): LevelTables | undefined {
  const { selection, tableOf, names } = result.description
  if (tableOf) return flattened(result, asked, options)
  if (!selection) return undefined
  result.requireOrder()
  return selection.columnTables({ width: names.length, ...selection }, names, asked)
}

/**
 * For a host that knows each column's table, and may gather a table's columns in an object. Such an object is taken
 * apart if a level names it, or if it is all that is left for the parent.
 */
function flattened(result: TablesSource, asked: readonly string[], options: Options): LevelTables {
  const { tableOf, names } = result.description
  const paths = names.flatMap((_, position) => {
    const path = tableOf?.(position)
    return path ? [path] : []
  })
  const tables = [...new Map(paths.map((path) => [path.join('.'), { path }])).values()]
  const isGroup = (name: string): boolean =>
    names.some((own, at) => own === name && result.description.detail?.(at)?.parts)
  const meant = asked.map((name) => {
    // The key of an object is an exact match, so no table matches that name loosely.
    const found = isGroup(name) ? tablesNamed([name], tables, exactly) : tablesCalled(name, tables, exactly)
    const paths = found.map(({ path }) => path)
    if (paths.length > 1 && !isGroup(name)) throw ambiguousTable(name, paths)
    return paths.map((path) => path.join('.'))
  })
  const isNamed = (table: readonly string[] | undefined, name: string): boolean | undefined =>
    table && meant[asked.indexOf(name)]?.includes(table.join('.'))
  for (const { path } of tables) {
    const found = asked.filter((name) => isNamed(path, name))
    if (found.length > 1) throw tableNamedTwice(found)
  }
  const own = names.map((name, position) => {
    const detail = result.description.detail?.(position)
    const table = tableOf?.(position)
    return {
      name,
      position,
      detail,
      table:
        asked.find((one) => (detail?.parts && one === name) || isNamed(table, one)) ??
        (table === undefined ? null : ''),
    }
  })
  const missing = asked.find((table) => own.every((column) => column.table !== table))
  if (missing !== undefined) {
    throw new FetchModeError(
      'UNKNOWN_COLUMN',
      `The selection has no table or nested selection ${quoted([missing])}. Its keys are ${quoted(result.listed)}.`,
    )
  }
  const left = own.filter(({ table }) => !table)
  const flat = own.flatMap((column): (FlatColumn & { table: string | null })[] => {
    const isTaken = column.table || (left.length === 1 && options.table === undefined)
    const parts = isTaken ? column.detail?.parts : undefined
    return parts ? [...parts].map(([name, detail]) => ({ ...column, name, detail, isPart: true })) : [column]
  })
  return { flat, tables: flat.map(({ table }) => table) }
}
