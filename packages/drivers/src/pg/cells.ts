import { type CellType, type Detail, type Fetch, postgresSortValues, type ReadSortValue } from '@fetchmode/core/host'
import type { Zone } from '../wire/cell-time.ts'
import * as wire from '../wire/row-decoder.ts'
import { defaultParser, KEEP_TEXT } from './default-parsers.ts'
import type { Parser, RowDescription, TypeSource } from './internals.ts'

// The OIDs of types.
const [BOOL, INT8, INT2, INT4, OID, JSON_TEXT, FLOAT4, FLOAT8] = [16, 20, 21, 23, 26, 114, 700, 701]
const [DATE, TIMESTAMP, DATES, TIMESTAMPTZ, INTERVAL, NUMERIC, JSONB] = [1082, 1114, 1182, 1184, 1186, 1700, 3802]

const KINDS = new Map<Parser, wire.Kind>([
  [KEEP_TEXT, wire.TEXT],
  [String, wire.TEXT],
  [defaultParser(INT8), wire.TEXT],
  [defaultParser(INT4), wire.INTEGER],
  [Number.parseFloat, wire.DECIMAL],
  [Number, wire.DECIMAL],
  [defaultParser(BOOL), wire.BOOLEAN],
  [defaultParser(TIMESTAMP), wire.MOMENT],
])

const STORED_KINDS = new Map<number, wire.Kind>([
  ...[INT2, INT4, INT8, OID, FLOAT4, FLOAT8, NUMERIC].map((oid) => [oid, wire.STORED_NUMBER] as const),
  [BOOL, wire.STORED_BOOLEAN],
  [JSON_TEXT, wire.STORED_JSON],
  [JSONB, wire.STORED_JSON],
])

const TYPES = new Map<unknown, CellType>([
  [INT8, 'int64'],
  [NUMERIC, 'decimal'],
  [DATE, 'date'],
  [DATES, 'date'],
  [TIMESTAMP, 'timestamp'],
  [TIMESTAMPTZ, 'instant'],
  [INTERVAL, 'interval'],
])

export function typeOf(field: object): CellType {
  return TYPES.get(Reflect.get(field, 'dataTypeID')) ?? 'other'
}

/** Decodes the text-format DataRow messages of one result. */
export class DataRowDecoder extends wire.RowDecoder {
  readonly #fields: RowDescription['fields']
  readonly #types: TypeSource
  readonly #stored: boolean
  readonly #exports: boolean
  readonly #parsers: Parser[] = []
  /** The current row, where pg has split it. */
  #split: readonly (string | null)[] | undefined

  constructor(fields: RowDescription['fields'], types: TypeSource, { stored, exports }: Fetch) {
    super()
    this.#fields = fields
    this.#types = types
    this.#stored = stored
    this.#exports = exports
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

  /** `decodes` says that the rows come through this decoder, and not through pg's. */
  detail(column: number, decodes: boolean): Detail | undefined {
    const field = this.#fields[column]
    if (!field) return undefined
    const oid = field.dataTypeID
    const type = TYPES.get(oid) ?? 'other'
    // Only an export has a use for the rest.
    if (type === 'other' && !this.#exports) return undefined
    const text = (): string | undefined => (decodes ? this.text(column) : (this.#split?.[column] ?? undefined))
    const wireCell = decodes ? () => this.wireCell(column) : undefined
    if (this.#stored) return { type: 'other', wireCell }
    const parser = this.#parserOf(column)
    return {
      type,
      text: field.format === 'binary' ? undefined : text,
      // Another copy of pg-types has other functions, by the same name.
      custom: parser !== defaultParser(oid) && parser.name !== defaultParser(oid).name,
      cure: `types.setTypeParser(${oid}, String)`,
      wireCell,
      readAsUtc:
        decodes && oid !== DATES ? () => this.readAsUtc(column, oid === DATE ? wire.DAY : wire.MOMENT) : undefined,
    }
  }

  sortValueReader(column: number, decodes: boolean): ReadSortValue | undefined {
    const field = this.#fields[column]
    const ofText = field && field.format !== 'binary' ? postgresSortValues(field.dataTypeID) : undefined
    if (!field || !ofText) return undefined
    if (decodes) return this.readerBy(column, ofText, [INT2, INT4, INT8].includes(field.dataTypeID))
    return () => {
      const text = this.#split?.[column] ?? null
      return text === null ? null : ofText(text)
    }
  }

  protected kindOf(column: number): wire.Kind {
    const oid = this.#fields[column]?.dataTypeID ?? 0
    if (this.#stored) return STORED_KINDS.get(oid) ?? wire.TEXT
    const kind = KINDS.get(this.#parserOf(column)) ?? wire.PARSED
    return kind === wire.MOMENT && oid === DATE ? wire.DAY : kind
  }

  protected zoneOf(): Zone {
    return 'local'
  }

  protected parse(column: number): unknown {
    const text = this.text(column)
    return text === undefined ? null : this.#parserOf(column)(text)
  }

  #parserOf(column: number): Parser {
    this.#parsers[column] ??= this.#types.getTypeParser(this.#fields[column]?.dataTypeID ?? 0, 'text')
    return this.#parsers[column]
  }
}

export function int32At(bytes: Buffer, at: number): number {
  return ((bytes[at] ?? 0) << 24) | ((bytes[at + 1] ?? 0) << 16) | ((bytes[at + 2] ?? 0) << 8) | (bytes[at + 3] ?? 0)
}
