import { clausesOf, type Fragment, isList, type Page, selectList, type Token, topLevel } from '@fetchmode/core/host'
import { engineOf } from './direct.ts'
import type { Builder, BuilderStatement } from './internals.ts'

/** Adds a page's clauses to a query builder. Its filter moves into brackets, so that an OR stays inside. */
export function addPage(builder: Builder, page: Page): void {
  const statements = builder._statements ?? []
  const columns = expressionsOf(builder, page.columns)
  const raw = (fragment: Fragment): unknown =>
    builder.client.raw(
      fragment.map((part) => (typeof part === 'string' ? part : '?')).join(''),
      fragment.flatMap((part) => {
        if (typeof part === 'string') return []
        return ['column' in part ? columns[part.column] : part.value]
      }),
    )
  const [filter, having] = ['where', 'having'].map((clause) => statements.filter(({ grouping }) => grouping === clause))
  const replaced = ['where', page.having && 'having', page.orderBy && 'order']
  builder._statements = statements.filter(({ grouping }) => !replaced.includes(grouping))
  const selects = ({ grouping, value, type, distinctOn }: BuilderStatement): boolean =>
    grouping === 'columns' && !distinctOn && (type !== undefined || (isList(value) && value.length > 0))
  if (!statements.some(selects)) builder.select('*')
  for (const { alias, sql } of page.select) builder.select(raw([...sql, ` as ${alias}`]))
  const inBrackets = (clause: 'where' | 'having', own: BuilderStatement[] = []): void => {
    if (own.length === 0) return
    builder[clause]((group: Builder) => {
      group._statements = [...own]
      group._queryContext = builder._queryContext
    })
  }
  inBrackets('where', filter)
  if (page.where) builder.where(raw(['(', ...page.where, ')']))
  if (page.having) {
    inBrackets('having', having)
    builder.having(raw(['(', ...page.having, ')']))
  }
  if (page.orderBy) builder.orderByRaw(raw(page.orderBy))
  builder.limit(page.limit, { skipBinding: !page.binds })
}

/**
 * WHERE cannot use an alias, so a selected name stands for its expression. Knex has a dozen ways to select one,
 * and so it is cut from the finished SQL. Any other name is a table's column.
 */
function expressionsOf(builder: Builder, names: readonly string[]): unknown[] {
  const { client, _queryContext } = builder
  const { sql, bindings } = builder.toSQL()
  const engine = engineOf(client)
  const items = selectList(clausesOf(sql, engine)) ?? []
  const placeholdersBefore = (end = 0): number => sql.slice(0, end).match(/(?<!\\)\?/g)?.length ?? 0
  const textOf = (tokens: readonly Token[]): string => sql.slice(tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0)
  const [onlyStar, secondStar] = items.filter((item) => item.star)
  return names.map((name) => {
    const written = [name, topLevel(client.wrapIdentifier(name, _queryContext), engine)[0]?.text]
    const tokens = items.findLast((item) => item.name !== undefined && written.includes(item.name))?.expression
    if (tokens) {
      return client.raw(
        textOf(tokens),
        bindings.slice(placeholdersBefore(tokens[0]?.start), placeholdersBefore(tokens.at(-1)?.end)),
      )
    }
    // Beside a join, a bare name could be ambiguous although the result has it once.
    const table = onlyStar && !secondStar && !name.includes('.') ? textOf(onlyStar.expression.slice(0, -1)) : ''
    return Object.assign(client.raw(`${table}??`, [name]), { _queryContext })
  })
}
