import { list } from '../collect/list.ts'
import type { Mode } from '../mode.ts'
import type { Options } from '../options.ts'
import type { Columns } from '../read/columns.ts'
import { cellAt } from '../read/field.ts'
import type { Value } from '../read/readers.ts'
import { laterWins } from '../read/row-builder.ts'
import { keptSlots, objectValue } from '../read/values.ts'

/** One object a row, where a repeated name holds an array of its cells: PDO's FETCH_NAMED. */
export const named: Mode = {
  name: 'named',
  options: ['pick', 'omit', 'exclude', 'into'],
  bind: (columns, options) => list(namedRow(columns, options)),
}

function namedRow(columns: Columns, options: Options): Value {
  columns.requireOrder()
  const slots = keptSlots(columns, options)
  const positions = new Map<string, Set<number>>()
  for (const [name, position] of slots) positions.set(name, (positions.get(name) ?? new Set<number>()).add(position))
  const repeated = [...positions]
    .filter(([, all]) => all.size > 1)
    .map(([name, all]) => [name, [...all].map((position) => cellAt(columns, position))] as const)
  return objectValue(columns, laterWins(slots), options, repeated)
}
