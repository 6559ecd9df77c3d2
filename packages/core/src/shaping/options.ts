import { FetchModeError } from '../base/errors.ts'
import { isList, isObject, isPlainObject, type RowObject, toList } from '../base/guards.ts'
import { described, quoted, suggestion } from '../base/wording.ts'

/** A column name, a position or a JSON path. */
export type Reference = string | number

export interface RowOptions {
  readonly pick?: readonly string[] | undefined
  readonly omit?: readonly string[]
  readonly into?: new () => object
}

export interface Options extends RowOptions {
  readonly key?: Key | readonly Key[]
  readonly exclude?: readonly string[]
  readonly optional?: boolean
  readonly dropNulls?: boolean
  readonly value?: Reference | readonly Reference[] | ((row: RowObject) => unknown)
  readonly onDuplicate?: 'last' | 'first' | 'throw'
  readonly as?: 'object'
  readonly maxRows?: number
  readonly children?: Readonly<Record<string, Options>>
  // Of `tree`.
  readonly parent?: Key | readonly Key[]
  readonly childrenAs?: string
  // Of a level of `nest`.
  readonly prefix?: string
  readonly table?: string | readonly string[]
  readonly one?: boolean
}

type Key = Reference | ((row: RowObject) => unknown)

/** What rows are told apart or linked by. */
export function keysIn({ key = [], parent = [] }: Options): Key[] {
  return [...toList(key), ...toList(parent)]
}

const isString = (value: unknown): boolean => typeof value === 'string'
const isName = (value: unknown): boolean => isString(value) && value !== ''
const isFunction = (value: unknown): boolean => typeof value === 'function'
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0
const isReference = (value: unknown): boolean => isString(value) || isCount(value)
const isSome = (value: unknown, test: (item: unknown) => boolean): boolean =>
  toList(value).length > 0 && toList(value).every(test)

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

type Rule = readonly [expected: string, test: (value: unknown) => boolean]

const oneOf = (...choices: string[]): Rule => [
  `one of ${quoted(choices)}`,
  (value) => choices.some((choice) => choice === value),
]
const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean']
const KEY: Rule = [
  'a column name, position, JSON path or function, or an array of them',
  (value) => isSome(value, (item) => isReference(item) || isFunction(item)),
]

/** Every option of every mode and method. A name means the same wherever it is taken. */
const RULES = {
  key: KEY,
  parent: KEY,
  childrenAs: ['a name that is not empty, other than "__proto__"', (value) => isName(value) && value !== '__proto__'],
  value: [
    'a column name, position or JSON path, an array of them, or a function',
    (value) => isFunction(value) || isSome(value, isReference),
  ],
  pick: ['an array of one or more column names', (value) => isList(value) && isSome(value, isString)],
  omit: ['an array of column names', (value) => isList(value) && value.every(isString)],
  exclude: ['an array of column names', (value) => isList(value) && value.every(isString)],
  optional: FLAG,
  dropNulls: FLAG,
  one: FLAG,
  table: ['the name or alias of a table, or an array of them', (value) => isSome(value, isName)],
  into: ['a class', (value) => typeof value === 'function' && isObject(value.prototype)],
  onDuplicate: oneOf('last', 'first', 'throw'),
  as: oneOf('object'),
  maxRows: ['a whole number, 0 or more', (value) => isCount(value) || value === Number.POSITIVE_INFINITY],
  children: ['an object with one entry a child', (value) => isObject(value) && !isList(value)],
  prefix: ['a string that is not empty', isName],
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

export function invalidOption(message: string): FetchModeError {
  return new FetchModeError('INVALID_OPTION', message)
}

/** Refuses options that `owner` does not take, and values of the wrong kind. `undefined` counts as absent. */
export function checkOptions(owner: string, options: unknown, allowed: readonly OptionName[]): void {
  if (options === undefined) return
  if (!isObject(options) || isList(options)) {
    throw invalidOption(`The options of ${owner} must be an object, not ${described(options)}.`)
  }
  for (const given of Object.keys(options)) {
    const value = options[given]
    if (value === undefined) continue
    const name = allowed.find((candidate) => candidate === given)
    if (name === undefined) {
      const hint = Object.hasOwn(RULES, given) ? '' : suggestion(given, allowed)
      throw invalidOption(`${quoted([given])} is not an option of ${owner}, which takes ${quoted(allowed)}.${hint}`)
    }
    const [expected, test] = RULES[name]
    if (!test(value)) {
      throw invalidOption(`The option "${name}" of ${owner} must be ${expected}, not ${described(value)}.`)
    }
  }
}

/** Refuses pairs of options of which one would silently lose to the other. */
export function checkCombination({ pick, omit, into, value }: Options): void {
  if (pick && omit) throw invalidOption('"pick" and "omit" cannot be combined. Use one of them.')
  if (value === undefined) return
  if (into) throw invalidOption('"value" and "into" both say what a row becomes. Use one of them.')
  if ((pick || omit) && typeof value !== 'function') {
    throw invalidOption('"pick" and "omit" trim a row, but "value" already names the columns to read. Drop one.')
  }
}
