import { type Changes, type Entry, type Fragment, flattened, notExcludable } from '@fetchmode/core/host'
import { is, SQL, type SQLChunk, StringChunk, Subquery, sql } from 'drizzle-orm'
import { type Builder, fieldsOf, type SelectConfig, type SelectedField, tableOfField } from './internals.ts'

function sqlOf(parts: Fragment): SQL {
  const chunks = flattened(parts).map((part): SQLChunk => {
    if (typeof part === 'string') return new StringChunk(part)
    return (part.node as SQLChunk | undefined) ?? sql.param(part.value)
  })
  return new SQL(chunks)
}

/** Drizzle would take the table out of a column that stands directly in a selected expression. */
const fieldOf = (name: string, parts: Fragment): SelectedField => ({ path: [name], field: new SQL([sqlOf(parts)]) })

/** Drizzle gives a selected subquery its decoder only as it writes the SQL of that very field. */
function ownOf(field: Entry['field']): SelectedField | undefined {
  const own = field?.own as SelectedField | undefined
  return is(own?.field, Subquery) ? own : undefined
}

function both(own: SQL | undefined, added: Fragment): SQL | undefined {
  if (added.length === 0) return undefined
  return own ? sql`(${own}) and (${sqlOf(added)})` : sqlOf(added)
}

export function changedConfig(own: SelectConfig, changes: Changes): SelectConfig {
  const { columns, add = [], where, having, groupBy, orderBy, limit, offset, unlocks } = changes
  const config = { ...own, setOperators: own.setOperators?.map((operator) => ({ ...operator })) }
  if (columns || add.length > 0) {
    const listed =
      columns?.map(({ sql, field }) => ownOf(field) ?? fieldOf(field?.path.join('.') ?? '', sql)) ?? fieldsOf(own)
    const all = [...listed, ...add.map(({ alias, sql }) => fieldOf(alias, [...sql, ` as ${alias}`]))]
    if (own.fields) config.fieldsFlat = all
    else config.returning = all
  }
  if (where) config.where = both(own.where, where)
  if (having) config.having = both(own.having, having)
  if (groupBy) config.groupBy = groupBy.length > 0 ? [sqlOf(groupBy)] : undefined
  if (unlocks) config.lockingClause = undefined
  const outermost = config.setOperators?.at(-1) ?? config
  if (orderBy) outermost.orderBy = orderBy.length > 0 ? [sqlOf(orderBy)] : undefined
  if (limit !== undefined) outermost.limit = Number.isFinite(limit) ? sql.raw(String(limit)) : undefined
  if (offset !== undefined) outermost.offset = offset > 0 ? sql.raw(String(offset)) : undefined
  return config
}

/** The fields whose cells still reach the rows, now that the select list has these columns. */
export function fieldsLeft(
  { config, joinsNotNullableMap }: Builder,
  columns: NonNullable<Changes['columns']>,
): SelectedField[] {
  const shown = new Set(columns.flatMap(({ field, hidden }) => (field && !hidden ? [field.path.join('.')] : [])))
  const all = fieldsOf(config)
  const left = all.filter(({ path }) => shown.has(path.join('.')))
  all.forEach(({ path, field }, index) => {
    const leads = path.length > 1 && all[index - 1]?.path[0] !== path[0]
    if (!leads || shown.has(path.join('.')) || !left.some((other) => other.path[0] === path[0])) return
    // Drizzle makes a joined table null where its first column is.
    if (joinsNotNullableMap?.[tableOfField(field, config) ?? ''] === false)
      throw notExcludable(`a query in which ${JSON.stringify(path.join('.'))} shows whether the join has found a row`)
  })
  return left
}
