/* The two ways to have cells of postgres.js: as its own values, or as bytes that we decode. */
import {
  type ColumnType,
  type Detail,
  type Fetch,
  FetchModeError,
  isList,
  postgresSortValues,
  postgresType,
  type ReadSortValue,
} from '@fetchmode/core/host'
import type { Zone } from '../wire/cell-time.ts'
import * as wire from '../wire/row-decoder.ts'
import type { Column, Options, Parser, Query } from './api.ts'
import { chooseParsers, hasOwnParsers, parse } from './internals.ts'

export interface CellReader {
  detail(position: number): Detail | undefined
  sortValueReader(position: number): ReadSortValue | undefined
  /** Whether `detail` has texts that last only until the next row is parsed. */
  readonly notesTexts?: boolean
  want(wanted: readonly boolean[]): void
  /** Takes a row with a cell for each column. */
  read(row: readonly unknown[]): readonly unknown[]
}

/** Asks a query for its rows in one of the two forms, and gives what makes their reader. */
export type Reading = (
  query: Query,
  options: Options | undefined,
  fetch: Fetch,
) => (columns: readonly Column[]) => CellReader

const typeOf = (column: Column): ColumnType => postgresType(column.type)

function isCustom(column: Column, options: Options | undefined): boolean {
  const { type, parser } = column
  if (!options) return parser !== undefined && parser !== null && !parser.array && kindOfParser(parser) === wire.PARSED
  return Object.values(options.types).some(({ from }) => (isList(from) ? from.includes(type) : from === type))
}

function detailOf(column: Column, options: Options | undefined, text: Detail['text']): Detail {
  const cure = `types: { exact: { from: [${column.type}], parse: String } } in the options of postgres.js`
  return { ...typeOf(column), text, custom: isCustom(column, options), cure }
}

/** The types of which a parser may lose something. */
const LOSSY: readonly ColumnType['type'][] = ['int64', 'decimal', 'date', 'timestamp', 'instant', 'json']

/** By position, the texts of the row that postgres.js has just parsed. It hands over each row before it reads another. */
const noted: string[] = []
const notingParsers = new WeakMap<Parser, Parser[]>()
const keepText: Parser = (text) => text

/** Version 4 compiles a reader for each new list of parsers, so these are made once. */
function noting(parser: Parser, position: number): Parser {
  const known = notingParsers.get(parser) ?? []
  notingParsers.set(parser, known)
  const before = parser.array ? '{' : ''
  const note: Parser = (text) => {
    noted[position] = before + text
    return parser(text)
  }
  known[position] ??= parser.array ? Object.assign(note, { array: true }) : note
  return known[position]
}

/** Row objects, with the values of postgres.js's own parsers and transforms. The server's text is noted on the way. */
export const asObjects: Reading = (query, options, { exact }) => {
  const transforms = options?.transform.value.from !== undefined
  let notes = false
  const isNoted = (column: Column): boolean =>
    notes && (transforms || !keepsText(column)) && LOSSY.includes(typeOf(column).type)
  if (exact && !hasOwnParsers(query)) {
    chooseParsers(query, (column, position) => {
      notes = true
      return isNoted(column) ? noting(column.parser ?? keepText, position) : column.parser
    })
  }
  return (columns) => {
    let cells: readonly unknown[] = []
    const ownText = (position: number): string | undefined => {
      const cell = cells[position]
      return typeof cell === 'string' ? cell : undefined
    }
    return {
      notesTexts: columns.some(isNoted),
      detail(position) {
        const column = columns[position]
        if (!column) return undefined
        if (isNoted(column))
          return detailOf(column, options, () => (cells[position] === null ? undefined : noted[position]))
        return detailOf(column, options, () => (keepsText(column) ? ownText(position) : undefined))
      },
      sortValueReader(position) {
        const column = columns[position]
        const ofText = column && options && !transforms ? postgresSortValues(column.type) : undefined
        if (!column || !ofText) return undefined
        const isPlain = keepsText(column) || (typeOf(column).type === 'integer' && !isCustom(column, options))
        return isPlain ? () => (cells[position] === null ? null : ofText(String(cells[position]))) : undefined
      },
      want() {},
      read(row) {
        cells = row
        return row
      },
    }
  }
}

