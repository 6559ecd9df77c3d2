import type { CellType, Detail } from '@fetchmode/core/host'
import { DECIMAL, INTEGER, type Kind, PARSED, RowDecoder, TEXT } from '../wire/row-decoder.ts'
import type { WireRow } from '../wire/wire-row.ts'
import type { ColumnDefinition, EffectiveOptions, Packet, RowParser } from './internals.ts'

// Column types and flags, as the protocol numbers them.
const SMALL_INTEGERS = [1, 2, 3, 9, 13]
const BIGINT = 8
const FLOATS = [4, 5]
const DECIMALS = [0, 246]
const STRINGS = [15, 247, 248, 249, 250, 251, 252, 253, 254]
const BINARY_CHARSET = 63
const ZEROFILL_FLAG = 64
const ENUM_OR_SET_FLAGS = 256 | 2048

/** A cell starts with its length. From this byte on, it is a marker: null, or a length of 2, 3 or 8 bytes follows. */
const NULL = 251

const TYPES = new Map<unknown, CellType>([
  [BIGINT, 'int64'],
  [246, 'decimal'],
  [10, 'date'],
  [12, 'timestamp'],
  [7, 'instant'],
])

export function typeOf(field: object): CellType {
  if (Reflect.get(field, 'flags') & ENUM_OR_SET_FLAGS) return 'enum'
  return TYPES.get(Reflect.get(field, 'columnType')) ?? 'other'
}

export function detailOf(field: ColumnDefinition, row: WireRow, column: number, custom: boolean): Detail {
  const type = typeOf(field)
  const cure =
    type === 'int64' ? 'supportBigNumbers: true' : type === 'decimal' ? 'decimalNumbers: false' : 'dateStrings: true'
  const text = (): string | undefined => row.text(column)
  const withoutZeros = (): string | undefined => text()?.replace(/^0+(?=\d)/, '')
  return {
    type,
    text: type === 'int64' && field.flags & ZEROFILL_FLAG ? withoutZeros : text,
    custom,
    cure: `mysql2's ${cure}`,
  }
}

export function castsTypes(...all: EffectiveOptions[]): boolean {
  return all.some(({ typeCast }) => typeCast !== undefined && typeCast !== true)
}

function kindOf(field: ColumnDefinition, options: EffectiveOptions, config: EffectiveOptions): Kind {
  if (castsTypes(options, config) || field.extendedFormat !== undefined) return PARSED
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
  /** A packet of our own, for the parsers to read from. */
  readonly packet: Packet
  column(field: ColumnDefinition): RowParser | undefined
}

/** Decodes the text-protocol row packets of one result. */
export class PacketDecoder {
  readonly #row: WireRow
  readonly #fields: readonly ColumnDefinition[]
  readonly #parsers: Parsers
  readonly #decoder: RowDecoder
  readonly #wholeRows: boolean
  readonly #single: ({ parser: RowParser | undefined; fields: ColumnDefinition[] } | undefined)[] = []
  #start = 0
  #end = 0

  constructor(row: WireRow, fields: readonly ColumnDefinition[], wanted: readonly boolean[], parsers: Parsers) {
    this.#row = row
    this.#fields = fields
    this.#parsers = parsers
    const kind = (column: number): Kind =>
      fields[column] ? kindOf(fields[column], parsers.options, parsers.config) : PARSED
    this.#decoder = new RowDecoder(row, wanted, kind, (column) => this.#parseCell(column))
    this.#wholeRows = this.#decoder.parsesAll
  }

  decode(bytes: Buffer, start: number, end: number): unknown[] {
    const { bounds } = this.#row
    this.#row.bytes = bytes
    this.#start = start
    this.#end = end
    let at = start
    for (let index = 0; index < this.#decoder.width * 2; index += 2) {
      let length = bytes[at++] ?? 0
      if (length < NULL) {
        bounds[index] = at
      } else if (length === NULL) {
        bounds[index] = -1
        length = 0
      } else {
        const width = length === 254 ? 8 : length - 250
        length = bytes.readUIntLE(at, Math.min(width, 6))
        at += width
        bounds[index] = at
      }
      at += length
      bounds[index + 1] = at
    }
    return this.#wholeRows ? this.#parseRow() : this.#decoder.decode()
  }

  #parseCell(column: number): unknown {
    let single = this.#single[column]
    if (!single) {
      const fields = this.#fields.slice(column, column + 1)
      single = { parser: fields[0] && this.#parsers.column(fields[0]), fields }
      this.#single[column] = single
    }
    if (!single.parser) return this.#parseRow()[column]
    const packet = this.#packetAt(column === 0 ? this.#start : (this.#row.bounds[column * 2 - 1] ?? 0))
    return detached(single.parser.next(packet, single.fields, this.#parsers.options)[0], packet)
  }

  #parseRow(): unknown[] {
    const packet = this.#packetAt(this.#start)
    const cells = this.#parsers.row.next(packet, this.#fields, this.#parsers.options)
    for (let column = 0; column < cells.length; column++) cells[column] = detached(cells[column], packet)
    return cells
  }

  #packetAt(offset: number): Packet {
    return pointAt(this.#parsers.packet, this.#row.bytes, this.#start, this.#end, offset)
  }
}

/** Has a packet stand for the payload from `start` to `end`. */
export function pointAt(packet: Packet, bytes: Buffer, start: number, end: number, offset = start): Packet {
  packet.buffer = bytes
  packet.start = start - 4
  packet.offset = offset
  packet.end = end
  return packet
}

/** mysql2 gives a binary cell as a view of the network chunk, which would keep all of it alive. */
function detached(cell: unknown, packet: Packet): unknown {
  return cell instanceof Uint8Array && cell.buffer === packet.buffer.buffer ? Buffer.from(cell) : cell
}
