import type { Entries } from '../shaping/mode.ts'
import type { CsvExportOptions } from '../types/shaped-query.ts'
import { csvCell } from './csv-cell.ts'
import { type ValueColumns, valueColumns } from './csv-columns.ts'
import type { Output } from './output.ts'
import type { Writer } from './writer.ts'

export function csvWriter({ keys, value: layout }: Entries, output: Output, options: CsvExportOptions): Writer {
  const { delimiter = ',', bom = false, escapeFormulas = true } = options
  const field = csvCell(delimiter, escapeFormulas)
  // A key column that is named twice is written once.
  const levels = [...keys.keys()].filter((level) =>
    keys.slice(0, level).every((key) => key.name !== keys[level]?.name || key.position !== keys[level]?.position),
  )
  if (bom) output.add('\ufeff')
  let columns: ValueColumns | undefined
  let keyFields = ''

  const line = (start: string, cells: readonly unknown[]): void => {
    let fields = start
    for (let index = 0; index < cells.length; index++) {
      fields += index > 0 || levels.length > 0 ? delimiter + field(cells[index]) : field(cells[index])
    }
    // Readers skip a blank line, and its row with it.
    output.add(`${fields === '' ? '""' : fields}\r\n`)
  }
  const keyPart = (cells: readonly unknown[]): string => levels.map((level) => field(cells[level])).join(delimiter)
  const header = (sample: readonly unknown[]): ValueColumns => {
    const found = valueColumns(layout, keys, sample)
    const keyNames = keys.map((key) => key.name)
    if (sample.length > 0 || [...keyNames, ...found.names].some(Boolean)) line(keyPart(keyNames), found.names)
    return found
  }
  return {
    textFrom: Number.POSITIVE_INFINITY,
    write(value, keyValues, level) {
      columns ??= header([value])
      if (level < keys.length) keyFields = keyPart(keyValues)
      line(keyFields, columns.cells(value, keyValues))
    },
    flush() {},
    close() {
      columns ??= header([])
    },
  }
}
