/* Cells of postgres.js as the server's bytes. We call the parsers and `transform.value`, only for cells that are read. */

import { type Detail, FetchModeError, type Needs, type ReadSortValue } from '@fetchmode/core/host'
import { postgresSortValues } from '@fetchmode/core/sql'
import { readText } from '../wire/cell-text.ts'
import type { Zone } from '../wire/cell-time.ts'
import * as wire from '../wire/row-decoder.ts'
import type { Column, Options, Query } from './api.ts'
import type { CellReader, Reading } from './cells.ts'
import { detailOf, kindOf, typeOf, zoneOf } from './columns.ts'
import { decodeBy, hasOwnParsers, isVersion3, optionsOf, ownsColumns, parse } from './internals.ts'

/** Where a host that parses raw cells by itself departs from postgres.js. */
export interface HostParsing {
  /** These stay text: they go through no parser and no `transform.value`. */
  readonly textTypes: ReadonlySet<number>
  /** Whether a byte order mark at the start of a cell is dropped, as by a `TextDecoder`. */
  readonly dropsBom: boolean
}

interface Settings {
  readonly options: Options | undefined
  readonly stored: boolean
  readonly host: HostParsing | undefined
}

/** Version 4 copies each raw cell. A column's `decode` shows it where it is, but a transform would get what that gives. */
export function showsCellsInPlace(query: Query): boolean {
  const transform = ownsColumns(query) && !hasOwnParsers(query) ? optionsOf(query, undefined)?.transform : undefined
  return transform !== undefined && !transform.value.from && !transform.row.from
}

export function asBytes(
  query: Query,
  options: Options | undefined,
  { stored }: Needs,
  host?: HostParsing,
): ReturnType<Reading> {
  const settings = { options, stored, host: stored ? undefined : host }
  if (!showsCellsInPlace(query)) {
    query.raw()
    const areViews = isVersion3(query) && options !== undefined && !options.transform.row.from
    return (columns) => new (areViews ? ViewDecoder : CopyDecoder)(columns, settings)
  }
  const place: Place = { bytes: undefined, ends: [] }
  query.values()
  decodeBy(query, (position) => (bytes, start, end) => {
    place.bytes = bytes
    place.ends[position] = end
    return start
  })
  return (columns) => new PlaceDecoder(columns, settings, place)
}

abstract class Decoder extends wire.RowDecoder implements CellReader {
  /** The memory of `bytes` is used again, so no text may be made of it ahead of time. */
  protected override readonly texts: wire.RowDecoder['texts'] = { read: readText }
  readonly #columns: readonly Column[]
  readonly #options: Options | undefined
  readonly #transform: Options['transform']['value']['from']
  readonly #stored: boolean
  readonly #host: HostParsing | undefined
  /** Whether a cell of the current row has lost its byte order mark. */
  #shortened = false

  constructor(columns: readonly Column[], { options, stored, host }: Settings) {
    super()
    this.#columns = columns
    this.#options = options
    this.#transform = options?.transform.value.from
    this.#stored = stored
    this.#host = host
  }

  /** Sets `bytes` and `bounds`. */
  protected abstract locate(row: readonly unknown[]): void

  read(row: readonly unknown[]): readonly unknown[] {
    this.locate(row)
    if (this.#host?.dropsBom) this.#dropBoms()
    return this.decodeCells()
  }

  rowBytes(): number {
    const { bounds } = this
    let bytes = 0
    for (let at = 0; at < this.width * 2; at += 2) {
      const start = bounds[at] ?? -1
      bytes += LENGTH_BYTES + (start < 0 ? 0 : (bounds[at + 1] ?? start) - start)
    }
    return bytes
  }

  detail(position: number): Detail | undefined {
    const column = this.#columns[position]
    if (!column) return undefined
    const wireCell: Detail['wireCell'] = () => this.wireCell(position)
    if (this.#stored) return { ...typeOf(column), wireCell }
    const detail = detailOf(column, this.#options, () => this.text(position))
    const readAsUtc = (): void => this.readAsUtc(position, detail.type === 'date' ? wire.DAY : wire.MOMENT)
    const isText = !detail.array && this.kindOf(position) === wire.TEXT
    return { ...detail, wireCell, readAsUtc: isText ? readAsUtc : undefined }
  }

  sortValueReader(position: number): ReadSortValue | undefined {
    const column = this.#columns[position]
    const ofText = column && postgresSortValues(column.type)
    const read = ofText && this.readerBy(position, ofText, ['integer', 'int64'].includes(typeOf(column).type))
    return read && ((cells) => (this.#shortened ? undefined : read(cells)))
  }

  protected kindOf(position: number): wire.Kind {
    const column = this.#columns[position]
    if (!column) return wire.PARSED
    if (this.#stored) return wire.storedKindOf(typeOf(column))
    if (this.#host?.textTypes.has(column.type)) return wire.TEXT
    return this.#transform ? wire.PARSED : kindOf(column)
  }

  protected zoneOf(position: number): Zone {
    const column = this.#columns[position]
    return (column && zoneOf(column)) ?? 0
  }

  protected parse(position: number): unknown {
    const [column, text] = [this.#columns[position], this.text(position)]
    if (!column) return null
    if (this.#host?.textTypes.has(column.type)) return text ?? null
    const value = text === undefined ? null : column.parser ? parse(column.parser, text) : text
    return this.#transform ? this.#transform(value, column) : value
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
}

/** Where the row is that postgres.js has just read. The row itself has the start of each cell. */
interface Place {
  bytes: Buffer | undefined
  readonly ends: number[]
}

class PlaceDecoder extends Decoder {
  readonly #place: Place

  constructor(columns: readonly Column[], settings: Settings, place: Place) {
    super(columns, settings)
    this.#place = place
  }

  protected locate(row: readonly unknown[]): void {
    const { bounds } = this
    const { bytes, ends } = this.#place
    for (let position = 0; position < this.width; position++) {
      const start = row[position]
      const end = ends[position]
      if (start !== null && (typeof start !== 'number' || end === undefined)) throw notInPlace()
      bounds[position * 2] = start ?? -1
      bounds[position * 2 + 1] = end ?? 0
    }
    if (bytes) this.bytes = bytes
  }
}

function notInPlace(): FetchModeError {
  return new FetchModeError('UNSUPPORTED', 'This version of postgres.js reads cells in another way. Update fetchmode.')
}

/** Each cell follows the four bytes of its length. */
const LENGTH_BYTES = 4

/** In 3.4 the raw cells are views of the server's message. */
class ViewDecoder extends Decoder {
  #memory: ArrayBufferLike | undefined

  /** To ask a view for its place takes long, so only the first is asked. */
  protected locate(row: readonly unknown[]): void {
    const { bounds } = this
    let at = Number.NaN
    for (let position = 0; position < this.width; position++, at += LENGTH_BYTES) {
      const cell = row[position]
      bounds[position * 2] = -1
      if (!(cell instanceof Uint8Array)) continue
      if (Number.isNaN(at)) at = this.#placeOf(cell)
      bounds[position * 2] = at
      at += cell.length
      bounds[position * 2 + 1] = at
    }
  }

  #placeOf({ buffer, byteOffset }: Uint8Array): number {
    if (buffer !== this.#memory) this.bytes = Buffer.from(buffer)
    this.#memory = buffer
    return byteOffset
  }
}

class CopyDecoder extends Decoder {
  protected locate(row: readonly unknown[]): void {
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
