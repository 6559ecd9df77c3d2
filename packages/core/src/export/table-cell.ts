/* The kinds of cells that a table has, whatever a driver or the user's code has made. */
import { isObject } from '../base/guards.ts'
import { recalledDate, Typed, untyped, Verbatim } from '../shaping/exact/cells.ts'
import { isInterval } from '../shaping/exact/intervals.ts'
import { isNumeral } from '../shaping/exact/numbers.ts'
import { isBinary, keyText } from '../shaping/keys/key-text.ts'
import { jsonReady, jsonText } from './json-text.ts'

/** A string is a user's text, and all that is neither that nor a primitive or binary is Typed. */
export type TableCell = null | boolean | number | string | Uint8Array | Typed

export function tableCell(cell: unknown): TableCell {
  if (typeof cell === 'string' || typeof cell === 'number' || typeof cell === 'boolean') return cell
  if (cell === null || cell === undefined) return null
  if (cell instanceof Typed) return cell
  if (typeof cell === 'bigint') return new Typed('int64', cell)
  if (!isObject(cell)) return String(cell)
  if (cell instanceof Date) {
    const exact = recalledDate(cell)
    if (exact !== cell) return tableCell(exact)
    return Number.isNaN(cell.getTime()) ? null : new Typed('instant', cell, cell.getTime())
  }
  if (cell instanceof Verbatim) return new Typed(cell.type, cell)
  if (isBinary(cell)) return cell instanceof Uint8Array ? cell : new Uint8Array(cell)
  if (isInterval(cell)) return new Typed('notation', cell)
  const ready = jsonReady(cell)
  if (typeof ready !== 'string') return new Typed('json', jsonText(ready))
  // Such as Prisma's Decimal.
  return typeof cell.toFixed === 'function' && isNumeral(ready) ? new Typed('decimal', ready) : ready
}

/** The text of a cell that is not null. */
export function cellText(cell: TableCell): string {
  return keyText(untyped(cell))
}

/** A stored boolean is a letter, and SQLite's is a number. */
export function isTrue({ value }: Typed): boolean {
  return value instanceof Verbatim ? value.json === 'true' : Boolean(value)
}
