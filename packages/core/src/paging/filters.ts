import { FetchModeError } from '../base/errors.ts'
import { hex } from '../shaping/keys/key-text.ts'
import type { Engine } from '../sql/tokens.ts'
import { type Bound, clockPutBack } from './marks.ts'
import { type Fragment, fragment, joined } from './page.ts'

/** One `by` column, and the value that a page starts behind. */
export interface Edge extends Bound {
  readonly column: Fragment
  readonly descending: boolean
}

interface Tests {
  readonly beyond: Fragment
  readonly equal: Fragment
}

const signOf = ({ descending }: Edge): Fragment => [descending ? '<' : '>']

function byValue(edge: Edge): Tests {
  const { column, value } = edge
  return { beyond: fragment`(${column}) ${signOf(edge)} ${value}`, equal: fragment`(${column}) = ${value}` }
}

/** MySQL compares a TIMESTAMP by local time. Where that repeats, it only narrows the search, and seconds decide. */
function bySeconds(edge: Edge): Tests {
  const { column, value, seconds, descending } = edge
  if (!seconds) return byValue(edge)
  const margin = fragment`interval ${clockPutBack(seconds)} second`
  const [low, high] = [fragment`${value} - ${margin}`, fragment`${value} + ${margin}`]
  const [near, far] = descending ? [high, low] : [low, high]
  const [sign, own] = [signOf(edge), fragment`unix_timestamp(${column})`]
  return {
    beyond: fragment`((${column}) ${sign}= ${near} and ((${column}) ${sign} ${far} or ${own} ${sign} ${seconds}))`,
    equal: fragment`((${column}) between ${low} and ${high} and ${own} = ${seconds})`,
  }
}

function inTurn([first, ...rest]: readonly Tests[]): Fragment {
  if (!first || rest.length === 0) return first?.beyond ?? []
  return fragment`(${first.beyond} or (${first.equal} and ${inTurn(rest)}))`
}

/** Rows that come behind the edges, in a form that an index on their columns serves. */
export function isBehind(edges: readonly Edge[], engine: Engine): Fragment {
  const [first] = edges
  const plain = inTurn(edges.map(byValue))
  const changes = edges.flatMap(({ seconds }) => (seconds ? [clockPutBack(seconds)] : []))
  if (changes.length > 0) {
    // The server works this out first, and plans for one side only.
    const change = joined(changes, ' + ')
    return fragment`((${change} = 0 and ${plain}) or (${change} > 0 and ${inTurn(edges.map(bySeconds))}))`
  }
  // MySQL uses no index for a comparison of row values, and the others none for an OR.
  if (!first || edges.length === 1 || engine === 'mysql') return plain
  const turn = edges.findIndex((edge) => edge.descending !== first.descending)
  const alike = turn < 0 ? edges : edges.slice(0, turn)
  const [columns, values] = [alike.map((edge) => edge.column), alike.map((edge) => edge.value)]
  const rows = (sign: Fragment): Fragment => fragment`(${joined(columns, ', ')}) ${sign} (${joined(values, ', ')})`
  return turn < 0 ? rows(signOf(first)) : fragment`${rows([...signOf(first), '='])} and ${plain}`
}

export function isAt(edges: readonly Edge[]): Fragment {
  return joined(
    edges.map((edge) => bySeconds(edge).equal),
    ' and ',
  )
}

/** Older versions of mysql2 take a "?" in the query's own text for a placeholder, so no value may come behind one. */
export function writtenOut(parts: Fragment): Fragment {
  return parts.map((part) => {
    if (typeof part === 'string' || 'column' in part) return part
    const { value } = part
    if (value instanceof Uint8Array) return `x'${hex(value)}'`
    if (typeof value === 'bigint' || typeof value === 'boolean' || Number.isFinite(value)) return String(value)
    if (typeof value === 'string') return `_utf8mb4 x'${hex(new TextEncoder().encode(value))}'`
    throw new FetchModeError(
      'UNSUPPORTED',
      'The query has a "?" that is no placeholder. Give "after" as text or a number.',
    )
  })
}
