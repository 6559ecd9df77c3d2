/* What paging refuses, because the pages would not add up to the query's result. */
import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import { invalidOption } from '../shaping/options.ts'
import type { Cells } from '../shaping/read/description.ts'
import type { MakeSink } from '../shaping/sink.ts'
import type { Dialect } from '../sql/dialects/dialect.ts'
import { callOf, hasAny, hasOwn, isSubquery, unwrapped } from '../sql/expressions.ts'
import { holdsWrite, isReading } from '../sql/only-reads.ts'
import { RawTree, unreadable } from '../sql/raw-tree.ts'
import type { Select } from '../sql/select.ts'
import { isSign, isWord, type Token, type Tokens } from '../sql/tokens.ts'

export const unsupported = (what: string): FetchModeError =>
  new FetchModeError(
    'UNSUPPORTED',
    `Paging cannot add its filter to a query with ${what}: the result would change. ` +
      'Select from that query as a subquery, or use "offset", or chunks() without "by".',
  )

/** MySQL runs the content of some comments. One that could change the order, limit or select list is not safe. */
const isUnsure = ({ kind, text }: Token): boolean =>
  kind === 'unclosed' ||
  (kind === 'code' && /\b(order|limit|offset|fetch|union|intersect|except|distinct|into)\b|[,;]/i.test(text))

/** Refuses a query that can be paged neither by cursor nor by offset. */
export function checkPageable(select: Select): void {
  const { tree } = select
  const reads =
    tree instanceof RawTree ? isReading(tree.tokens) : tree.kind === 'select' && !holdsWrite(select.clause('with'))
  if (!reads) {
    throw new FetchModeError(
      'UNSUPPORTED',
      'Paging runs its query once a page, so it takes only a SELECT that writes nothing.',
    )
  }
  const order = select.clause('order')
  if (
    (tree instanceof RawTree && tree.tokens.some(isUnsure)) ||
    order.some((token) => token.kind === 'code' || isUnsure(token))
  )
    throw unreadable('a quote, bracket or comment whose meaning is not sure')
  const isLater = (token: Token): boolean => isWord(token, 'limit', 'fetch', 'union', 'rollup')
  const end = select.clause('end')
  if (
    Number.isNaN(tree.limit) ||
    tree.skips ||
    order.some(isLater) ||
    end.some((token) => isLater(token) || isWord(token, 'offset', 'order'))
  ) {
    throw invalidOption(
      'Paging takes a LIMIT that is a number, and no OFFSET or FETCH. Use "offset", "after" or "cursor" to skip rows.',
    )
  }
}

/** Refuses a builder's query whose values depend on the rows that a filter would take away. */
export function checkFilterable(select: Select): void {
  if (select.tree.compound) throw unsupported('UNION, INTERSECT or EXCEPT')
  if (select.distinct === 'on') throw unsupported('DISTINCT ON')
  const isWindow = (token: Token, at: number, among: Tokens): boolean =>
    isWord(token, 'over') && among[at - 1]?.kind === 'group'
  if (select.items.some(({ expression }) => hasOwn(expression, isWindow)) || hasOwn(select.clause('order'), isWindow))
    throw unsupported('a window function')
  // Only on PostgreSQL, and on newer MySQL, are ROLLUP and CUBE written as calls. A column may have any of these names.
  const isGrouping = (token: Token, at: number, among: Tokens): boolean =>
    isWord(token, 'rollup', 'cube', 'sets') &&
    (isWord(among[at - 1], 'with', 'grouping') ||
      (among[at + 1]?.kind === 'group' && select.dialect.engine !== 'sqlite'))
  if (hasOwn(select.clause('group'), isGrouping)) throw unsupported('ROLLUP, CUBE or GROUPING SETS')
}

const unfollowable = (problem: string, remedy = 'Order by something else'): FetchModeError =>
  new FetchModeError(
    'UNSUPPORTED',
    `Paging cannot follow a term of ORDER BY that ${problem}. ${remedy}, or use "offset".`,
  )

/**
 * Refuses a key whose value in a row is not single and stable. One that reads the clock passes if `by` has `named` it.
 * `outside` says that the key is read as a column of a subquery, where only its stability matters.
 */
export function checkFollowable(key: Tokens, dialect: Dialect, named: boolean, outside: boolean): void {
  const [first, second] = unwrapped(key)
  if (first?.kind === 'name' && !second) return
  const isTime = (token: Token, at: number, among: Tokens): boolean =>
    callOf('clocks', dialect)(token, at, among) ||
    isWord(token, 'current_timestamp', 'localtimestamp') ||
    token.text === "'now'"
  const compares = (token: Token): boolean =>
    isSign(token, '<') || isSign(token, '>') || isWord(token, 'case', 'between')
  if (hasAny(key, callOf('volatile', dialect)) || (!named && hasAny(key, isTime) && !hasAny(key, compares)))
    throw unfollowable('changes from one statement to the next')
  if (outside) return
  if (hasOwn(key, callOf('giveSets', dialect)))
    throw unfollowable('gives a set of rows', 'Select from the query as a subquery')
  if (!second && first?.text === '(' && !isSubquery(first))
    throw unfollowable('is a row of values', 'List them one by one')
  if (key.some((token) => isWord(token, 'using')) || (!second && first?.kind === 'value'))
    throw unfollowable('is a parameter, or has USING')
}

/** Refuses a page whose LIMIT or ORDER BY a hook has changed. A page that was cut short would be taken for the last. */
export function checkKept(
  sent: Select,
  limit: number,
  terms: readonly Tokens[] | undefined,
  same: (a: Tokens, b: Tokens) => boolean,
): void {
  if (sent.tree.limit !== limit)
    throw invalidOption('A hook of the host changed the LIMIT of a page, which is its size plus 1. Use a smaller size.')
  if (!terms || sent.order.length === terms.length) return
  if (terms.every((term, index) => same(term, sent.order[index]?.expression ?? []))) return
  throw invalidOption('A hook of the host changed the ORDER BY of a page. Give the query that order yourself.')
}

/** Throws if a result hook gives a page more than `size` rows. No cursor could point at a row that a hook added. */
export function holdingAtMost(size: number, makeSink: MakeSink): MakeSink {
  return (description) => {
    const sink = makeSink(description)
    let rows = 0
    const row = (cells: Cells): void => {
      if (++rows > size) throw addedRows(size)
      sink.row(cells)
    }
    return { ...sink, row }
  }
}

const addedRows = (size: number): FetchModeError =>
  new FetchModeError(
    'UNSUPPORTED',
    `A result hook of the host has given a page of ${size} more rows than that. ` +
      'Page the query without that hook, or use chunks() without "by", which counts the rows behind it.',
  )

export function repeatedPosition(labels: readonly string[], wholeMayHelp = false): FetchModeError {
  return new FetchModeError(
    'DUPLICATE_KEY',
    `Paging found rows that ${quoted(labels)} does not tell apart, and would lose or repeat some. ` +
      (wholeMayHelp ? 'To page by parents or keys, set "whole". To page by rows, add' : 'Add') +
      ' a unique column to the ORDER BY, or name one in "by". A collation that ignores case has this effect too.',
  )
}