/** The same values, in arrays. */
export const asValues: Reading = (query, options, fetch) => {
  query.values()
  return asObjects(query, options, fetch)
}

/** Where a host that parses raw cells by itself departs from postgres.js. */
export interface HostParsing {
  /** These stay text: they go through no parser and no `transform.value`. */
  readonly textTypes: ReadonlySet<number>
  /** Whether a byte order mark at the start of a cell is dropped, as by a `TextDecoder`. */
  readonly dropsBom: boolean
}

/** The server's bytes. We call the parsers and `transform.value`, and only for the cells that are read. */
export function asBytes(
  query: Query,
  options: Options | undefined,
  { stored }: Fetch,
  host?: HostParsing,
): ReturnType<Reading> {
  query.raw()
  return (columns) => new RawDecoder(columns, options, stored, stored ? undefined : host)
}

/** The parsers of postgres.js 3.4 and of Drizzle, with the blanks taken out. Neither exports them. */
const SOURCES: readonly (readonly [RegExp, wire.Kind])[] = [
  [/^\(?([\w$]+)\)?=>\1$/, wire.TEXT],
  [/^\(?([\w$]+)\)?=>\+\1$/, wire.DECIMAL],
  [/^\(?([\w$]+)\)?=>\1===(["'])t\2$/, wire.BOOLEAN],
  [/^\(?([\w$]+)\)?=>newDate\(\1\)$/, wire.MOMENT],
]
const kinds = new WeakMap<Parser, wire.Kind>()

function kindOfParser(parser: Parser): wire.Kind {
  let kind = kinds.get(parser)
  if (kind === undefined) {
    const source = Function.prototype.toString.call(parser).replace(/\s/g, '')
    kind = SOURCES.find(([pattern]) => pattern.test(source))?.[1] ?? wire.PARSED
    kinds.set(parser, kind)
  }
  return kind
}

const keepsText = ({ parser }: Column): boolean => !parser || kindOfParser(parser) === wire.TEXT

class RawDecoder extends wire.RowDecoder implements CellReader {
  readonly #columns: readonly Column[]
  readonly #options: Options | undefined
  readonly #transform: Options['transform']['value']['from']
  readonly #stored: boolean
  readonly #host: HostParsing | undefined
  /** Whether a cell of the current row has lost its byte order mark. */
  #shortened = false
  /** The memory that `bytes` shows whole, if it does. */
  #memory: ArrayBufferLike | undefined

  constructor(
    columns: readonly Column[],
    options: Options | undefined,
    stored: boolean,
    host: HostParsing | undefined,
  ) {
    super()
    this.#columns = columns
    this.#options = options
    this.#transform = options?.transform.value.from
    this.#stored = stored
    this.#host = host
  }

  detail(position: number): Detail | undefined {
    const column = this.#columns[position]
    if (!column) return undefined
    const wireCell: Detail['wireCell'] = () => this.wireCell(position)
    if (this.#stored) return { ...typeOf(column), wireCell }
    const detail = detailOf(column, this.#options, () => this.text(position))
    const readAsUtc = (): void => this.readAsUtc(position, detail.type === 'date' ? wire.DAY : wire.MOMENT)
    const isText = !detail.array && this.kindOf(position) === wire.TEXT
    return { ...detail, wireCell, readAsUtc: isText && !this.#readsLocally() ? readAsUtc : undefined }
  }

  sortValueReader(position: number): ReadSortValue | undefined {
    const column = this.#columns[position]
    const ofText = column && postgresSortValues(column.type)
    const read = ofText && this.readerBy(position, ofText, ['integer', 'int64'].includes(typeOf(column).type))
    return read && ((cells) => (this.#shortened ? undefined : read(cells)))
  }

  read(row: readonly unknown[]): readonly unknown[] {
    if (!this.#pointAt(row)) this.#copy(row)
    if (this.#host?.dropsBom) this.#dropBoms()
    return this.decodeCells()
  }

  protected kindOf(position: number): wire.Kind {
    const column = this.#columns[position]
    if (!column) return wire.PARSED
    const type = typeOf(column)
    if (this.#stored) return wire.storedKindOf(type)
    if (this.#host?.textTypes.has(column.type)) return wire.TEXT
    const kind = this.#transform ? wire.PARSED : column.parser ? kindOfParser(column.parser) : wire.TEXT
    if (kind === wire.DECIMAL && type.type === 'integer') return wire.INTEGER
    // `new Date` reads a time in the process's zone, but a day in UTC.
    return kind === wire.MOMENT && type.type !== 'timestamp' && type.type !== 'instant' ? wire.PARSED : kind
  }

  protected zoneOf(): Zone {
    return 'local'
  }

  protected parse(position: number): unknown {
    const [column, text] = [this.#columns[position], this.text(position)]
    if (!column) return null
    if (this.#host?.textTypes.has(column.type)) return text ?? null
    const value = text === undefined ? null : column.parser ? parse(column.parser, text) : text
    return this.#transform ? this.#transform(value, column) : value
  }

  /** A decoder reads all its times in one zone. */
  #readsLocally(): boolean {
    return this.#columns.some((_, position) => this.kindOf(position) === wire.MOMENT)
  }

  #dropBoms(): void {
    const { bounds, bytes } = this
    this.#shortened = false
    for (let position = 0; position < this.width; position++) {
      const start = bounds[position * 2] ?? -1
      if (start < 0 || start + 3 > (bounds[position * 2 + 1] ?? 0)) continue
      if (bytes[start] !== 0xef || bytes[start + 1] !== 0xbb || bytes[start + 2] !== 0xbf) continue
      bounds[position * 2] = start + 3
      this.#shortened = true
    }
  }

  /** In 3.4 the cells are views of one network chunk. Node's pool of small buffers is no chunk: it goes on changing. */
  #pointAt(row: readonly unknown[]): boolean {
    const { bounds } = this
    let memory: ArrayBufferLike | undefined
    for (let position = 0; position < this.width; position++) {
      const cell = row[position]
      bounds[position * 2] = -1
      if (!isBytes(cell)) continue
      memory ??= cell.buffer
      if (cell.buffer !== memory) return false
      bounds[position * 2] = cell.byteOffset
      bounds[position * 2 + 1] = cell.byteOffset + cell.length
    }
    if (!memory || memory === this.#memory) return true
    if (memory.byteLength <= Buffer.poolSize) return false
    this.#memory = memory
    this.bytes = Buffer.from(memory)
    return true
  }

  #copy(row: readonly unknown[]): void {
    const cells: Uint8Array[] = []
    let at = 0
    for (let position = 0; position < this.width; position++) {
      const cell = row[position]
      this.bounds[position * 2] = cell instanceof Uint8Array ? at : -1
      if (!isBytes(cell)) continue
      cells.push(cell)
      at += cell.length
      this.bounds[position * 2 + 1] = at
    }
    this.#memory = undefined
    this.bytes = Buffer.concat(cells, at)
  }
}

/** Tells a raw cell from null. Anything else has been put there by `transform.row`. */
function isBytes(cell: unknown): cell is Uint8Array {
  if (cell instanceof Uint8Array) return true
  if (cell === null) return false
  throw rowsTransformed()
}

export function rowsTransformed(): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    "The transform.row of postgres.js has changed a row that was read as an array. Give each column its own name, and leave out values: 'stored'.",
  )
}
