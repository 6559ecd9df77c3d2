import { readDecimal, readInteger } from '../wire/cell-number.ts'
import { CellText } from '../wire/cell-text.ts'
import type { ColumnDefinition, EffectiveOptions, Packet, RowParser } from './internals.ts'

const SKIP = 0
const TEXT = 1
const INTEGER = 2
const DECIMAL = 3
const PARSED = 4

// Column types, as the protocol numbers them.
const SMALL_INTEGERS = [1, 2, 3, 9, 13]
const BIGINT = 8
const FLOATS = [4, 5]
const DECIMALS = [0, 246]
const STRINGS = [15, 247, 248, 249, 250, 251, 252, 253, 254]
const BINARY_CHARSET = 63
const ZEROFILL_FLAG = 64

/** A cell starts with its length. From this byte on, it is a marker: null, or a length of 2, 3 or 8 bytes follows. */
const NULL = 251

function kindOf(field: ColumnDefinition, options: EffectiveOptions, config: EffectiveOptions): number {
  const isDefault = (typeCast: unknown): boolean => typeCast === undefined || typeCast === true
  if (!isDefault(options.typeCast) || !isDefault(config.typeCast) || field.extendedFormat !== undefined) return PARSED
  const type = field.columnType
  if (field.flags & ZEROFILL_FLAG) return PARSED
  if (SMALL_INTEGERS.includes(type)) return INTEGER
  // Versions differ in whether the query's or the connection's option wins. Where either is set, mysql2 decides.
  if (type === BIGINT) return options.bigNumberStrings || config.bigNumberStrings ? PARSED : INTEGER
  if (FLOATS.includes(type)) return DECIMAL
  if (DECIMALS.includes(type)) return options.decimalNumbers || config.decimalNumbers ? PARSED : TEXT
  return STRINGS.includes(type) && field.characterSet !== BINARY_CHARSET && field.encoding === 'utf8' ? TEXT : PARSED
}

interface Parsers {
  readonly options: EffectiveOptions
  readonly config: EffectiveOptions
  /** mysql2's parser for the whole row. */
  readonly row: RowParser
  column(field: ColumnDefinition): RowParser | undefined
}

/** Decodes the text-protocol row packets of one result into one reused array. */
export class RowDecoder {
  readonly #fields: readonly ColumnDefinition[]
  readonly #parsers: Parsers
  readonly #kinds: readonly number[]
  readonly #single: ({ parser: RowParser | undefined; fields: ColumnDefinition[] } | undefined)[] = []
  readonly #wholeRows: boolean
  readonly #cells: unknown[]
  readonly #text = new CellText()

  constructor(fields: readonly ColumnDefinition[], wanted: readonly boolean[], parsers: Parsers) {
    this.#fields = fields
    this.#parsers = parsers
    const kinds = fields.map((field, at) => (wanted[at] ? kindOf(field, parsers.options, parsers.config) : SKIP))
    this.#wholeRows = kinds.every((kind) => kind === PARSED)
    this.#kinds = kinds.slice(0, wanted.lastIndexOf(true) + 1)
    this.#cells = fields.map(() => null)
  }

  decode(packet: Packet): unknown[] {
    if (this.#wholeRows) return this.#parseRow(packet, packet.offset)
    const bytes = packet.buffer
    const cells = this.#cells
    const kinds = this.#kinds
    const rowStart = packet.offset
    let at = rowStart
    for (let column = 0; column < kinds.length; column++) {
      const cellStart = at
      const kind = kinds[column]
      let length = bytes[at++] ?? 0
      if (length >= NULL) {
        if (length === NULL) {
          // A `typeCast` function sees null cells too.
          cells[column] = kind === PARSED ? this.#parseCell(packet, column, cellStart, rowStart) : null
          continue
        }
        const width = length === 254 ? 8 : length - 250
        length = bytes.readUIntLE(at, Math.min(width, 6))
        at += width
      }
      const end = at + length
      if (kind === TEXT) {
        cells[column] = this.#text.read(bytes, at, end)
      } else if (kind !== SKIP) {
        let number: number | undefined
        if (kind === INTEGER) number = readInteger(bytes, at, end)
        else if (kind === DECIMAL) number = readDecimal(bytes, at, end)
        cells[column] = number ?? this.#parseCell(packet, column, cellStart, rowStart)
      }
      at = end
    }
    return cells
  }

  #parseCell(packet: Packet, column: number, cellStart: number, rowStart: number): unknown {
    let single = this.#single[column]
    if (!single) {
      const fields = this.#fields.slice(column, column + 1)
      single = { parser: fields[0] && this.#parsers.column(fields[0]), fields }
      this.#single[column] = single
    }
    if (!single.parser) return this.#parseRow(packet, rowStart)[column]
    packet.offset = cellStart
    return detached(single.parser.next(packet, single.fields, this.#parsers.options)[0], packet)
  }

  #parseRow(packet: Packet, rowStart: number): unknown[] {
    packet.offset = rowStart
    const cells = this.#parsers.row.next(packet, this.#fields, this.#parsers.options)
    for (let column = 0; column < cells.length; column++) cells[column] = detached(cells[column], packet)
    return cells
  }
}

/** mysql2 gives a binary cell as a view of the network chunk, which would keep all of it alive. */
function detached(cell: unknown, packet: Packet): unknown {
  return cell instanceof Uint8Array && cell.buffer === packet.buffer.buffer ? Buffer.from(cell) : cell
}
