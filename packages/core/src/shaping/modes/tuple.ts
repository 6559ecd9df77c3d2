import { isList } from '../../base/guards.ts'
import { list } from '../collect/list.ts'
import type { Mode } from '../mode.ts'
import { invalidOption, type Options } from '../options.ts'
import type { Columns } from '../read/columns.ts'
import { requireDense } from '../read/density.ts'
import { cellAt } from '../read/field.ts'
import type { Value } from '../read/readers.ts'
import { chosenValue, keptSlots, tupleValue } from '../read/values.ts'

/** One array a row: PDO's FETCH_NUM. */
export const tuple: Mode = {
  name: 'tuple',
  options: ['value', 'pick', 'omit', 'exclude'],
  check({ value }) {
    if (value === undefined || isList(value)) return
    throw invalidOption('The option "value" of "tuple" must be an array. For one value a row, use "column".')
  },
  bind: (columns, options) => list(chosenValue(columns, options) ?? keptCells(columns, options)),
}

function keptCells(columns: Columns, options: Options): Value {
  if (!options.pick) columns.requireOrder()
  const slots = keptSlots(columns, options)
  requireDense(columns.description, slots.length)
  return tupleValue(slots.map(([, position]) => cellAt(columns, position)))
}
