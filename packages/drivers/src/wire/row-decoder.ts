import { readDecimal, readInteger } from './cell-number.ts'
import { CellText } from './cell-text.ts'
import type { WireRow } from './wire-row.ts'

/** How a cell is read. A reader that meets anything unusual leaves the cell to the driver's parser. */
export const PARSED = 0
export const TEXT = 1
export const INTEGER = 2
export const DECIMAL = 3
export type Kind = typeof PARSED | typeof TEXT | typeof INTEGER | typeof DECIMAL

/** The driver's parser, for a cell of the current row. It is asked for nulls too. */
export type Parse = (column: number, text: CellText) => unknown

/** Decodes the wanted cells of each row of one result into one reused array. */
export class RowDecoder {
  /** How many cells of a row have to be found. */
  readonly width: number
  readonly #row: WireRow
  readonly #parse: Parse
  readonly #columns: number[] = []
  readonly #kinds: Kind[] = []
  readonly #cells: unknown[] = []
  readonly #text = new CellText()

  constructor(row: WireRow, wanted: readonly boolean[], kindOf: (column: number) => Kind, parse: Parse) {
    this.#row = row
    this.#parse = parse
    this.width = wanted.lastIndexOf(true) + 1
    for (let column = 0; column < wanted.length; column++) {
      this.#cells.push(null)
      if (!wanted[column]) continue
      this.#columns.push(column)
      this.#kinds.push(kindOf(column))
    }
  }

  get parsesAll(): boolean {
    return this.#kinds.length === this.#cells.length && this.#kinds.every((kind) => kind === PARSED)
  }

  decode(): unknown[] {
    const { bytes, bounds } = this.#row
    const cells = this.#cells
    const columns = this.#columns
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] ?? 0
      const kind = this.#kinds[index]
      const start = bounds[column * 2] ?? -1
      const end = bounds[column * 2 + 1] ?? 0
      let cell: unknown
      if (kind === PARSED) cell = undefined
      else if (start < 0) cell = null
      else if (kind === TEXT) cell = this.#text.read(bytes, start, end)
      else if (kind === INTEGER) cell = readInteger(bytes, start, end)
      else cell = readDecimal(bytes, start, end)
      cells[column] = cell === undefined ? this.#parse(column, this.#text) : cell
    }
    return cells
  }
}
