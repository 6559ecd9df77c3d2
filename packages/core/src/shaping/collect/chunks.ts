import { sameKeys } from '../keys/identity.ts'
import { orderChecks } from '../keys/order-check.ts'
import type { Emit, Reducer, Shaper } from '../mode.ts'
import type { SplitWatch } from './split-parent.ts'

/** Emits one buffered result for every `size` rows. */
export function chunkReducer(shaper: Shaper, size: number, emit: Emit, split?: SplitWatch): Reducer<void> {
  let reducer = shaper.collect()
  let rows = 0
  return {
    row(cells) {
      if (rows === 0) {
        split?.nextRow(cells)
        split?.check(shaper.parentCells?.())
      }
      reducer.row(cells)
      if (++rows < size) return
      split?.lastRow(cells)
      emit(reducer.end())
      reducer = shaper.collect()
      rows = 0
    },
    end() {
      if (rows > 0) emit(reducer.end())
    },
  }
}

/** Emits one for every `size` keys or parents, when the next begins. */
export function wholeChunkReducer(shaper: Shaper, size: number, emit: Emit): Reducer<void> {
  const order = orderChecks()()
  let reducer = shaper.collect()
  let keys = 0
  let current: readonly unknown[] = []
  return {
    row(cells) {
      const key = shaper.unit?.map((read) => read(cells)) ?? []
      if (keys === 0 || !sameKeys(key, current)) {
        if (keys === size) {
          emit(reducer.end())
          reducer = shaper.collect()
          keys = 0
        }
        order.startCompoundRun(key, 1)
        current = key
        keys++
      }
      reducer.row(cells)
    },
    end() {
      if (keys > 0) emit(reducer.end())
    },
  }
}
