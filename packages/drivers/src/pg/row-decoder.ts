import { readDecimal, readInteger } from '../wire/cell-number.ts'
import { CellText } from '../wire/cell-text.ts'
import { defaultParser, KEEP_TEXT } from './default-parsers.ts'
import type { Parser } from './internals.ts'

const SKIP = 0
const TEXT = 1
const INTEGER = 2
const DECIMAL = 3
const PARSED = 4

const INT4 = 23
const INT8 = 20

const KINDS = new Map<Parser, number>([
  [KEEP_TEXT, TEXT],
  [String, TEXT],
  [defaultParser(INT8), TEXT],
  [defaultParser(INT4), INTEGER],
  [Number.parseFloat, DECIMAL],
  [Number, DECIMAL],
])

/** Decodes the text-format DataRow messages of one result into one reused array. */
export class RowDecoder {
  readonly #parsers: readonly Parser[]
  readonly #kinds: readonly number[]
  readonly #cells: unknown[]
  readonly #text = new CellText()

  constructor(parsers: readonly Parser[], wanted: readonly boolean[]) {
    this.#parsers = parsers
    this.#kinds = parsers
      .slice(0, wanted.lastIndexOf(true) + 1)
      .map((parser, at) => (wanted[at] ? (KINDS.get(parser) ?? PARSED) : SKIP))
    this.#cells = parsers.map(() => null)
  }

  /** `start` is past the cell count. Each cell is an Int32 length, -1 for null, and that many bytes. */
  decode(bytes: Buffer, start: number): unknown[] {
    const cells = this.#cells
    const kinds = this.#kinds
    let at = start
    for (let column = 0; column < kinds.length; column++) {
      const length = int32At(bytes, at)
      at += 4
      if (length < 0) {
        cells[column] = null
        continue
      }
      const end = at + length
      const kind = kinds[column]
      if (kind === TEXT) {
        cells[column] = this.#text.read(bytes, at, end)
      } else if (kind !== SKIP) {
        let number: number | undefined
        if (kind === INTEGER) number = readInteger(bytes, at, end)
        else if (kind === DECIMAL) number = readDecimal(bytes, at, end)
        cells[column] = number ?? this.#parse(column, this.#text.read(bytes, at, end))
      }
      at = end
    }
    return cells
  }

  #parse(column: number, text: string): unknown {
    return this.#parsers[column]?.(text)
  }
}

export function int32At(bytes: Buffer, at: number): number {
  return ((bytes[at] ?? 0) << 24) | ((bytes[at + 1] ?? 0) << 16) | ((bytes[at + 2] ?? 0) << 8) | (bytes[at + 3] ?? 0)
}
