import { type Detail, isJson, type ReadSortValue, Verbatim } from '@fetchmode/core/host'
import { MYSQL_SORT_VALUES } from '@fetchmode/core/sql'
import type { Zone } from '../wire/cell-time.ts'
import { DAY, type Kind, MOMENT, PARSED, RowDecoder } from '../wire/row-decoder.ts'
import {
  castsTypes,
  isBinary,
  isZeroFilled,
  kindOf,
  sortValuesOf,
  storedKindOf,
  typeOf,
  zoneOf,
} from './column-kinds.ts'
import {
  blankPacket,
  type ColumnDefinition,
  type Connection,
  columnParser,
  type Packet,
  type QueryCommand,
  type RowParser,
} from './internals.ts'

/** A cell starts with its length. From this byte on, it is a marker: null, or a length of 2, 3 or 8 bytes follows. */
const NULL = 251

const CURES = new Map([
  ['int64', 'supportBigNumbers: true'],
  ['decimal', 'decimalNumbers: false'],
  ['json', 'jsonStrings: true'],
])

/** Decodes the text-protocol row packets of one result. */
export class PacketDecoder extends RowDecoder {
  readonly #connection: Connection
  readonly #command: QueryCommand
  readonly #fields: readonly ColumnDefinition[]
  readonly #stored: boolean
  #single: ({ parser: RowParser | undefined; fields: ColumnDefinition[] } | undefined)[] | undefined
  #wholeRows = false
  /** One of mysql2's packets, and one of our own for its parsers to read from. */
  #model: Packet | undefined
  #packet: Packet | undefined
  #start = 0
  #end = 0

  constructor(connection: Connection, command: QueryCommand, fields: readonly ColumnDefinition[], stored: boolean) {
    super()
    this.#connection = connection
    this.#command = command
    this.#fields = fields
    this.#stored = stored
  }

  override want(wanted: readonly boolean[]): void {
    super.want(wanted)
    this.#wholeRows = this.parsesAll && !this.#stored
  }

  /** To be called before the first row. */
  learn(packet: Packet): void {
    this.#model = packet
  }

  decode(bytes: Buffer, start: number, end: number): unknown[] {
    const { bounds } = this
    this.#moveTo(bytes, start, end)
    let at = start
    for (let index = 0, last = this.width * 2; index < last; index += 2) {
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
    return this.#wholeRows ? this.#parseRow() : this.decodeCells()
  }

  /** The row as mysql2 makes it. */
  build(bytes: Buffer, start: number, end: number): unknown {
    this.#moveTo(bytes, start, end)
    return this.#command._rowParser.next(this.#packetAt(start), this.#fields, this.#command.options)
  }

  detail(column: number): Detail | undefined {
    const field = this.#fields[column]
    if (!field) return undefined
    const wireCell: Detail['wireCell'] = () => this.wireCell(column)
    const known = typeOf(field)
    if (this.#stored) return { ...known, wireCell }
    const { type } = known
    const zone = type === 'timestamp' || type === 'instant' ? this.zoneOf() : 'local'
    const text = (): string | undefined => this.text(column)
    return {
      ...known,
      zone: zone === 'local' ? undefined : zone,
      text: type === 'int64' && isZeroFilled(field) ? () => text()?.replace(/^0+(?=\d)/, '') : text,
      custom: castsTypes(this.#command.options, this.#connection.config),
      cure: `mysql2's ${CURES.get(type) ?? 'dateStrings: true'}`,
      wireCell,
      readAsUtc: () => this.readAsUtc(column, type === 'date' ? DAY : MOMENT),
    }
  }

  sortValueReader(column: number): ReadSortValue | undefined {
    const field = this.#fields[column]
    const ofText = field && sortValuesOf(field)
    return ofText && this.readerBy(column, ofText, ofText === MYSQL_SORT_VALUES.digits)
  }

  protected kindOf(column: number): Kind {
    const field = this.#fields[column]
    if (!field) return PARSED
    return this.#stored ? storedKindOf(field) : kindOf(field, this.#command.options, this.#connection.config)
  }

  protected zoneOf(): Zone {
    return zoneOf(this.#command.options, this.#connection.config) ?? 'local'
  }

  protected parse(column: number): unknown {
    const start = column === 0 ? this.#start : (this.bounds[column * 2 - 1] ?? 0)
    const field = this.#fields[column]
    if (!field) return null
    if (this.#stored) return storedCell(this.#packetAt(start), field)
    this.#single ??= []
    this.#single[column] ??= { parser: columnParser(this.#command, this.#connection, field), fields: [field] }
    const { parser, fields } = this.#single[column]
    if (!parser) return this.#parseRow()[column]
    return this.#detached(parser.next(this.#packetAt(start), fields, this.#command.options)[0])
  }

  #moveTo(bytes: Buffer, start: number, end: number): void {
    this.bytes = bytes
    this.#start = start
    this.#end = end
  }

  #parseRow(): unknown[] {
    const cells = this.#command._rowParser.next(this.#packetAt(this.#start), this.#fields, this.#command.options)
    for (let column = 0; column < cells.length; column++) cells[column] = this.#detached(cells[column])
    return cells
  }

  #packetAt(offset: number): Packet {
    const packet = this.#packet ?? (this.#model && blankPacket(this.#model))
    if (!packet) throw new Error('A row was decoded before mysql2 had shown a packet.')
    this.#packet = packet
    packet.buffer = this.bytes
    packet.start = this.#start - 4
    packet.offset = offset
    packet.end = this.#end
    return packet
  }

  /** mysql2 gives a binary cell as a view of the network chunk, which would keep all of it alive. */
  #detached(cell: unknown): unknown {
    return cell instanceof Uint8Array && cell.buffer === this.bytes.buffer ? Buffer.from(cell) : cell
  }
}

function storedCell(packet: Packet, field: ColumnDefinition): unknown {
  const holdsJson = field.extendedFormat === 'json'
  if (isBinary(field) && !holdsJson) return packet.readLengthCodedBuffer()?.toString('hex') ?? null
  const text = packet.readLengthCodedString(isBinary(field) ? 'utf8' : field.encoding)
  // MariaDB accepts text such as `1.` or `"\x"` as JSON. That is written as a string.
  return text !== null && holdsJson && isJson(text) ? Verbatim.json(text) : text
}
