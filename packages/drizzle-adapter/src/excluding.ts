import {
  FetchModeError,
  isPlainObject,
  type Listed,
  missingColumn,
  noColumns,
  notExcludable,
} from '@fetchmode/core/host'
import { getTableColumns, is, Table } from 'drizzle-orm'
import { type Builder, type SelectConfig, type SelectedField, tableOfField } from './internals.ts'

type Fields = Record<string, unknown>

/** The columns of a nested selection, or of a table that is selected whole. */
const partsOf = (field: unknown): Fields | undefined =>
  is(field, Table) ? getTableColumns(field) : isPlainObject(field) ? field : undefined

function leavesOf(fields: Fields, above: readonly string[] = []): SelectedField[] {
  return Object.entries(fields).flatMap(([name, field]) => {
    const [path, parts] = [[...above, name], partsOf(field)]
    return parts ? leavesOf(parts, path) : [{ path, field: Object(field) }]
  })
}

/** `a`, `a.b` and `a.b.c` for the path a, b, c. */
const namesOf = (path: readonly string[]): string[] => path.map((_, index) => path.slice(0, index + 1).join('.'))

/** The query without some keys of its selection. A path names a column of a nested one. */
export function excludedConfig(
  { config, joinsNotNullableMap }: Builder,
  names: readonly string[],
): { config: SelectConfig; listed: Listed[] } {
  const leaves = config.returning ?? leavesOf(config.fields ?? {})
  if (leaves.length === 0) throw noColumns()
  const stays = ({ path }: Pick<SelectedField, 'path'>): boolean => !namesOf(path).some((name) => names.includes(name))
  const known = new Set(leaves.flatMap(({ path }) => namesOf(path)))
  const missing = names.find((name) => !known.has(name))
  if (missing !== undefined)
    throw missingColumn(
      missing,
      [...known].filter((name) => !names.includes(name)),
    )
  if (!leaves.some(stays)) throw new FetchModeError('COLUMN_COUNT', '"exclude" leaves no column. Keep at least one.')

  const keys = [...new Set(leaves.map(({ path }) => path[0]))]
  const listed = leaves.map((leaf, index): Listed => {
    const [key = '', ...below] = leaf.path
    const table = tableOfField(leaf.field, config)
    const leads = below.length > 0 && leaves[index - 1]?.path[0] !== key
    // Drizzle makes a joined table null where its first column is.
    if (leads && !stays(leaf) && stays({ path: [key] }) && joinsNotNullableMap?.[table ?? ''] === false)
      throw notExcludable(
        `a query in which ${JSON.stringify(leaf.path.join('.'))} shows whether the join has found a row`,
      )
    const tables = [...(below.length > 0 ? [key] : []), table ?? '']
    return { name: leaf.path.at(-1), tables, position: keys.indexOf(key), excluded: !stays(leaf) }
  })
  const pruned = (fields: Fields, above: readonly string[]): Fields =>
    Object.fromEntries(
      Object.entries(fields).flatMap(([name, field]) => {
        const [path, parts] = [[...above, name], partsOf(field)]
        return stays({ path }) ? [[name, parts ? pruned(parts, path) : field]] : []
      }),
    )
  const fields = config.fields && pruned(config.fields, [])
  return { config: { ...config, fields, returning: config.returning?.filter(stays) }, listed }
}
