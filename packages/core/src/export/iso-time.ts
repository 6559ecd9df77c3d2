import { DAY_MS } from '../shaping/exact/times.ts'
import { Constant, type Output } from './output.ts'

const ZERO = 48

/** For the days written lately: their numbers, and the text of their midnights. */
const SLOTS = 4096
const days = new Float64Array(SLOTS).fill(Number.NaN)
const texts: Constant[] = []

/** Nothing for a time that no Date holds. */
export function isoTime(time: number): string | undefined {
  return new Date(time).toJSON() ?? undefined
}

/** Writes what `toISOString` gives for a valid time, several times as fast. */
export function writeIsoTime(output: Output, time: number): void {
  const day = Math.floor(time / DAY_MS)
  const slot = day & (SLOTS - 1)
  let date = texts[slot]
  if (!date || days[slot] !== day) {
    date = new Constant(new Date(day * DAY_MS).toISOString())
    texts[slot] = date
    days[slot] = day
  }
  output.put(date)
  const { bytes, length: end } = output
  const milliseconds = (time - day * DAY_MS) | 0
  const seconds = (milliseconds / 1000) | 0
  const fraction = milliseconds - seconds * 1000
  twoDigits(bytes, end - 13, (seconds / 3600) | 0)
  twoDigits(bytes, end - 10, ((seconds / 60) | 0) % 60)
  twoDigits(bytes, end - 7, seconds % 60)
  twoDigits(bytes, end - 4, (fraction / 10) | 0)
  bytes[end - 2] = ZERO + (fraction % 10)
}

function twoDigits(bytes: Uint8Array, at: number, number: number): void {
  bytes[at] = ZERO + ((number / 10) | 0)
  bytes[at + 1] = ZERO + (number % 10)
}
