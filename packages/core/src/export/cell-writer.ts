import { corrector } from '../shaping/details/exported.ts'
import { marker } from '../shaping/details/typing.ts'
import { recalledDate } from '../shaping/exact/cells.ts'
import { numberText } from '../shaping/keys/key-text.ts'
import type { Cells, Description, WireCell } from '../shaping/read/description.ts'
import type { Purpose } from '../shaping/read/purpose.ts'
import type { Field } from '../shaping/read/readers.ts'
import { writeIsoTime } from './iso-time.ts'
import { type Escapes, type Output, utf8 } from './output.ts'
import { writeShortNumber } from './short-number.ts'

const QUOTE = 34
const [MINUS, POINT, ZERO, LETTER_F, LETTER_T] = [45, 46, 48, 102, 116]
const [TRUE, FALSE] = [utf8('true'), utf8('false')]
/** Up to here, every driver gives an integer as a number with the same digits. */
const EXACT_LENGTH = 15

/**
 * How a format writes one cell. `text` is its definition. The rest is derived from that, and tells where a
 * shortcut gives the same bytes.
 */
export interface CellFormat {
  /** Nothing for a value that JSON leaves out. */
  text(cell: unknown): string | undefined
  readonly nullText: Uint8Array
  /** Whether text is always in quotes. If not, it is once it holds an escape. */
  readonly quotes: boolean
  readonly escapes: Escapes
  /** By first byte: text that the format may write in some other way, unless it is a plain negative number. */
  readonly doubtfulStarts: readonly boolean[]
  /** False where numbers, dates or other text may need quotes that `escapes` does not show. */
  readonly hasShortcuts: boolean
}

/** Writes one cell of the row that is being delivered. Gives false, with nothing written, for one to leave out. */
type WriteCell = (cells: Cells) => boolean

export class CellWriter {
  /** The columns that are written from their bytes, and so need no decoding. */
  readonly copied: number[] = []
  readonly #output: Output
  readonly #format: CellFormat
  /** If it is typed, options decide how a fraction or a time is written, and those have no shortcut. */
  readonly #purpose: Purpose

  constructor(output: Output, format: CellFormat, purpose: Purpose) {
    this.#output = output
    this.#format = format
    this.#purpose = purpose
  }

  /** Gives false, with nothing written, for a value to leave out. */
  value(cell: unknown): boolean {
    const format = this.#format
    if (format.hasShortcuts && this.#shortcut(cell)) return true
    const text = format.text(cell)
    if (text !== undefined) this.#output.add(text)
    return text !== undefined
  }

  forField(field: Field, result: Description): WriteCell {
    const detail = field.whole && this.#format.hasShortcuts ? field.detail(result) : undefined
    const offered = detail?.wireCell?.()
    const isPlain = detail && offered && !marker(detail) && ['text', 'integer', 'boolean'].includes(offered.form)
    const wire = isPlain || !this.#purpose.typed ? offered : undefined
    const { read } = field
    // A parser of dates may have been set for a column of days, or the other way round.
    if (!wire || (wire.form === 'moment' && detail?.type === 'date')) return (cells) => this.value(read(cells))
    this.copied.push(field.position)
    const correct = corrector(detail, this.#purpose) ?? ((cell) => cell)
    const { row, column } = wire
    const copy = this.#copier(wire)
    return () => {
      const start = row.bounds[column * 2] ?? -1
      if (start < 0) this.#output.copy(this.#format.nullText)
      return start < 0 || copy(row.bytes, start, row.bounds[column * 2 + 1] ?? 0) || this.value(correct(wire.value()))
    }
  }

  #shortcut(cell: unknown): boolean {
    const output = this.#output
    if (typeof cell === 'string') {
      const { escapes, doubtfulStarts } = this.#format
      if (cell === '' || doubtfulStarts[cell.charCodeAt(0)]) return false
      const before = output.length
      this.#quote()
      if (output.addPlain(cell, escapes)) return this.#quote()
      output.length = before
    } else if (typeof cell === 'number' && (this.#purpose.typed ? Number.isSafeInteger(cell) : Number.isFinite(cell))) {
      if (!writeShortNumber(output, cell)) output.add(numberText(cell))
      return true
    } else if (cell === null) {
      output.copy(this.#format.nullText)
      return true
    } else if (cell instanceof Date && cell.constructor === Date && recalledDate(cell) === cell) {
      return !this.#purpose.typed && this.#time(cell.getTime())
    }
    return false
  }

  /** The function gives false, with nothing written, for a cell that has to be decoded after all. */
  #copier({ form, time }: WireCell): (bytes: Uint8Array, start: number, end: number) => boolean {
    const output = this.#output
    const copy = (bytes: Uint8Array, start = 0, end = bytes.length): true => {
      output.copy(bytes, start, end)
      return true
    }
    switch (form) {
      case 'text':
        return (bytes, start, end) => this.#text(bytes, start, end)
      case 'integer':
        return (bytes, start, end) =>
          end - start <= EXACT_LENGTH && isNumeral(bytes, start, end, false) && copy(bytes, start, end)
      case 'numeral':
        return (bytes, start, end) => isNumeral(bytes, start, end, true) && copy(bytes, start, end)
      case 'moment':
        return (_, start, end) => this.#time(time(start, end))
      case 'day':
        return (bytes, start, end) =>
          end - start === 10 &&
          !Number.isNaN(time(start, end)) &&
          this.#quote() &&
          copy(bytes, start, end) &&
          this.#quote()
      default:
        return (bytes, start, end) => {
          if (end - start !== 1 || (bytes[start] !== LETTER_T && bytes[start] !== LETTER_F)) return false
          return form === 'letter' && !this.#format.quotes
            ? copy(bytes, start, end)
            : copy(bytes[start] === LETTER_T ? TRUE : FALSE)
        }
    }
  }

  #text(bytes: Uint8Array, start: number, end: number): boolean {
    const output = this.#output
    const { escapes, doubtfulStarts, quotes } = this.#format
    if (start === end || (doubtfulStarts[bytes[start] ?? 0] && !isNumeral(bytes, start, end, true))) return false
    const before = output.length
    if (!quotes) {
      if (output.copyEscaped(bytes, start, end, escapes) === 0) return true
      output.length = before
    }
    output.byte(QUOTE)
    const valid = output.copyEscaped(bytes, start, end, escapes) >= 0
    if (valid) output.byte(QUOTE)
    else output.length = before
    return valid
  }

  #time(time: number): boolean {
    // Before the year 0 and after 9999, the text starts with a sign.
    if (!(time >= FIRST_TIME && time < END_OF_TIME)) return false
    this.#quote()
    writeIsoTime(this.#output, time)
    return this.#quote()
  }

  #quote(): true {
    if (this.#format.quotes) this.#output.byte(QUOTE)
    return true
  }
}

const [FIRST_TIME, END_OF_TIME] = [Date.parse('0000-01-01'), Date.UTC(10_000, 0)]

/** Digits as JSON has them: with no plus, no leading zero and no negative zero. */
export function isNumeral(bytes: Uint8Array, start: number, end: number, fraction: boolean): boolean {
  const first = bytes[start] === MINUS ? start + 1 : start
  const zeroMayLead = (first === start && end - start === 1) || (end - first > 2 && bytes[first + 1] === POINT)
  if (first === end || (bytes[first] === ZERO && !zeroMayLead)) return false
  let points = fraction ? 0 : 1
  for (let at = first; at < end; at++) {
    const byte = bytes[at] ?? 0
    if ((byte - ZERO) >>> 0 > 9 && (byte !== POINT || at === first || at === end - 1 || points++ > 0)) return false
  }
  return true
}
