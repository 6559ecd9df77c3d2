import type { Emit, Reducer, Shaper } from '../mode.ts'
import { sequence } from './list.ts'

/** Streams a result that has no parts as a single item. */
function emitAtEnd(reducer: Reducer<unknown>, emit: Emit): Reducer<void> {
  return { row: (cells) => reducer.row(cells), end: () => emit(reducer.end()) }
}

/** A mode whose items, if it has any, are made by its own code and not read from one row. */
export function whole(
  collect: Shaper['collect'],
  stream: Shaper['stream'] = (emit) => emitAtEnd(collect(), emit),
): Shaper {
  return sequence({ form: 'custom', names: [], typeOf: () => undefined }, collect, stream)
}
