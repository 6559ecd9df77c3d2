import { isObject } from '../base/guards.ts'
import { invalidOption } from './options.ts'

/**
 * Takes the rows of one result and gives what they add up to.
 *
 * @example
 * function counter(): Reducer<number> {
 *   let rows = 0
 *   return { row: () => void rows++, end: () => rows }
 * }
 */
export interface Reducer<Result> {
  /** Takes one row, as cells in column order. The array is reused for the next row: copy it to keep it. */
  row(cells: readonly unknown[]): void
  /** Called once after the last row, and never after an error. */
  end(): Result
}

/**
 * A mode of your own, made by {@link defineMode}.
 *
 * @example
 * const count: CustomMode<number> = defineMode({
 *   name: 'count',
 *   collect() {
 *     let rows = 0
 *     return { row: () => void rows++, end: () => rows }
 *   },
 * })
 */
export interface CustomMode<Result, Item = Result> {
  /** Shown in error messages. */
  readonly name: string
  /** Makes a reducer for one buffered result or chunk. `columns` is empty if an empty result did not report them. */
  collect(columns: readonly string[]): Reducer<Result>
  /** Makes a reducer that emits items, for `stream` and `export`. Without it, the result is the only item. */
  stream?(columns: readonly string[], emit: (item: Item) => void): Reducer<void>
}

/**
 * Makes a mode that `fetchUsing` and `shape` take in place of a name.
 *
 * @example
 * const total = defineMode({
 *   name: 'total',
 *   collect(columns) {
 *     const amount = columns.indexOf('amount')
 *     let sum = 0
 *     return { row: (cells) => void (sum += Number(cells[amount])), end: () => sum }
 *   },
 * })
 * shape([{ amount: 2 }, { amount: 3 }], total) // 5
 */
export function defineMode<Result, Item = Result>(definition: CustomMode<Result, Item>): CustomMode<Result, Item> {
  if (!isCustomMode(definition)) {
    throw invalidOption(
      'defineMode needs an object with a "name", a "collect" function and optionally a "stream" function.',
    )
  }
  return definition
}

export function isCustomMode(value: unknown): value is CustomMode<unknown> {
  if (!isObject(value) || typeof value.name !== 'string' || typeof value.collect !== 'function') return false
  return value.stream === undefined || typeof value.stream === 'function'
}
