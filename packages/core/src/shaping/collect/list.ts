import type { Emit, Entries, Reducer, Shaper } from '../mode.ts'
import type { Layout, Read, Value } from '../read/readers.ts'

/** A mode without keys, whose export writes the items that its stream emits. */
export function sequence(value: Layout, collect: Shaper['collect'], stream: Shaper['stream']): Shaper {
  return {
    collect,
    stream,
    entries: () => ({
      keys: [],
      value,
      read: ([item]) => item,
      fields: undefined,
      grouped: false,
      start: (write, checks) => stream((item) => write([item], NO_KEYS, 0), checks),
    }),
  }
}

const NO_KEYS: readonly never[] = []

export function eachRow(read: Read, emit: Emit): Reducer<void> {
  return { row: (cells) => emit(read(cells)), end() {} }
}

export function collectList(read: Read, dropsNulls = false): Reducer<unknown[]> {
  const values: unknown[] = []
  return {
    row(cells) {
      const value = read(cells)
      if (!dropsNulls || value != null) values.push(value)
    },
    end: () => values,
  }
}

/** One value a row, in an array. */
export function list(value: Value): Shaper {
  const field = value.form === 'cell' ? value.fields[0] : undefined
  return {
    isFirstColumn: field?.whole === true && field.position === 0,
    collect: () => collectList(value.read),
    stream: (emit) => eachRow(value.read, emit),
    entries: () => ({
      ...rowEntries(value),
      keys: NO_KEYS,
      grouped: false,
      start: (write) => ({ row: (cells) => write(cells, NO_KEYS, 0), end() {} }),
    }),
  }
}

/** The part of an export's entries that is the same wherever each is one row. */
export function rowEntries(value: Value): Pick<Entries, 'value' | 'read' | 'fields'> {
  return { value, read: value.read, fields: value.form === 'custom' ? undefined : value.fields }
}
