import { Typed } from '../shaping/exact/cells.ts'
import type { Cells, Description } from '../shaping/read/description.ts'
import type { Purpose } from '../shaping/read/purpose.ts'
import { type CellFormat, CellWriter } from './cell-writer.ts'
import type { Format, FormatOptions } from './format.ts'
import { isoTime } from './iso-time.ts'
import { escapesOf, Output, utf8 } from './output.ts'
import { type Table, tableWriter } from './table.ts'
import { cellText, type TableCell, tableCell } from './table-cell.ts'
import { zoneClock } from './zone-clock.ts'

/** What a spreadsheet takes for the start of a formula: also after blanks, and in the full-width forms. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/
/** Drivers hand `numeric` and `bigint` cells over as strings. */
const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

/** Beyond ASCII, a byte does not show its character: these start the blanks and the full-width signs. */
const FORMULA_STARTS = Array.from({ length: 256 }, (_, byte) =>
  byte < 128 ? FORMULA.test(`${String.fromCharCode(byte)}=`) : [0xc2, 0xe1, 0xe2, 0xe3, 0xef].includes(byte),
)

const LINE_END = utf8('\r\n')

const isTyped = ({ decimal, timeZone }: FormatOptions): boolean => decimal === ',' || timeZone !== undefined

export const csv: Format = {
  isTyped,
  prepare: (options) => (entries, result, purpose) =>
    tableWriter(csvTable(options, result, purpose), entries, result, options),
}

/**
 * One RFC 4180 field. Null is an empty field, and the empty string is `""`.
 * The benchmark's CSV race shows what csv-stringify would cost in its place.
 */
function csvCells(options: FormatOptions): CellFormat {
  const { delimiter = ',', escapeFormulas = true, decimal = '.', timeZone } = options
  const needsQuotes = new RegExp(`["\\r\\n\\u{${delimiter.codePointAt(0)?.toString(16)}}]|^$`, 'u')
  const quoted = (text: string): string => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
  const clockAt = timeZone === undefined ? undefined : zoneClock(timeZone)

  const textOf = (cell: TableCell): string => {
    if (typeof cell === 'string')
      return escapeFormulas && FORMULA.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell
    const type = cell instanceof Typed ? cell.type : typeof cell
    if (type === 'number' || type === 'decimal') return cellText(cell).replace('.', decimal)
    // MariaDB's JSON may be no JSON at all.
    if (type === 'json') return textOf(cellText(cell))
    const isTime = clockAt && cell instanceof Typed && (type === 'instant' || type === 'timestamp')
    const time = isTime && isoTime(type === 'instant' ? clockAt(cell.time) : cell.time)
    return time ? time.slice(0, -1).replace('T', ' ') : cellText(cell)
  }
  return {
    text(value) {
      const cell = tableCell(value)
      return cell === null ? '' : quoted(textOf(cell))
    },
    nullText: new Uint8Array(0),
    quotes: false,
    escapes: escapesOf((char) => (needsQuotes.test(char) ? quoted(char).slice(1, -1) : undefined)),
    doubtfulStarts: FORMULA_STARTS,
    hasShortcuts: /^[^\w.:+\-\u0080-\uffff]$/.test(delimiter),
  }
}

function csvTable(options: FormatOptions, result: Description, purpose: Purpose): Table {
  const output = new Output()
  const format = csvCells(options)
  const delimiter = utf8(options.delimiter ?? ',')
  const cells = new CellWriter(output, format, purpose)
  if (options.bom) output.add('\ufeff')

  const endLine = (start: number): void => {
    if (output.length > start) output.length -= delimiter.length
    // Readers skip a blank line, and its row with it.
    if (output.length === start) output.add('""')
    output.copy(LINE_END)
  }
  const row = (values: Cells): void => {
    const start = output.length
    for (const value of values) {
      cells.value(value)
      output.copy(delimiter)
    }
    endLine(start)
  }
  return {
    start(columns) {
      if (options.headers !== false && columns) row(columns.map(({ title }) => title))
    },
    row,
    direct(fields) {
      const writes = fields.map((field) => cells.forField(field, result))
      // The fields of the keys, each with its delimiter. They are written anew only when a key changes.
      const keyPart = new Output()
      const keyCells = new CellWriter(keyPart, format, purpose)
      return {
        copied: cells.copied,
        keys(keys) {
          keyPart.length = 0
          for (const key of keys) {
            keyCells.value(key)
            keyPart.copy(delimiter)
          }
        },
        row(entry) {
          const start = output.length
          output.copy(keyPart.bytes, 0, keyPart.length)
          for (let index = 0; index < writes.length; index++) {
            writes[index]?.(entry)
            output.copy(delimiter)
          }
          endLine(start)
        },
      }
    },
    close() {},
    take: () => output.take(),
  }
}
