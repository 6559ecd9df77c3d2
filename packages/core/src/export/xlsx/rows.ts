/* The XML of a sheet's rows. The benchmark's XLSX race shows what exceljs would cost in its place. */
import { FetchModeError } from '../../base/errors.ts'
import { quoted } from '../../base/wording.ts'
import { Typed } from '../../shaping/exact/cells.ts'
import { partsOf, SAFE_DIGITS } from '../../shaping/exact/numbers.ts'
import { DAY_MS } from '../../shaping/exact/times.ts'
import { numberText } from '../../shaping/keys/key-text.ts'
import type { CellType, ColumnType } from '../../sql/column-types.ts'
import { isoTime } from '../iso-time.ts'
import { Constant, escapesOf, type Output } from '../output.ts'
import { writeShortNumber } from '../short-number.ts'
import type { TableColumn } from '../table.ts'
import { cellText, isTrue, type TableCell, tableCell } from '../table-cell.ts'
import { STYLE, STYLE_COUNT, xmlText } from './parts.ts'
import { SharedTexts } from './shared-texts.ts'

const LONGEST_TEXT = 32_767
const MOST_COLUMNS = 16_384
/** A date is the days since this one. Before March 1900, spreadsheets differ on whether that year had a leap day. */
const [DAY_ZERO, FIRST_TIME, END_OF_TIME] = [Date.UTC(1899, 11, 30), Date.UTC(1900, 2), Date.UTC(10_000, 0)]
/** The range of a spreadsheet's numbers. */
const [SMALLEST, LARGEST] = [1e-307, 1e308]
/** The plain style shows a long integer with an exponent, which suits only a number that is too large for an id. */
const [LONG_INTEGER, BEYOND_IDS] = [1e11, 1e20]

// Widths are in characters. A number or a date that does not fit shows as ###, so those have room for later rows.
const [NARROWEST, WIDEST, NUMBER_WIDTH, DAY_WIDTH, TIME_WIDTH] = [8, 60, 11, 10, 23]
const TIME_WIDTHS: Partial<Record<CellType, number>> = { date: DAY_WIDTH, timestamp: TIME_WIDTH, instant: TIME_WIDTH }

const holdsNumbers = (type: ColumnType | undefined): boolean =>
  type !== undefined && !type.array && ['integer', 'int64', 'float', 'decimal'].includes(type.type)

const [BLANK, POINT, ZERO] = [32, 46, 48]
const ROW_START = new Constant('<row r="')
const ROW_END = new Constant('</row>')
const TAG_END = new Constant('">')
const NUMBER_STARTS = Array.from(
  { length: STYLE_COUNT },
  (_, style) => new Constant(`"${style ? ` s="${style}"` : ''}><v>`),
)
const NUMBER_END = new Constant('</v></c>')
const [FALSE, TRUE] = [0, 1].map((value) => new Constant(`" s="${STYLE.boolean}" t="b"><v>${value}</v></c>`))
const TEXT_START = new Constant('" t="inlineStr"><is><t>')
const TEXT_END = new Constant('</t></is></c>')
const ESCAPES = escapesOf((char) => (char < ' ' || '&<>"_'.includes(char) ? '' : undefined))

export interface Column {
  readonly name: string
  readonly start: Constant
  readonly titleStyle: number
  /** The decimals that the column's numbers are shown with, unless one has more. */
  readonly scale: number | undefined
  width: number
}

