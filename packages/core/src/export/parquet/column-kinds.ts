/* Parquet's types, and which cells each can hold. */
import { Typed, Verbatim } from '../../shaping/exact/cells.ts'
import { partsOf, SAFE_DIGITS, survivesDouble } from '../../shaping/exact/numbers.ts'
import { DAY_MS } from '../../shaping/exact/times.ts'
import type { ColumnType } from '../../sql/column-types.ts'
import { jsonText } from '../json-text.ts'
import { cellText, isTrue, type TableCell } from '../table-cell.ts'
import type { SchemaElement } from './library.ts'

type Cell = Exclude<TableCell, null>

export interface ColumnKind {
  /** As an error names it. */
  readonly name: string
  readonly element: Omit<SchemaElement, 'name'>
  /** The value as Parquet stores it, or nothing for a cell that does not fit. */
  readonly store: (cell: Cell) => unknown
}

const [MOST_INT32, MOST_INT64] = [2 ** 31 - 1, 2n ** 63n - 1n]
/** Beyond this, most readers refuse a DECIMAL or round it. */
const MOST_PRECISION = 38
/** The digits that tell any two floats of 32 bits apart. */
const SINGLE_DIGITS = 9

const isOf = (cell: Cell, type: Typed['type']): cell is Typed => cell instanceof Typed && cell.type === type
const isNumeral = (cell: Cell): boolean => isOf(cell, 'int64') || isOf(cell, 'decimal')

const BOOLEAN: ColumnKind = {
  name: 'BOOLEAN',
  element: { type: 'BOOLEAN' },
  store: (cell) => (typeof cell === 'boolean' ? cell : isOf(cell, 'boolean') ? isTrue(cell) : undefined),
}

function integerOf(cell: Cell, least: bigint, most: bigint): bigint | undefined {
  if (typeof cell === 'number')
    return Number.isSafeInteger(cell) && cell >= least && cell <= most ? BigInt(cell) : undefined
  const text = isOf(cell, 'int64') || (isOf(cell, 'boolean') && !(cell.value instanceof Verbatim)) ? cellText(cell) : ''
  const integer = /^-?\d+$/.test(text) ? BigInt(text) : undefined
  return integer !== undefined && integer >= least && integer <= most ? integer : undefined
}

const INT32: ColumnKind = {
  name: 'INT32',
  element: { type: 'INT32' },
  store(cell) {
    const number = typeof cell === 'number' ? cell : Number(integerOf(cell, -MOST_INT64, MOST_INT64))
    return (number | 0) === number ? number : undefined
  },
}

const INT64: ColumnKind = {
  name: 'INT64',
  element: { type: 'INT64' },
  store: (cell) => integerOf(cell, -MOST_INT64 - 1n, MOST_INT64),
}

const UINT64: ColumnKind = {
  name: 'UINT_64',
  element: { type: 'INT64', converted_type: 'UINT_64' },
  store: (cell) => integerOf(cell, 0n, MOST_INT64 * 2n + 1n),
}

/** Stored values have NaN and the infinities as text. */
function floatOf(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell
  const text = typeof cell === 'string' || cell instanceof Typed ? cellText(cell) : ''
  return (isNumeral(cell) ? survivesDouble(text) : /^(NaN|-?Infinity)$/.test(text)) ? Number(text) : undefined
}

const DOUBLE: ColumnKind = { name: 'DOUBLE', element: { type: 'DOUBLE' }, store: floatOf }

const FLOAT: ColumnKind = {
  name: 'FLOAT',
  element: { type: 'FLOAT' },
  store(cell) {
    const number = floatOf(cell)
    if (number === undefined) return undefined
    const single = Math.fround(number)
    const fits = Number.isFinite(single) && Number(number.toPrecision(SINGLE_DIGITS)) === number
    return fits || Object.is(single, number) ? single : undefined
  },
}

/** Where no type is known, a decimal is no double, even if the first ones would fit. */
const NUMBERS: ColumnKind = {
  ...DOUBLE,
  store: (cell) => (typeof cell === 'number' || isOf(cell, 'int64') ? floatOf(cell) : undefined),
}

