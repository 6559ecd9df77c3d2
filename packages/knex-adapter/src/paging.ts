import { isList, isObject, isPlainObject } from '../../core/src/guards.ts'
import type { Fragment, Page } from '../../core/src/keyset/page.ts'
import type { Builder, BuilderStatement } from './internals.ts'

/** Adds a page's clauses to a query builder. Its filter moves into brackets, so that an OR stays inside. */
export function addPage(builder: Builder, page: Page): void {
  const statements = builder._statements ?? []
  const columns = page.by.map((name) => expressionOf(builder, statements, name))
  const raw = (fragment: Fragment): unknown =>
    builder.client.raw(
      fragment.map((part) => (typeof part === 'string' ? part : '?')).join(''),
      fragment.flatMap((part) => {
        if (typeof part === 'string') return []
        return ['column' in part ? columns[part.column] : part.value]
      }),
    )
  const filter = statements.filter(({ grouping }) => grouping === 'where')
  builder._statements = statements.filter(({ grouping }) => grouping !== 'where' && grouping !== 'order')
  const selects = ({ grouping, value, type, distinctOn }: BuilderStatement): boolean =>
    grouping === 'columns' && !distinctOn && (type !== undefined || (isList(value) && value.length > 0))
  if (!statements.some(selects)) builder.select('*')
  for (const { alias, sql } of page.select) builder.select(raw([...sql, ` as ${alias}`]))
  if (filter.length > 0) {
    builder.where((group: Builder) => {
      group._statements = [...filter]
    })
  }
  if (page.where) builder.where(raw(['(', ...page.where, ')']))
  builder.orderByRaw(raw(page.orderBy))
  builder.limit(page.limit)
}

/** WHERE cannot use an alias, so a selected name stands for its expression. Any other name is a table's column. */
function expressionOf(builder: Builder, statements: readonly BuilderStatement[], name: string): unknown {
  const { client } = builder
  const column = (reference: unknown): unknown => {
    const raw = client.raw('??', [reference])
    return isObject(raw) ? Object.assign(raw, { _queryContext: builder._queryContext }) : raw
  }
  const items = statements.flatMap(({ grouping, value, type }) =>
    grouping === 'columns' && !type && isList(value) ? value : [],
  )
  for (const item of items.reverse()) {
    if (typeof item === 'string') {
      const [source = '', alias = source.split('.').at(-1)] = item.split(/\s+as\s+/i)
      if (alias === name) return column(source)
    } else if (isPlainObject(item)) {
      if (Object.hasOwn(item, name)) return column(item[name])
    } else if (isObject(item) && typeof item.ref === 'string') {
      if (item._alias === name) return column(item.ref)
    } else if (isObject(item) && typeof item.sql === 'string' && !item.sql.includes('?')) {
      const [, source, alias] = /^([^,]+|[^,(]*\(.*\))\s+as\s+["`]?(\w+)["`]?\s*$/is.exec(item.sql) ?? []
      if (source !== undefined && alias === name) return client.raw(source)
    }
  }
  return column(name)
}
