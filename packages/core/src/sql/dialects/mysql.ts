/*
 * For MySQL and MariaDB. Sort values beside numbers:
 *
 *   t  text                       n  a number, a date or a time      b  binary, in hex
 *   u  text, as UTF-8 in hex      e  the index of an ENUM            j  a JSON scalar, in hex
 *   s  seconds since 1970         S  the same, on Oracle's MySQL and near an hour that repeats
 *
 * mysql2 escapes a bound string by itself, and gets that wrong under some modes and character sets. So no text is ever
 * bound: it is written as hex, unless it is plain ASCII that needs no backslash.
 */
import { fromHex, hex } from '../../base/hex.ts'
import { columnPath } from '../expressions.ts'
import { fragment } from '../fragments.ts'
import { bound, type Fragment } from '../tokens.ts'
import { MYSQL_BUILT_INS } from './built-ins.ts'
import { isHex, lowerCase, quoting, textOf, unfollowable } from './common.ts'
import type { Bound, Dialect, Sign, SortValue } from './dialect.ts'
import { integerSortValue } from './sort-values.ts'

const hexOf = (text: string): string => hex(new TextEncoder().encode(text)).toUpperCase()
const textIn = (digits: string): string => new TextDecoder('utf-8', { ignoreBOM: true }).decode(fromHex(digits))
/** Text that every character set spells alike. */
const PLAIN = /^[ +\-./\d:A-Z_a-z]{0,255}$/

/** Under the default max_sort_length, a sort with a LIMIT looks at no more characters of a text. */
const SORTED_LENGTH = 256

const SIXTEEN_HOURS = 57_600

/** How many seconds the session's clock shows for the sixteen hours around a moment. */
function clockAround(seconds: Fragment): Fragment {
  return fragment`timestampdiff(second,from_unixtime(${seconds}-28800),from_unixtime(${seconds}+28800))`
}

/**
 * One expression has to serve every type, and MariaDB refuses arithmetic on its UUID. Coercibility 2 is a string
 * column, and from 4 on a string is in the connection's character set already. Only JSON and a FLOAT differ from their
 * own text. An ENUM sorts by its index, which char() reads. A "!" stands for a BIT, whose number equals its bytes.
 * Keep it short: Sentry names a span after the first 1,000 characters of its statement.
 */
function sortValueSql(x: Fragment): Fragment {
  const text = fragment`cast(${x} as char)`
  const [binary, seconds] = [fragment`charset(${x})=_binary'binary'`, fragment`unix_timestamp(${x})`]
  return [
    ...fragment`case when ${x}<>concat(${x}) and format(${x},0)=format(conv(hex(concat(${x})),16,10),0) then '!'`,
    ...fragment` when coercibility(${x})<5 and hex(${x})=hex(concat(${x})) and (${binary} or ${x}<>concat(${x}))`,
    ...fragment` then concat(if(${x}=concat(${x}),'b',if(version() like '%Maria%','x','j')),hex(${x}))`,
    ...fragment` when (${binary} or coercibility(${x})=5) and ${text} like '____-__-__%'`,
    ...fragment` then concat_ws('@','d',${text},version() like '%Maria%',${seconds},${clockAround(seconds)})`,
    ...fragment` when ${binary} then concat('n',${text},if(${x}=concat(${x}),'',concat('@',format(${x},30))))`,
    ...fragment` when coercibility(${x})=2 and char(${x})<>char(${text}) then concat('e',conv(hex(char(${x})),16,10))`,
    ...fragment` when coercibility(${x})<4 then concat('u',hex(convert(${x} using utf8mb4)))`,
    ...fragment` else concat('t',${text}) end`,
  ]
}

/** A FLOAT is written with six digits. A quotient differs from its text too, but is compared as it is written. */
function roundedSortValue(text: string, digits: string, type: string | undefined): SortValue {
  const float = Math.fround(Number(digits.replaceAll(',', '')))
  if (Math.abs(float) < 1e-20) throw unfollowable('so small a FLOAT', 'Order by it plus 0e0')
  const isFloat = type !== 'decimal' && Math.abs(Number(digits.replaceAll(',', '')) / float - 1) < 1e-9
  return isFloat && Math.abs(Number(text) / float - 1) <= 5.1e-6 ? `n${float.toExponential()}` : `n${text}`
}

