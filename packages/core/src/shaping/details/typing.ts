/* For a format with types of its own: marks the cells whose values do not show what their columns are. */
import type { CellType } from '../../sql/column-types.ts'
import { type TimeType, Typed, untyped } from '../exact/cells.ts'
import { isJson } from '../exact/json-numbers.ts'
import { isNumeral } from '../exact/numbers.ts'
import { DAY_MS, localClock, storedTime, timeOf } from '../exact/times.ts'
import type { Detail, WireCell } from '../read/description.ts'
import type { Correct } from '../read/purpose.ts'

/** Gives a cell that is not of its column's type as it is. A parser or a hook may have put anything there. */
type Mark = (cell: unknown, detail: Detail) => unknown

const numeral =
  (type: 'int64' | 'decimal'): Mark =>
  (cell, { loose }) =>
    typeof cell === 'string' && !loose && isNumeral(cell) ? new Typed(type, cell) : cell

const time =
  (type: TimeType): Mark =>
  (cell, detail) => {
    const value = untyped(cell)
    if (value instanceof Date) return ofDate(type, value, detail)
    if (typeof value !== 'string' && typeof value !== 'number') return cell
    const stored = storedTime(String(value))
    if (!stored) {
      const isInfinite = !detail.loose && /^-?infinity$/i.test(String(value))
      return isInfinite ? new Typed(type, value, Number(String(value).replace('inf', 'Inf'))) : cell
    }
    const { clock, micros, offset } = stored
    if (offset !== undefined) return new Typed('instant', value, clock - offset, micros)
    const isDay = type === 'date' && clock % DAY_MS === 0 && micros === 0
    return new Typed(isDay ? 'date' : 'timestamp', value, clock, micros)
  }

/** A Date has no microseconds, and a driver has moved a timestamp without a zone into some zone. */
function ofDate(type: TimeType, date: Date, { text, zone }: Detail): unknown {
  if (Number.isNaN(date.getTime())) return date
  const stored = storedTime(text?.(true) ?? '')
  const exact = stored && timeOf(date, stored, zone)
  if (stored && exact !== undefined)
    return new Typed(type, date, type === 'instant' ? exact : stored.clock, stored.micros)
  if (type === 'instant') return date
  return new Typed(type, date, zone === undefined ? localClock(date) : date.getTime() + zone)
}

/** A string is either the JSON itself, from a driver that does not parse it, or what is left of a parsed string. */
const json: Mark = (cell, { text, loose, within }) => {
  if (typeof cell !== 'string' || within) return cell
  const stored = loose ? cell : text?.(true)
  return (stored === undefined ? /^\s*[[{]/.test(cell) : stored === cell) && isJson(cell)
    ? new Typed('json', cell)
    : cell
}

const MARKS: Partial<Record<CellType, Mark>> = {
  boolean: (cell) => (cell === 0 || cell === 1 || cell === 0n || cell === 1n ? new Typed('boolean', cell) : cell),
  int64: numeral('int64'),
  decimal: numeral('decimal'),
  // SQLite makes a number of any numeral in such a column, so this one is from a host's decoder.
  float: (cell) => (typeof cell === 'string' && isNumeral(cell) ? new Typed('decimal', cell) : cell),
  date: time('date'),
  timestamp: time('timestamp'),
  instant: time('instant'),
  json,
}

/** Nothing for a column whose values show their type. */
export function marker(detail: Detail): Correct | undefined {
  const mark = detail.array ? undefined : MARKS[detail.type]
  return mark && ((cell) => mark(cell, detail))
}

const [POINT, ZERO] = [46, 48]
/** In `2024-03-01 09:00:03.702001`. */
const [DAY_LENGTH, POINT_AT, MICROS_AT] = [10, 19, 23]

/** For a column of times that the driver reads itself: what gives a cell's `Typed.time`, or NaN for an unusual cell. */
export function wireTime({ type }: Detail, { form, time, clock }: WireCell): WireCell['time'] | undefined {
  if (form === 'moment') return type === 'instant' ? time : type === 'timestamp' ? clock : undefined
  if (form !== 'day' || type !== 'date' || !clock) return undefined
  return (start, end) => (end - start === DAY_LENGTH ? clock(start, end) : Number.NaN)
}

/**
 * Marks a time from its bytes, where the driver offers those: it is the same cell, several times as fast. `general`
 * gets each cell that is not a usual time.
 */
export function markerByBytes(detail: Detail, general: Correct): Correct {
  const { type, text } = detail
  if (type !== 'date' && type !== 'timestamp' && type !== 'instant') return general
  const wire = detail.wireCell?.()
  const timeAt = wire && wireTime(detail, wire)
  if (!text || !timeAt) return general
  const { row, column } = wire
  return (cell) => {
    const start = row.bounds[column * 2] ?? -1
    const end = row.bounds[column * 2 + 1] ?? 0
    const time = cell instanceof Date ? timeAt(start, end) : Number.NaN
    if (Number.isNaN(time)) return general(cell)
    return type === 'date'
      ? new Typed(type, text(), time)
      : new Typed(type, cell, time, microsIn(row.bytes, start, end))
  }
}

function microsIn(bytes: Uint8Array, start: number, end: number): number {
  let micros = 0
  if (bytes[start + POINT_AT] !== POINT) return micros
  for (let at = start + POINT_AT + 1, worth = 100; at < end && worth >= 1; at++) {
    const digit = (bytes[at] ?? 0) - ZERO
    if (digit >>> 0 > 9) break
    if (at < start + MICROS_AT) continue
    micros += digit * worth
    worth /= 10
  }
  return micros
}
