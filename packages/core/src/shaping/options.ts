import { FetchModeError } from '../base/errors.ts'
import { isList, isObject, type RowObject, toList } from '../base/guards.ts'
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

export const isString = (value: unknown): boolean => typeof value === 'string'
const isName = (value: unknown): boolean => isString(value) && value !== ''
export const isFunction = (value: unknown): boolean => typeof value === 'function'
export const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0
const isReference = (value: unknown): boolean => isString(value) || isCount(value)
export const isSome = (value: unknown, test: (item: unknown) => boolean): boolean =>
  toList(value).length > 0 && toList(value).every(test)

export type Rule = readonly [expected: string, test: (value: unknown) => boolean]

export const oneOf = (...choices: string[]): Rule => [
  `one of ${quoted(choices)}`,
  (value) => choices.some((choice) => choice === value),
]
export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean']
const KEY: Rule = [
  'a column name, position, JSON path or function, or an array of them',
  (value) => isSome(value, (item) => isReference(item) || isFunction(item)),
]

/** Every option of every mode. A name means the same wherever it is taken. */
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
} satisfies Record<string, Rule>

export function invalidOption(message: string): FetchModeError {
  return new FetchModeError('INVALID_OPTION', message)
}

/** Refuses options that `owner` does not take, and values of the wrong kind. `undefined` counts as absent. */
export function checkByRules<Name extends string>(
  rules: Record<Name, Rule>,
  owner: string,
  options: unknown,
  allowed: readonly Name[],
): void {
  if (options === undefined) return
  if (!isObject(options) || isList(options)) {
    throw invalidOption(`The options of ${owner} must be an object, not ${described(options)}.`)
  }
  for (const given of Object.keys(options)) {
    const value = options[given]
    if (value === undefined) continue
    const name = allowed.find((candidate) => candidate === given)
    if (name === undefined) {
      const hint = Object.hasOwn(RULES, given) || Object.hasOwn(rules, given) ? '' : suggestion(given, allowed)
      throw invalidOption(`${quoted([given])} is not an option of ${owner}, which takes ${quoted(allowed)}.${hint}`)
    }
    const [expected, test] = rules[name]
    if (!test(value)) {
      throw invalidOption(`The option "${name}" of ${owner} must be ${expected}, not ${described(value)}.`)
    }
  }
}

export function checkModeOptions(owner: string, options: unknown, allowed: readonly (keyof typeof RULES)[]): void {
  checkByRules(RULES, owner, options, allowed)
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
