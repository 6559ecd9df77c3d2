/* The rare statements that make sure that paging loses no row, or that find the cause of an error. */
import { FetchModeError } from '../base/errors.ts'
import { isList, isObject, toList } from '../base/guards.ts'
import { quoted } from '../base/wording.ts'
import { invalidOption } from '../shaping/options.ts'
import type { Bound } from '../sql/dialects/dialect.ts'
import { unwrapped } from '../sql/expressions.ts'
import { fragment, joined } from '../sql/fragments.ts'
import type { Fragment } from '../sql/tokens.ts'
import { repeatedPosition } from './conflicts.ts'
import { digest, invalidCursor, type Position } from './cursor.ts'
import { isAt } from './filters.ts'
import type { PagedQuery } from './paged-query.ts'
import type { Pager } from './pager.ts'

const MOST_TIED_ROWS = 10_000
const MOST_ENUM_LABELS = 65_535

/**
 * Called when a row that the cursor expects is missing. Either it was deleted, or the database holds it equal to the
 * cursor's row and the filter has skipped it. This throws in the second case.
 */
export async function refuseTwins(query: PagedQuery, pager: Pager, position: Position, awaited: string): Promise<void> {
  const found = new Set<string>()
  const filter = isAt(pager.edges(pager.boundsOf(position)), pager.dialect)
  await query.scan(pager, { filter, limit: MOST_TIED_ROWS }, (tied) => found.add(digest(JSON.stringify(tied))))
  if (found.size > 1 || found.has(awaited)) throw repeatedPosition(pager.labels)
}

/**
 * An ENUM sorts by its index but compares as text. Without column types, one whose label equals its index looks like
 * text. This looks for a row on one side of the label by index and on the other as text, and throws if the server sorts
 * it by index.
 */
export async function refuseHiddenEnum(query: PagedQuery, pager: Pager, position: Position): Promise<void> {
  const { dialect } = pager
  const edges = pager.edges(pager.boundsOf(position))
  for (const [index, { key, bound }] of edges.entries()) {
    const number = dialect.enums?.numberIn(position[index] ?? null) ?? 0
    if (!dialect.enums || !bound || !(number >= 1 && number <= MOST_ENUM_LABELS)) continue
    const itself = isAt(edges.slice(0, index + 1), dialect)
    for (const [behind, before, direction] of [
      ['>', '<', ' desc'],
      ['<', '>', ''],
    ] as const) {
      const skipped = [
        ...edges.slice(0, index).map((edge) => isAt([edge], dialect)),
        fragment`${dialect.enums.indexOf(key)} ${[behind]} ${[String(number)]}`,
        fragment`${key} ${[before]} ${bound.value}`,
      ]
      const filter = fragment`(${itself}) or (${joined(skipped, ' and ')})`
      const last = await query.firstRow(pager, filter, [...pager.statements.sortedBy(index), direction])
      if (
        !last ||
        last[index] === position[index] ||
        (await query.firstRow(pager, itself))?.[index] !== position[index]
      )
        continue
      throw new FetchModeError(
        'UNSUPPORTED',
        `This dialect cannot page by the ENUM ${quoted(pager.labels.slice(index, index + 1))}, whose labels are numbers. ` +
          'Order by that column plus 0.',
      )
    }
  }
}

