import { isList, isObject } from '../../core/src/guards.ts'
import type { Fragment, Page } from '../../core/src/keyset/page.ts'
import type { Builder, BuilderStatement } from './internals.ts'
import { selectItems } from './select-items.ts'

/** Adds a page's clauses to a query builder. Its filter moves into brackets, so that an OR stays inside. */
export function addPage(builder: Builder, page: Page): void {
  const statements = builder._statements ?? []
  const columns = page.by.map((name) => expressionOf(builder, name))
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
      group._queryContext = builder._queryContext
    })
  }
  if (page.where) builder.where(raw(['(', ...page.where, ')']))
  builder.orderByRaw(raw(page.orderBy))
  builder.limit(page.limit)
}

/** WHERE cannot use an alias, so a selected name stands for its expression. Any other name is a table's column. */
function expressionOf(builder: Builder, name: string): unknown {
  const items = selectItems(builder)
  const [only, second] = items.filter((item) => item.name === '*')
  // Beside a join, a bare name could be ambiguous although the result has it once.
  const table = only && !second && !name.includes('.') ? String(only.bindings[0]).slice(0, -1) : ''
  const { sql, bindings } = items.findLast((item) => item.name === name) ?? { sql: '??', bindings: [table + name] }
  const raw = builder.client.raw(sql, bindings)
  return isObject(raw) ? Object.assign(raw, { _queryContext: builder._queryContext }) : raw
}
