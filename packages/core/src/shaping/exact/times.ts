/* What a driver meant by a Date, and what the server's text of a time says. */

export const DAY_MS = 86_400_000
const HOUR_MS = 3_600_000
/** No zone has ever been further from UTC. */
const WIDEST_OFFSET_MS = 16 * HOUR_MS
/** The calendar repeats after 400 years. */
const CYCLE_MS = 146_097 * DAY_MS

const TIME =
  /^([+-]?\d{4,7})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,6})0*)?)?(Z|[+-]\d\d(?::?\d\d){0,2})?)?( BC)?$/

export interface StoredTime {
  /** The milliseconds since 1970 that the clock shows, as if it were in UTC. */
  readonly clock: number
  readonly micros: number
  /** How many milliseconds the clock is ahead of UTC, if the text says so. */
  readonly offset: number | undefined
}

/** Reads a day or a time as the engines write it. Gives nothing for one that the calendar lacks. */
export function storedTime(text: string): StoredTime | undefined {
  const parts = TIME.exec(text)
  if (!parts) return undefined
  const year = parts[9] ? 1 - Number(parts[1]) : Number(parts[1])
  const [month, day] = [Number(parts[2]), Number(parts[3])]
  const [hours, minutes, seconds] = [Number(parts[4] ?? 0), Number(parts[5] ?? 0), Number(parts[6] ?? 0)]
  // Date.UTC takes a year below 100 for one of the 20th century, and ends before PostgreSQL's years do.
  const cycles = Math.floor(year / 400) - 5
  const midnight = Date.UTC(year - cycles * 400, month - 1, day)
  const exists = day >= 1 && (day <= 28 || midnight < Date.UTC(year - cycles * 400, month))
  if (!exists || month < 1 || month > 12 || hours > 23 || minutes > 59 || seconds > 59) return undefined
  const fraction = parts[7] ? Number(parts[7]) * 10 ** (6 - parts[7].length) : 0
  return {
    clock: midnight + cycles * CYCLE_MS + ((hours * 60 + minutes) * 60 + seconds) * 1000 + Math.floor(fraction / 1000),
    micros: fraction % 1000,
    offset: parts[8] === undefined ? undefined : offsetOf(parts[8]),
  }
}

/** `+09`, `+0930`, `-00:53:28` or `Z`, in milliseconds. */
export function offsetOf(text: string): number {
  if (text.length === 3) return Number(text) * HOUR_MS
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? []
  return (text.includes('-') ? -1000 : 1000) * ((hours * 60 + minutes) * 60 + seconds)
}

/** Most days, which every driver reads right. */
const USUAL_DAY = /^(?!00)\d{4}-(?!00|02-29)\d\d-(?!00)[012][^B]*$/

/**
 * Whether a driver has made another time of the server's text. MySQL stores zero dates and days such as February 31,
 * mysql2 and Drizzle move the years below 100 to another century, and Drizzle reads "infinity" as the year 2000.
 */
export function isMisread(date: Date, stored: string): boolean {
  if (USUAL_DAY.test(stored)) return false
  return !(Math.abs((storedTime(stored)?.clock ?? Number.NaN) - date.getTime()) < WIDEST_OFFSET_MS)
}

/**
 * The day that a driver meant by a Date, which is midnight in some zone. The server's text counts only while the
 * Date still stands for it: a parser may have masked it.
 */
export function dayOf(date: Date, stored?: string): string | null {
  const time = date.getTime()
  if (stored !== undefined && /^\d{4}-\d\d-\d\d$/.test(stored)) {
    if (isMisread(date, stored) || Math.abs(Date.parse(stored) - time) < WIDEST_OFFSET_MS) return stored
  }
  if (Number.isNaN(time)) return stored ?? null
  const isLocalMidnight = new Date(time).setHours(0, 0, 0, 0) === time
  const offset = isLocalMidnight ? -date.getTimezoneOffset() * 60_000 : 0
  return new Date(time + offset + 12 * HOUR_MS).toJSON()?.slice(0, -14) ?? null
}

/** What the process's clock shows at a Date. `getTimezoneOffset` drops the seconds that old offsets have. */
export function localClock(date: Date): number {
  const clock = date.getTime() - Math.trunc(date.getTimezoneOffset()) * 60_000
  const seconds = date.getSeconds() - date.getUTCSeconds()
  if (seconds === 0) return clock
  const behind = date.getMinutes() * 60 + date.getSeconds() - (Math.floor(clock / 1000) % 3600)
  return clock + ((((behind % 3600) + 5400) % 3600) - 1800) * 1000
}

/**
 * The time of a Date as the server's text has it, or nothing if a parser or a hook has put another Date in the cell's
 * place. A text without an offset may have been read in UTC, at the driver's `zone`, or in the process's. pg works out
 * the milliseconds as a float, and may be one off.
 */
export function timeOf(date: Date, { clock, offset }: StoredTime, zone = 0): number | undefined {
  const time = date.getTime()
  const ahead = Math.round((clock - time) / 1000) * 1000
  if (!(Math.abs(clock - ahead - time) <= 1)) return undefined
  if (offset !== undefined) return ahead === offset ? clock - ahead : undefined
  // An hour that the clocks skip is read with the offset from before the change.
  const isLocal = (at: number): boolean => localClock(new Date(at)) - at === ahead
  return ahead === 0 || ahead === zone || isLocal(time) || isLocal(time - DAY_MS) ? clock - ahead : undefined
}
