import { LONGEST_SHEET_NAME } from '../../running/method-options.ts'
import type { Description } from '../../shaping/read/description.ts'
import type { Purpose } from '../../shaping/read/purpose.ts'
import type { Format, FormatOptions } from '../format.ts'
import { Output, utf8 } from '../output.ts'
import { type Table, tableWriter } from '../table.ts'
import { zoneClock } from '../zone-clock.ts'
import { directRows } from './copied-cells.ts'
import { closingParts, openingParts, SHEET_END, sheetPath, sheetStart } from './parts.ts'
import { SheetRows } from './rows.ts'
import { ZipWriter } from './zip.ts'

const MOST_LINES = 1_048_576
/** The widths of the columns stand before the rows, so the first rows wait until they have been measured. */
const [MEASURED_LINES, MEASURED_BYTES] = [500, 1 << 20]

export const xlsx: Format = {
  isTyped: ({ values }) => values !== 'stored',
  prepare: (options) => (entries, result, purpose) =>
    tableWriter(workbook(options, result, purpose), entries, result, options),
}

function workbook({ headers, sheet, timeZone }: FormatOptions, result: Description, purpose: Purpose): Table {
  const zip = new ZipWriter()
  const output = new Output()
  /** What waits to be compressed, by the path of its part. */
  const waiting = openingParts().map(([path, xml]) => ({ path, bytes: utf8(xml) }))
  /** Memory that has been compressed. New memory for each batch would keep the garbage collector busy. */
  const spares: ArrayBuffer[] = []
  let rows = new SheetRows(output, [], zoneClock())
  let titles: readonly string[] | undefined
  let sheets = 1
  let line = 0
  let closed = false

  const startRows = (): void => {
    line = titles ? 1 : 0
    if (titles) rows.header(titles)
  }
  const addStart = (): void => {
    rows.measures = false
    waiting.push({ path: sheetPath(sheets), bytes: utf8(sheetStart(rows.widths, titles !== undefined)) })
  }
  const addRows = (): void => void waiting.push({ path: sheetPath(sheets), bytes: output.exchange(spares.pop()) })
  const endSheet = (): void => {
    if (rows.measures) addStart()
    output.add(SHEET_END)
    addRows()
  }
  const startRow = (): SheetRows => {
    if (line === MOST_LINES) {
      endSheet()
      sheets++
      addStart()
      startRows()
    }
    rows.startRow(++line)
    return rows
  }
  const endRow = (): void => {
    rows.endRow()
    if (rows.measures && (line >= MEASURED_LINES || output.length >= MEASURED_BYTES)) addStart()
  }
  return {
    start(columns) {
      rows = new SheetRows(output, columns ?? [], zoneClock(timeZone))
      titles = headers === false ? undefined : columns?.map(({ title }) => title)
      startRows()
    },
    row(cells) {
      startRow().columns.forEach((column, index) => void rows.cell(column, cells[index]))
      endRow()
    },
    direct: (fields) => directRows(fields, result, purpose, { startRow, endRow }),
    close() {
      endSheet()
      const names = Array.from({ length: sheets }, (_, at) => sheetName(sheet, at + 1))
      for (const [path, xml] of closingParts(names, rows.texts.elements)) waiting.push({ path, bytes: utf8(xml) })
      closed = true
    },
    take() {
      if (rows.measures) return new Uint8Array(0)
      if (!closed) addRows()
      const [parts, isLast] = [waiting.splice(0), closed]
      return async () => {
        for (const { path, bytes } of parts) {
          await zip.write(path, bytes)
          spares.push(bytes.buffer)
        }
        if (isLast) await zip.end()
        return zip.take()
      }
    },
  }
}

/** A further sheet has its number in its name. */
function sheetName(given: string | undefined, number: number): string {
  if (given === undefined) return `Sheet${number}`
  if (number === 1) return given
  const numbered = (suffix: string): string => given.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix
  // A long name that ends in a number would come twice.
  return numbered(` (${number})`) === given ? numbered(` #${number}`) : numbered(` (${number})`)
}