/** A, B, …, Z, AA, … */
function letters(index: number): string {
  return (index < 26 ? '' : letters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
}

/** Characters of East Asia, and emoji, are about twice as wide as others. */
function widthOf(text: string): number {
  const shown = text.slice(0, WIDEST)
  return shown.length + (shown.match(/[\u2e80-\ud7ff\uf900-\uff60]/g)?.length ?? 0)
}

export class SheetRows {
  /** While set, each cell widens its column. */
  measures = true
  readonly texts = new SharedTexts()
  readonly #output: Output
  readonly columns: readonly Column[]
  readonly #clockAt: (time: number) => number
  /** Where in the output the number of the current row stands, which each of its cells repeats. */
  #lineAt = 0
  #lineLength = 0

  constructor(output: Output, columns: readonly TableColumn[], clockAt: (time: number) => number) {
    if (columns.length > MOST_COLUMNS)
      throw new FetchModeError(
        'UNSUPPORTED',
        `The result has ${columns.length} columns, and a sheet holds ${MOST_COLUMNS}. Choose some with "pick".`,
      )
    this.#output = output
    this.#clockAt = clockAt
    this.columns = columns.map(({ name, type }, index) => ({
      name,
      start: new Constant(`<c r="${letters(index)}`),
      titleStyle: holdsNumbers(type) ? STYLE.rightHeader : STYLE.header,
      scale: type?.scale !== undefined && type.scale <= SAFE_DIGITS ? type.scale : undefined,
      width: Math.max(
        holdsNumbers(type) ? NUMBER_WIDTH : (TIME_WIDTHS[type?.type ?? 'other'] ?? NARROWEST),
        Math.min(type?.precision ?? 0, SAFE_DIGITS + (type?.scale ?? 0)) + 1,
      ),
    }))
  }

  get widths(): number[] {
    return this.columns.map(({ width }) => Math.min(width, WIDEST) + 2)
  }

  header(titles: readonly string[]): void {
    this.startRow(1)
    this.columns.forEach((column, index) => {
      const title = titles[index] ?? ''
      // Bold letters are wider.
      column.width = Math.max(column.width, Math.ceil(widthOf(title) * 1.1))
      this.#text(column, title, column.titleStyle)
    })
    this.endRow()
  }

  startRow(line: number): void {
    const output = this.#output
    output.put(ROW_START)
    this.#lineAt = output.length
    writeShortNumber(output, line)
    this.#lineLength = output.length - this.#lineAt
    output.put(TAG_END)
  }

  endRow(): void {
    this.#output.put(ROW_END)
  }

  cell(column: Column, value: unknown): void {
    const cell = tableCell(value)
    if (cell !== null) this.#cell(column, cell)
  }

  boolean(column: Column, value: boolean): true {
    this.#open(column, value ? TRUE : FALSE)
    return true
  }

  /** Gives false, with nothing written, for a time that a spreadsheet cannot hold. */
  time(column: Column, type: string, time: number): boolean {
    const clock = type === 'instant' ? this.#clockAt(time) : time
    if (!(clock >= FIRST_TIME && clock < END_OF_TIME)) return false
    if (this.measures) column.width = Math.max(column.width, type === 'date' ? DAY_WIDTH : TIME_WIDTH)
    const days = Math.floor((clock - DAY_ZERO) / DAY_MS)
    const rest = (clock - DAY_ZERO - days * DAY_MS) | 0
    this.#open(
      column,
      NUMBER_STARTS[type === 'date' ? STYLE.day : rest % 1000 === 0 ? STYLE.seconds : STYLE.milliseconds],
    )
    writeShortNumber(this.#output, days)
    if (rest > 0) writeFraction(this.#output, rest / DAY_MS)
    this.#output.put(NUMBER_END)
    return true
  }

  /** Gives false, with nothing written, for text that is not plain ASCII. */
  copyText(column: Column, bytes: Uint8Array, start: number, end: number): boolean {
    if (start === end || end - start > LONGEST_TEXT || bytes[start] === BLANK || bytes[end - 1] === BLANK) return false
    const output = this.#output
    const before = output.length
    this.#open(column, TEXT_START)
    const isPlain = output.copyPlain(bytes, start, end, ESCAPES) === end
    if (isPlain) output.put(TEXT_END)
    else output.length = before
    return isPlain
  }

  copyNumber(column: Column, style: number, bytes: Uint8Array, start: number, end: number): true {
    this.#open(column, NUMBER_STARTS[style])
    this.#output.copy(bytes, start, end)
    this.#output.put(NUMBER_END)
    return true
  }

  #cell(column: Column, cell: TableCell): void {
    if (typeof cell === 'string') this.#text(column, cell)
    else if (typeof cell === 'number') this.#number(column, cell)
    else if (typeof cell === 'boolean') this.boolean(column, cell)
    else if (!(cell instanceof Typed)) this.#binary(column, cell)
    else if (cell.type === 'int64' || cell.type === 'decimal') this.#numeral(column, cellText(cell))
    else if (cell.type === 'boolean') this.boolean(column, isTrue(cell))
    else if (cell.type === 'json' || cell.type === 'notation') this.#text(column, cellText(cell))
    else this.#time(column, cell)
  }

  #open({ start }: Column, rest: Constant | undefined): void {
    this.#output.put(start)
    this.#output.repeat(this.#lineAt, this.#lineLength)
    if (rest) this.#output.put(rest)
  }

  #text(column: Column, text: string, style = STYLE.plain): void {
    if (text.length > LONGEST_TEXT) throw tooLong(column, text.length)
    if (this.measures) column.width = Math.max(column.width, widthOf(text))
    const output = this.#output
    const before = output.length
    this.#open(column, TEXT_START)
    const isPlain = !style && text !== '' && !text.startsWith(' ') && !text.endsWith(' ')
    if (isPlain && output.addPlain(text, ESCAPES)) {
      output.put(TEXT_END)
      return
    }
    output.length = before
    this.#open(column, undefined)
    const element = `<t${/^\s|\s$|[\t\r\n]/.test(text) ? ' xml:space="preserve"' : ''}>${xmlText(text)}</t>`
    const shared = text === '' || /_x[\dA-F]{4}_/.test(element) ? this.texts.numberOf(element) : undefined
    output.add(style ? `" s="${style}" t=` : '" t=')
    output.add(shared === undefined ? `"inlineStr"><is>${element}</is></c>` : `"s"><v>${shared}</v></c>`)
  }

  #binary(column: Column, bytes: Uint8Array | null): void {
    if (bytes && bytes.length * 2 > LONGEST_TEXT) throw tooLong(column, bytes.length * 2)
    this.#text(column, cellText(bytes))
  }

  /** A sheet holds any double as it is. But of an integer, such as an id, every digit has to show. */
  #number(column: Column, number: number): void {
    const size = Math.abs(number)
    if (Number.isSafeInteger(number) && size >= 10 ** SAFE_DIGITS) this.#numeral(column, numberText(number))
    else if (size === 0 || (size >= SMALLEST && size < LARGEST)) this.#value(column, number, styleOf(column, number))
    else this.#text(column, numberText(number))
  }

  #numeral(column: Column, numeral: string): void {
    const number = Number(numeral)
    const size = Math.abs(number)
    const isShort = numeral.length <= SAFE_DIGITS && size >= SMALLEST
    const digits = isShort ? 1 : partsOf(numeral).digits.length
    if (digits === 0 || (digits <= SAFE_DIGITS && size >= SMALLEST && size < LARGEST))
      this.#value(column, number, styleOf(column, number))
    else this.#text(column, numeral)
  }

  #time(column: Column, cell: Typed): void {
    if (this.time(column, cell.type, cell.time)) return
    const clock = cell.type === 'instant' ? this.#clockAt(cell.time) : cell.time
    const shown = cell.type === 'date' ? undefined : isoTime(clock)?.slice(0, -1).replace('T', ' ')
    this.#text(column, shown ?? cellText(cell))
  }

  #value(column: Column, number: number, style: number): void {
    if (this.measures) column.width = Math.max(column.width, shownWidth(number, style))
    this.#open(column, NUMBER_STARTS[style])
    if (!writeShortNumber(this.#output, number)) this.#output.add(numberText(number))
    this.#output.put(NUMBER_END)
  }
}

