import { type ReadSortValue, type SortValue, Verbatim, type WireCell } from '@fetchmode/core/host'
import { readDecimal, readInteger } from './cell-number.ts'
import { CellText } from './cell-text.ts'
import { followZone, readTime, type Zone } from './cell-time.ts'
import {
  BOOLEAN,
  DAY,
  DECIMAL,
  INTEGER,
  type Kind,
  MOMENT,
  PARSED,
  STORED_BOOLEAN,
  STORED_JSON,
  TEXT,
} from './kinds.ts'
import { FALSE, TRUE } from './stored-cells.ts'

export * from './kinds.ts'

/** By kind: what an export may know of a cell without decoding it. */
const FORMS: readonly (WireCell['form'] | undefined)[] = [
  undefined,
  'text',
  'integer',
  undefined,
  'boolean',
  'day',
  'moment',
  'numeral',
  'letter',
]

/** A browser has no Buffer, and makes no decoder. */
const NOTHING = globalThis.Buffer?.alloc(0)
const [LETTER_F, LETTER_T] = [102, 116]

/**
 * Decodes the rows of one result into one reused array. A driver extends it with how its protocol lays out a row,
 * and which kind each column is under the user's settings.
 */
export abstract class RowDecoder {
  /** The row that is being delivered, as the server sent it. */
  bytes: Buffer = NOTHING
  /** The start and the end of each of its cells. The start of a null is -1. */
  readonly bounds: number[] = []
  /** How many cells of a row have to be found. */
  protected width = 0
  protected readonly texts: Pick<CellText, 'read'> = new CellText()
  readonly #columns: number[] = []
  readonly #kinds: (Kind | undefined)[] = []
  readonly #cells: unknown[] = []
  readonly #zones: Zone[] = []
  /** Whether a column is read in the process's zone, and the chunk for which that zone was last looked up. */
  #readsLocalTime = false
  #zoneCheckedFor: Buffer | undefined

  protected abstract kindOf(column: number): Kind
  protected abstract zoneOf(column: number): Zone
  /** The driver's parser, for a cell of the current row. It is asked for nulls too. */
  protected abstract parse(column: number): unknown

  want(wanted: readonly boolean[]): void {
    for (let column = 0; column < wanted.length; column++) {
      this.#cells.push(null)
      if (!wanted[column]) continue
      this.#prepare(column)
      this.#columns.push(column)
    }
  }

  /** Has a column of dates whose parser keeps the text give Dates in its place, read as UTC, wherever it can. */
  readAsUtc(column: number, kind: typeof DAY | typeof MOMENT): void {
    this.#kinds[column] = kind
    this.#zones[column] = 0
  }

  /** To be called when other code has run between two rows of one chunk, and may have changed the process's zone. */
  recheckZone(): void {
    this.#zoneCheckedFor = undefined
  }

  /** Lets an export read a column's bytes in place of its values. */
  wireCell(column: number): WireCell | undefined {
    const form = FORMS[this.#prepare(column)]
    const time = (start: number, end: number): number => readTime(this.bytes, start, end, this.#zones[column] ?? 0)
    const clock = (start: number, end: number): number => readTime(this.bytes, start, end, 0)
    return form && { form, row: this, column, time, clock, value: () => this.#cell(column) }
  }

  text(column: number): string | undefined {
    const start = this.bounds[column * 2] ?? -1
    return start < 0 ? undefined : this.texts.read(this.bytes, start, this.bounds[column * 2 + 1] ?? 0)
  }

  /**
   * Reads a column's sort values by `ofText`. With `integers`, a short one is read as a number, which is its sort
   * value.
   */
  protected readerBy(
    column: number,
    ofText: (text: string) => SortValue | undefined,
    integers: boolean,
  ): ReadSortValue {
    return () => {
      const start = this.bounds[column * 2] ?? -1
      if (start < 0) return null
      const end = this.bounds[column * 2 + 1] ?? 0
      return (
        (integers ? readInteger(this.bytes, start, end) : undefined) ?? ofText(this.texts.read(this.bytes, start, end))
      )
    }
  }

  protected get parsesAll(): boolean {
    return this.#columns.length === this.#cells.length && this.#kinds.every((kind) => kind === PARSED)
  }

  /** To be called once `bytes` and `bounds` are those of the next row. */
  protected decodeCells(): unknown[] {
    if (this.#readsLocalTime && this.bytes !== this.#zoneCheckedFor) {
      this.#zoneCheckedFor = this.bytes
      followZone()
    }
    const cells = this.#cells
    const columns = this.#columns
    for (let index = 0; index < columns.length; index++) {
      const column = columns[index] ?? 0
      cells[column] = this.#cell(column)
    }
    return cells
  }

  #prepare(column: number): Kind {
    this.width = Math.max(this.width, column + 1)
    const known = this.#kinds[column]
    const kind = known ?? this.kindOf(column)
    if (known === undefined && (kind === DAY || kind === MOMENT)) {
      this.#zones[column] = this.zoneOf(column)
      this.#readsLocalTime ||= this.#zones[column] === 'local'
    }
    this.#kinds[column] = kind
    return kind
  }

  #cell(column: number): unknown {
    const kind = this.#kinds[column]
    if (kind === PARSED) return this.parse(column)
    const { bytes, bounds } = this
    const start = bounds[column * 2] ?? -1
    if (start < 0) return null
    const end = bounds[column * 2 + 1] ?? 0
    if (kind === TEXT) return this.texts.read(bytes, start, end)
    if (kind === INTEGER) return readInteger(bytes, start, end) ?? this.parse(column)
    if (kind === MOMENT || kind === DAY) {
      const time = readTime(bytes, start, end, this.#zones[column] ?? 0)
      return Number.isNaN(time) ? this.parse(column) : new Date(time)
    }
    if (kind === DECIMAL) return readDecimal(bytes, start, end) ?? this.parse(column)
    if (kind === BOOLEAN)
      return end - start === 1 && (bytes[start] === LETTER_T || bytes[start] === LETTER_F)
        ? bytes[start] === LETTER_T
        : this.parse(column)
    if (kind === STORED_BOOLEAN) return bytes[start] === LETTER_T ? TRUE : FALSE
    const text = this.texts.read(bytes, start, end)
    return kind === STORED_JSON ? Verbatim.json(text) : Verbatim.number(text)
  }
}
