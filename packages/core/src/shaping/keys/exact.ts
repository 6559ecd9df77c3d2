/* The text of the values that a driver hands over in a form that does not show them. */
import { isObject } from '../../base/guards.ts'

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i

/** A cell on its way into an export as the server wrote it, such as an integer that no double holds. */
export class Verbatim {
  readonly text: string
  readonly json: string

  constructor(text: string, json = text) {
    this.text = text
    this.json = json
  }

  /** JSON has no NaN, which stays text, and no leading zeros. */
  static number(text: string): unknown {
    if (String(Number(text)) === text && Number.isFinite(Number(text))) return Number(text)
    const json = text.replace(/^0+(?=\d)/, '')
    return JSON_NUMBER.test(json) ? new Verbatim(text, json) : text
  }

  /** A line break in JSON is always between tokens, and would end a line of NDJSON. */
  static json(text: string): Verbatim {
    return new Verbatim(text, text.replace(/[\r\n]/g, ' '))
  }

  toString(): string {
    return this.text
  }
}

export function mayBeRounded(cell: unknown): cell is number {
  return typeof cell === 'number' && (cell > Number.MAX_SAFE_INTEGER || cell < Number.MIN_SAFE_INTEGER)
}

/** The text of a number, unless a parser or a hook has put another number in the cell's place. */
export function ifSame(cell: number, text: string | undefined): string | undefined {
  return Math.abs(Number(text) - cell) <= Math.abs(cell) * 4 * Number.EPSILON ? text : undefined
}

const HOUR_MS = 3_600_000
/** No zone has ever been further from UTC. */
const WIDEST_OFFSET_MS = 16 * HOUR_MS

/**
 * The day that a driver meant by a Date, which is midnight in some zone. The server's text counts only while the
 * Date still stands for it: a parser may have masked it. MySQL's zero dates and years below 100 never fit a Date.
 */
export function dayOf(date: Date, stored?: string): string {
  const time = date.getTime()
  if (stored !== undefined && /^\d{4}-\d\d-\d\d$/.test(stored)) {
    if (stored < '0100' || stored.includes('-00') || Math.abs(Date.parse(stored) - time) < WIDEST_OFFSET_MS)
      return stored
  }
  if (Number.isNaN(time)) return 'Invalid Date'
  const isLocalMidnight = new Date(time).setHours(0, 0, 0, 0) === time
  const offset = isLocalMidnight ? -date.getTimezoneOffset() * 60_000 : 0
  return new Date(time + offset + 12 * HOUR_MS).toJSON()?.slice(0, -14) ?? 'Invalid Date'
}

type Interval = Partial<Record<'years' | 'months' | 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds', number>>

/** pg's class for intervals. It leaves out each part that is 0. */
export function isInterval(value: unknown): value is Interval {
  return isObject(value) && typeof value.toPostgres === 'function' && typeof value.toISO === 'function'
}

/** An interval as PostgreSQL writes it by default: `1 year 2 mons -3 days +04:05:06.7`. */
export function intervalText(interval: Interval): string {
  const { years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = 0, milliseconds = 0 } = interval
  const parts: string[] = []
  let afterNegative = false
  const add = (negative: boolean, text: string): void => {
    parts.push((negative ? '-' : afterNegative ? '+' : '') + text)
    afterNegative = negative
  }
  for (const [unit, count] of Object.entries({ year: years, mon: months, day: days })) {
    if (count !== 0) add(count < 0, `${Math.abs(count)} ${unit}${count === 1 ? '' : 's'}`)
  }
  const clock = [hours, minutes, seconds]
  const sum = hours + minutes + seconds + milliseconds
  if (sum !== 0 || parts.length === 0) {
    const fraction = (Math.abs(milliseconds) / 1000)
      .toFixed(6)
      .slice(1)
      .replace(/\.?0+$/, '')
    add(sum < 0, clock.map((part) => String(Math.abs(part)).padStart(2, '0')).join(':') + fraction)
  }
  return parts.join(' ')
}

/** The Dates of DATE columns that an export has handed to the user's code, which may hand them back. */
export const DAYS = new WeakSet<Date>()

/** The same for rounded integers, by the object that the user's code has made of them. */
export const DIGITS = new WeakMap<object, ReadonlyMap<string, Verbatim>>()
