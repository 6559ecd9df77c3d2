/* Numbers as text, and whether a double keeps them. */
import { mayBeRounded } from '../../base/guards.ts'

/** A double keeps every number of this many digits, and a spreadsheet keeps no more. */
export const SAFE_DIGITS = 15

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i

export const isNumeral = (text: string): boolean => NUMERAL.test(text)

/** `-12.50` is `-`, `125` and -1: the digits have no zero at either end, and are times ten to the exponent. */
export function partsOf(numeral: string): { sign: string; digits: string; exponent: number } {
  const [, sign = '', whole = '', fraction = '', power = 0] = NUMERAL.exec(numeral) ?? []
  const all = whole + fraction
  let [start, end] = [0, all.length]
  while (all[start] === '0') start++
  while (end > start && all[end - 1] === '0') end--
  if (start === end) return { sign: '', digits: '', exponent: 0 }
  return { sign: sign === '-' ? sign : '', digits: all.slice(start, end), exponent: Number(power) + whole.length - end }
}

/** One text for all spellings of a number, such as 1.0 and 1.00. */
export function canonicalNumeral(numeral: string): string {
  const { sign, digits, exponent } = partsOf(numeral)
  return `${sign}${digits}e${exponent}`
}

/** Whether the number is written with the same digits after it has been a double. */
export function survivesDouble(numeral: string): boolean {
  if (numeral.length <= SAFE_DIGITS && !/e/i.test(numeral)) return true
  return canonicalNumeral(numeral) === canonicalNumeral(String(Number(numeral)))
}

/** Whether a number has so many digits that no other value is likely to equal it by chance. */
export function isLong(number: number): boolean {
  return Number(number.toPrecision(SAFE_DIGITS - 1)) !== number || mayBeRounded(number)
}

/** The text of a number, unless a parser or a hook has put another number in the cell's place. */
export function ifSame(cell: number, text: string | undefined): string | undefined {
  const own = Number(text)
  return own === cell || Math.abs(own - cell) < Math.abs(cell) * 4 * Number.EPSILON ? text : undefined
}
