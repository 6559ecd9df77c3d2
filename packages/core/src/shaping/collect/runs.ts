import { sameKey } from '../keys/identity.ts'
import type { Reducer } from '../mode.ts'
import type { Read } from '../read/readers.ts'

/** Gives each run of adjacent rows with one key to a reducer of its own, and ends it when the key changes. */
export function runs<Result>(
  readKey: Read,
  start: (key: unknown) => Reducer<Result>,
  finish: (key: unknown, result: Result) => void,
): Reducer<void> {
  let current: unknown
  let reducer: Reducer<Result> | undefined
  const end = (): void => {
    if (reducer) finish(current, reducer.end())
  }
  return {
    row(cells) {
      const key = readKey(cells)
      if (reducer === undefined || (key !== current && !sameKey(key, current))) {
        end()
        current = key
        reducer = start(key)
      }
      reducer.row(cells)
    },
    end,
  }
}
