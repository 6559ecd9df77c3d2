import type { Emit, Reducer, Shaper } from '../mode.ts'
import type { Layout, Read, Value } from '../read/field.ts'

/** A mode without keys, whose export writes the items that its stream emits. */
export function sequence(value: Layout, collect: Shaper['collect'], stream: Shaper['stream']): Shaper {
  return {
    collect,
    stream,
    entries: () => ({
      keys: [],
      value,
      grouped: false,
      start: (write, { checkOrder }) => stream((item) => write(item, NO_KEYS, 0), checkOrder),
    }),
  }
}

const NO_KEYS: readonly unknown[] = []

export function eachRow(read: Read, emit: Emit): Reducer<void> {
  return { row: (cells) => emit(read(cells)), end() {} }
}

export function collectList(read: Read): Reducer<unknown[]> {
  const values: unknown[] = []
  return {
    row(cells) {
      values.push(read(cells))
    },
    end: () => values,
  }
}

/** One value a row, in an array. */
export function list(value: Value): Shaper {
  const [field] = value.form === 'cell' ? value.fields : []
  const { collect, stream, entries } = sequence(
    value,
    () => collectList(value.read),
    (emit) => eachRow(value.read, emit),
  )
  return { collect, stream, entries, isFirstColumn: field?.whole === true && field.position === 0 }
}