function finish(written: string, type: string | undefined): SortValue {
  const [kind, text] = [written[0], written.slice(1)]
  // The server writes a BIT as bytes, and compares it as a number.
  if (type === 'bits' || kind === '!') throw unfollowable('a BIT column', 'Order by it plus 0')
  if (kind === 'n') {
    const [short = '', digits] = text.split('@')
    return digits === undefined ? MYSQL_SORT_VALUES.digits(text) : roundedSortValue(short, digits, type)
  }
  if (kind === 'x' || /^j(5B|7B)/.test(written))
    throw unfollowable('these JSON values', 'Cast them to a number or to text')
  if (kind === 'u') {
    const label = text.length <= 510 ? textIn(text) : '\0'
    // The server has found the label of this ENUM to start with its index.
    if (type === 'enum') return `e${Number.parseInt(label, 10) || 0}`
    return PLAIN.test(label) ? `t${label}` : written
  }
  if (kind !== 'd') return written
  const [, local, mariadb, seconds, around] = text.split('@')
  const repeats = Number(around) < SIXTEEN_HOURS
  // A TIMESTAMP's local time repeats when the clock is put back. Then a DATETIME's seconds are in order too.
  const bySeconds = local?.includes(' ') && Number(seconds) > 0 && (type === undefined ? repeats : type === 'instant')
  return bySeconds ? `${repeats && mariadb === '0' ? 'S' : 's'}${seconds}` : `n${local}`
}

/** What makes a column's sort value of its text. A "?" may stand for a character that the connection cannot spell. */
export const MYSQL_SORT_VALUES = {
  digits: (text: string): SortValue => (/^-?\d+$/.test(text) ? integerSortValue('n', text) : `n${text}`),
  text: (text: string): SortValue | undefined =>
    PLAIN.test(text)
      ? `t${text}`
      : text.length >= SORTED_LENGTH || /[?\ufffd]/.test(text)
        ? undefined
        : `u${hexOf(text)}`,
}

function checkSorted(one: SortValue | undefined, next: SortValue | undefined): void {
  if (typeof one !== 'string' || typeof next !== 'string' || one === next) return
  if (Math.min(one.length, next.length) <= SORTED_LENGTH * 2) return
  const [first = [], second = []] = [one, next].map((sortValue) => [...textIn(sortValue.slice(1)).toLowerCase()])
  const length = one.startsWith('b') ? SORTED_LENGTH * 4 - 4 : SORTED_LENGTH
  if (
    Math.min(first.length, second.length) >= length &&
    first.slice(0, length).every((char, at) => char === second[at])
  )
    throw unfollowable(`texts whose first ${length} characters are alike`, 'Order by left() of the column')
}

/** A TIMESTAMP is compared by local time. Where that repeats, it only narrows the search, and seconds decide. */
function bySeconds(seconds: Fragment): Bound {
  const value = fragment`from_unixtime(${seconds})`
  const change = fragment`coalesce(greatest(0, ${[String(SIXTEEN_HOURS)]} - ${clockAround(seconds)}), 0)`
  const [low, high] = ['-', '+'].map((sign) => fragment`${value} ${[sign]} interval ${change} second`)
  const compare = (key: Fragment, sign: Sign): Fragment => {
    const [near = [], far = []] = sign === '<' ? [high, low] : [low, high]
    const exactly = fragment`unix_timestamp(${key}) ${[sign]} ${seconds}`
    const repeating =
      sign === '='
        ? fragment`${key} between ${near} and ${far} and ${exactly}`
        : fragment`${key} ${[sign]}= ${near} and (${key} ${[sign]} ${far} or ${exactly})`
    // The server works the change out first, and plans for one side only.
    return fragment`((${change} = 0 and ${key} ${[sign]} ${value}) or (${change} > 0 and ${repeating}))`
  }
  return { value, compare }
}

function isJson(text: string): boolean {
  try {
    return JSON.parse(text) !== undefined
  } catch {
    return false
  }
}

/** Printable ASCII but for the backslash and the question mark. Every mode reads a doubled quote alike. */
const NEEDS_NO_BACKSLASH = /^[ ->@-[\]-~]*$/

/** A literal takes on the collation of the key beside it, which the result of a function would not. */
function literal(text: string): string {
  return NEEDS_NO_BACKSLASH.test(text) ? `'${text.replaceAll("'", "''")}'` : `_utf8mb4 x'${hexOf(text)}'`
}

/** From version 8 on, MySQL's default mode rejects such a date as text, and takes it as a number. */
const ZERO_IN_DATE = /^(0000-00-00|[1-9]\d{3}-(00-\d\d|\d\d-00))( \d\d:\d\d:\d\d(\.\d{1,6})?)?$/

function literalOf(kind: string | undefined, text: string): string | undefined {
  if (kind === 't') return NEEDS_NO_BACKSLASH.test(text) ? literal(text) : `cast(${literal(text)} as char)`
  if (kind === 'n' || kind === 'e') {
    if (/^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/i.test(text)) return Number.isFinite(Number(text)) ? text : undefined
    if (kind === 'e' || !/^[\d:. -]+$/.test(text)) return undefined
    return ZERO_IN_DATE.test(text) ? text.replace(/[ :-]/g, '') : `'${text}'`
  }
  if (!isHex(text)) return undefined
  if (kind === 'b') return `x'${text}'`
  if (kind === 'j') return isJson(textIn(text)) ? `json_extract(_utf8mb4 x'${text}', '$')` : undefined
  return kind === 'u' ? `_utf8mb4 x'${text}'` : undefined
}

