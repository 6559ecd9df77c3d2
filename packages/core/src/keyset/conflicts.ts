import { FetchModeError } from '../errors.ts'
import { invalidOption } from '../options.ts'
import type { Statement } from '../run/source.ts'
import { type Clauses, clausesOf, type SelectItem, sameExpression, selectList } from '../sql/clauses.ts'
import { onlyReads } from '../sql/only-reads.ts'
import { columnPath, isWord, type Token } from '../sql/tokens.ts'
import { quoted } from '../wording.ts'

type Term = readonly Token[]

const unsupported = (what: string): FetchModeError =>
  new FetchModeError(
    'UNSUPPORTED',
    `chunks() with "by" cannot add its filter to a query with ${what}: the result would change. ` +
      'Select from that query as a subquery, or use chunks() without "by".',
  )

/** Refuses a query whose pages would not add up to its result, and gives the check for each page's statement. */
export function checkPageable(
  { sql, engine, raw }: Statement,
  by: readonly string[],
): (sql: string, parameters: readonly unknown[], limit: number) => void {
  const query = clausesOf(sql, engine)
  if (!onlyReads(sql, engine))
    throw new FetchModeError(
      'UNSUPPORTED',
      'chunks() with "by" runs its query once a chunk, so it takes only a SELECT that writes nothing.',
    )
  if (['limit', 'offset', 'fetch'].some((clause) => query.has(clause))) {
    throw invalidOption(
      'chunks() with "by" sets its own LIMIT. Remove the LIMIT or OFFSET, and use "after" to skip rows or leave the loop to stop.',
    )
  }
  if (!raw) checkFilterable(query, sql)

  let checked = false
  return (pageSql, parameters, limit) => {
    if (checked) return
    checked = true
    const page = clausesOf(pageSql, engine)
    // In a wrapped query, the outer alias is ours.
    const order = (page.get('order') ?? []).slice(0, by.length).map((term) => (raw ? term.slice(-1) : term))
    checkOrder(query, order, by)
    if (!raw) checkGrain(query, order, by)
    const sent = page.get('limit')?.[0]?.[0]?.text ?? ''
    if (/^\d/.test(sent) ? Number(sent) !== limit : !parameters.some((value) => value === limit)) {
      throw invalidOption(
        'A hook of the host changed the LIMIT of a page, which is the chunk size plus 1. Use a smaller size.',
      )
    }
  }
}

function checkFilterable(query: Clauses, sql: string): void {
  if (['union', 'intersect', 'except'].some((clause) => query.has(clause)))
    throw unsupported('UNION, INTERSECT or EXCEPT')
  const select = query.get('select') ?? []
  if (isWord(select[0]?.[0], 'distinct') && isWord(select[0]?.[1], 'on')) throw unsupported('DISTINCT ON')
  const holdsWindow = (token: Token): boolean =>
    isWord(token, 'over') || (token.kind === 'group' && /\)\s*over\b/i.test(token.text))
  if (/\bover\b/i.test(sql) && select.flat().some(holdsWindow)) throw unsupported('a window function')
  const grouping = query.get('group')?.flat() ?? []
  if (grouping.some((token) => isWord(token, 'rollup', 'cube', 'sets')))
    throw unsupported('ROLLUP, CUBE or GROUPING SETS')
}

/** Whether a term of the query means `expression`: as written, or as the alias or number of a select item. */
function refersTo(term: Term, expression: Term | undefined, items: readonly SelectItem[]): boolean {
  if (!expression) return false
  const [only] = term.length === 1 ? term : []
  const item = items.find(
    ({ name }, index) => only?.text === name || (only?.kind === 'other' && only.text === String(index + 1)),
  )
  if (only && item?.name !== undefined && columnPath(expression)?.join('.') === item.name) return true
  return (
    sameExpression(term, expression) ||
    (only !== undefined && item !== undefined && sameExpression(item.expression, expression))
  )
}

function checkOrder(query: Clauses, order: readonly Term[], by: readonly string[]): void {
  const items = selectList(query) ?? []
  // `by` is unique, so the terms after it change nothing.
  const agrees = (query.get('order') ?? [])
    .slice(0, by.length)
    .every((term, index) => refersTo(isWord(term.at(-1), 'asc') ? term.slice(0, -1) : term, order[index], items))
  if (agrees) return
  throw invalidOption(
    `chunks() with "by" reads in ascending order of ${quoted(by)}, and the query has another ORDER BY. Remove it.`,
  )
}

/** A filter on anything finer than the rows of the result would split them. */
function checkGrain(query: Clauses, order: readonly Term[], by: readonly string[]): void {
  const items = selectList(query) ?? []
  // ORDER BY takes a bare name for an alias, and WHERE takes it for a table's column.
  const shadowed = order.find(
    (term) =>
      term.length === 1 && items.some((item) => item.name === term[0]?.text && !sameExpression(item.expression, term)),
  )
  if (shadowed)
    throw invalidOption(
      `In "by", ${quoted(shadowed.map((token) => token.text))} is both a column and the alias of something else. Rename the alias.`,
    )
  const grouping = query.get('group')
  const distinct = isWord(query.get('select')?.[0]?.[0], 'distinct') && !items.some((item) => item.star)
  const fits = (expression: Term): boolean =>
    (grouping?.some((term) => refersTo(term, expression, items)) ?? true) &&
    (!distinct || items.some((item) => sameExpression(item.expression, expression)))
  if (order.every(fits)) return
  throw invalidOption(
    `With GROUP BY or DISTINCT, "by" must be among the grouped or selected columns, and ${quoted(by)} is not.`,
  )
}
