import type { Description, Detail } from '@fetchmode/core/host'
import { Column, is } from 'drizzle-orm'
import { decoderOf, keepsCell, type SelectConfig, type SelectedField, tableOfField, utcTypeOf } from './internals.ts'

/** The properties of Drizzle's rows, from its schema and from the driver's columns. A nested selection is one. */
export function describeSelection(
  fields: readonly SelectedField[],
  ofDriver: Description['detail'],
  config: SelectConfig,
): Description {
  const names = [...new Set(fields.map(({ path }) => path[0] ?? ''))]
  const under = (own: readonly SelectedField[], depth: number, name: string | undefined): Detail => {
    const inner = own.filter(({ path }) => path[depth] === name)
    const [first] = inner
    if (first?.path.length === depth + 1) return detailOf(first.field, ofDriver?.(fields.indexOf(first)))
    const parts = inner.map(({ path }) => [path[depth + 1] ?? '', under(inner, depth + 1, path[depth + 1])] as const)
    return { type: 'other', parts: new Map(parts) }
  }
  const tableOf = (position: number): string | undefined => {
    const own = fields.filter(({ path }) => path[0] === names[position])
    const tables = new Set(own.map(({ field }) => tableOfField(field, config)))
    return tables.size === 1 ? [...tables][0] : undefined
  }
  return { names, tableOf, detail: (position) => under(fields, 0, names[position]) }
}

function detailOf(field: object, ofDriver: Detail | undefined): Detail {
  const decoder = decoderOf(field)
  const column = is(decoder, Column) ? decoder : undefined
  const known = ofDriver ?? { type: /^date(\[\d*\])*$/.test(column?.getSQLType() ?? '') ? 'date' : 'other' }
  if (keepsCell(decoder)) return known
  const changed = { ...known, wireCell: undefined }
  if (column?.dataType === 'number' && !column.columnType.startsWith('SQLite')) {
    const mode = `mode: '${known.type === 'int64' ? 'bigint' : 'string'}' on the column`
    return { ...changed, cure: column.columnType.startsWith('MySql') ? `${mode}, and ${known.cure}` : mode }
  }
  if (column?.dataType !== 'date') return changed
  const wireCell: Detail['wireCell'] = () => {
    const wire = readsAsUtc(column, known) ? known.wireCell?.() : undefined
    return wire && { ...wire, value: () => dateOf(column, wire.value()) }
  }
  return { ...known, wireCell, custom: false, cure: "mode: 'string' on the column" }
}

/** Asks the driver for the Dates that one of Drizzle's own date columns would make. Tells whether it could. */
export function readsAsUtc(decoder: object, { type, readAsUtc }: Detail): boolean {
  if (!readAsUtc || !utcTypeOf(decoder).includes(type)) return false
  readAsUtc()
  return true
}

/** The driver leaves an unusual date as text. */
export function dateOf(decoder: Pick<Column, 'mapFromDriverValue'>, cell: unknown): unknown {
  return cell === null || cell instanceof Date ? cell : decoder.mapFromDriverValue(cell)
}
