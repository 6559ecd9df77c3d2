import { FetchModeError } from '../../base/errors.ts'
import { quoted } from '../../base/wording.ts'
import { untyped, Verbatim } from '../../shaping/exact/cells.ts'
import { shownKey } from '../../shaping/keys/key-text.ts'
import type { Format } from '../format.ts'
import { type Table, type TableColumn, tableWriter } from '../table.ts'
import { type TableCell, tableCell } from '../table-cell.ts'
import { type ColumnKind, kindFor } from './column-kinds.ts'
import { isJson, loadParquet, type ParquetFile, type SchemaElement } from './library.ts'

/** A row group ends at so many rows, or when its cells take about so many bytes of memory. */
const [GROUP_ROWS, GROUP_BYTES, BYTES_A_CELL] = [32_768, 16 << 20, 32]
/** The library keeps each group's least and greatest cell whole until the end of the file. */
const LONGEST_WITH_STATISTICS = 256

/** For an empty result whose columns nobody tells. Readers refuse a file that has none. */
const UNKNOWN = [{ name: 'value', title: 'value', type: undefined }]

export const parquet: Format = {
  isTyped: ({ values }) => values !== 'stored',
  async prepare(options) {
    const open = await loadParquet()
    return (entries, result) => tableWriter(rowGroups(open, options.values === 'stored'), entries, result, options)
  },
}

interface Column extends TableColumn {
  /** Set once the first row group is there. */
  kind?: ColumnKind
  /** The cells of the first group, until they have settled the kind. */
  readonly first: TableCell[]
  data: unknown[]
  longest: number
}

function rowGroups(open: (schema: SchemaElement[]) => ParquetFile, stored: boolean): Table {
  let columns: Column[] = []
  let file: ParquetFile | undefined
  let [rows, bytes] = [0, 0]

  const openFile = (): ParquetFile => {
    const elements = columns.map((column): SchemaElement => {
      const kind = kindFor(column.type, column.first, stored)
      column.kind = kind
      column.data = column.first.splice(0).map((cell) => (cell === null ? null : kind.store(cell)))
      return { ...kind.element, name: column.title, repetition_type: 'OPTIONAL' }
    })
    return open([{ name: 'root', num_children: elements.length }, ...elements])
  }
  const endGroup = (): ParquetFile => {
    file ??= openFile()
    const group = columns.map(({ title, data, longest, kind }) => ({
      name: title,
      data,
      statistics: longest <= LONGEST_WITH_STATISTICS && kind !== undefined && !isJson(kind.element),
      // The library's dictionary is a Map, which takes 0 and -0 for one key.
      ...(data.some(isNegativeZero) && { encoding: 'PLAIN' as const }),
    }))
    if (rows > 0) file.writeGroup(group, rows)
    for (const column of columns) Object.assign(column, { data: [], longest: 0 })
    rows = 0
    bytes = 0
    return file
  }
  return {
    start(all = UNKNOWN) {
      requireDistinct(all)
      columns = all.map((column) => ({ ...column, first: [], data: [], longest: 0 }))
    },
    row(cells) {
      for (let index = 0; index < columns.length; index++) {
        const column = columns[index]
        if (!column) continue
        const cell = tableCell(cells[index])
        const length = lengthOf(cell)
        bytes += BYTES_A_CELL + length
        if (length > column.longest) column.longest = length
        if (!column.kind) column.first.push(cell)
        else column.data.push(cell === null ? null : (column.kind.store(cell) ?? refuse(column, cell)))
      }
      if (++rows === GROUP_ROWS || bytes >= GROUP_BYTES) endGroup()
    },
    close: () => endGroup().finish(),
    take: () => file?.take() ?? new Uint8Array(0),
  }
}

const isNegativeZero = (cell: unknown): boolean => cell === 0 && Object.is(cell, -0)

function lengthOf(cell: TableCell): number {
  const value = untyped(cell)
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length
  return value instanceof Verbatim ? value.text.length : 0
}

function requireDistinct(columns: readonly TableColumn[]): void {
  const seen = new Set<string>()
  for (const { title } of columns) {
    if (seen.has(title))
      throw new FetchModeError(
        'AMBIGUOUS_COLUMN',
        `Two columns are named ${quoted([title])}, and Parquet has each name once. Give each its own alias or title.`,
      )
    seen.add(title)
  }
}

function refuse({ name, kind }: Column, cell: TableCell): never {
  throw new FetchModeError(
    'UNSUPPORTED',
    `The column ${quoted([name])} is written as ${kind?.name}, which cannot hold its later cell ${shownKey(untyped(cell))}. ` +
      'Give all its cells one type, for example by a cast to text.',
  )
}
