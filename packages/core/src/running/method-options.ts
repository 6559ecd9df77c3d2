import { isObject, isPlainObject } from '../base/guards.ts'
import { checkByRules, FLAG, isCount, isFunction, isSome, isString, oneOf, type Rule } from '../shaping/options.ts'

export const LONGEST_SHEET_NAME = 31
/** What Excel refuses. It keeps the name "History" for itself. */
const NO_SHEET_NAME = /^$|^'|'$|^history$|[\\/?*[\]:\p{Cc}\p{Cs}\ufffe\uffff]/iu

function isTimeZone(timeZone: unknown): boolean {
  try {
    return typeof timeZone === 'string' && Boolean(new Intl.DateTimeFormat('en-US', { timeZone }))
  } catch {
    return false
  }
}

/** Every option of every method. A name means the same wherever it is taken. */
const RULES = {
  signal: ['an AbortSignal', (value) => isObject(value) && isFunction(value.addEventListener)],
  checkOrder: FLAG,
  by: ['true, a column name or an array of them', (value) => value === true || isSome(value, isString)],
  after: [
    'a value other than null, or an array of values',
    (value) => value !== null && isSome(value, (item) => item !== undefined),
  ],
  // A cursor comes from strangers, so whatever is wrong with it has a code of its own.
  cursor: ['a cursor', () => true],
  whole: FLAG,
  backward: FLAG,
  cursors: FLAG,
  offset: ['a whole number, 0 or more', isCount],
  total: FLAG,
  onProgress: ['a function', isFunction],
  delimiter: [
    'one character other than a quote or a line break',
    (value) => typeof value === 'string' && /^[^"\r\n]$/u.test(value),
  ],
  values: oneOf('stored'),
  headers: [
    'false, or an object with one title a column',
    (value) => value === false || (isPlainObject(value) && Object.values(value).every(isString)),
  ],
  bom: FLAG,
  escapeFormulas: FLAG,
  decimal: oneOf('.', ','),
  timeZone: ['the name of a time zone, such as "Asia/Tokyo"', isTimeZone],
  sheet: [
    `a name of 1 to ${LONGEST_SHEET_NAME} characters, with none of \\ / ? * [ ] : and no ' at either end, other than "History"`,
    (value) => typeof value === 'string' && value.length <= LONGEST_SHEET_NAME && !NO_SHEET_NAME.test(value),
  ],
} satisfies Record<string, Rule>

export type OptionName = keyof typeof RULES

export function checkOptions(method: string, options: unknown, allowed: readonly OptionName[]): void {
  checkByRules(RULES, method, options, allowed)
}
