import { eachRow, sequence } from '../collect/list.ts'
import { admit } from '../keys/by-value.ts'
import { SeenKeys } from '../keys/seen-keys.ts'
import type { Emit, Mode, Reducer } from '../mode.ts'
import type { Read } from '../read/readers.ts'
import { singleValue } from '../read/values.ts'

/** Each distinct value of one column. Values compare as keys do. */
export const set: Mode = {
  name: 'set',
  options: ['value'],
  compares: true,
  bind(columns, options) {
    const value = singleValue(columns, options)
    const shaper = sequence(
      value,
      () => collectSet(value.read),
      (emit) => streamSet(value.read, emit),
    )
    return { ...shaper, distinct: value.form === 'cell' || value.form === 'tuple' ? [[value.fields]] : [] }
  },
}

function collectSet(read: Read): Reducer<Set<unknown>> {
  const values = new Set<unknown>()
  return {
    row(cells) {
      const value = read(cells)
      admit(values, value)
      values.add(value)
    },
    end: () => values,
  }
}

function streamSet(read: Read, emit: Emit): Reducer<void> {
  const seen = new SeenKeys()
  return eachRow(read, (value) => {
    if (seen.add(value)) emit(value)
  })
}
