/* Writes the usual cells of a sheet straight from the driver's bytes. They come out as `SheetRows.cell` would have them. */

import { corrector } from '../../shaping/details/exported.ts'
import { wireTime } from '../../shaping/details/typing.ts'
import type { Cells, Description, Detail, WireCell } from '../../shaping/read/description.ts'
import type { Purpose } from '../../shaping/read/purpose.ts'
import type { Field } from '../../shaping/read/readers.ts'
import { isNumeral } from '../cell-writer.ts'
import type { DirectRows } from '../table.ts'
import { STYLE } from './parts.ts'
import type { Column, SheetRows } from './rows.ts'

/** Gives false, with nothing written, for a cell that has to be decoded after all. */
type Copy = (rows: SheetRows, column: Column, bytes: Uint8Array, start: number, end: number) => boolean

/** A number of so many characters keeps its digits, and shows without an exponent. */
const SHORT_NUMBER = 11
const [POINT, LETTER_F, LETTER_T] = [46, 102, 116]

interface Sheet {
  startRow(): SheetRows
  endRow(): void
}

type WriteField = (rows: SheetRows, column: Column, entry: Cells) => void

export function directRows(fields: readonly Field[], result: Description, purpose: Purpose, sheet: Sheet): DirectRows {
  const copied: number[] = []
  const writes = fields.map(({ whole, detail: detailIn, position, read }): WriteField => {
    const detail = whole && purpose.typed ? detailIn(result) : undefined
    const wire = detail?.wireCell?.()
    const copy = detail && wire && copierOf(detail, wire)
    if (!copy) return (rows, column, entry) => rows.cell(column, read(entry))
    copied.push(position)
    const correct = corrector(detail, purpose) ?? ((cell) => cell)
    const { row, column: at } = wire
    return (rows, column) => {
      const start = row.bounds[at * 2] ?? -1
      if (start >= 0 && (rows.measures || !copy(rows, column, row.bytes, start, row.bounds[at * 2 + 1] ?? 0)))
        rows.cell(column, correct(wire.value()))
    }
  })
  let keys: Cells = []
  return {
    copied,
    keys(cells) {
      keys = cells
    },
    row(entry) {
      const rows = sheet.startRow()
      const first = rows.columns.length - writes.length
      for (let index = 0; index < rows.columns.length; index++) {
        const column = rows.columns[index]
        if (column && index < first) rows.cell(column, keys[index])
        else if (column) writes[index - first]?.(rows, column, entry)
      }
      sheet.endRow()
    },
  }
}

/** Nothing for a column whose cells are all decoded. */
function copierOf(detail: Detail, wire: WireCell): Copy | undefined {
  const { type, scale = 0 } = detail
  if (detail.array) return undefined
  const timeAt = wireTime(detail, wire)
  if (timeAt) return (rows, column, _, start, end) => rows.time(column, type, timeAt(start, end))
  if (wire.form === 'boolean' && type === 'boolean')
    return (rows, column, bytes, start, end) =>
      end - start === 1 &&
      (bytes[start] === LETTER_T || bytes[start] === LETTER_F) &&
      rows.boolean(column, bytes[start] === LETTER_T)
  if (wire.form !== 'text' && wire.form !== 'integer') return undefined
  if (type === 'text' && wire.form === 'text')
    return (rows, column, bytes, start, end) => rows.copyText(column, bytes, start, end)
  const hasFraction = type === 'decimal' && wire.form === 'text'
  if (!hasFraction && type !== 'integer' && type !== 'int64') return undefined
  // A parser that keeps an integer as text has not asked for a number.
  if (type === 'integer' && wire.form === 'text') return undefined
  const style = scale > 0 ? STYLE.fixed + scale : STYLE.plain
  return (rows, column, bytes, start, end) =>
    end - start <= SHORT_NUMBER &&
    (scale === 0 || (end - scale > start && bytes[end - scale - 1] === POINT)) &&
    isNumeral(bytes, start, end, hasFraction) &&
    rows.copyNumber(column, style, bytes, start, end)
}
