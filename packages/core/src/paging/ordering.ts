import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import { invalidOption } from '../shaping/options.ts'
import { type Clauses, type SelectItem, sameExpression, selectList } from '../sql/clauses.ts'
import { columnPath, isWord, looseName, type Token } from '../sql/tokens.ts'
import { type Fragment, joined } from './page.ts'

export type Term = readonly Token[]

/** How the `by` columns sit in a query. */
export interface Ordering {
  readonly descending: readonly boolean[]
  /** Which are expressions that the query groups by. A server does not see those inside a larger expression. */
  readonly grouped: readonly boolean[]
  /** Whether one is an aggregate, which only HAVING can filter by. */
  readonly aggregated: boolean
  /** `by`, and the further names that `orderBy` refers to. */
  readonly columns: readonly string[]
  readonly orderBy: Fragment | undefined
}

/** The select item that a term names, by its alias or its number. */
function itemNamed(term: Term, items: readonly SelectItem[]): SelectItem | undefined {
  const [only] = term.length === 1 ? term : []
  return (
    only &&
    items.find(({ name }, index) => only.text === name || (only.kind === 'other' && only.text === String(index + 1)))
  )
}

/** Whether a term of the query means `expression`: as written, or as the alias or number of a select item. */
function refersTo(term: Term, expression: Term, items: readonly SelectItem[]): boolean {
  const item = itemNamed(term, items)
  if (item?.name !== undefined && columnPath(expression)?.join('.') === item.name) return true
  return sameExpression(term, expression) || (item !== undefined && sameExpression(item.expression, expression))
}

/** `terms` are the `by` columns as the host writes them. With `whole`, the query's further order counts too. */
export function orderingOf(
  query: Clauses,
  terms: readonly Term[],
  by: readonly string[],
  { raw, edited, whole }: { raw: boolean; edited?: boolean; whole: boolean },
): Ordering {
  const items = selectList(query) ?? []
  const own = (query.get('order') ?? []).map(directed)
  const means = (term: Term, expression: Term): boolean =>
    refersTo(term, expression, items) ||
    (raw && sameExpression(term, itemNamed(expression, items)?.expression ?? expression))
  if (!own.slice(0, by.length).every(({ term, nulls }, index) => !nulls && means(term, terms[index] ?? []))) {
    throw invalidOption(
      `Paging reads in the order of ${quoted(by)}, and the query has another ORDER BY. ` +
        'Order by those columns first, each ASC or DESC, or not at all.',
    )
  }
  // One direction throughout is what an index serves.
  const descending = by.map((_, index) => (own[index] ?? own.at(-1))?.descending ?? false)
  const { grouped, aggregated } = raw ? { grouped: by.map(() => false), aggregated: false } : grainOf(query, terms, by)
  const listed = terms.map((term, column): Fragment => {
    // Two copies of an expression differ in their parameters, and then count as different. A number names one copy.
    const index =
      raw || edited || columnPath(term)
        ? -1
        : items.findIndex((item) => item.star || sameExpression(item.expression, term))
    const byNumber = items[index]?.star === false && !/\?|\$\d/.test(others(items, index, term))
    return [byNumber ? String(index + 1) : { column }, descending[column] ? ' desc' : '']
  })
  const further = whole ? own.slice(by.length) : []
  if (!raw && further.length > 0) return { descending, grouped, aggregated, columns: by, orderBy: undefined }
  const columns = [...by, ...further.map(({ term }) => resultName(term, items))]
  const rest = further.map(({ descending, nulls }, index) => [
    { column: by.length + index },
    descending ? ' desc' : '',
    nulls,
  ])
  return { descending, grouped, aggregated, columns, orderBy: joined([...listed, ...rest], ', ') }
}

/** The text of the later items that look like `term`. With parameters in them, they may differ from it unseen. */
function others(items: readonly SelectItem[], index: number, term: Term): string {
  const alike = items.slice(index + 1).filter((item) => sameExpression(item.expression, term))
  return alike.flatMap((item) => item.expression.map((token) => token.text)).join()
}

function directed(full: Term): { term: Term; descending: boolean; nulls: string } {
  const nulls = isWord(full.at(-2), 'nulls') ? (isWord(full.at(-1), 'first') ? ' nulls first' : ' nulls last') : ''
  const term = nulls ? full.slice(0, -2) : full
  const last = term.at(-1)
  return { term: isWord(last, 'asc', 'desc') ? term.slice(0, -1) : term, descending: isWord(last, 'desc'), nulls }
}

/** A subquery's order does not reach the query around it, so that has to order by the subquery's columns. */
function resultName(term: Term, items: readonly SelectItem[]): string {
  const item = itemNamed(term, items) ?? items.find(({ expression }) => sameExpression(expression, term))
  const name = item?.name ?? (items.some(({ star }) => star) ? columnPath(term)?.at(-1) : undefined)
  if (name !== undefined) return name
  throw new FetchModeError(
    'UNSUPPORTED',
    'To page raw SQL with "whole", select each term of its ORDER BY under a name of its own.',
  )
}

/** A filter on anything finer than the rows of the result would split them. */
function grainOf(
  query: Clauses,
  terms: readonly Term[],
  by: readonly string[],
): Pick<Ordering, 'grouped' | 'aggregated'> {
  const items = selectList(query) ?? []
  terms.forEach((term, index) => {
    // ORDER BY takes a bare name for an alias, and WHERE takes it for a table's column.
    const name = term.length === 1 ? term[0]?.text : undefined
    if (!name || !items.some((item) => item.name === name && !sameExpression(item.expression, term))) return
    throw invalidOption(
      looseName(name) === looseName(by[index] ?? '')
        ? `In "by", ${quoted([name])} is an alias whose expression the host does not show. Select that item on its own.`
        : `In "by", ${quoted([name])} is both a column and the alias of something else. Rename the alias.`,
    )
  })
  const grouping = query.get('group')
  const distinct = isWord(query.get('select')?.[0]?.[0], 'distinct') && !items.some((item) => item.star)
  const isSelected = (term: Term): boolean => items.some((item) => sameExpression(item.expression, term))
  const isGrouped = (term: Term): boolean => grouping?.some((other) => refersTo(other, term, items)) ?? false
  const isAggregate = (term: Term): boolean => !!grouping && !isGrouped(term) && !columnPath(term) && isSelected(term)
  if (terms.every((term) => (!grouping || isGrouped(term) || isAggregate(term)) && (!distinct || isSelected(term)))) {
    return { grouped: terms.map((term) => isGrouped(term) && !columnPath(term)), aggregated: terms.some(isAggregate) }
  }
  throw invalidOption(
    `With GROUP BY or DISTINCT, "by" must be among the grouped or selected columns, and ${quoted(by)} is not.`,
  )
}
