import { FetchModeError, noColumns, notExcludable } from '../base/errors.ts'
import { missingColumn } from '../shaping/read/columns.ts'
import { columnPath } from '../sql/expressions.ts'
import { Names } from '../sql/names.ts'
import { holdsWrite } from '../sql/only-reads.ts'
import { type Changes, type ColumnsOf, type Item, isAdded, type Select } from '../sql/select.ts'
import type { Listed } from './keys.ts'
import { withoutNames } from './references.ts'

/** The select list with each `*` written out. */
function columnsIn(select: Select, columnsOf: ColumnsOf): readonly Item[] {
  const { tree, items } = select
  if (tree.kind === 'raw') throw notExcludable('raw SQL')
  if (items.length === 0) throw noColumns()
  if (!items.some(({ star }) => star)) return items
  checkSameRows(select)
  if (tree.kind === 'write' && select.from.items.length > 1) throw notExcludable('a write that joins other tables')
  const all = select.expanded(columnsOf)
  if (!all) throw notExcludable('a "*" over a join with USING or NATURAL')
  if (all.some((column) => !items.includes(column) && column.name?.includes('?')))
    throw notExcludable('a table with a "?" in the name of a column')
  return all
}

/** Refuses a query whose rows would change with its select list. */
function checkSameRows(select: Select): void {
  if (select.tree.kind === 'write') return
  if (holdsWrite(select.clause('with'))) throw notExcludable('a statement that also writes')
  if (select.distinct === 'rows') throw notExcludable('a query with DISTINCT')
  if (select.tree.compound) throw notExcludable('a UNION, INTERSECT or EXCEPT')
}

function excludedAmong(names: Names, columns: readonly Item[], excluded: readonly string[]): Set<Item> {
  const own = columns.filter(({ name }) => !isAdded(name))
  const gone = excluded.flatMap((given) => {
    const found = names.itemsCalled(given, own)
    if (found.length > 0) return found
    const others = own.flatMap((column) => names.optionNames(column)).filter((name) => !excluded.includes(name))
    throw missingColumn(given, [...new Set(others)])
  })
  if (own.every((column) => gone.includes(column)))
    throw new FetchModeError('COLUMN_COUNT', '"exclude" leaves no column. Keep at least one.')
  return new Set(gone)
}

function listedOf(select: Select, names: Names, columns: readonly Item[], gone: ReadonlySet<Item>): Listed[] {
  const keys = [...new Set(columns.map(({ field }) => field?.path[0]))]
  return columns.map((column, index) => {
    const [{ field, expression }, excluded] = [column, gone.has(column)]
    if (!field) {
      const table = names.tableOf(expression)
      return { name: select.nameOf(column), tables: table === undefined ? [] : [table], position: index, excluded }
    }
    const tables = [...field.path.slice(0, -1).slice(0, 1), field.table() ?? '']
    return { name: field.path.at(-1), tables, position: keys.indexOf(field.path[0]), excluded }
  })
}

/**
 * The changes that exclude columns. A plain column leaves the select list. Removing an expression, such as an
 * aggregate, might change the rows, so it stays in the SQL and its cells are dropped from the result.
 */
export function without(
  select: Select,
  excluded: readonly string[],
  columnsOf: ColumnsOf,
): { changes: Changes & Required<Pick<Changes, 'columns'>>; listed: Listed[]; hiddenNames: (string | undefined)[] } {
  const all = columnsIn(select, columnsOf)
  const names = new Names(select, columnsOf)
  const gone = excludedAmong(names, all, excluded)
  const removed = [...gone].filter(({ expression }) => columnPath(expression))
  const kept = all.filter((column) => !removed.includes(column))
  const columns = kept.map((column, index) => ({
    sql: index === 0 && select.lead.length > 0 ? [...select.lead, ' ', ...column.sql] : column.sql,
    field: column.field,
    hidden: gone.has(column),
  }))
  if (removed.length > 0) checkSameRows(select)
  const clauses = removed.length > 0 && select.tree.kind === 'select' ? withoutNames(select, names, all, removed) : {}
  return {
    changes: { ...clauses, columns },
    listed: listedOf(select, names, all, gone),
    hiddenNames: kept.filter((column) => gone.has(column)).map((column) => select.nameOf(column)),
  }
}
