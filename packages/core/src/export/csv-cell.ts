import { Verbatim } from '../shaping/keys/exact.ts'
import { keyText, numberText } from '../shaping/keys/key-text.ts'
import type { CellFormat } from './cell-writer.ts'
import { jsonReady, jsonText } from './json-text.ts'
import { escapesOf } from './output.ts'

/** What a spreadsheet takes for the start of a formula: also after blanks, and in the full-width forms. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/
/** Drivers hand `numeric` and `bigint` cells over as strings. */
const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

/** Beyond ASCII, a byte does not show its character: these start the blanks and the full-width signs. */
const FORMULA_STARTS = Array.from({ length: 256 }, (_, byte) =>
  byte < 128 ? FORMULA.test(`${String.fromCharCode(byte)}=`) : [0xc2, 0xe1, 0xe2, 0xe3, 0xef].includes(byte),
)

function textOf(cell: unknown): string {
  if (typeof cell === 'string') return cell
  if (typeof cell === 'number') return numberText(cell)
  if (typeof cell !== 'object') return String(cell)
  if (cell instanceof Date || cell instanceof Verbatim) return keyText(cell)
  const ready = jsonReady(cell)
  return typeof ready === 'string' ? ready : jsonText(ready)
}

/**
 * One RFC 4180 field. Null is an empty field, and the empty string is `""`.
 * The benchmark's CSV race shows what csv-stringify would cost in its place.
 */
export function csvCells(delimiter: string, escapeFormulas: boolean): CellFormat & { text(cell: unknown): string } {
  const needsQuotes = new RegExp(`["\\r\\n\\u{${delimiter.codePointAt(0)?.toString(16)}}]|^$`, 'u')
  const quoted = (text: string): string => (needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
  return {
    text(cell) {
      if (cell === null || cell === undefined) return ''
      const text = textOf(cell)
      return quoted(escapeFormulas && FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text)
    },
    nullText: new Uint8Array(0),
    quotes: false,
    escapes: escapesOf((char) => (needsQuotes.test(char) ? quoted(char).slice(1, -1) : undefined)),
    doubtfulStarts: FORMULA_STARTS,
    hasShortcuts: /^[^\w.:+\-\u0080-\uffff]$/.test(delimiter),
  }
}
