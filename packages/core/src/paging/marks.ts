/*
 * A driver rounds a timestamp to milliseconds and may round a 64-bit id, and a user's parser can do anything. So the
 * server writes each `by` value as a mark: exact text that no setting of the session changes. Marks are stored in
 * cursors, so none may ever change its meaning. The first letter says how to send one back:
 *
 *   t  text                       n  a number, or a MySQL date or time     b  binary, in hex
 *   u  text, as UTF-8 in hex      e  the index of an ENUM                  j  a JSON scalar
 *   s  seconds since 1970         p  text behind the OID of its PostgreSQL type
 *   S  the same as s, on Oracle's MySQL and near an hour that repeats
 */
import { FetchModeError } from '../base/errors.ts'
import { hex } from '../shaping/keys/key-text.ts'
import type { CellType } from '../shaping/read/description.ts'
import type { Engine } from '../sql/tokens.ts'
import { type Fragment, fragment } from './page.ts'

/** The marks of one row. */
export type Position = readonly string[]

/** By how many seconds the session's clock is put back within eight hours of a moment. */
export function clockPutBack(seconds: Fragment): Fragment {
  return fragment`coalesce(greatest(0, 57600 - timestampdiff(second, from_unixtime(${seconds} - 28800), from_unixtime(${seconds} + 28800))), 0)`
}

export const MARK_OF: Record<Engine, (column: Fragment) => Fragment> = {
  postgres(x) {
    // COALESCE turns a domain into its base type.
    const oid = fragment`cast(pg_typeof(coalesce(${x}, null)) as oid)`
    // The text of floats, intervals and dates follows extra_float_digits, IntervalStyle and DateStyle.
    return [
      ...fragment`'p' || ${oid} || ':' || case when (${x}) is null then null`,
      ...fragment` when ${oid} in (700, 701, 1186) then substr(encode(record_send(row(${x})), 'hex'), 25)`,
      ...fragment` when ${oid} in (1082, 1114, 1184) then to_json(${x}) #>> '{}' else cast(${x} as text) end`,
    ]
  },
  sqlite: (x) =>
    fragment`case typeof(${x}) when 'text' then 't' || (${x}) when 'blob' then 'b' || hex(${x}) when 'null' then null else 'n' || quote(${x}) end`,
  // An ENUM sorts by its index but compares with a string as text, so it goes back as the index, which char()
  // reads. Arithmetic would be simpler, but MariaDB refuses it for its UUID type. Coercibility 2 is a string column,
  // and from 4 on a string is in the connection's character set already. Only JSON differs from its own text.
  mysql: (x) => [
    ...fragment`case when (${x}) is null then null`,
    ...fragment` when coercibility(${x}) < 5 and (${x}) <> concat(${x}) and hex(${x}) = hex(concat(${x}))`,
    ...fragment` then concat(if(version() like '%MariaDB%', 'x', 'j'), hex(${x}))`,
    ...fragment` when charset(${x}) = 'binary' and coercibility(${x}) < 5 and hex(${x}) = hex(concat(${x})) then concat('b', hex(${x}))`,
    ...fragment` when (charset(${x}) = 'binary' or coercibility(${x}) = 5) and concat(${x}) like '____-__-__ %'`,
    ...fragment` then concat_ws('@', concat('d', ${x}), unix_timestamp(${x}), ${clockPutBack(fragment`unix_timestamp(${x})`)}, version() like '%MariaDB%')`,
    ...fragment` when charset(${x}) = 'binary' then concat('n', cast(${x} as char))`,
    ...fragment` when coercibility(${x}) = 2 and char(${x}) <> char(concat(${x})) then concat('e', conv(hex(char(${x})), 16, 10))`,
    ...fragment` when coercibility(${x}) < 4 then concat('u', hex(convert(${x} using utf8mb4)))`,
    ...fragment` else concat('t', cast(${x} as char)) end`,
  ],
}

function bytesOf(hex: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from({ length: hex.length / 2 }, (_, at) => Number.parseInt(hex.slice(at * 2, at * 2 + 2), 16))
}

/** The text of a `t` or `u` mark, as far as it is ASCII. */
export function labelOf(mark: string): string | undefined {
  if (mark.startsWith('t')) return mark.slice(1)
  return mark.startsWith('u') ? String.fromCharCode(...bytesOf(mark.slice(1, 41))) : undefined
}

