import { FetchModeError } from '../../base/errors.ts'
import { isObject, toList } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import { ambiguousTable, type ColumnTables, tableNamedTwice } from '../../sql/column-tables.ts'
import { exactly, tablesCalled, tablesNamed } from '../../sql/name-matching.ts'
import type { Options } from '../options.ts'
import { Columns } from './columns.ts'
import type { Cells, Detail } from './description.ts'
import type { Slot } from './row-builder.ts'

/** The options of every level of `nest`, the parent's first. */
export function levelsOf(options: Options): Options[] {
  return [options, ...Object.values(options.children ?? {}).flatMap(levelsOf)]
}

/** The columns that `nest` reads, and which belong to each level. */
export interface LevelColumns {
  readonly columns: Columns
  readonly slotsOf: (level: Options) => Slot[]
  /** Set where `columns` are not the result's own. To be called once all cells are wanted. */
  readonly spreader?: (() => (cells: Cells) => Cells) | undefined
  /** With that: the position in the result that one of `columns` is taken from. */
  readonly sourceOf?: ((position: number) => number | undefined) | undefined
}

/** Hands each column to the level of its table, or else to that with the longest prefix that it starts with. */
export function levelColumns(result: Columns, options: Options): LevelColumns {
  const levels = levelsOf(options)
  const { columns, tables, names, spreader, sourceOf } = withTables(
    result,
    levels.flatMap(({ table }) => table ?? []),
    options,
  )
  const prefixes = levels.flatMap((level) =>
    level.prefix === undefined ? [] : [{ level, ...matcher(level.prefix, columns.names) }],
  )
  prefixes.sort((a, b) => b.length - a.length)
  const slots = new Map<Options, Slot[]>(levels.map((level) => [level, []]))
  columns.names.forEach((name, position) => {
    const table = tables[position]
    const byTable = table ? levels.find((level) => level !== options && toList(level.table).includes(table)) : undefined
    const byPrefix = byTable ? undefined : prefixes.find(({ rest }) => rest(name) !== undefined)
    // With a table of its own, the parent leaves out the columns of others.
    if (!byTable && !byPrefix && options.table !== undefined && table === '') return
    slots
      .get(byTable ?? byPrefix?.level ?? options)
      ?.push([byPrefix?.rest(name) ?? names?.[position] ?? name, position])
  })
  return { columns, spreader, sourceOf, slotsOf: (level) => slots.get(level) ?? [] }
}

/** `rest` gives what a prefix leaves of a name that has it. */
function matcher(prefix: string, names: readonly string[]): { length: number; rest(name: string): string | undefined } {
  if (!prefix.endsWith('_') || names.some((name) => name.startsWith(prefix))) {
    return { length: prefix.length, rest: (name) => (name.startsWith(prefix) ? name.slice(prefix.length) : undefined) }
  }
  const camel = prefix.slice(0, -1).replace(/(?<=[^_])_([^_])/g, (_, letter: string) => letter.toUpperCase())
  return {
    length: prefix.length,
    rest(name) {
      const rest = name.startsWith(camel) ? name.slice(camel.length) : ''
      return /^[\p{Lu}\d]/u.test(rest) ? rest.charAt(0).toLowerCase() + rest.slice(1) : undefined
    },
  }
}

function withTables(
  result: Columns,
  asked: readonly string[],
  options: Options,
): Omit<LevelColumns, 'slotsOf'> & ColumnTables {
  const { selection, tableOf, names } = result.description
  if (asked.length === 0 || result.unknown) return { columns: result, tables: [] }
  if (tableOf) return flattened(result, asked, options)
  if (!selection)
    throw new FetchModeError('UNSUPPORTED', '"table" needs a query: these rows do not tell their tables. Use "prefix".')
  result.requireOrder()
  return { columns: result, ...selection.columnTables({ width: names.length, ...selection }, names, asked) }
}

/**
 * For a host that knows each column's table, and may gather a table's columns in an object. Such an object is taken
 * apart if a level names it, or if it is all that is left for the parent.
 */
function flattened(result: Columns, asked: readonly string[], options: Options): ReturnType<typeof withTables> {
  const { tableOf, names } = result.description
  const paths = names.flatMap((_, position) => {
    const path = tableOf?.(position)
    return path ? [path] : []
  })
  const tables = [...new Map(paths.map((path) => [path.join('.'), { path }])).values()]
  const isGroup = (name: string): boolean => names.some((own, at) => own === name && result.detailOf(at)?.parts)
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
    const detail = result.detailOf(position)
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
  const flat = own.flatMap(
    (column): { name: string; position: number; table: string | null; detail: Detail | undefined; isPart?: true }[] => {
      const isTaken = column.table || (left.length === 1 && options.table === undefined)
      const parts = isTaken ? column.detail?.parts : undefined
      return parts ? [...parts].map(([name, detail]) => ({ ...column, name, detail, isPart: true })) : [column]
    },
  )
  const description = {
    names: flat.map(({ name }) => name),
    detail: (position: number) => flat[position]?.detail,
    hasParts: flat.some(({ detail }) => detail?.parts),
  }
  const columns = new Columns(description, options.omit, result.purpose)
  const spreader = (): ((cells: Cells) => Cells) => {
    const read = flat.flatMap((column, to) =>
      columns.wanted[to] ? [{ ...column, to, from: result.want(column.position) }] : [],
    )
    const spread: unknown[] = flat.map(() => null)
    return (cells) => {
      for (const { name, isPart, from, to } of read) {
        const cell = cells[from]
        spread[to] = !isPart ? cell : isObject(cell) ? cell[name] : null
      }
      return spread
    }
  }
  return { columns, tables: flat.map(({ table }) => table), spreader, sourceOf: (position) => flat[position]?.position }
}