function styleOf({ scale }: Column, number: number): number {
  if (Math.abs(number) >= BEYOND_IDS) return STYLE.plain
  if (scale && Math.round(number * 10 ** scale) / 10 ** scale === number) return STYLE.fixed + scale
  return Math.abs(number) >= LONG_INTEGER && Number.isInteger(number) ? STYLE.fixed : STYLE.plain
}

function shownWidth(number: number, style: number): number {
  return style >= STYLE.fixed ? number.toFixed(style - STYLE.fixed).length + 1 : NUMBER_WIDTH
}

/** A part of a day to eleven places, which is about a microsecond, and as much as a double holds of a date. */
function writeFraction(output: Output, fraction: number): void {
  const digits = Math.round(fraction * 1e11)
  const bytes = output.reserve(12)
  const start = output.length
  let high = Math.floor(digits / 1e6) | 0
  let low = (digits - high * 1e6) | 0
  bytes[start] = POINT
  for (let at = start + 11; at > start + 5; at--, low = (low / 10) | 0) bytes[at] = ZERO + (low % 10)
  for (let at = start + 5; at > start; at--, high = (high / 10) | 0) bytes[at] = ZERO + (high % 10)
  output.length += 12
}

function tooLong({ name }: Column, length: number): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    `A cell of the column ${quoted([name])} has ${length} characters, and a spreadsheet holds ${LONGEST_TEXT}. ` +
      'Shorten it in the query, leave the column out, or use another format.',
  )
}
