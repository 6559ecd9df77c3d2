import { notExcludable } from '@fetchmode/core/host'
import { type Changes, type Entry, type Fragment, flattened } from '@fetchmode/core/sql'
import { Column, is, SQL, type SQLChunk, StringChunk, Subquery, sql } from 'drizzle-orm'
import { type Builder, expressionField, fieldsOf, type SelectConfig, type SelectedField } from './internals.ts'
import { lostEvidence } from './nesting.ts'

function sqlOf(parts: Fragment): SQL {
  const chunks = flattened(parts).map((part): SQLChunk => {
    if (typeof part === 'string') return new StringChunk(part)
    return (part.node as SQLChunk | undefined) ?? sql.param(part.value)
  })
  return new SQL(chunks)
}

/** Drizzle would take the table out of a column that stands directly in a selected expression. */
const fieldOf = (name: string, parts: Fragment): SelectedField => expressionField([name], new SQL([sqlOf(parts)]))

/**
 * Drizzle gives a selected subquery its decoder only as it writes the SQL of that very field, and on SQLite it casts
 * some columns. So these stay its own, unless words have been put before them.
 */
function ownOf(field: Entry['field'], parts: Fragment): SelectedField | undefined {
  const own = field?.own as SelectedField | undefined
  return is(own?.field, Subquery) || (is(own?.field, Column) && parts.length === 1) ? own : undefined
}

function both(own: SQL | undefined, added: Fragment): SQL | undefined {
  if (added.length === 0) return undefined
  return own ? sql`(${own}) and (${sqlOf(added)})` : sqlOf(added)
}

export function changedConfig({ config: own, dialect }: Builder, changes: Changes): SelectConfig {
  const { columns, add = [], where, having, groupBy, orderBy, limit, offset, unlocks } = changes
  const config = { ...own, setOperators: own.setOperators?.map((operator) => ({ ...operator })) }
  if (columns || add.length > 0) {
    const listed =
      columns?.map(({ sql, field }) => ownOf(field, sql) ?? fieldOf(field?.path.join('.') ?? '', sql)) ??
      fieldsOf(own, dialect)
    const all = [...listed, ...add.map(({ alias, sql }) => fieldOf(alias, [...sql, ` as ${alias}`]))]
    if (own.fields) config.fieldsFlat = config.setFieldsFlat = all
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
  builder: Builder,
  all: readonly SelectedField[],
  columns: NonNullable<Changes['columns']>,
): SelectedField[] {
  const shown = new Set(columns.flatMap(({ field, hidden }) => (field && !hidden ? [field.path.join('.')] : [])))
  const left = all.filter(({ path }) => shown.has(path.join('.')))
  const lost = lostEvidence(builder, all, left)
  if (!lost) return left
  throw notExcludable(`a query in which ${JSON.stringify(lost.path.join('.'))} shows whether the join has found a row`)
}