function boundOf(sortValue: string | number): Bound | undefined {
  if (typeof sortValue === 'number') return { value: [String(sortValue)] }
  if (/^[sS]\d{1,12}(\.\d{1,6})?$/.test(sortValue)) return bySeconds([sortValue.slice(1)])
  const value = literalOf(sortValue[0], sortValue.slice(1))
  return value === undefined ? undefined : { value: [value] }
}

function given(value: unknown): Fragment {
  if (typeof value === 'string') return [literal(value)]
  if (value instanceof Uint8Array) return [`x'${hex(value)}'`]
  return typeof value === 'bigint' || typeof value === 'boolean' || Number.isFinite(value)
    ? [String(value)]
    : [bound(value)]
}

const OUTERMOST =
  /(?:\/\*!\d* *)?\b(?:sql_(?:no_cache|cache|calc_found_rows|buffer_result)|high_priority)\b(?: *\*\/)?/gi
const LEAD =
  /^\s*(?:\/\*(?:(?!\*\/).){0,500}\*\/\s*)?select(?:\s+(?:all|distinct|distinctrow|straight_join|high_priority|sql_\w+|\/\*![\w ]*\*\/))+/is

export const MYSQL: Dialect = {
  engine: 'mysql',
  syntax: {
    // Without ANSI_QUOTES the second opens a string. Where it is only copied, that makes no difference.
    nameQuotes: '`"',
    backslashes: true,
    // Two dashes open a comment only before a blank or a control character.
    lineComment: /(#|--(?![!-~\u0080-\uffff]))[^\n]*/y,
    commentsNest: false,
    runningComment: /\/\*M?!/y,
    taggedStrings: false,
    nameOf: (word) => word,
  },
  placeholders: /\?\??/y,
  placeholder: () => '?',
  valuesIn: (listed) => ({ listed, named: undefined }),
  quote: quoting('`'),
  asSubquery(sql) {
    const [lead = ''] = LEAD.exec(sql) ?? []
    const outermost = lead.match(OUTERMOST)?.map((word) => `${word} `) ?? []
    return { sql: lead.replace(OUTERMOST, '') + sql.slice(lead.length), outermost: outermost.join('') }
  },
  needsOwnNames: ({ errno }) => errno === 1060,

  fold: lowerCase,
  cursorFold: lowerCase,
  originTable: 'alias',
  numbersRepeatedNames: false,
  builtIns: MYSQL_BUILT_INS,
  impliedName: textOf,
  seesAliases: ['having', 'order'],
  takesFirstName: false,
  havingNeedsSelected: true,

  nullsFirst: true,
  seeks: 'ranges',
  // IS NULL would also match a zero date. The second half matches nothing, and makes the server read a range of the
  // index in order. Without it, the server fetches all the nulls and sorts them.
  isNull: (key) => fragment`(${key} <=> null or ${key} < null)`,
  // ONLY_FULL_GROUP_BY does not see a grouped expression inside a larger one.
  perGroup: (expression) => (columnPath(expression) ? expression : fragment`min(${expression})`),

  sortValue: sortValueSql,
  wantsType: true,
  finish,
  // Text that does not come from a table has the connection's collation, which its cell does not show.
  exceedsCell: (written) => written.startsWith('t'),
  upgrade: (sortValue) => (sortValue.startsWith('n') ? MYSQL_SORT_VALUES.digits(sortValue.slice(1)) : sortValue),
  bound: boundOf,
  checkSorted,
  given,
  // Oracle's MySQL reads a TIMESTAMP of a merged subquery by its local time.
  needsTable: (sortValue) => typeof sortValue === 'string' && sortValue.startsWith('S'),
  enums: {
    isIndex: (sortValue) => typeof sortValue === 'string' && sortValue.startsWith('e'),
    numberIn(sortValue) {
      const [, kind, text = ''] = /^([tu])(.{0,40})/s.exec(String(sortValue)) ?? []
      return Number.parseInt(kind === 'u' ? textIn(text) : text, 10)
    },
    indexOf: (key) => fragment`conv(hex(char(${key})), 16, 10) + 0`,
  },
  // A mix of collations, bad characters, a bad date, bad JSON, and types that cannot be compared.
  rejectsValue: ({ errno }) => [1267, 1270, 1271, 1292, 1300, 1525, 3141, 3854, 4078].includes(Number(errno)),
  // Bytes that are no text in the column's character set.
  rejectsWhileReading({ errno, message }, filter) {
    const [, byte] = (errno === 3854 && /convert string '[^\\]*\\x([\dA-F]{2})/.exec(String(message))) || []
    const literal = new RegExp(`x'(?:[\\dA-F]{2})*?${byte}`, 'i')
    return byte !== undefined && filter.some((part) => typeof part === 'string' && literal.test(part))
  },
}
