import type { Bound, Dialect, Sign } from '../sql/dialects/dialect.ts'
import { fragment, joined } from '../sql/fragments.ts'
import type { Fragment } from '../sql/tokens.ts'

/** One sort key, with its direction as the page reads it, and the value after which the page starts. */
export interface Edge {
  readonly key: Fragment
  readonly descending: boolean
  readonly nullsFirst: boolean
  readonly bound: Bound | null
}

const NO_ROW = ['1 = 0']

const signOf = ({ descending }: Edge): Sign => (descending ? '<' : '>')

function compared(key: Fragment, sign: Sign, { value, compare }: Bound): Fragment {
  return compare ? compare(key, sign) : [...key, ` ${sign} `, ...value]
}

export function isAt(edges: readonly Edge[], dialect: Dialect): Fragment {
  return joined(
    edges.map(({ key, bound }) => (bound ? compared(key, '=', bound) : dialect.isNull(key))),
    ' and ',
  )
}

/** The conditions for the values of one key that sort after its edge, in order. Nulls are a range of their own. */
function beyond(edge: Edge, dialect: Dialect): Fragment[] {
  const { key, bound, nullsFirst } = edge
  if (!bound) return nullsFirst ? [fragment`${key} is not null`] : []
  const values = compared(key, signOf(edge), bound)
  return nullsFirst ? [values] : [values, dialect.isNull(key)]
}

/** One condition for all rows that sort after the edges. Nothing if there can be none. */
function anyBehind([first, ...rest]: readonly Edge[], dialect: Dialect): Fragment | undefined {
  if (!first) return undefined
  const tied = anyBehind(rest, dialect)
  const ranges = [...beyond(first, dialect), ...(tied ? [fragment`(${isAt([first], dialect)} and ${tied})`] : [])]
  return ranges.length > 1 ? fragment`(${joined(ranges, ' or ')})` : ranges[0]
}

/** The same rows as conditions that are one index range each. The first `pinned` keys get ranges for their ties. */
function ranges(edges: readonly Edge[], dialect: Dialect, pinned: number): Fragment[] {
  const [first, ...rest] = edges
  if (!first) return []
  const later = beyond(first, dialect)
  if (rest.length === 0) return later
  const { key, bound } = first
  const sign = signOf(first)
  // The comparison (a, b) > (1, 2) skips the row (1, null), so it serves only if nulls sort first.
  const alike = (edge: Edge): boolean => edge.bound !== null && edge.nullsFirst && edge.descending === first.descending
  if (bound && dialect.seeks === 'rows' && rest.every(alike)) {
    const [keys, values] = [edges.map((edge) => edge.key), edges.map((edge) => edge.bound?.value ?? [])]
    return later.with(0, fragment`(${joined(keys, ', ')}) ${[sign]} (${joined(values, ', ')})`)
  }
  if (!bound || pinned > 0) {
    const tied = isAt([first], dialect)
    return [...ranges(rest, dialect, pinned - 1).map((range) => fragment`${tied} and ${range}`), ...later]
  }
  const tied = anyBehind(rest, dialect)
  return tied ? later.with(0, fragment`${key} ${[sign]}= ${bound.value} and (${later[0] ?? []} or ${tied})`) : later
}

/**
 * The filters of the statements that read on from the edges, in turn. Each is needed only if the one before it has run
 * out of rows. An index finds the start of a range, and steps over rows that tie in its first key. So where many do,
 * `pinned` says how many keys get ranges of their own.
 *
 * On PostgreSQL and SQLite, one index range cannot cover both values and nulls. So a page that runs out of one sends a
 * further statement for the other, even if the column turns out to have no nulls.
 */
export function filtersBehind(edges: readonly Edge[], dialect: Dialect, indexed: boolean, pinned: number): Fragment[] {
  if (!indexed || dialect.seeks === 'ranges') return [anyBehind(edges, dialect) ?? NO_ROW]
  const found = ranges(edges, dialect, pinned)
  return found.length > 0 ? found : [NO_ROW]
}
