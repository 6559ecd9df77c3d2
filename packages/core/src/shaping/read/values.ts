import { FetchModeError, settled } from '../../base/errors.ts'
import { hide, isList, type RowObject } from '../../base/guards.ts'
import { warnOnce } from '../../base/warnings.ts'
import { quoted } from '../../base/wording.ts'
import type { Options, RowOptions } from '../options.ts'
import type { Columns } from './columns.ts'
import type { Cells } from './description.ts'
import { cellAt, fieldOf } from './field.ts'
import type { Correction } from './purpose.ts'
import type { Field, Read, TypeOf, Value } from './readers.ts'
import { type BuildRow, laterWins, rowBuilder, type Slot, slotsOf } from './row-builder.ts'

function correctionsOf(columns: Columns, slots: readonly Slot[]): Correction[] {
  const { exports } = columns.purpose
  if (!exports) return []
  return slots.flatMap(([name, position]) => {
    const correct = exports.corrector(columns.detailOf(position), columns.purpose)
    return correct ? [{ name, cell: columns.cellOf(position), correct }] : []
  })
}

/** For what the user's code makes of the cells at `slots`. */
export function throughUser(columns: Columns, slots: readonly Slot[], make: Read): Read {
  return columns.purpose.exports?.throughUser(correctionsOf(columns, slots), make) ?? make
}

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
  const dropped = new Set(omit.map((name) => columns.named(name)))
  return slots.filter(([, position]) => !dropped.has(position))
}

/** The properties of a row object. As in the host's own rows, the later of two columns with one name wins. */
export function propertySlots(columns: Columns, slots: readonly Slot[]): readonly Slot[] {
  const kept = laterWins(slots)
  if (kept === slots || !columns.purpose.exports) return kept
  const positions = new Map(kept)
  const [name] = slots.find(([own, position]) => positions.get(own) !== position) ?? []
  if (name === undefined) return kept
  warnOnce(
    'REPEATED_COLUMN',
    `the result has the column ${quoted([name])} more than once, and an export has written only the last. ` +
      'Give each column its own alias, or use the mode "tuple".',
  )
  return kept
}

/**
 * Builds rows of the driver's own values. Each name must come once. With `mayKeep`, a host's own object will do. A
 * user's function gets none, since it might change it, and a cache may hold it.
 */
function buildRows(columns: Columns, slots: readonly Slot[], mayKeep = false): BuildRow {
  const { arraysBy, objects, names } = columns.description
  if (arraysBy) {
    throw new FetchModeError(
      'UNSUPPORTED',
      `The option ${arraysBy} asks for arrays, but this mode makes row objects. Drop the option, or use the mode "tuple".`,
    )
  }
  const isWhole =
    slots.length === names.length &&
    slots.every(([name, at], index) => columns.cellOf(at) === index && name === names[index])
  if (mayKeep && objects?.extra === 'object' && isWhole && !columns.purpose.exports) {
    const objectAt = names.length
    columns.wanted[objectAt] = true
    return (cells) => Object(cells[objectAt])
  }
  return rowBuilder(
    slots.map(([name, position]) => [name, columns.want(position)]),
    objects?.sparse,
  )
}

/** What a model hides can still be read from the object that is made of it, but is not listed, copied or written. */
function withHidden<Row extends object>(
  { description: { names, objects } }: Columns,
  { pick, prefix }: Options,
  build: (cells: Cells) => Row,
): (cells: Cells) => Row {
  if (objects?.extra !== 'hidden' || pick || prefix) return build
  return (cells) => {
    const row = build(cells)
    for (const [name, value] of Object.entries(cells[names.length] ?? {}))
      if (!Object.hasOwn(row, name) || Reflect.get(row, name) === undefined) hide(row, name, value)
    return row
  }
}

export function typesOf(columns: Columns, slots: readonly Slot[]): TypeOf {
  let positions: Map<string, number> | undefined
  return (name) => {
    positions ??= new Map(slots)
    const position = positions.get(name)
    return position === undefined ? undefined : columns.detailOf(position)
  }
}

