import type { CellType, Detail } from '@fetchmode/core/host'
import { DECIMAL, INTEGER, type Kind, PARSED, RowDecoder, TEXT } from '../wire/row-decoder.ts'
import type { WireRow } from '../wire/wire-row.ts'
import { defaultParser, KEEP_TEXT } from './default-parsers.ts'
import type { Parser } from './internals.ts'

const INT4 = 23
const INT8 = 20

const KINDS = new Map<Parser, Kind>([
  [KEEP_TEXT, TEXT],
  [String, TEXT],
  [defaultParser(INT8), TEXT],
  [defaultParser(INT4), INTEGER],
  [Number.parseFloat, DECIMAL],
  [Number, DECIMAL],
])

/** By OID. */
const TYPES = new Map<unknown, CellType>([
  [INT8, 'int64'],
  [1700, 'decimal'],
  [1082, 'date'],
  [1182, 'date'],
  [1114, 'timestamp'],
  [1184, 'instant'],
  [1186, 'interval'],
])

export function typeOf(field: object): CellType {
  return TYPES.get(Reflect.get(field, 'dataTypeID')) ?? 'other'
}

export function detailOf(field: { dataTypeID: number }, parser: Parser, text: Detail['text']): Detail {
  const oid = field.dataTypeID
  return {
    type: typeOf(field),
    text,
    // Another copy of pg-types has other functions, by the same name.
    custom: parser !== defaultParser(oid) && parser.name !== defaultParser(oid).name,
    cure: `types.setTypeParser(${oid}, String)`,
  }
}

export function pgDecoder(row: WireRow, parsers: readonly Parser[], wanted: readonly boolean[]): RowDecoder {
  return new RowDecoder(
    row,
    wanted,
    (column) => KINDS.get(parsers[column] ?? KEEP_TEXT) ?? PARSED,
    (column, text) => {
      const start = row.bounds[column * 2] ?? -1
      return start < 0 ? null : parsers[column]?.(text.read(row.bytes, start, row.bounds[column * 2 + 1] ?? 0))
    },
  )
}

/** `start` is past a DataRow's cell count. Each cell is an Int32 length, -1 for null, and that many bytes. */
export function findCells(row: WireRow, bytes: Buffer, start: number, width: number): void {
  const { bounds } = row
  row.bytes = bytes
  let at = start
  for (let index = 0; index < width * 2; index += 2) {
    const length = int32At(bytes, at)
    at += 4
    bounds[index] = length < 0 ? -1 : at
    if (length > 0) at += length
    bounds[index + 1] = at
  }
}

export function int32At(bytes: Buffer, at: number): number {
  return ((bytes[at] ?? 0) << 24) | ((bytes[at + 1] ?? 0) << 16) | ((bytes[at + 2] ?? 0) << 8) | (bytes[at + 3] ?? 0)
}
