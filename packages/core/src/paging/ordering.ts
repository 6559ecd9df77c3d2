import { toList } from '../base/guards.ts'
import { quoted } from '../base/wording.ts'
import { invalidOption } from '../shaping/options.ts'
import type { Term } from '../sql/clauses.ts'
import { aggregates, bareName, canonical, columnPath, unwrapped, withoutCollation } from '../sql/expressions.ts'
import type { Meaning, Names } from '../sql/names.ts'
import type { Item, Select } from '../sql/select.ts'
import { isWord, type Tokens } from '../sql/tokens.ts'
import { checkFollowable, unsupported } from './conflicts.ts'

/** One thing that rows are sorted by. */
export interface Key extends Meaning {
  /** For messages. */
  readonly label: string
  readonly descending: boolean
  readonly nullsFirst: boolean
  /** The key as a term of ORDER BY. */
  readonly term: Term
  /** Set where `by` has named it as a column of the result of raw SQL. */
  readonly resultName?: string | undefined
}

export interface Ordering {
  /** The keys whose values make up a row's position, which a cursor stores. */
  readonly keys: readonly Key[]
  /** The terms of ORDER BY after the keys. They order the rows that share a position. */
  readonly further: readonly Term[]
  /** Whether the query's own ORDER BY can be sent unchanged. */
  readonly kept: boolean
  /** For each name in `by`, the index of its key. */
  readonly named: readonly number[]
}

export interface OrderRequest {
  readonly by: readonly string[]
  /** Whether `by` identifies a parent or group, so that several rows may share a position. */
  readonly whole: boolean
  /** Whether all terms are to be keys, even where `by` names only the first. */
  readonly allTerms: boolean
}

export const namesIn = (by: true | string | readonly string[] | undefined): readonly string[] =>
  by === undefined || by === true ? [] : [...toList(by)]

/** Whether a term is the same in every row. A bound number is not: mysql2 writes it out, and then it is a position. */
function isConstant(names: Names, { expression }: Term, by: readonly string[]): boolean {
  const name = bareName(expression)
  const [item, other] = name === undefined || by.includes(name) ? [] : names.itemsNamed(name)
  const [only, second] = unwrapped(item && !other ? item.expression : expression)
  if (second || !only) return false
  return (
    only.kind === 'string' ||
    isWord(only, 'null') ||
    (only.kind === 'value' && (item !== undefined || typeof only.value === 'string'))
  )
}

/**
 * The select items that a name in `by` may mean. Unlike other options, `by` may name a column that is not selected, so
 * it is first spelled as the host would send it, and few items can match it loosely.
 */
function itemsOfBy(select: Select, names: Names, name: string): Item[] {
  if (select.items[0]?.field) return names.itemsCalled(name).filter(({ field }) => field?.path.join('.') === name)
  const { path = [] } = select.tree.column(name)
  const found = names.itemsNamed(path.join('.'))
  if (found.length > 0 || path.length > 1) return found
  // A plugin that we do not know may map names. It leaves an alias in raw SQL as the server spells it.
  const rawAliases = select.items.filter(({ alias, name: own }) => alias && !alias.node && own !== name)
  return names.itemsCalled(name, rawAliases)
}

/** What a name in `by` means where it is not a term of the query. */
export function meaningOf(select: Select, names: Names, name: string): Meaning & Pick<Key, 'resultName'> {
  const items = itemsOfBy(select, names, name)
  // Of several columns with one name, a row object keeps the last.
  const item = names.itemsCalled(name, items).at(-1) ?? items.at(-1)
  if (item) return { expression: item.expression, item }
  const column = [select.tree.column(name)]
  const bare = bareName(column)
  if (
    select.tree.kind === 'raw' &&
    bare !== undefined &&
    (select.items.some(({ star }) => star) || select.tree.compound)
  )
    return { expression: column, resultName: bare }
  return (bare !== undefined && names.ofName(bare)) || names.selected(column)
}

/** Whether a name in `by` names a term. A bare name stands for a column of any table. */
function namesTerm(select: Select, names: Names, name: string, { expression, term }: Key): boolean {
  const items = itemsOfBy(select, names, name)
  const [base] = withoutCollation(expression)
  if (items.length > 0)
    return items.some((item) => names.same(item.expression, expression) || names.same(item.expression, base))
  const column = [select.tree.column(name)]
  return names.same(column, base) || (bareName(column) !== undefined && names.same(column, term.expression))
}

