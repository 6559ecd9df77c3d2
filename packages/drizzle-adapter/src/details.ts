import { type ColumnType, type Description, type Detail, declaredType, sqliteType } from '@fetchmode/core/host'
import { Column, is } from 'drizzle-orm'
import { decoderOf, keepsCell, type SelectConfig, type SelectedField, tableOfField, utcTypeOf } from './internals.ts'

/** The properties of Drizzle's rows, from its schema and from the driver's columns. A nested selection is one. */
export function describeSelection(
  fields: readonly SelectedField[],
  ofDriver: Description['detail'],
  config: SelectConfig,
  undecoded?: (position: number) => unknown,
): Description {
  const names = [...new Set(fields.map(({ path }) => path[0] ?? ''))]
  const under = (own: readonly SelectedField[], depth: number, name: string | undefined): Detail => {
    const inner = own.filter(({ path }) => path[depth] === name)
    const [first] = inner
    if (first?.path.length === depth + 1) {
      const position = fields.indexOf(first)
      return detailOf(first.field, ofDriver?.(position), () => undecoded?.(position))
    }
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

const UTF8 = new TextDecoder()

/** For a driver that tells no types. */
function typeInSchema(column: Column | undefined): ColumnType {
  if (!column) return { type: 'other' }
  if (column.columnType.startsWith('SQLite')) return sqliteType(column.getSQLType())
  const type = declaredType(column.getSQLType())
  // MySQL's TIMESTAMP is a moment, and its SERIAL has no sign.
  if (column.columnType === 'MySqlTimestamp') return { type: 'instant' }
  if (column.columnType === 'MySqlSerial') return { type: 'int64', unsigned: true }
  return column.columnType === 'PgSerial' ? { type: 'integer' } : type
}

function detailOf(field: object, ofDriver: Detail | undefined, undecoded: () => unknown): Detail {
  const decoder = decoderOf(field)
  const column = is(decoder, Column) ? decoder : undefined
  const known: Detail = ofDriver ?? typeInSchema(column)
  if (keepsCell(decoder)) return known
  const changed = { ...known, wireCell: undefined }
  if (column?.dataType === 'number' && !column.columnType.startsWith('SQLite')) {
    const mode = `mode: '${known.type === 'int64' ? 'bigint' : 'string'}' on the column`
    return { ...changed, cure: column.columnType.startsWith('MySql') ? `${mode}, and ${known.cure}` : mode }
  }
  if (column?.dataType === 'boolean') return { ...changed, type: 'boolean' }
  if (column?.dataType === 'json') {
    // Drizzle parses what the driver gives as text or as bytes.
    const text: Detail['text'] = (optional) => {
      const cell = undecoded()
      return typeof cell === 'string' ? cell : cell instanceof Uint8Array ? UTF8.decode(cell) : known.text?.(optional)
    }
    return { type: 'json', text, cure: 'a column of text' }
  }
  if (column?.dataType !== 'date') return changed
  if (known.loose) return { type: 'instant' }
  const wireCell: Detail['wireCell'] = () => {
    const wire = readsAsUtc(column, known) ? known.wireCell?.() : undefined
    return wire && { ...wire, value: () => dateOf(column, wire.value()) }
  }
  return { ...known, wireCell, zone: 0, custom: false, cure: "mode: 'string' on the column" }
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