function decimalKind(precision: number, scale: number): ColumnKind {
  const physical: ColumnKind['element'] =
    precision <= 18 ? { type: precision <= 9 ? 'INT32' : 'INT64' } : { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16 }
  const factor = 10 ** scale
  const limit = scale > SAFE_DIGITS ? 0 : 10 ** Math.min(precision, SAFE_DIGITS)
  return {
    name: `DECIMAL(${precision}, ${scale})`,
    element: { ...physical, converted_type: 'DECIMAL', precision, scale },
    store(cell) {
      if (!(typeof cell === 'number' ? Number.isFinite(cell) : isNumeral(cell))) return undefined
      const text = cellText(cell)
      // Most decimals are so short that a double tells them apart.
      const number = text.length <= SAFE_DIGITS && !text.includes('e') ? Number(text) : Number.NaN
      const scaled = Math.round(number * factor)
      if (scaled / factor === number && Math.abs(scaled) < limit) return BigInt(scaled)
      const { sign, digits, exponent } = partsOf(text)
      const zeros = exponent + scale
      if (digits === '') return 0n
      return zeros >= 0 && digits.length + zeros <= precision ? BigInt(sign + digits + '0'.repeat(zeros)) : undefined
    },
  }
}

// The infinities are the highest numbers, which is how DuckDB writes and reads them.
const DATE: ColumnKind = {
  name: 'DATE',
  element: { type: 'INT32', converted_type: 'DATE' },
  store: (cell) => (isOf(cell, 'date') ? Math.max(-MOST_INT32, Math.min(cell.time / DAY_MS, MOST_INT32)) : undefined),
}

function timestampKind(type: 'timestamp' | 'instant'): ColumnKind {
  const isAdjustedToUTC = type === 'instant'
  return {
    name: isAdjustedToUTC ? 'TIMESTAMP in UTC' : 'local TIMESTAMP',
    element: { type: 'INT64', logical_type: { type: 'TIMESTAMP', isAdjustedToUTC, unit: 'MICROS' } },
    store(cell) {
      if (!isOf(cell, type)) return undefined
      const micros = cell.time * 1000 + cell.micros
      if (Number.isSafeInteger(micros)) return BigInt(micros)
      if (!Number.isFinite(micros)) return micros > 0 ? MOST_INT64 : -MOST_INT64
      const far = BigInt(cell.time) * 1000n + BigInt(cell.micros)
      return Number.isSafeInteger(cell.time) && far < MOST_INT64 ? far : undefined
    },
  }
}

const [TIMESTAMP, INSTANT] = [timestampKind('timestamp'), timestampKind('instant')]

const BINARY: ColumnKind = {
  name: 'BYTE_ARRAY',
  element: { type: 'BYTE_ARRAY' },
  store: (cell) => (cell instanceof Uint8Array ? cell : undefined),
}

const TEXT: ColumnKind = {
  name: 'STRING',
  element: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  store: (cell) => (typeof cell === 'string' ? cell : isOf(cell, 'notation') ? cellText(cell) : undefined),
}

/** Holds any cell, as the text that CSV has of it. */
const ANY: ColumnKind = { ...TEXT, store: (cell) => (typeof cell === 'string' ? cell : cellText(cell)) }

const JSON_TEXT: ColumnKind = {
  name: 'JSON',
  element: { type: 'BYTE_ARRAY', converted_type: 'JSON', logical_type: { type: 'JSON' } },
  store: (cell) => (isOf(cell, 'json') ? cellText(cell) : jsonText(cell)),
}

function declaredKind({ type, precision, scale = 0, unsigned, single, array }: ColumnType): ColumnKind | undefined {
  if (array) return JSON_TEXT
  switch (type) {
    case 'boolean':
      return BOOLEAN
    case 'integer':
      return unsigned ? INT64 : INT32
    case 'int64':
      return unsigned ? UINT64 : INT64
    case 'float':
      return single ? FLOAT : DOUBLE
    case 'decimal':
      return precision && precision <= MOST_PRECISION ? decimalKind(precision, scale) : ANY
    case 'date':
      return DATE
    case 'timestamp':
      return TIMESTAMP
    case 'instant':
      return INSTANT
    case 'json':
      return JSON_TEXT
    case 'binary':
    case 'bits':
      return BINARY
    case 'other':
      return undefined
    default:
      return TEXT
  }
}

const GUESSES = [BOOLEAN, INT64, NUMBERS, DATE, TIMESTAMP, INSTANT, BINARY, TEXT]
/** `values: 'stored'` has these as text. */
const TEXT_IF_STORED = [DATE, TIMESTAMP, INSTANT, BINARY]

/** The column's own type if all of its first cells fit that, or else the first type that they do fit. */
export function kindFor(type: ColumnType | undefined, first: readonly TableCell[], stored: boolean): ColumnKind {
  const cells = first.filter((cell) => cell !== null)
  const fits = (kind: ColumnKind): boolean => cells.every((cell) => kind.store(cell) !== undefined)
  const declared = type && declaredKind(type)
  if (stored && declared && (TEXT_IF_STORED.includes(declared) || type.array)) return ANY
  if (declared && fits(declared)) return declared
  if (cells.length === 0) return ANY
  return GUESSES.find(fits) ?? (cells.some((cell) => isOf(cell, 'json')) ? JSON_TEXT : ANY)
}
