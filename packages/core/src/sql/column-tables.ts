import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import type { Dialect, Engine } from './dialects/dialect.ts'
import { dialectOf } from './dialects/index.ts'
import { columnPath } from './expressions.ts'
import type { FromItem } from './from-list.ts'
import { type Fold, tablesCalled, tablesNamed } from './name-matching.ts'
import { RawTree } from './raw-tree.ts'
import { type Item, Select } from './select.ts'
import { ambiguousTable, shown, tableNamedTwice } from './table-errors.ts'

/** The table and the column that a server says a result's column is from. It sees through subqueries. */
export interface Origin {
  /** A number on PostgreSQL, the table's name on SQLite, and its alias on MySQL. */
  readonly table: string | number
  readonly column: string | number
}

/** The statement behind a result, with what the server says of its columns. */
export interface Selection {
  readonly sql: string
  readonly engine: Engine | undefined
  /** The number of columns. */
  readonly width: number
  /** Set if columns were dropped after the server sent them: the original positions of those that remain. */
  readonly kept?: readonly number[] | undefined
  readonly origin?: ((position: number) => Origin | undefined) | undefined
}

/** An item of the FROM clause, with what is needed to recognise it in an Origin. */
interface Owner extends FromItem {
  /** Whether it names a table or view. The columns of a subquery or common table are reported as those of others. */
  readonly stored: boolean
  /** Its folded name or alias, as an Origin gives it. Absent where that may also mean a table of another schema. */
  readonly reported: string | undefined
}

/** By position: an item of the FROM clause, `null` for an expression, and `undefined` where it is not known. */
type Owners = (Owner | null | undefined)[]

function uncertain(problem: string, remedy: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `"table" cannot tell which table ${problem}. ${remedy}, or use "prefix".`)
}

export interface ColumnTables {
  /** For each column: its table as the option spells it, `''` for any other table, and `null` for an expression. */
  readonly tables: readonly (string | null | undefined)[]
  /** The names that the columns have in their tables, if those may differ from the names in the result. */
  readonly names?: readonly string[]
}

export function columnTables(selection: Selection, columns: readonly string[], names: readonly string[]): ColumnTables {
  const { sql, engine, width } = selection
  const dialect = dialectOf(engine)
  const tree = new RawTree({ sql, parameters: [] }, dialect)
  const select = new Select(tree)
  if (!tree.find('select') || tree.find('returning'))
    throw uncertain('the columns of this statement are from', 'Shape a SELECT')
  const { items } = select
  const from = { concatenates: select.from.concatenates, items: fromItems(select) }
  const asked = new Map<Owner, string>()
  for (const name of names) {
    const item = askedItem(name, from.items, dialect.fold)
    if (asked.has(item)) throw tableNamedTwice([asked.get(item) ?? '', name])
    asked.set(item, name)
  }

  const parts = items.flatMap((item): Part[] => {
    const qualifier = qualifierOf(item)
    if (qualifier === null) return [{ owner: null }]
    if (qualifier.length > 0) {
      const [owner, second] = tablesNamed(qualifier, from.items, dialect.fold)
      return [{ owner: second ? undefined : owner, star: item.star }]
    }
    if (!item.star) return [{ owner: from.items.length === 1 && from.concatenates ? from.items[0] : undefined }]
    if (!from.concatenates) throw uncertain('each column of the "*" over this join is from', 'Select table.* for each')
    return from.items.map((owner) => ({ owner, star: true }))
  })
  const owners = laidOut(parts, selection)
  const tables = (selection.kept ?? Array.from({ length: width }, (_, position) => position)).map((position) => {
    const known = owners[position]
    const owner =
      known === undefined ? ownerByOrigin(position, owners, from.items, [...asked.keys()], selection) : known
    if (owner === undefined) throw uncertain(`column ${position + 1} is from`, 'Write it as table.column')
    return owner && (asked.get(owner) ?? '')
  })
  const renamed = [...columns]
  for (const [item, name] of asked) {
    const positions = [...tables.keys()].filter((position) => tables[position] === name)
    const own = select.namesInTable(
      item,
      positions.map((position) => columns[position] ?? ''),
    )
    for (const [at, position] of positions.entries()) renamed[position] = own[at] ?? ''
  }
  return { tables, names: renamed }
}