/** The bounds for the user's `after`: one for each key, in the order of `by` where that names them all. */
export async function boundsOfGiven(query: PagedQuery, pager: Pager, after: unknown): Promise<(Bound | null)[]> {
  const { keys, dialect, statements } = pager
  const { select } = query
  const { named } = pager.ordering
  if (toList(after).length !== keys.length) {
    const count = isList(after) ? `${after.length} values` : 'one value'
    throw invalidOption(`The order is by ${quoted(pager.labels)}, but "after" has ${count}. Give one value a column.`)
  }
  const namesAll = named.length === keys.length && keys.every((_, index) => named.includes(index))
  const values = keys.map(({ expression }, index) => {
    const [[column, more], value] = [unwrapped(expression), toList(after)[namesAll ? named.indexOf(index) : index]]
    return column && !more && value !== null && select.tree.encode ? select.tree.encode(column, value) : value
  })
  // An ENUM would compare with its label as text. One row shows which keys are ENUMs.
  const texts = dialect.enums ? statements.operands.filter((_, index) => typeof values[index] === 'string') : []
  const filled = joined(
    texts.map((key) => fragment`${key} is not null`),
    ' and ',
  )
  const sample = texts.length > 0 ? await query.firstRow(pager, filled) : undefined
  const bounds: (Bound | null)[] = []
  for (const [index, value] of values.entries()) {
    const bound = value === null ? null : { value: dialect.given(value) }
    const isLabel = typeof value === 'string' && dialect.enums?.isIndex(sample?.[index] ?? null)
    bounds.push(bound && isLabel ? await enumIndex(query, pager, index, bound.value) : bound)
  }
  return bounds
}

async function enumIndex(query: PagedQuery, pager: Pager, index: number, label: Fragment): Promise<Bound> {
  const found = await query.firstRow(pager, fragment`${pager.statements.operands[index] ?? []} = ${label}`)
  const bound = found && pager.boundsOf(found)[index]
  if (bound) return bound
  const name = quoted(pager.labels.slice(index, index + 1))
  throw invalidOption(`No row has the label that "after" gives for the ENUM column ${name}. Give its index, from 1.`)
}

/** The driver's own error, which a host may have wrapped. */
export function serverError(error: unknown): Record<string, unknown> {
  if (!isObject(error) || error instanceof FetchModeError) return {}
  return isObject(error.cause) && error.code === undefined ? error.cause : error
}

/** postgres.js and PGlite encode a value for the type that the server expects, and may throw before they send it. */
function failsToEncode(error: Record<string, unknown>): boolean {
  if (error.code !== undefined) return /^ERR_(INVALID_ARG|OUT_OF_RANGE)/.test(String(error.code))
  const isThrown = error instanceof TypeError || error instanceof RangeError
  return isThrown || 'parameters' in error || /^Invalid input for \w+ type/.test(String(error.message))
}

/** Those drivers may also make a date or a boolean of any value. The first row then shows that it was none. */
export function checkKinds({ dialect }: Pager, given: Position, found: Position | undefined): void {
  if (found && given.some((sortValue, at) => dialect.mismatches?.(sortValue, found[at] ?? null)))
    throw invalidCursor('has a value of another type than its column')
}

/** Gives INVALID_CURSOR if a value of the cursor in `filter` has caused `error`, and otherwise `error` itself. */
export async function blamed(query: PagedQuery, pager: Pager, error: unknown, filter: Fragment): Promise<unknown> {
  const own = serverError(error)
  if (!pager.dialect.rejectsValue(own) && !failsToEncode(own)) return error
  const failureOf = (tried: Fragment | undefined): Promise<Record<string, unknown> | undefined> =>
    query.scan(pager, { filter: tried, limit: 0 }, () => {}).then(() => undefined, serverError)
  // With LIMIT 0 no row is read, so a failure comes from the statement and not from the data.
  const withCursor = await failureOf(filter)
  const without = withCursor && (await failureOf(undefined))
  // In an aborted transaction both attempts fail with another code, so only the first error can show the cause.
  const quotesValue = filter.some(
    (part) => typeof part === 'object' && part.kind === 'value' && String(own.message).includes(`"${part.value}"`),
  )
  const isCause =
    pager.dialect.rejectsWhileReading?.(own, filter) ||
    (withCursor && (!without || (without.code !== own.code && (quotesValue || !String(own.code).startsWith('22')))))
  return isCause ? Object.assign(invalidCursor('has a value that the database rejects'), { cause: error }) : error
}
