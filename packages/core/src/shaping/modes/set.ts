import { eachRow, sequence } from '../collect/list.ts'
import { admit } from '../keys/by-value.ts'
import { SeenKeys } from '../keys/seen-keys.ts'
import type { Emit, Mode, Reducer } from '../mode.ts'
import type { Read } from '../read/field.ts'
import { guardedKey } from '../read/rounding.ts'
import { singleValue } from '../read/values.ts'

/** Each distinct value of one column. Values compare as keys do. */
export const set: Mode = {
  name: 'set',
  options: ['value'],
  compares: true,
  bind(columns, options) {
    const value = singleValue(columns, options)
    const fields = value.form === 'cell' || value.form === 'tuple' ? value.fields : []
    const keys = fields.map(
      (field) =>
        guardedKey(
          field,
          fields.filter((other) => other !== field),
        ).read,
    )
    const read: Read = value.form === 'tuple' ? (cells) => keys.map((key) => key(cells)) : (keys[0] ?? value.read)
    return sequence(
      value,
      () => collectSet(read),
      (emit) => streamSet(read, emit),
    )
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