function keyOf(select: Select, meaning: Meaning & Pick<Key, 'resultName'>, term: Term, label?: string): Key {
  const { expression, item, resultName } = meaning
  const { descending, nulls } = term
  const nullsFirst = nulls ? nulls === 'first' : select.dialect.nullsFirst !== descending
  label ??=
    item?.field?.path.join('.') ?? item?.name ?? columnPath(expression)?.join('.') ?? canonical(expression, String)
  return { expression, item, resultName, label, descending, nullsFirst, term }
}

export function keyOfTerm(select: Select, names: Names, term: Term): Key {
  const meaning = names.ofTerm(term.expression)
  return keyOf(select, meaning, meaning.inferred ? { ...term, expression: names.asTerm(meaning) } : term)
}

/** The query's own order, and behind it the columns of `by` that it lacks. */
export function orderingOf(select: Select, names: Names, { by, whole, allTerms }: OrderRequest): Ordering {
  const terms = select.order.filter((term) => !isConstant(names, term, by))
  if (terms.length === 0 && by.length === 0)
    throw invalidOption('A query without ORDER BY needs "by": a unique column, or several that are unique together.')
  const keys = terms.slice(0, by.length).map((term) => keyOfTerm(select, names, term))
  const leads = by.length > 0 && keys.every((key, index) => namesTerm(select, names, by[index] ?? '', key))
  if (whole && by.length > 0 && !leads) {
    throw invalidOption(
      `With "whole", pages are read in the order of ${quoted(by)}, and the query has another ORDER BY. ` +
        'Name in "by" the first terms of the ORDER BY, up to a unique column of the parent. Or order by those columns first.',
    )
  }
  if (!leads || allTerms) for (const term of terms.slice(by.length)) keys.push(keyOfTerm(select, names, term))
  const own = keys.length
  const named = by.map((name, at) => {
    const index = leads && at < own ? at : keys.findIndex((key) => namesTerm(select, names, name, key))
    if (index >= 0) return index
    const meaning = meaningOf(select, names, name)
    // An index serves an order best if all its terms have one direction.
    const term = { expression: names.asTerm(meaning), descending: terms.at(-1)?.descending ?? false }
    return keys.push(keyOf(select, meaning, term, name)) - 1
  })
  keys.forEach((key, index) => {
    checkFollowable(
      key.expression,
      select.dialect,
      named.includes(index),
      select.tree.kind === 'raw' && key.item !== undefined,
    )
  })
  if (select.tree.kind !== 'raw') checkGrain(select, names, keys, own)
  const kept = keys.length === own && keys.every((key, index) => key.term === terms[index])
  return { keys, further: terms.slice(own), kept, named }
}

/** Under GROUP BY or DISTINCT, refuses a key that may differ among merged rows. A filter on it would split them. */
function checkGrain(select: Select, names: Names, keys: readonly Key[], own: number): void {
  const isGrouped = (expression: Tokens): boolean => names.groups.some((group) => names.same(group, expression))
  const complete = (): boolean => names.groups.every((group) => keys.some((key) => names.same(group, key.expression)))
  keys.forEach((key, index) => {
    const { expression, item, label } = key
    const selected = (): boolean => item !== undefined || names.isInStar(expression)
    const fitsGroups =
      index < own ||
      names.groups.length === 0 ||
      isGrouped(expression) ||
      (selected() && (!columnPath(expression) || complete()))
    if (fitsGroups && (!select.distinct || selected())) return
    if (index < own) throw unsupported('DISTINCT and an ORDER BY term that is not selected')
    throw invalidOption(
      `With GROUP BY or DISTINCT, "by" must be among the grouped or selected columns, and ${quoted([label])} is not.`,
    )
  })
}

/** Whether rows can be filtered by a key before they are grouped. */
export function isGroupedBy({ dialect }: Select, names: Names, { expression }: Key): boolean {
  return names.groups.some((group) => names.same(group, expression)) && !aggregates(expression, dialect)
}

/** Identifies an order, on any host. Stored cursors hold a checksum of this text, so it must never change. */
export function fingerprintOf(select: Select, keys: readonly Key[]): string {
  const { cursorFold: fold, engine } = select.dialect
  let text: string = engine
  for (const { expression, descending, nullsFirst } of keys) {
    const from = bareName(expression) === undefined ? [] : select.from.items
    const table = from.length === 1 ? `${fold(from[0]?.label ?? '')}.` : ''
    text += `\n${table}${canonical(unwrapped(expression), fold)} ${descending ? '<' : '>'}${nullsFirst ? '0' : '1'}`
  }
  return text
}
