/* A sort value beside numbers is `p`, the OID of its type, a colon and text that the server reads as that type. */
import { FetchModeError } from '../../base/errors.ts'
import { fromHex } from '../../base/hex.ts'
import { aliased, modifierCount } from '../clauses.ts'
import { hasValues, isOperator, isSubquery, unwrapped } from '../expressions.ts'
import { fragment } from '../fragments.ts'
import { exactly } from '../name-matching.ts'
import { bound, type Fragment, isSign, isWord, listed, type Tokens } from '../tokens.ts'
import { POSTGRES_BUILT_INS } from './built-ins.ts'
import { asciiLowerCase, quoting, unfollowable } from './common.ts'
import type { Bound, Dialect, SortValue } from './dialect.ts'
import { signedClock, WRITERS } from './postgres-binary.ts'
import { integerSortValue } from './sort-values.ts'

const [BOOL, INTERVAL, RECORD, FIRST_CUSTOM] = [16, 1186, 2249, 16_384]
const INTEGERS = [20, 21, 23]
const DATES = [1082, 1114, 1184]
/** text, varchar, numeric and uuid. */
const AS_SENT = [25, 1043, 1700, 2950]

const IN_BINARY = [[...WRITERS.keys()].join(', ')]

function sortValueSql(x: Fragment): Fragment {
  // COALESCE turns a domain into its base type.
  const oid = fragment`cast(pg_typeof(coalesce(${x}, null)) as oid)`
  return [
    ...fragment`'p' || ${oid} || ':' || case when cast(${x} as text) is null then null`,
    ...fragment` when ${oid} in (${IN_BINARY}) then substr(encode(record_send(row(${x})), 'hex'), 25)`,
    ...fragment` when ${oid} in (${[DATES.join(', ')]}) then to_json(${x}) #>> '{}'`,
    // A type of the user's comes behind the first letter of DateStyle, and the first character of its JSON.
    ...fragment` when ${oid} >= ${[String(FIRST_CUSTOM)]} then left(current_setting('DateStyle'), 1)`,
    ...fragment` || left(cast(to_json(${x}) as text), 1) || cast(${x} as text) else cast(${x} as text) end || '.'`,
  ]
}

/** The point at the end keeps the blanks before it from a parser that trims text. */
function finish(written: string): SortValue {
  if (/^p\d+:/.test(written) && written.endsWith('.')) return sortValueOf(written.slice(0, -1))
  throw new FetchModeError(
    'UNSUPPORTED',
    'A parser or transform of text has changed a column that paging adds. Have it leave such text alone, or use "offset".',
  )
}

