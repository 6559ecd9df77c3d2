import { whole } from '../collect/whole.ts'
import type { Mode, Reducer } from '../mode.ts'
import { requireDense } from '../read/density.ts'
import { laterWins, type Slot } from '../read/row-builder.ts'
import { keptSlots } from '../read/values.ts'

/** One array a column. */
export const columnar: Mode = {
  name: 'columnar',
  options: ['pick', 'omit', 'exclude'],
  refuses: { methods: ['stream', 'export'], remedy: 'Use chunks(size), which gives the columns of each batch.' },
  bind(columns, options) {
    const slots = laterWins(keptSlots(columns, options))
    requireDense(columns.description, slots.length)
    for (const [, position] of slots) columns.want(position)
    return whole(() => collectColumns(slots))
  },
}

interface ColumnArray {
  readonly name: string
  readonly position: number
  readonly values: unknown[]
}

function collectColumns(slots: readonly Slot[]): Reducer<Record<string, unknown[]>> {
  const arrays = slots.map(([name, position]): ColumnArray => ({ name, position, values: [] }))
  return {
    row(cells) {
      for (const { position, values } of arrays) values.push(cells[position])
    },
    end: () => Object.fromEntries(arrays.map(({ name, values }) => [name, values])),
  }
}
