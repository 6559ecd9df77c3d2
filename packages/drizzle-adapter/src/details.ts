import { type ColumnType, type Description, type Detail, declaredType, sqliteType } from '@fetchmode/core/host'
import { Column, is } from 'drizzle-orm'
import {
  dataTypeOf,
  decodeOf,
  decoderOf,
  keepsCell,
  keepsStrings,
  LEGACY,
  type SelectedField,
  sqlTypeOf,
  utcTypeOf,
} from './internals.ts'

export type TableOf = (field: object) => readonly string[] | undefined

/** What the driver tells of the statement's columns, and its cells in the row that is being delivered. */
interface DriverColumns {
  readonly detail: Description['detail']
  readonly cellAt: (position: number) => unknown
}

/** The properties of Drizzle's rows, from its schema and from the driver's columns. A nested selection is one. */
export function describeSelection(
  fields: readonly SelectedField[],
  tableOfField?: TableOf,
  driver?: DriverColumns,
): Description {
  const names = [...new Set(fields.map(({ path }) => path[0] ?? ''))]
  const under = (own: readonly SelectedField[], depth: number, name: string | undefined): Detail => {
    const inner = own.filter(({ path }) => path[depth] === name)
    const [first] = inner
    if (first?.path.length === depth + 1) {
      const position = fields.indexOf(first)
      return detailOf(first, driver?.detail?.(position), () => driver?.cellAt(position))
    }
    const parts = inner.map(({ path }) => [path[depth + 1] ?? '', under(inner, depth + 1, path[depth + 1])] as const)
    return { type: 'other', parts: new Map(parts) }
  }
  const tableOf = (position: number): readonly string[] | undefined => {
    const own = fields.filter(({ path }) => path[0] === names[position])
    const [first, ...others] = own.map(({ field }) => tableOfField?.(field))
    return others.every((table) => table?.at(-1) === first?.at(-1)) ? first : undefined
  }
  return {
    names,
    tableOf: tableOfField && tableOf,
    detail: (position) => under(fields, 0, names[position]),
    hasParts: fields.some(({ path }) => path.length > 1),
  }
}

const UTF8 = new TextDecoder()

/** For a driver that tells no types. */
function typeInSchema(column: Column | undefined): ColumnType {
  if (!column) return { type: 'other' }
  if (column.columnType.startsWith('SQLite')) return sqliteType(column.getSQLType())
  const type = declaredType(sqlTypeOf(column))
  // MySQL's TIMESTAMP is a moment, and its SERIAL has no sign.
  if (column.columnType === 'MySqlTimestamp') return { type: 'instant' }
  if (column.columnType === 'MySqlSerial') return { type: 'int64', unsigned: true }
  return column.columnType === 'PgSerial' ? { type: 'integer' } : type
}

/** postgres.js tells that a column is a decimal, but not of how many digits. */
function withScale(ofDriver: Detail, field: unknown): Detail {
  if (ofDriver.type !== 'decimal' || ofDriver.scale !== undefined || !is(field, Column)) return ofDriver
  const { precision, scale } = typeInSchema(field)
  return scale === undefined ? ofDriver : { ...ofDriver, precision, scale }
}

function detailOf(selected: SelectedField, ofDriver: Detail | undefined, driversCell: () => unknown): Detail {
  const decoder = decoderOf(selected.field)
  const column = is(decoder, Column) ? decoder : undefined
  const known: Detail = ofDriver ? withScale(ofDriver, selected.field) : typeInSchema(column)
  if (keepsCell(selected)) return known
  const dataType = column && dataTypeOf(column)
  // Where the driver gives text or a BigInt, it is Drizzle that rounds, and the driver's cell is exact.
  const text: Detail['text'] = (optional) => {
    const cell = driversCell()
    const isExact = typeof cell === 'bigint' || (typeof cell === 'string' && !known.loose)
    return known.text?.(optional) ?? (isExact ? String(cell) : undefined)
  }
  const changed = { ...known, text, wireCell: undefined }
  if (selected.relation || dataType === 'json') {
    // Drizzle parses what the driver gives as text or as bytes.
    const json: Detail['text'] = (optional) => {
      const cell = driversCell()
      return typeof cell === 'string' ? cell : cell instanceof Uint8Array ? UTF8.decode(cell) : known.text?.(optional)
    }
    if (selected.relation) return { ...relationDetail(selected.relation), text: json }
    return { type: 'json', text: json, cure: 'a column of text' }
  }
  if (dataType === 'boolean') return { ...changed, type: 'boolean' }
  if (column && dataType === 'number') return { ...changed, cure: cureOfNumber(column, known) }
  if (dataType === 'string' || dataType === 'bigint') {
    const ofNumber: Detail['text'] = (optional) =>
      typeof driversCell() === 'number' ? known.text?.(optional) : undefined
    const ofText: Detail['wireCell'] = () => {
      const wire = keepsStrings(decoder) ? known.wireCell?.() : undefined
      return wire?.form === 'text' ? wire : undefined
    }
    return { ...changed, text: known.text && ofNumber, wireCell: ofText, converted: true }
  }
  if (!column || dataType !== 'date') return { ...changed, converted: true, cure: withDrivers(EXACT_DECODER, known) }
  if (known.loose) return { type: 'instant' }
  const wireCell: Detail['wireCell'] = () => {
    const wire = readsAsUtc(selected, known) ? known.wireCell?.() : undefined
    const decode = decodeOf(selected)
    return wire && { ...wire, value: () => dateOf(decode, wire.value()) }
  }
  return { ...changed, wireCell, zone: 0, custom: false, cure: "mode: 'string' on the column" }
}

const EXACT_DECODER = 'a decoder that keeps every digit'

function cureOfNumber({ columnType }: Column, known: Detail): string {
  const isSqlite = columnType.startsWith('SQLite')
  const own = isSqlite
    ? "numeric({ mode: 'bigint' })"
    : `mode: '${known.type === 'int64' ? 'bigint' : 'string'}' on the column`
  return columnType.startsWith('Pg') ? own : withDrivers(own, known)
}

/** In 0.x the driver has to keep the digits too. 1.0 sees to that. */
const withDrivers = (own: string, { cure }: Detail): string => (cure && LEGACY ? `${own}, and ${cure}` : own)

/** The rows of a relation come as one cell of JSON, so only the schema tells their types. */
function relationDetail(fields: NonNullable<SelectedField['relation']>): Detail {
  const parts = fields.map((field): [string, Detail] => {
    const own = detailOf(field, undefined, () => undefined)
    const isNumeric = own.loose || own.type === 'int64' || own.type === 'decimal'
    const cure = isNumeric ? 'a join in place of "with"' : own.cure
    return [field.path[0] ?? '', { ...own, text: undefined, converted: isNumeric, cure, storedAs: field.storedAs }]
  })
  return { type: 'other', parts: new Map(parts) }
}

/** Asks the driver for the Dates that one of Drizzle's own date columns would make. Tells whether it could. */
export function readsAsUtc(field: SelectedField, { type, readAsUtc }: Detail): boolean {
  if (!readAsUtc || !utcTypeOf(field).includes(type)) return false
  readAsUtc()
  return true
}

/** The driver leaves an unusual date as text. */
export function dateOf(decode: (text: unknown) => unknown, cell: unknown): unknown {
  return cell === null || cell instanceof Date ? cell : decode(cell)
}
