/* The rows and columns that CSV, XLSX and Parquet share: the keys first, and then the value's cells. */

import { looseName } from '../base/names.ts'
import type { Entries } from '../shaping/mode.ts'
import { missingColumn } from '../shaping/read/columns.ts'
import { requireDense } from '../shaping/read/density.ts'
import type { Cells, Description } from '../shaping/read/description.ts'
import type { Field } from '../shaping/read/readers.ts'
import type { ColumnType } from '../sql/column-types.ts'
import type { Bytes, FormatOptions, Writer } from './format.ts'
import { fieldColumns, namedColumns, typeOfField, type ValueColumns, valueColumns } from './table-columns.ts'

export interface TableColumn {
  readonly name: string
  readonly title: string
  /** The type that the driver tells. A parser, a hook or the user's code may have made other values of it. */
  readonly type: ColumnType | undefined
}

/** All that a format of rows and columns has to provide. */
export interface Table {
  /** Called once, before any row. The columns of an empty result may be unknown. */
  start(columns: readonly TableColumn[] | undefined): void
  /** The array is reused for the next row. */
  row(cells: Cells): void
  /** For a format that can write a row faster from the fields that follow its keys. */
  readonly direct?: (fields: readonly Field[]) => DirectRows
  close(): void
  take(): Bytes
}

export interface DirectRows {
  /** The columns that are written from their bytes. */
  readonly copied: readonly number[]
  /** Sets the keys of the rows that follow. */
  keys(cells: Cells): void
  row(entry: Cells): void
}

export function tableWriter(table: Table, entries: Entries, result: Description, options: FormatOptions): Writer {
  const { keys, value: layout, read } = entries
  const headers = options.headers || {}
  // A key column that is named twice is written once.
  const levels = [...keys.keys()].filter((level) =>
    keys.slice(0, level).every((key) => key.name !== keys[level]?.name || key.position !== keys[level]?.position),
  )
  const fields = entries.fields && fieldColumns(layout, entries.fields, keys)
  const direct = fields && table.direct?.(fields)
  const line: unknown[] = levels.map(() => null)
  let columns: ValueColumns | undefined

  /** `sample` holds the first value, unless there is none. */
  const start = (sample: readonly unknown[]): ValueColumns => {
    const guessed = result.objects?.guessed || (sample.length === 0 && layout.form === 'custom')
    let ofKeys = levels.flatMap((level) => keys[level] ?? [])
    let found = valueColumns(layout, keys, sample, result)
    if (sample.length === 0 && !found.names.some(Boolean) && guessed) {
      // No row and no driver tells the columns, but their titles do.
      ofKeys = ofKeys.filter(({ name }) => name !== '' || result.names.length > 0)
      const others = Object.keys(headers).filter((name) => ofKeys.every((key) => key.name !== name))
      found = namedColumns(others, [], 'typeOf' in layout ? layout.typeOf : () => undefined)
    }
    const names = [...ofKeys.map(({ name }) => name), ...found.names]
    const types = [...ofKeys.map((key) => typeOfField(key, result)), ...found.types]
    requireDense(result, names.length)
    const unknown = guessed ? undefined : Object.keys(headers).find((name) => !names.includes(name))
    if (unknown !== undefined) throw missingColumn(unknown, names)
    const known = guessed ? looseName : String
    const titles = new Map(Object.entries(headers).map(([name, title]) => [known(name), title]))
    const all = names.map((name, at) => ({ name, title: titles.get(known(name)) ?? name, type: types[at] }))
    table.start(sample.length === 0 && !names.some(Boolean) ? undefined : all)
    return found
  }

  // A key whose rows were all dropped gets a line of blanks. Their number is known only with the columns.
  const empty: Cells[] = []
  let keyHasLine = true
  const writeEmpty = ({ names }: ValueColumns): void => {
    for (const cells of empty.splice(0)) table.row([...cells, ...names.map(() => null)])
  }
  const endKey = (): void => {
    if (!keyHasLine) empty.push(line.slice(0, levels.length))
    keyHasLine = false
    if (empty.length > 0 && layout.form !== 'custom') columns ??= start([])
    if (empty.length > 0 && columns) writeEmpty(columns)
  }
  return {
    textFrom: Number.POSITIVE_INFINITY,
    copied: direct?.copied ?? [],
    write(entry, keyValues, level) {
      if (level < keys.length) {
        endKey()
        for (let at = 0; at < levels.length; at++) line[at] = keyValues[levels[at] ?? 0]
        direct?.keys(line)
      }
      if (!entry) return
      const value = fields ? undefined : read(entry)
      columns ??= start([value])
      if (empty.length > 0) writeEmpty(columns)
      keyHasLine = true
      if (direct) return direct.row(entry)
      const cells = fields ? undefined : columns.cells(value, keyValues)
      for (let at = 0; at < columns.names.length; at++)
        line[levels.length + at] = cells ? cells[at] : fields?.[at]?.read(entry)
      table.row(line)
    },
    close() {
      columns ??= start([])
      endKey()
      table.close()
    },
    take: () => table.take(),
  }
}