function fromItems(select: Select): Owner[] {
  const { fold, originTable } = select.dialect
  const isCommon = (table: readonly string[]): boolean =>
    table.length === 1 && select.clause('with').some(({ path }) => path && fold(path[0] ?? '') === fold(table[0] ?? ''))
  const items = select.from.items.map((item) => {
    const stored = item.table !== undefined && !isCommon(item.table)
    const name = originTable === 'alias' ? item.label : stored ? item.table?.at(-1) : undefined
    return { ...item, stored, reported: name && fold(name) }
  })
  return items.map((item) =>
    items.some(({ reported, table }) => reported === item.reported && table?.at(-2) !== item.table?.at(-2))
      ? { ...item, reported: undefined }
      : item,
  )
}

function askedItem(name: string, items: readonly Owner[], fold: Fold): Owner {
  const found = tablesCalled(name, items, fold)
  const [item, second] = found
  if (!item)
    throw new FetchModeError(
      'UNKNOWN_COLUMN',
      `The query has no table or alias ${quoted([name])}. It has ${shown(items.map(({ path }) => path))}.`,
    )
  if (!second) return item
  throw ambiguousTable(
    name,
    found.map(({ path }) => path),
  )
}

/** The table of `table.column` or `table.*`. Empty for a bare name or `*`, and `null` for an expression. */
function qualifierOf({ expression, star }: Item): readonly string[] | null {
  const path = columnPath(expression)
  return path || star ? (path?.slice(0, -1) ?? []) : null
}

interface Part {
  readonly owner: Owner | null | undefined
  readonly star?: boolean
}

/** Walks the select list from both ends. One `*` of unknown width may remain, and gets the columns in between. */
function laidOut(parts: readonly Part[], selection: Selection): Owners {
  const owners: Owners = []
  const left = [...parts]
  let [low, high] = [0, selection.width]
  const stars = (): number => left.filter((part) => part.star).length
  for (const step of [1, -1]) {
    for (let part = left.at(step > 0 ? 0 : -1); part; part = left.at(step > 0 ? 0 : -1)) {
      const width = !part.star
        ? 1
        : stars() > 1
          ? starWidth(part, step > 0 ? low : high - 1, step, high - low, selection)
          : 0
      if (width === 0) break
      for (let count = 0; count < width; count++) owners[step > 0 ? low++ : --high] = part.owner
      left.splice(step > 0 ? 0 : -1, 1)
    }
  }
  if (left.length > 1 || (left.length === 0 ? low !== high : low >= high)) {
    throw uncertain('each column of several "*" is from', 'List the columns as table.column')
  }
  while (low < high) owners[low++] = left[0]?.owner
  return owners
}

/** How many columns a `*` has, or 0 if unknown. They end at a column of another table, or at one that repeats. */
function starWidth({ owner }: Part, start: number, step: number, most: number, selection: Selection): number {
  const table = selection.origin?.(start)?.table
  if (!owner || table === undefined || !mayBe(owner, table, dialectOf(selection.engine))) return 0
  const seen = new Set<unknown>()
  for (let at = start; seen.size < most; at += step) {
    const origin = selection.origin?.(at)
    if (origin?.table !== table || seen.has(origin.column)) break
    seen.add(origin.column)
  }
  return seen.size
}

/** Whether the table in an Origin may be this item. A number could be that of any stored table. */
function mayBe({ reported, stored }: Owner, origin: Origin['table'], { originTable, fold }: Dialect): boolean {
  return originTable === 'number' ? stored : reported === fold(String(origin))
}

/** The table of a column that has no qualifier. Where several fit, any will do if none of them is asked for. */
function ownerByOrigin(
  position: number,
  owners: Owners,
  items: readonly Owner[],
  asked: readonly Owner[],
  selection: Selection,
): Owner | undefined {
  const dialect = dialectOf(selection.engine)
  const table = selection.origin?.(position)?.table
  if (table === undefined) return undefined
  if (dialect.originTable === 'alias') return items.find((item) => mayBe(item, table, dialect))
  // A table's number is known only from another of its columns. Without one, the table may have any number.
  const originOf = (item: Owner): unknown =>
    dialect.originTable === 'number' ? selection.origin?.(owners.indexOf(item))?.table : item.table?.at(-1)
  const fits = items.filter(
    (item) => !item.stored || dialect.fold(String(originOf(item) ?? table)) === dialect.fold(String(table)),
  )
  const certain = fits.length === 1 || !fits.some((item) => asked.includes(item))
  return certain ? fits[0] : undefined
}
