import type { Emit, Reducer, Shaper } from '../mode.ts'

/** Emits one buffered result for every `size` rows. */
export function chunkReducer(shaper: Shaper, size: number, emit: Emit): Reducer<void> {
  let reducer = shaper.collect()
  let rows = 0
  return {
    row(cells) {
      reducer.row(cells)
      if (++rows < size) return
      emit(reducer.end())
      reducer = shaper.collect()
      rows = 0
    },
    end() {
      if (rows > 0) emit(reducer.end())
    },
  }
}
