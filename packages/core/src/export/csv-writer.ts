import type { Entries } from '../shaping/mode.ts'
import { missingColumn } from '../shaping/read/columns.ts'
import { requireDense } from '../shaping/read/density.ts'
import type { Description } from '../shaping/read/description.ts'
import { looseName } from '../sql/tokens.ts'
import type { CsvExportOptions } from '../types/shaped-query.ts'
import { CellWriter } from './cell-writer.ts'
import { csvCells } from './csv-cell.ts'
import { fieldColumns, type ValueColumns, valueColumns } from './csv-columns.ts'
import { bytesOf, Output } from './output.ts'
import type { Writer } from './writer.ts'

const LINE_END = bytesOf('\r\n')

export function csvWriter(
  entries: Entries,
  result: Description,
  output: Output,
  options: CsvExportOptions<string>,
): Writer {
  const { keys, value: layout, read } = entries
  const { bom = false, escapeFormulas = true, headers = {} } = options
  const format = csvCells(options.delimiter ?? ',', escapeFormulas)
  const delimiter = bytesOf(options.delimiter ?? ',')
  const cells = new CellWriter(output, format)
  // A key column that is named twice is written once.
  const levels = [...keys.keys()].filter((level) =>
    keys.slice(0, level).every((key) => key.name !== keys[level]?.name || key.position !== keys[level]?.position),
  )
  const fields = entries.fields && fieldColumns(layout, entries.fields, keys)
  const writes = fields?.map((field) => cells.forField(field, result))
  // The fields of the keys, each with its delimiter. They are written anew only when a key changes.
  const keyPart = new Output()
  const keyCells = new CellWriter(keyPart, format)
  let columns: ValueColumns | undefined
  if (bom) output.add('\ufeff')

  const endLine = (start: number, hasFields: boolean): void => {
    if (hasFields) output.length -= delimiter.length
    // Readers skip a blank line, and its row with it.
    if (output.length === start) output.add('""')
    output.copy(LINE_END)
  }
  const values = (row: readonly unknown[]): void => {
    for (const cell of row) {
      cells.value(cell)
      output.copy(delimiter)
    }
  }
  const header = (sample: readonly unknown[]): ValueColumns => {
    const found = valueColumns(layout, keys, sample)
    const names = [...levels.map((level) => keys[level]?.name ?? ''), ...found.names]
    requireDense(result, names.length)
    if (headers === false || (sample.length === 0 && !names.some(Boolean))) return found
    const guessed = result.guessed || (sample.length === 0 && layout.form === 'custom')
    const unknown = guessed ? undefined : Object.keys(headers).find((name) => !names.includes(name))
    if (unknown !== undefined) throw missingColumn(unknown, names)
    const known = guessed ? looseName : String
    const titles = new Map(Object.entries(headers).map(([name, title]) => [known(name), title]))
    const start = output.length
    values(names.map((name) => titles.get(known(name)) ?? name))
    endLine(start, names.length > 0)
    return found
  }
  // A key whose rows were all dropped gets a line of blanks. Their number is known only with the header.
  const empty: Uint8Array[] = []
  let keyHasLine = true
  const writeEmpty = ({ names }: ValueColumns): void => {
    for (const part of empty.splice(0)) {
      const start = output.length
      output.copy(part)
      values(names.map(() => null))
      endLine(start, true)
    }
  }
  const endKey = (): void => {
    if (!keyHasLine) empty.push(keyPart.take())
    keyPart.length = 0
    keyHasLine = false
    if (empty.length > 0 && layout.form !== 'custom') columns ??= header([])
    if (empty.length > 0 && columns) writeEmpty(columns)
  }
  return {
    textFrom: Number.POSITIVE_INFINITY,
    copied: cells.copied,
    write(entry, keyValues, level) {
      if (level < keys.length) {
        endKey()
        for (const each of levels) {
          keyCells.value(keyValues[each])
          keyPart.copy(delimiter)
        }
      }
      if (!entry) return
      const value = writes ? undefined : read(entry)
      columns ??= header([value])
      if (empty.length > 0) writeEmpty(columns)
      keyHasLine = true
      const start = output.length
      output.copy(keyPart.bytes, 0, keyPart.length)
      if (!writes) values(columns.cells(value, keyValues))
      for (let index = 0; writes && index < writes.length; index++) {
        writes[index]?.(entry)
        output.copy(delimiter)
      }
      endLine(start, output.length > start)
    },
    flush() {},
    close() {
      columns ??= header([])
      endKey()
    },
  }
}
