import { type Fragment, isObject, missingColumn, type Page } from '@fetchmode/core/host'
import { Column, is, isSQLWrapper, type SQL, type SQLChunk, type SQLWrapper, sql, Table } from 'drizzle-orm'
import { expressionOf, type SelectConfig } from './internals.ts'

/** The query with a page's clauses. Its filter moves into brackets, so that an OR stays inside. */
export function pagedConfig(config: SelectConfig, page: Page): SelectConfig {
  const columns = page.columns.map((name) => columnOf(config, name))
  const chunk = (part: Fragment[number]): SQLChunk => {
    if (typeof part === 'string') return sql.raw(part)
    if ('column' in part) return columns[part.column]
    const column = part.givenFor === undefined ? undefined : columns[part.givenFor]
    if (!is(column, Column)) return sql.param(part.value)
    // A string may be more exact than a Date or a number can be, so it passes as it is.
    const exactText = typeof part.value === 'string' && ['date', 'number', 'bigint'].includes(column.dataType)
    return exactText ? sql.param(part.value) : sql.param(part.value, column)
  }
  const toSql = (fragment: Fragment): SQL => sql.join(fragment.map(chunk))
  const both = (own: SQL | undefined, added: Fragment | undefined): SQL | undefined =>
    own && added ? sql`(${own}) and (${toSql(added)})` : added ? toSql(added) : own
  return {
    ...config,
    fields: {
      ...config.fields,
      ...Object.fromEntries(page.select.map(({ alias, sql }) => [alias, toSql(sql).as(alias)])),
    },
    where: both(config.where, page.where),
    having: both(config.having, page.having),
    orderBy: page.orderBy ? [toSql(page.orderBy)] : config.orderBy,
    limit: page.binds ? page.limit : sql.raw(String(page.limit)),
  }
}

/** A name is a key of the selection, a path into a nested one, or a column of the table. */
function columnOf({ fields, table }: SelectConfig, name: string): SQLWrapper {
  const step = (node: unknown, key: string): unknown =>
    isObject(node) && Object.hasOwn(node, key) ? node[key] : undefined
  const field = expressionOf(step(fields, name) ?? name.split('.').reduce(step, fields) ?? step(table, name))
  if (isSQLWrapper(field) && !is(field, Table)) return field
  throw missingColumn(name, Object.keys(fields))
}
