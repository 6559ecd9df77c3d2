import { list } from '../collect/list.ts'
import type { Mode } from '../mode.ts'
import type { Options } from '../options.ts'
import type { Columns } from '../read/columns.ts'
import type { Value } from '../read/field.ts'
import type { BuildRow } from '../read/row-builder.ts'
import { buildRows, distinctNames, keptSlots, objectValue } from '../read/values.ts'

/** One object a row, where a repeated name holds an array of its cells: PDO's FETCH_NAMED. */
export const named: Mode = {
  name: 'named',
  options: ['pick', 'omit', 'into'],
  bind: (columns, options) => list(namedRow(columns, options)),
}

function namedRow(columns: Columns, options: Options): Value {
  columns.requireOrder()
  const slots = keptSlots(columns, options)
  const names = distinctNames(slots)
  const repeated = names
    .map((name) => ({
      name,
      positions: [...new Set(slots.filter((slot) => slot[0] === name).map((slot) => columns.want(slot[1])))],
    }))
    .filter(({ positions }) => positions.length > 1)
  const buildPlain = buildRows(columns, slots)
  const build: BuildRow = (cells) => {
    const row = buildPlain(cells)
    for (const { name, positions } of repeated) row[name] = positions.map((position) => cells[position])
    return row
  }
  return objectValue(build, names, options)
}
