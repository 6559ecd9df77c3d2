import { FetchModeError } from '../base/errors.ts'
import type { Statement } from '../running/source.ts'
import { invalidOption } from '../shaping/options.ts'
import { type Clauses, clausesOf } from '../sql/clauses.ts'
import { limitOf } from '../sql/limit.ts'
import { onlyReads } from '../sql/only-reads.ts'
import { allTokens, type Engine, isWord, type Token } from '../sql/tokens.ts'

const unsupported = (what: string): FetchModeError =>
  new FetchModeError(
    'UNSUPPORTED',
    `Paging with "by" cannot add its filter to a query with ${what}: the result would change. ` +
      'Select from that query as a subquery, or use chunks() without "by".',
  )

/** Refuses a query whose pages would not add up to its result. Gives the most rows that they may have in all. */
export function checkPageable({ sql, parameters, engine, raw }: Statement): number {
  const query = clausesOf(sql, engine)
  if (!onlyReads(sql, engine)) {
    throw new FetchModeError(
      'UNSUPPORTED',
      'Paging with "by" runs its query once a page, so it takes only a SELECT that writes nothing.',
    )
  }
  const rows = limitOf(sql, parameters, engine)?.rows ?? Number.POSITIVE_INFINITY
  if (Number.isNaN(rows) || query.has('offset') || query.has('fetch')) {
    throw invalidOption(
      'Paging with "by" takes a LIMIT that is a number, and no OFFSET or FETCH. Use "after" or "cursor" to skip rows.',
    )
  }
  if (!raw) checkFilterable(query, engine)
  return rows
}

function checkFilterable(query: Clauses, engine: Engine | undefined): void {
  if (['union', 'intersect', 'except'].some((clause) => query.has(clause)))
    throw unsupported('UNION, INTERSECT or EXCEPT')
  const select = query.get('select') ?? []
  if (isWord(select[0]?.[0], 'distinct') && isWord(select[0]?.[1], 'on')) throw unsupported('DISTINCT ON')
  const isOver = (token: Token): boolean => isWord(token, 'over')
  const holdsWindow = (token: Token): boolean =>
    token.kind === 'group' ? [...allTokens(token.text, engine)].some(isOver) : isOver(token)
  if (select.flat().some(holdsWindow)) throw unsupported('a window function')
  const grouping = query.get('group')?.flat() ?? []
  if (grouping.some((token) => isWord(token, 'rollup', 'cube', 'sets')))
    throw unsupported('ROLLUP, CUBE or GROUPING SETS')
}

/** A page that is shorter than it asked for is taken for the last. */
export function checkLimitKept(sql: string, parameters: readonly unknown[], engine: Engine, limit: number): void {
  const sent = clausesOf(sql, engine).get('limit')?.[0]?.[0]?.text ?? ''
  if (/^\d/.test(sent) ? Number(sent) === limit : parameters.includes(limit)) return
  throw invalidOption('A hook of the host changed the LIMIT of a page, which is its size plus 1. Use a smaller size.')
}
