import { isList, type RowObject } from '../guards.ts'
import type { Options, RowOptions } from '../options.ts'
import type { Columns } from './columns.ts'
import { cellAt, type Field, fieldOf, type Value } from './field.ts'
import { type BuildRow, laterWins, rowBuilder, type Slot, slotsOf } from './row-builder.ts'

export function cellValue(field: Field): Value {
  return { form: 'cell', fields: [field], read: field.read }
}

export function tupleValue(fields: readonly Field[]): Value {
  const reads = fields.map((field) => field.read)
  return { form: 'tuple', fields, read: (cells) => reads.map((read) => read(cells)) }
}

/** The columns that `pick` and `omit` leave, from position `from` on. `pick` also sets their order. */
export function keptSlots(columns: Columns, { pick, omit }: RowOptions, from = 0): Slot[] {
  if (pick) return pick.map((name) => [name, columns.named(name)])
  const slots = slotsOf(columns.names).slice(from)
  if (!omit) return slots
  const dropped = omit.map((name) => columns.named(name))
  return slots.filter(([, position]) => !dropped.includes(position))
}

export function buildRows(columns: Columns, slots: readonly Slot[]): BuildRow {
  const distinct = laterWins(slots)
  for (const [, position] of distinct) columns.want(position)
  return rowBuilder(distinct, columns.sparse)
}

export function distinctNames(slots: readonly Slot[]): string[] {
  return laterWins(slots).map((slot) => slot[0])
}

/** Turns rows into instances. The constructor runs first, so that field initialisers do not overwrite cells. */
export function hydrated(build: BuildRow, Class: RowOptions['into']): BuildRow {
  if (!Class) return build
  return (cells) => {
    const row = build(cells)
    const instance = new Class()
    if (Object.hasOwn(row, '__proto__')) {
      Object.defineProperty(instance, '__proto__', { writable: true, enumerable: true, configurable: true })
    }
    return Object.assign<object, RowObject>(instance, row)
  }
}

export function objectValue(build: BuildRow, names: readonly string[], { into }: RowOptions): Value {
  return { form: into ? 'custom' : 'row', names, read: hydrated(build, into) }
}

export function rowValue(columns: Columns, options: RowOptions, from = 0): Value {
  const slots = keptSlots(columns, options, from)
  return objectValue(buildRows(columns, slots), distinctNames(slots), options)
}

/** What the `value` option asks for, if it is given. A function sees the key columns too. */
export function chosenValue(columns: Columns, options: Options): Value | undefined {
  const { value } = options
  if (value === undefined) return undefined
  if (typeof value === 'function') {
    const build = buildRows(columns, keptSlots(columns, options))
    return { form: 'custom', names: [], read: (cells) => value(build(cells)) }
  }
  if (isList(value)) return tupleValue(value.map((reference) => fieldOf(columns, reference)))
  return cellValue(fieldOf(columns, value))
}

export function firstCell(columns: Columns): Field {
  columns.requireOrder()
  return cellAt(columns, 0)
}

/** The `value` option, or else the first column. */
export function singleValue(columns: Columns, options: Options): Value {
  return chosenValue(columns, options) ?? cellValue(firstCell(columns))
}
