import { type FetchModeError, notExcludable } from '../base/errors.ts'
import { termSql } from '../sql/clauses.ts'
import {
  aggregateOf,
  bareName,
  columnPath,
  hasOwn,
  isOperand,
  positionIn,
  replaced,
  sameExpression,
} from '../sql/expressions.ts'
import { joined } from '../sql/fragments.ts'
import { type Changes, type ColumnsOf, type Item, nameToken, type Select } from '../sql/select.ts'
import type { Token, Tokens } from '../sql/tokens.ts'

const aliasInUse = ({ name }: Item): FetchModeError =>
  notExcludable(`a query whose other clauses use the alias ${JSON.stringify(name)}`)

/** Makes ORDER BY and GROUP BY mean what they did, now that some of `all` columns have left the select list. */
export function withoutNames(
  select: Select,
  all: readonly Item[],
  removed: readonly Item[],
  columnsOf: ColumnsOf,
): Changes {
  const { dialect, order, groups } = select
  const kept = all.filter((column) => !removed.includes(column))
  const isNamed = ({ name }: Pick<Item, 'name'>, other: string | undefined): boolean =>
    name !== undefined && other !== undefined && dialect.fold(name) === dialect.fold(other)
  const removedAs = (name: string | undefined): Item | undefined => removed.find((item) => isNamed(item, name))
  const isRenamed = (item: Item): boolean => !isNamed(item, columnPath(item.expression)?.at(-1))

  /** The removed item that a name stands for where a table's column goes before an alias. */
  const aliasAt = (token: Token, at: number, among: Tokens): Item | undefined => {
    const item = isOperand(token, at, among) ? removedAs(bareName([token])) : undefined
    if (!item || !isRenamed(item)) return undefined
    if (!select.from.concatenates) throw aliasInUse(item)
    const columns = select.from.items.flatMap(({ label }) => columnsOf(nameToken([label], dialect)) ?? [])
    return columns.some((name) => isNamed(item, name)) ? undefined : item
  }
  const spelled = (term: Tokens): Tokens =>
    replaced(term, (token, at, among) => {
      const item = aliasAt(token, at, among)
      return item && { kind: 'group', text: '', gap: ' ', inner: item.expression }
    })
  const renumbered = (term: Tokens): Tokens | undefined => {
    const column = all[(positionIn(term) ?? 0) - 1]
    if (column && removed.includes(column)) throw notExcludable('a query that refers to an excluded column by number')
    return column && [{ kind: 'number', text: String(kept.indexOf(column) + 1) }]
  }

  const others = [
    select.lead,
    select.clause('modifiers'),
    ...dialect.seesAliases.flatMap((clause) => (clause === 'order' ? [] : [select.clause(clause)])),
  ]
  for (const item of removed.filter(isRenamed)) {
    const mentions = (token: Token, at: number, among: Tokens): boolean =>
      isOperand(token, at, among) && isNamed(item, bareName([token]))
    if (others.some((tokens) => hasOwn(tokens, mentions))) throw aliasInUse(item)
  }
  if (dialect.havingNeedsSelected) checkHaving(select, removed)

  const terms = order.map((term) => {
    // Here a bare name means a column of the result, whichever tables have one of that name.
    const item = removedAs(bareName(term.expression))
    if (item && kept.some((other) => isNamed(other, bareName(item.expression))))
      return { ...term, expression: qualified(select, item) }
    const meant = item?.expression ?? renumbered(term.expression)
    return {
      ...term,
      expression: meant ?? (dialect.seesAliases.includes('order') ? spelled(term.expression) : term.expression),
    }
  })
  const groupBy = groups.map((group) => {
    const item = removedAs(bareName(group))
    return item && !isRenamed(item) ? item.expression : (renumbered(group) ?? spelled(group))
  })
  return {
    orderBy: terms.some(({ expression }, at) => expression !== order[at]?.expression)
      ? joined(terms.map(termSql), ', ')
      : undefined,
    groupBy: groupBy.some((group, at) => group !== groups[at]) ? joined(groupBy, ', ') : undefined,
  }
}

/** For a column whose bare name is the alias of another. */
function qualified(select: Select, item: Item): Tokens {
  const [table, second] = select.from.items
  if (!table || second) throw aliasInUse(item)
  return [nameToken([table.label, bareName(item.expression) ?? ''], select.dialect)]
}

function checkHaving(select: Select, removed: readonly Item[]): void {
  const same = (a: Tokens, b: Tokens): boolean => sameExpression(a, b, select.dialect.fold)
  const needs = (tokens: Tokens, item: Item): boolean =>
    tokens.some((token, at) => {
      const before = tokens[at - 1]
      if (token.kind !== 'group') return token.path !== undefined && same([token], item.expression)
      return !(before && aggregateOf(select.dialect)(before, at - 1, tokens)) && needs(token.inner ?? [], item)
    })
  for (const item of removed) {
    if (needs(select.clause('having'), item) && !select.groups.some((group) => same(group, item.expression)))
      throw notExcludable(`a query whose HAVING uses the column ${JSON.stringify(item.name)}`)
  }
}
