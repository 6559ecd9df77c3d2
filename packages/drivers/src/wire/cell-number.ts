const MINUS = 45
const POINT = 46
const ZERO = 48
/** Up to 15 digits, a double holds the number exactly. */
const EXACT_DIGITS = 15
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15]

/** Reads a cell of up to 15 plain digits, with or without a minus. Gives `undefined` for anything else. */
export function readInteger(bytes: Buffer, start: number, end: number): number | undefined {
  const negative = bytes[start] === MINUS
  const first = negative ? start + 1 : start
  if (first >= end || end - first > EXACT_DIGITS) return undefined
  let value = 0
  for (let at = first; at < end; at++) {
    const digit = (bytes[at] ?? 0) - ZERO
    if (digit >>> 0 > 9) return undefined
    value = value * 10 + digit
  }
  return negative ? -value : value
}

/**
 * The same with a decimal point. The digits and the power of ten are both exact, and division rounds
 * correctly, so the result is the one that parseFloat gives.
 */
export function readDecimal(bytes: Buffer, start: number, end: number): number | undefined {
  const negative = bytes[start] === MINUS
  const first = negative ? start + 1 : start
  if (first >= end || end - first > EXACT_DIGITS) return undefined
  let value = 0
  let places = 0
  for (let at = first; at < end; at++) {
    const byte = bytes[at] ?? 0
    if ((byte - ZERO) >>> 0 <= 9) value = value * 10 + (byte - ZERO)
    else if (byte === POINT && places === 0 && at > first && at < end - 1) places = end - at - 1
    else return undefined
  }
  return (negative ? -value : value) / (POWERS_OF_TEN[places] ?? 1)
}
