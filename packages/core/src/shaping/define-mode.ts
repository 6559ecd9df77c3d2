import { isObject } from '../base/guards.ts'
import { whole } from './collect/whole.ts'
import type { Mode, Reducer } from './mode.ts'
import { invalidOption } from './options.ts'
import { throughUser } from './read/exported.ts'
import { slotsOf } from './read/row-builder.ts'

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

export function fromCustom(custom: CustomMode<unknown>): Mode {
  return {
    name: custom.name,
    options: [],
    bind(columns) {
      for (const position of columns.names.keys()) columns.want(position)
      const { hiddenAt } = columns.description
      const checked = <Result>(reducer: Reducer<Result> | undefined): Reducer<Result> => {
        if (typeof reducer?.row !== 'function' || typeof reducer.end !== 'function') {
          throw invalidOption(
            `The mode ${JSON.stringify(custom.name)} must make a reducer: an object with "row" and "end".`,
          )
        }
        const row = throughUser(
          columns,
          slotsOf(columns.names),
          (cells) => void reducer.row(hiddenAt ? cells.slice(0, hiddenAt) : cells),
        )
        return { row, end: () => reducer.end() }
      }
      return whole(
        () => checked(custom.collect([...columns.names])),
        custom.stream && ((emit) => checked(custom.stream?.([...columns.names], emit))),
      )
    },
  }
}
