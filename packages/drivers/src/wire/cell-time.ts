const [ZERO, PLUS, MINUS, POINT, COLON, BLANK] = [48, 43, 45, 46, 58, 32]
const DAY_MS = 86_400_000
const DAYS_IN_MONTH = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

/** Where a date or time without an offset is: this many milliseconds ahead of UTC, or in the process's zone. */
export type Zone = number | 'local'

/** For the days seen lately: the day's number, its midnight in UTC, and that in the process's zone. */
const SLOTS = 4096
const days = new Int32Array(SLOTS)
const utcMidnights = new Float64Array(SLOTS)
const localMidnights = new Float64Array(SLOTS)
let cachedZone: string | undefined

/** To be called before each batch of rows. Node takes up a new `process.env.TZ` at once, and so must we. */
export function followZone(): void {
  const zone = process.env.TZ
  if (zone !== cachedZone) days.fill(0)
  cachedZone = zone
}

/** A day on which the offset changes has no local midnight to count from. */
function remember(slot: number, year: number, month: number, day: number): void {
  const leap = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  // Date takes a year below 100 for one of the 20th century.
  const exists = year >= 100 && day >= 1 && day <= (DAYS_IN_MONTH[month] ?? 0) + (leap ? 1 : 0)
  const midnight = new Date(year, month - 1, day).getTime()
  const even = new Date(year, month - 1, day + 1).getTime() - midnight === DAY_MS
  utcMidnights[slot] = exists ? Date.UTC(year, month - 1, day) : Number.NaN
  localMidnights[slot] = exists && even ? midnight : Number.NaN
}

/** Two digits. Anything else gives a number that keeps a year negative. NaN would make the sums floats. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = (bytes[at] ?? 0) - ZERO
  const ones = (bytes[at + 1] ?? 0) - ZERO
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : -20_000
}

/**
 * Reads `YYYY-MM-DD[ HH:MM:SS[.fraction][±HH[:MM]]]` as milliseconds since 1970, with the fraction cut off as the
 * drivers cut it. Gives NaN for anything else, and for a local time on a day when the clocks change.
 */
export function readTime(bytes: Uint8Array, start: number, end: number, zone: Zone): number {
  if (end - start < 10 || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) return Number.NaN
  const year = pair(bytes, start) * 100 + pair(bytes, start + 2)
  const month = pair(bytes, start + 5)
  const day = pair(bytes, start + 8)
  if ((year | month | day) < 0 || month > 12 || day > 31) return Number.NaN
  const number = year * 416 + month * 32 + day + 1
  const slot = number & (SLOTS - 1)
  if (days[slot] !== number) {
    days[slot] = number
    remember(slot, year, month, day)
  }

  let at = start + 10
  let time = 0
  if (at < end) {
    if (end - at < 9 || bytes[at] !== BLANK || bytes[at + 3] !== COLON || bytes[at + 6] !== COLON) return Number.NaN
    const hours = pair(bytes, at + 1)
    const minutes = pair(bytes, at + 4)
    const seconds = pair(bytes, at + 7)
    if ((hours | minutes | seconds) < 0) return Number.NaN
    time = ((hours * 60 + minutes) * 60 + seconds) * 1000
    at += 9
    if (at < end && bytes[at] === POINT) {
      for (let worth = 100; ++at < end; worth = worth === 100 ? 10 : worth === 10 ? 1 : 0) {
        const digit = (bytes[at] ?? 0) - ZERO
        if (digit >>> 0 > 9) break
        time += digit * worth
      }
    }
  }
  if (at === end && zone === 'local') return (localMidnights[slot] ?? 0) + time
  return (utcMidnights[slot] ?? 0) + time - (at === end ? Number(zone) : offsetAt(bytes, at, end))
}

function offsetAt(bytes: Uint8Array, at: number, end: number): number {
  const sign = bytes[at] === PLUS ? 1 : bytes[at] === MINUS ? -1 : Number.NaN
  const minutes = end - at === 3 ? 0 : end - at === 6 && bytes[at + 3] === COLON ? pair(bytes, at + 4) : Number.NaN
  const hours = pair(bytes, at + 1)
  return hours < 0 || minutes < 0 ? Number.NaN : sign * (hours * 60 + minutes) * 60_000
}