/** The constructor runs first, so that field initialisers do not overwrite cells. */
function instanceOf(Class: new () => object, row: RowObject): object {
  const instance = new Class()
  if (Object.hasOwn(row, '__proto__')) {
    Object.defineProperty(instance, '__proto__', { writable: true, enumerable: true, configurable: true })
  }
  return Object.assign(instance, row)
}

/** A plain object or an instance. `gathered` lists the names that hold an array of several cells. */
export function objectValue(
  columns: Columns,
  slots: readonly Slot[],
  options: RowOptions,
  gathered: readonly (readonly [name: string, fields: readonly Field[]])[] = [],
): Value {
  const { into } = options
  const names = slots.map(([name]) => name)
  // A level of `nest` gets its children put into it.
  const plain = buildRows(columns, slots, !columns.isPart)
  const corrections = into ? [] : correctionsOf(columns, slots)
  const amended: BuildRow = (cells) => {
    const row = plain(cells)
    for (const { name, cell, correct } of corrections) if (cells[cell] != null) row[name] = correct(cells[cell])
    for (const [name, fields] of gathered) {
      row[name] = fields.map((field) => (into ? cells[field.position] : field.read(cells)))
    }
    return row
  }
  const build = corrections.length + gathered.length > 0 ? amended : plain
  const sparse = columns.description.objects?.sparse
  const mostlyThere = !sparse || sparse.cells * 2 >= sparse.rows * slots.length
  const plainly = columns.purpose.exports && mostlyThere && gathered.length === 0
  const fields =
    plainly && !into ? slots.map(([name, position]) => ({ ...cellAt(columns, position), name })) : undefined
  const typeOf = typesOf(
    columns,
    slots.filter(([name]) => gathered.every(([other]) => other !== name)),
  )
  if (!into) return { form: 'row', names, typeOf, fields, read: withHidden(columns, options, build) }
  const instance = withHidden(columns, options, (cells) => instanceOf(into, build(cells)))
  return { form: 'custom', names, typeOf, read: throughUser(columns, slots, instance) }
}

export function rowValue(columns: Columns, options: RowOptions, from = 0): Value {
  return objectValue(columns, propertySlots(columns, keptSlots(columns, options, from)), options)
}

/** What the `value` option asks for, if it is given. A function sees the key columns too. */
export function chosenValue(columns: Columns, options: Options, seen?: readonly Slot[]): Value | undefined {
  const { value } = options
  if (value === undefined) return undefined
  if (typeof value === 'function') {
    const slots = seen ?? propertySlots(columns, keptSlots(columns, options))
    const build = withHidden(columns, options, buildRows(columns, slots))
    const read = throughUser(columns, slots, (cells) => value(build(cells)))
    return { form: 'custom', names: [], typeOf: typesOf(columns, slots), read }
  }
  if (isList(value)) return tupleValue(value.map((reference) => fieldOf(columns, reference)))
  return cellValue(fieldOf(columns, value))
}

/** A key that a function works out from the whole row. It is in no column, so it gets a name of its own. */
export function computedKey(columns: Columns, compute: (row: RowObject) => unknown, level: number): Field {
  const slots = laterWins(slotsOf(columns.names))
  const build = withHidden(columns, {}, buildRows(columns, slots))
  let name = level === 0 ? 'key' : `key${level + 1}`
  while (columns.names.includes(name)) name += '_'
  const read = throughUser(columns, slots, (cells) => settled(compute(build(cells))))
  return { name, position: -1, whole: false, read, detail: () => undefined }
}

export function firstCell(columns: Columns): Field {
  columns.requireOrder()
  return cellAt(columns, 0)
}

/** The `value` option, or else the first column. */
export function singleValue(columns: Columns, options: Options): Value {
  return chosenValue(columns, options) ?? cellValue(firstCell(columns))
}
