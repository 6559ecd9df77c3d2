import { Digits } from '../shaping/keys/exact.ts'
import { keyText, numberText } from '../shaping/keys/key-text.ts'
import { jsonReady, jsonText } from './json-text.ts'

/** What a spreadsheet takes for the start of a formula: also after blanks, and in the full-width forms. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/
/** Drivers hand `numeric` and `bigint` cells over as strings. */
const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i

function textOf(cell: unknown): string {
  if (typeof cell === 'string') return cell
  if (typeof cell !== 'object') return String(cell)
  if (cell instanceof Date || cell instanceof Digits) return keyText(cell)
  const ready = jsonReady(cell)
  return typeof ready === 'string' ? ready : jsonText(ready)
}

/**
 * Makes the function that writes one RFC 4180 field. Null is an empty field, and the empty string is `""`.
 * The benchmark's CSV race shows what csv-stringify would cost in its place.
 */
export function csvCell(delimiter: string, escapeFormulas: boolean): (cell: unknown) => string {
  const needsQuotes = new RegExp(`["\\r\\n\\u{${delimiter.codePointAt(0)?.toString(16)}}]|^$`, 'u')
  const numbersAreSafe = !/[\w.+-]/.test(delimiter)
  return (cell) => {
    if (cell === null || cell === undefined) return ''
    if (numbersAreSafe && typeof cell === 'number' && Number.isFinite(cell)) return numberText(cell)
    let text = textOf(cell)
    if (escapeFormulas && FORMULA.test(text) && !NEGATIVE_NUMBER.test(text)) text = `'${text}`
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
}