function sortValueOf(written: string): SortValue {
  const start = written.indexOf(':') + 1
  const [prefix, oid, text] = [written.slice(0, start), Number(written.slice(1, start - 1)), written.slice(start)]
  if (INTEGERS.includes(oid)) return integerSortValue(prefix, text)
  const write = WRITERS.get(oid)
  if (write) return prefix + write(new DataView(fromHex(text).buffer))
  if (oid === RECORD || (oid >= FIRST_CUSTOM && /^.\{\(/.test(text)))
    throw unfollowable('a composite value', 'Order by its fields')
  if (oid < FIRST_CUSTOM) return written
  if (/^[^I].[[({].*\d[-/.:]\d\d/s.test(text))
    throw unfollowable("the dates in this type under the session's DateStyle", 'Set DateStyle to ISO')
  return prefix + text.slice(2)
}

/** What makes a column's sort value of its text, where that text is exact. It gives nothing for a cell that is not. */
export function postgresSortValues(oid: number): ((text: string) => SortValue | undefined) | undefined {
  const prefix = `p${oid}:`
  if (INTEGERS.includes(oid)) return (text) => integerSortValue(prefix, text)
  if (AS_SENT.includes(oid)) return (text) => prefix + text
  if (oid === BOOL) return (text) => prefix + String(text === 't')
  if (!DATES.includes(oid)) return undefined
  return (text) => {
    if (!/^\d{4}-\d\d-\d\d( [\d:.+-]+)?$/.test(text)) return /^-?infinity$/.test(text) ? prefix + text : undefined
    return prefix + text.replace(' ', 'T') + (/:.*[+-]\d\d$/.test(text) ? ':00' : '')
  }
}

/**
 * The server reads an untyped parameter as the type of the key beside it. But postgres.js and PGlite ask for that type
 * first, and would round or re-encode a string for one of these.
 */
const CAST_FROM_TEXT = new Map([
  ['16', 'boolean'],
  ['17', 'bytea'],
  ['1082', 'date'],
  ['1114', 'timestamp'],
  ['1184', 'timestamptz'],
  ['3802', 'jsonb'],
])

const isCast = (sortValue: SortValue): boolean => CAST_FROM_TEXT.has(/^p(\d+):/.exec(String(sortValue))?.[1] ?? '')

function boundOf(sortValue: string | number): Bound | undefined {
  if (typeof sortValue === 'number') return { value: [bound(sortValue)] }
  const [prefix, oid = ''] = /^p(\d+):/.exec(sortValue) ?? []
  if (!prefix || sortValue.includes('\0')) return undefined
  let text = sortValue.slice(prefix.length)
  // Before version 15, a count of microseconds had to fit in 32 bits.
  if (Number(oid) === INTERVAL)
    text = text.replace(/[+-]\d{1,19}(?= us$) us/, (us) => signedClock(BigInt(us.slice(0, -3))))
  const type = CAST_FROM_TEXT.get(oid)
  return { value: type ? fragment`cast(cast(${[bound(text)]} as text) as ${[type]})` : [bound(text)] }
}

/** A call is named after its function. A cast, subscript, COLLATE, ELSE or subquery takes the name of its content. */
function impliedName(expression: Tokens): string | undefined {
  const tokens = unwrapped(expression)
  const [first, second] = tokens
  if (isWord(first, 'case')) {
    const otherwise = isWord(tokens.at(-1), 'end') ? tokens.findLastIndex((token) => isWord(token, 'else')) : -1
    return otherwise < 0 ? undefined : impliedName(tokens.slice(otherwise + 1, -1))
  }
  if (!first || tokens.some((token) => isOperator(token) && !isSign(token, ':') && token.word !== 'zone'))
    return undefined
  if (isWord(first, 'cast')) {
    const inner = second?.inner ?? []
    const as = inner.findLastIndex((token) => isWord(token, 'as'))
    return impliedName(inner.slice(0, as))
  }
  if (first.kind !== 'group') return isWord(tokens[1], 'at') ? 'timezone' : first.path?.at(-1)
  if (!isSubquery(first)) return second && impliedName([first])
  const list = first.inner?.slice(1) ?? []
  const end = list.findIndex((token) => isWord(token, 'from'))
  const item = aliased(listed(list.slice(modifierCount(list), end < 0 ? undefined : end))[0] ?? [])
  return item.name ?? impliedName(item.expression)
}

export const POSTGRES: Dialect = {
  engine: 'postgres',
  syntax: {
    nameQuotes: '"',
    backslashes: false,
    lineComment: /--[^\n\r]*/y,
    commentsNest: true,
    taggedStrings: true,
    nameOf: asciiLowerCase,
  },
  placeholders: /\$\d+/y,
  placeholder: (position) => `$${position}`,
  valuesIn: (listed) => ({ listed, named: undefined }),
  quote: quoting('"'),
  asSubquery: (sql) => ({ sql, outermost: '' }),
  needsOwnNames: () => false,

  fold: exactly,
  cursorFold: exactly,
  originTable: 'number',
  numbersRepeatedNames: false,
  builtIns: POSTGRES_BUILT_INS,
  impliedName,
  seesAliases: [],
  takesFirstName: false,
  havingNeedsSelected: false,

  nullsFirst: false,
  seeks: 'rows',
  isNull: (key) => fragment`${key} is null`,
  // A host numbers the values of each copy anew, and then the server takes it for another expression.
  perGroup: (expression) =>
    hasValues(expression) ? fragment`mode() within group (order by ${expression})` : expression,

  sortValue: sortValueSql,
  wantsType: false,
  finish,
  upgrade: (sortValue) => (/^p2[013]:-?\d+$/.test(sortValue) ? sortValueOf(sortValue) : sortValue),
  bound: boundOf,
  given: (value) => [bound(value)],
  mismatches: (given, found) => given !== null && isCast(found) && !isCast(given),
  // Bad data, no such operator, and types that do not match.
  rejectsValue: ({ code }) => /^(22...|42883|42804|42846|0A000)$/.test(String(code)),
}