/** Finishes what the server has written. `type` is the column's, where the driver tells it. */
export function markOf(written: string, type: CellType | undefined): string {
  const text = written.slice(1)
  if (written.startsWith('p')) return postgresMark(written)
  // The server writes a BIT as bytes, and compares it as a number.
  if (type === 'bits') throw new FetchModeError('UNSUPPORTED', 'Paging cannot follow a BIT column. Page by it plus 0.')
  if (written.startsWith('d')) {
    const [local, seconds, putBack, mariadb] = text.split('@')
    // A TIMESTAMP's local time repeats when the clock is put back. Then a DATETIME's seconds are in order too.
    const bySeconds = Number(seconds) > 0 && (type === undefined ? Number(putBack) > 0 : type === 'instant')
    if (!bySeconds) return `n${local}`
    return `${Number(putBack) > 0 && mariadb === '0' ? 'S' : 's'}${seconds}`
  }
  if (written.startsWith('x') || /^j(5B|7B)/.test(written)) {
    throw new FetchModeError(
      'UNSUPPORTED',
      'Paging cannot follow the order of these JSON values. Cast them to a number or to text.',
    )
  }
  // The server has found the label of this ENUM to start with its index.
  if (type === 'enum' && written.startsWith('u')) return `e${Number.parseInt(labelOf(written) ?? '', 10) || 0}`
  const plain = written.startsWith('u') && /^(?:2[0BDEF]|3[\dA]|4[\dA-F]|5[\dAF]|6[1-9A-F]|7[\dA]){0,255}$/.test(text)
  return plain ? `t${String.fromCharCode(...bytesOf(text))}` : written
}

/** Oracle's MySQL reads a TIMESTAMP of a merged subquery by its local time, so there that has to be a real table. */
export function needsTable(position: Position): boolean {
  return position.some((mark) => mark.startsWith('S'))
}

function postgresMark(written: string): string {
  const [, oid, hex] = /^p(700|701|1186):(.*)/.exec(written) ?? []
  if (hex === undefined) return written
  const view = new DataView(bytesOf(hex).buffer)
  if (oid !== '1186') return `p${oid}:${oid === '700' ? view.getFloat32(0) : view.getFloat64(0)}`
  // With a sign on each part, every IntervalStyle reads it alike.
  const signed = (count: number | bigint): string => (count < 0 ? `${count}` : `+${count}`)
  return `p${oid}:${signed(view.getInt32(12))} mons ${signed(view.getInt32(8))} days ${signed(view.getBigInt64(0))} us`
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

/** A value to compare a column with. */
export interface Bound {
  readonly value: Fragment
  /** For a MySQL TIMESTAMP: the same moment in seconds since 1970. */
  readonly seconds?: Fragment
}

/** The SQL for the value that a mark stands for, or nothing if it is no mark of the engine. */
export function boundOf(mark: string, engine: Engine, binary: (bytes: Uint8Array) => Uint8Array): Bound | undefined {
  const [kind, text] = [mark[0], mark.slice(1)]
  if (engine === 'postgres') {
    const colon = text.indexOf(':')
    if (!/^p\d+:/.test(mark) || text.includes('\0')) return undefined
    const type = CAST_FROM_TEXT.get(text.slice(0, colon))
    const value = [{ value: text.slice(colon + 1) }]
    return { value: type ? fragment`cast(cast(${value} as text) as ${[type]})` : value }
  }
  if (kind === 't') return { value: engine === 'mysql' ? [mysqlText(text)] : [{ value: text }] }
  if (kind === 'n' || (engine === 'mysql' && /^[esS]/.test(mark))) {
    const value = numberOf(text, engine)
    if (kind === 'n' || kind === 'e') return value && { value }
    return value && /^[\d.]+$/.test(text) ? { value: fragment`from_unixtime(${value})`, seconds: value } : undefined
  }
  if (text.length % 2 === 1 || /[^\dA-F]/.test(text)) return undefined
  if (engine === 'sqlite') return kind === 'b' ? { value: [{ value: bytesOf(text) }] } : undefined
  if (kind === 'b') return { value: fragment`unhex(${[{ value: text }]})` }
  // A literal takes on the column's collation, which the result of a function would not.
  const literal = fragment`_utf8mb4 ${[{ value: binary(bytesOf(text)) }]}`
  if (kind === 'j') return { value: fragment`json_extract(${literal}, '$')` }
  return kind === 'u' ? { value: literal } : undefined
}

/** mysql2 escapes a bound string by itself, and gets it wrong under some modes and character sets. Hex is safe. */
function mysqlText(text: string): string {
  const literal = `x'${hex(new TextEncoder().encode(text))}'`
  return literal.length === text.length * 2 + 3 ? `_ascii ${literal}` : `cast(_utf8mb4 ${literal} as char)`
}

function numberOf(text: string, engine: Engine): Fragment | undefined {
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d+))?$/.exec(text) ?? []
  const bound = [{ value: text }]
  if (whole !== undefined && fraction === '') {
    if (Number.isSafeInteger(Number(text))) return [{ value: Number(text) }]
    if (engine === 'sqlite') return fragment`cast(${bound} as integer)`
  }
  if (whole !== undefined && engine === 'mysql' && fraction.length <= 30) {
    return fragment`cast(${bound} as decimal(65, ${[String(fraction.length)]}))`
  }
  const isNumber =
    /^-?\d[\d.]*(e[+-]?\d+)?$/i.test(text) &&
    (engine === 'sqlite' ? !Number.isNaN(Number(text)) : Number.isFinite(Number(text)))
  if (isNumber) return [{ value: Number(text) }]
  return engine === 'mysql' && /^[\d:. -]+$/.test(text) ? bound : undefined
}
