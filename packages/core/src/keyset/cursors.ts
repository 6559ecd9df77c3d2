import { FetchModeError } from '../errors.ts'
import type { Engine } from '../sql/tokens.ts'
import { type Fragment, fragment, joined } from './page.ts'

/**
 * A driver rounds a timestamp to milliseconds and may round a 64-bit id, and a user's parser can do anything.
 * So the server writes each `by` value as exact text, behind one letter that says how to send it back:
 * `t` for text, `n` for a number or a date, `e` for the index of an ENUM, `b` for binary in hex, `p` for text
 * behind the OID of its PostgreSQL type.
 */
export const CURSOR_OF: Record<Engine, (column: Fragment) => Fragment> = {
  // COALESCE turns a domain into its base type.
  postgres: (x) => fragment`'p' || cast(pg_typeof(coalesce(${x}, null)) as oid) || ':' || cast(${x} as text)`,
  sqlite: (x) =>
    fragment`case typeof(${x}) when 'text' then 't' || (${x}) when 'blob' then 'b' || hex(${x}) when 'null' then null else 'n' || quote(${x}) end`,
  // An ENUM sorts by its index but compares with a string as text, so it goes back as the index, which char()
  // reads. Arithmetic would be simpler, but MariaDB refuses it for its UUID type. Coercibility 2 is a string column.
  mysql: (x) => [
    ...fragment`case when (${x}) is null then null`,
    ...fragment` when charset(${x}) = 'binary' and coercibility(${x}) < 5 and hex(${x}) = hex(concat(${x})) then concat('b', hex(${x}))`,
    ...fragment` when charset(${x}) = 'binary' then concat('n', cast(${x} as char))`,
    ...fragment` when coercibility(${x}) = 2 and char(${x}) <> char(concat(${x})) then concat('e', conv(hex(char(${x})), 16, 10))`,
    ...fragment` else concat('t', cast(${x} as char)) end`,
  ],
}

/**
 * The server reads an untyped parameter as the type of the column beside it. But postgres.js and PGlite ask for
 * that type first, and would round or re-encode a string for one of these.
 */
const CAST_FROM_TEXT = new Map([
  ['16', 'boolean'],
  ['17', 'bytea'],
  ['1082', 'date'],
  ['1114', 'timestamp'],
  ['1184', 'timestamptz'],
  ['3802', 'jsonb'],
])

/** The SQL for the value that a cursor stands for. */
export function valueOfCursor(cursor: string, engine: Engine): Fragment {
  const text = cursor.slice(1)
  if (cursor.startsWith('t')) return [{ value: text }]
  if (cursor.startsWith('p')) {
    const colon = text.indexOf(':')
    const type = CAST_FROM_TEXT.get(text.slice(0, colon))
    const value = [{ value: text.slice(colon + 1) }]
    return type ? fragment`cast(cast(${value} as text) as ${[type]})` : value
  }
  if (cursor.startsWith('b')) {
    if (engine === 'mysql') return fragment`unhex(${[{ value: text }]})`
    return [{ value: Uint8Array.from(text.match(/../g) ?? [], (byte) => Number.parseInt(byte, 16)) }]
  }
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d+))?$/.exec(text) ?? []
  const bound = [{ value: text }]
  if (whole !== undefined && fraction === '') {
    if (Number.isSafeInteger(Number(text))) return [{ value: Number(text) }]
    if (engine === 'sqlite') return fragment`cast(${bound} as integer)`
  }
  if (whole !== undefined && engine === 'mysql' && fraction.length <= 30) {
    return fragment`cast(${bound} as decimal(65, ${[String(fraction.length)]}))`
  }
  if (/^-?\d[\d.]*(e[+-]?\d+)?$/i.test(text)) return [{ value: Number(text) }]
  if (engine === 'mysql' && /^[\d:. -]+$/.test(text)) return bound
  throw new FetchModeError(
    'UNSUPPORTED',
    'The type of the "by" column cannot be paged on. Use a number, text, date or binary column.',
  )
}

/** Rows whose columns come after the values, in the order of the columns. */
export function isAfter(columns: readonly Fragment[], values: readonly Fragment[], engine: Engine): Fragment {
  const [column = [], ...moreColumns] = columns
  const [value = [], ...moreValues] = values
  if (moreColumns.length === 0) return fragment`(${column}) > ${value}`
  // MySQL uses no index for a comparison of row values.
  if (engine === 'mysql')
    return fragment`((${column}) > ${value} or ((${column}) = ${value} and ${isAfter(moreColumns, moreValues, engine)}))`
  return fragment`(${joined(columns, ', ')}) > (${joined(values, ', ')})`
}
