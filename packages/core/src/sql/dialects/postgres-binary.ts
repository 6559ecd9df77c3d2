/*
 * The text of floats, dates and intervals follows extra_float_digits, DateStyle and IntervalStyle, also inside arrays
 * and ranges. So the server sends their binary form, and this writes text that every session reads alike.
 */

/** Takes one value, and gives its text. */
type Writer = (value: DataView) => string

const JULIAN_2000 = 2_451_545n
const DAY_US = 86_400_000_000n

const part = (of: DataView, start: number, length: number): DataView =>
  new DataView(of.buffer, of.byteOffset + start, length)

const signed = (count: number | bigint): string => (count < 0 ? `${count}` : `+${count}`)

export function clock(microseconds: bigint): string {
  const us = microseconds < 0 ? -microseconds : microseconds
  const digits = (count: bigint, width: number): string => String(count).padStart(width, '0')
  const [hours, minutes, seconds] = [us / 3_600_000_000n, (us / 60_000_000n) % 60n, (us / 1_000_000n) % 60n]
  return `${digits(hours, 2)}:${digits(minutes, 2)}:${digits(seconds, 2)}.${digits(us % 1_000_000n, 6)}`
}

const infinite = (count: bigint, bits: bigint): string | undefined =>
  count === 2n ** (bits - 1n) - 1n ? 'infinity' : count === -(2n ** (bits - 1n)) ? '-infinity' : undefined

const date: Writer = (value) => {
  const days = BigInt(value.getInt32(0))
  return infinite(days, 32n) ?? `J${days + JULIAN_2000}`
}

/** A timestamp without a zone ignores the offset. */
const timestamp: Writer = (value) => {
  const us = value.getBigInt64(0)
  const sinceJulian = us + JULIAN_2000 * DAY_US
  return infinite(us, 64n) ?? `J${sinceJulian / DAY_US} ${clock(sinceJulian % DAY_US)}+00`
}

/** With a sign on each part, every IntervalStyle reads it alike. */
function interval(value: DataView, time: (us: bigint) => string): string {
  const [us, days, months] = [value.getBigInt64(0), value.getInt32(8), value.getInt32(12)]
  const endless = infinite(us, 64n)
  if (endless && endless === infinite(BigInt(months), 32n)) return endless
  return `${signed(months)} mons ${signed(days)} days ${time(us)}`
}

export const signedClock = (us: bigint): string => (us < 0 ? '-' : '+') + clock(us)

/** Reads values that each come behind their length, which is -1 for a null. */
function reader(value: DataView, start: number, write: Writer): () => string | undefined {
  let at = start
  return () => {
    const length = value.getInt32(at)
    at += 4 + Math.max(length, 0)
    return length < 0 ? undefined : write(part(value, at - length, length))
  }
}

const [EMPTY, INCLUDES_LOWER, INCLUDES_UPPER, NO_LOWER, NO_UPPER] = [1, 2, 4, 8, 16]

const rangeOf =
  (write: Writer): Writer =>
  (value) => {
    const has = (flag: number): boolean => (value.getUint8(0) & flag) !== 0
    if (has(EMPTY)) return 'empty'
    const next = reader(value, 1, write)
    const [lower, upper] = [has(NO_LOWER) ? '' : next(), has(NO_UPPER) ? '' : next()]
    return `${has(INCLUDES_LOWER) ? '[' : '('}${lower},${upper}${has(INCLUDES_UPPER) ? ']' : ')'}`
  }

const multirangeOf =
  (write: Writer): Writer =>
  (value) =>
    `{${Array.from({ length: value.getInt32(0) }, reader(value, 4, rangeOf(write)))}}`

const arrayOf =
  (write: Writer): Writer =>
  (value) => {
    const dimensions = Array.from({ length: value.getInt32(0) }, (_, index) => ({
      length: value.getInt32(12 + index * 8),
      first: value.getInt32(16 + index * 8),
    }))
    const next = reader(value, 12 + dimensions.length * 8, (element) => `"${write(element)}"`)
    const level = (depth: number): string => {
      const dimension = dimensions[depth]
      return dimension ? `{${Array.from({ length: dimension.length }, () => level(depth + 1))}}` : (next() ?? 'NULL')
    }
    const bounds = dimensions.map(({ length, first }) => `[${first}:${first + length - 1}]`).join('')
    return bounds ? `${bounds}=${level(0)}` : '{}'
  }

const float4: Writer = (value) => String(value.getFloat32(0))
const float8: Writer = (value) => String(value.getFloat64(0))

/** By the OID of the type. */
export const WRITERS = new Map<number, Writer>([
  [700, float4],
  [701, float8],
  [1186, (value) => interval(value, (us) => `${signed(us)} us`)],
  [1021, arrayOf(float4)],
  [1022, arrayOf(float8)],
  [1187, arrayOf((value) => interval(value, signedClock))],
  ...(
    [
      [date, 1182, 3912, 3913, 4535],
      [timestamp, 1115, 3908, 3909, 4533],
      [timestamp, 1185, 3910, 3911, 4534],
    ] as const
  ).flatMap(([write, array, range, ranges, multirange]): [number, Writer][] => [
    [array, arrayOf(write)],
    [range, rangeOf(write)],
    [ranges, arrayOf(rangeOf(write))],
    [multirange, multirangeOf(write)],
  ]),
])
