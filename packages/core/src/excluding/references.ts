import { type FetchModeError, notExcludable } from '../base/errors.ts'
import { termSql } from '../sql/clauses.ts'
import { aggregateOf, bareName, columnPath, hasOwn, isOperand, positionIn, replaced } from '../sql/expressions.ts'
import { joined } from '../sql/fragments.ts'
import type { Names } from '../sql/names.ts'
import type { Changes, Item, Select } from '../sql/select.ts'
import type { Token, Tokens } from '../sql/tokens.ts'

const aliasInUse = ({ name }: Item): FetchModeError =>
  notExcludable(`a query whose other clauses use the alias ${JSON.stringify(name)}`)

/** Rewrites the aliases and positions in ORDER BY and GROUP BY, so that they keep their meaning without `removed`. */
export function withoutNames(select: Select, names: Names, all: readonly Item[], removed: readonly Item[]): Changes {
  const { dialect, order, groups } = select
  const kept = all.filter((column) => !removed.includes(column))
  const removedAs = (name: string | undefined): Item | undefined => names.itemsNamed(name, removed)[0]
  const isRenamed = (item: Item): boolean => !names.sameName(item.name, columnPath(item.expression)?.at(-1))

  /** The removed item whose alias a token is, in a place where a column of a table goes before an alias. */
  const aliasAt = (token: Token, at: number, among: Tokens): Item | undefined => {
    const item = isOperand(token, at, among) ? removedAs(bareName([token])) : undefined
    if (!item || !isRenamed(item)) return undefined
    if (!select.from.concatenates) throw aliasInUse(item)
    return names.isColumn(item.name ?? '') ? undefined : item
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
      isOperand(token, at, among) && names.sameName(item.name, bareName([token]))
    if (others.some((tokens) => hasOwn(tokens, mentions))) throw aliasInUse(item)
  }
  if (dialect.havingNeedsSelected) checkHaving(select, names, removed)

  const terms = order.map((term) => {
    // In ORDER BY, a bare name means a column of the result, even if a table has a column of that name.
    const item = removedAs(bareName(term.expression))
    const column = item && bareName(item.expression)
    if (item && column && names.itemsNamed(column, kept).length > 0) {
      const expression = names.qualified(column)
      if (!expression) throw aliasInUse(item)
      return { ...term, expression }
    }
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

/** Refuses to remove a column that HAVING reads outside an aggregate, unless the query groups by it. */
function checkHaving(select: Select, names: Names, removed: readonly Item[]): void {
  const needs = (tokens: Tokens, item: Item): boolean =>
    tokens.some((token, at) => {
      const before = tokens[at - 1]
      if (token.kind !== 'group') return token.path !== undefined && names.same([token], item.expression)
      return !(before && aggregateOf(select.dialect)(before, at - 1, tokens)) && needs(token.inner ?? [], item)
    })
  for (const item of removed) {
    if (needs(select.clause('having'), item) && !select.groups.some((group) => names.same(group, item.expression)))
      throw notExcludable(`a query whose HAVING uses the column ${JSON.stringify(item.name)}`)
  }
}
