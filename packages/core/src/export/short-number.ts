import type { Output } from './output.ts'

const [MINUS, POINT, ZERO] = [45, 46, 48]
const PLACES = 4
const SCALE = 10 ** PLACES
/**
 * Below this, the whole part is a 32-bit integer, and all digits together are too few for two texts to mean one double.
 */
const LIMIT = 2 ** 31

/**
 * Writes a number of up to four decimal places as `String` would, without making the string. Gives false, with nothing
 * written, for any other.
 */
export function writeShortNumber(output: Output, number: number): boolean {
  const size = Math.abs(number)
  const scaled = Math.round(size * SCALE)
  if (!(size < LIMIT) || scaled / SCALE !== size) return false
  const whole = size | 0
  const bytes = output.reserve(12 + PLACES)
  let end = output.length
  if (number < 0) bytes[end++] = MINUS
  const first = end++
  for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) end++
  for (let at = end - 1, rest = whole; at >= first; at--, rest = (rest / 10) | 0) bytes[at] = ZERO + (rest % 10)
  let fraction = (scaled - whole * SCALE) | 0
  if (fraction > 0) bytes[end++] = POINT
  for (; fraction > 0; fraction = (fraction * 10) % SCALE) bytes[end++] = ZERO + (((fraction * 10) / SCALE) | 0)
  output.length = end
  return true
}
