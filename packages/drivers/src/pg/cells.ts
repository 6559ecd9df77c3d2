import {
  type Detail,
  type Needs,
  noteIntervals,
  type Origin,
  postgresType,
  type ReadSortValue,
} from '@fetchmode/core/host'
import { postgresSortValues } from '@fetchmode/core/sql'
import { defaultParser } from '#network'
import type { Zone } from '../wire/cell-time.ts'
import * as wire from '../wire/row-decoder.ts'
import type { Parser, RowDescription, TypeSource } from './internals.ts'

// The OIDs of types.
const [BOOL, INT8, INT4, TEXT, DATE, TIMESTAMP] = [16, 20, 23, 25, 1082, 1114]

const KINDS = new Map<Parser | undefined, wire.Kind>([
  [defaultParser?.(TEXT), wire.TEXT],
  [String, wire.TEXT],
  [defaultParser?.(INT8), wire.TEXT],
  [defaultParser?.(INT4), wire.INTEGER],
  [Number.parseFloat, wire.DECIMAL],
  [Number, wire.DECIMAL],
  [defaultParser?.(BOOL), wire.BOOLEAN],
  [defaultParser?.(TIMESTAMP), wire.MOMENT],
])

/** A field may come from a wrapper, and lack what pg's own have. */
export function typeOf(field: object): Detail {
  return postgresType(Reflect.get(field, 'dataTypeID'), Reflect.get(field, 'dataTypeModifier'))
}

export function originOf(field: Partial<RowDescription['fields'][number]>): Origin | undefined {
  return field.tableID ? { table: field.tableID, column: field.columnID ?? 0 } : undefined
}

/** Decodes the text-format DataRow messages of one result. */
export class DataRowDecoder extends wire.RowDecoder {
  readonly #fields: RowDescription['fields']
  readonly #types: TypeSource
  readonly #stored: boolean
  readonly #exports: boolean
  readonly #exact: boolean
  readonly #parsers: Parser[] = []
  /** The current row, where pg has split it. */
  #split: readonly (string | null)[] | undefined

  constructor(fields: RowDescription['fields'], types: TypeSource, { stored, exports, texts }: Needs) {
    super()
    this.#fields = fields
    this.#types = types
    this.#stored = stored
    this.#exports = exports
    this.#exact = texts !== undefined
  }

  /** `start` is past a DataRow's cell count. Each cell is an Int32 length, -1 for null, and that many bytes. */
  decode(bytes: Buffer, start: number): unknown[] {
    const { bounds } = this
    this.bytes = bytes
    let at = start
    for (let index = 0, end = this.width * 2; index < end; index += 2) {
      const length = int32At(bytes, at)
      at += 4
      bounds[index] = length < 0 ? -1 : at
      if (length > 0) at += length
      bounds[index + 1] = at
    }
    return this.decodeCells()
  }

  /** Puts a row that pg has split together again. */
  decodeSplit(texts: readonly (string | null)[]): unknown[] {
    const parts = texts.flatMap((text) => {
      const [length, bytes] = [Buffer.alloc(4), Buffer.from(text ?? '')]
      length.writeInt32BE(text === null ? -1 : bytes.length)
      return [length, bytes]
    })
    return this.decode(Buffer.concat(parts), 0)
  }

  /** Notes the texts of a row that pg parses by itself. */
  note(texts: readonly (string | null)[]): void {
    this.#split = texts
  }

  /** To be given each cell that one of pg's parsers has made. */
  parsed(column: number, cell: unknown, text: string | null): unknown {
    if (this.#exact && postgresType(this.#fields[column]?.dataTypeID ?? 0).type === 'interval')
      noteIntervals(cell, text)
    return cell
  }

  /** `decodes` says that the rows come through this decoder, and not through pg's. */
  detail(column: number, decodes: boolean): Detail | undefined {
    const field = this.#fields[column]
    if (!field) return undefined
    const oid = field.dataTypeID
    const type = typeOf(field)
    // A short query is not to pay for the details of a key that cannot be rounded.
    if ((type.type === 'integer' || type.type === 'text') && !this.#exports) return undefined
    const text = (): string | undefined => (decodes ? this.text(column) : (this.#split?.[column] ?? undefined))
    const wireCell = decodes ? () => this.wireCell(column) : undefined
    if (this.#stored) return { ...type, wireCell }
    const parser = this.#parserOf(column)
    return {
      ...type,
      text: field.format === 'binary' ? undefined : text,
      // Another copy of pg-types has other functions, by the same name.
      custom: defaultParser && parser !== defaultParser(oid) && parser.name !== defaultParser(oid).name,
      cure: `types.setTypeParser(${oid}, String)`,
      wireCell,
      readAsUtc:
        decodes && !type.array ? () => this.readAsUtc(column, oid === DATE ? wire.DAY : wire.MOMENT) : undefined,
    }
  }

  sortValueReader(column: number, decodes: boolean): ReadSortValue | undefined {
    const field = this.#fields[column]
    const ofText = field && field.format !== 'binary' ? postgresSortValues(field.dataTypeID) : undefined
    if (!field || !ofText) return undefined
    const { type, unsigned } = typeOf(field)
    if (decodes) return this.readerBy(column, ofText, (type === 'integer' || type === 'int64') && !unsigned)
    return () => {
      const text = this.#split?.[column] ?? null
      return text === null ? null : ofText(text)
    }
  }

  protected kindOf(column: number): wire.Kind {
    const oid = this.#fields[column]?.dataTypeID ?? 0
    if (this.#stored) return wire.storedKindOf(postgresType(oid))
    const kind = KINDS.get(this.#parserOf(column)) ?? wire.PARSED
    return kind === wire.MOMENT && oid === DATE ? wire.DAY : kind
  }

  protected zoneOf(): Zone {
    return 'local'
  }

  protected parse(column: number): unknown {
    const text = this.text(column)
    return text === undefined ? null : this.parsed(column, this.#parserOf(column)(text), text)
  }

  #parserOf(column: number): Parser {
    this.#parsers[column] ??= this.#types.getTypeParser(this.#fields[column]?.dataTypeID ?? 0, 'text')
    return this.#parsers[column]
  }
}

export function int32At(bytes: Buffer, at: number): number {
  return ((bytes[at] ?? 0) << 24) | ((bytes[at + 1] ?? 0) << 16) | ((bytes[at + 2] ?? 0) << 8) | (bytes[at + 3] ?? 0)
}
