import { FetchModeError } from '../../base/errors.ts'
import { isObject, toList } from '../../base/guards.ts'
import type { Options } from '../options.ts'
import { Columns } from './columns.ts'
import type { Cells } from './description.ts'
import type { FlatColumn, LevelTables } from './purpose.ts'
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
  const asked = levels.flatMap(({ table }) => table ?? [])
  const known: LevelTables | undefined =
    asked.length === 0 || result.unknown ? { tables: [] } : result.purpose.details?.withTables(result, asked, options)
  if (!known)
    throw new FetchModeError('UNSUPPORTED', '"table" needs a query: these rows do not tell their tables. Use "prefix".')
  const { tables, names, flat } = known
  const { columns, spreader, sourceOf }: Omit<LevelColumns, 'slotsOf'> = flat
    ? flattened(result, flat, options)
    : { columns: result }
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

function flattened(result: Columns, flat: readonly FlatColumn[], { omit }: Options): Omit<LevelColumns, 'slotsOf'> {
  const description = {
    names: flat.map(({ name }) => name),
    detail: (position: number) => flat[position]?.detail,
    hasParts: flat.some(({ detail }) => detail?.parts),
  }
  const columns = new Columns(description, omit, result.purpose)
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
  return { columns, spreader, sourceOf: (position) => flat[position]?.position }
}
