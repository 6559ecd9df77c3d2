import { DAY_MS, offsetOf } from '../shaping/exact/times.ts'

/** No zone changes its offset twice in so short a time. */
const SPAN_MS = 2 * DAY_MS
const MOST_SPANS = 40_000
const LAST_TIME = 8.64e15

interface Span {
  readonly before: number
  readonly after: number
  readonly change: number
}

/**
 * Gives what the clocks of a zone show at a moment, as milliseconds that count as if they were in UTC. Intl is slow, so
 * it is asked for the ends of each span of time that occurs, and only searched where those differ.
 */
export function zoneClock(timeZone = 'UTC'): (time: number) => number {
  if (timeZone === 'UTC') return (time) => time
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  const offsetAt = (time: number): number =>
    offsetOf(
      format
        .format(Math.max(-LAST_TIME, Math.min(time, LAST_TIME)))
        .replace(/^.*GMT/, '')
        .replace('−', '-'),
    )
  const spans = new Map<number, Span>()

  const spanAt = (number: number): Span => {
    let [early, late] = [number * SPAN_MS, (number + 1) * SPAN_MS]
    const before = spans.get(number - 1)?.after ?? offsetAt(early)
    const after = spans.get(number + 1)?.before ?? offsetAt(late)
    // Offsets change on whole seconds.
    while (before !== after && late - early > 1000) {
      const middle = early + Math.floor((late - early) / 2000) * 1000
      if (offsetAt(middle) === before) early = middle
      else late = middle
    }
    const span = { before, after, change: late }
    if (spans.size === MOST_SPANS) spans.clear()
    spans.set(number, span)
    return span
  }
  return (time) => {
    if (!Number.isFinite(time)) return time
    const number = Math.floor(time / SPAN_MS)
    const { before, after, change } = spans.get(number) ?? spanAt(number)
    return time + (time < change ? before : after)
  }
}
