import { isObject } from '../../base/guards.ts'

type Interval = Partial<Record<'years' | 'months' | 'days' | 'hours' | 'minutes' | 'seconds' | 'milliseconds', number>>

/** pg's class for intervals. It leaves out each part that is 0. */
export function isInterval(value: unknown): value is Interval {
  return isObject(value) && typeof value.toPostgres === 'function' && typeof value.toISO === 'function'
}

/** An interval as PostgreSQL writes it by default: `1 year 2 mons -3 days +04:05:06.7`. */
export function defaultStyle(interval: Interval): string {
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

/** The server's text of the intervals that pg has misread. */
export const MISREAD = new WeakMap<Interval, string>()

export function intervalText(interval: Interval): string {
  return MISREAD.get(interval) ?? defaultStyle(interval)
}
