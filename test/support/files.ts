/* Reads exported files back, with readers that are not ours. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { DuckDBInstance } from '@duckdb/node-api'
import ExcelJS from 'exceljs'
import { unzipSync } from 'fflate'

type File = Uint8Array | AsyncIterable<Uint8Array>

export async function bytesOf(file: File): Promise<Buffer> {
  return file instanceof Uint8Array ? Buffer.from(file) : buffer(file)
}

/** The parts of a ZIP file, by their paths. */
export function partsOf(zip: Uint8Array): Record<string, Buffer> {
  return Object.fromEntries(Object.entries(unzipSync(zip)).map(([path, bytes]) => [path, Buffer.from(bytes)]))
}

export async function workbookOf(file: File): Promise<ExcelJS.Workbook> {
  return new ExcelJS.Workbook().xlsx.load(new Uint8Array(await bytesOf(file)).buffer)
}

/** The lines of a sheet. An empty cell is null, and a date is `{ date }` with what its clock shows. */
export function linesOf(sheet: ExcelJS.Worksheet): unknown[][] {
  const shown = (value: unknown) => (value instanceof Date ? { date: value.toISOString().slice(0, -1) } : value)
  const { rowCount, columnCount } = sheet
  return Array.from({ length: rowCount }, (_, line) =>
    Array.from({ length: columnCount }, (_, column) => shown(sheet.getCell(line + 1, column + 1).value)),
  )
}

export const xlsxLines = async (file: File) => (await workbookOf(file)).worksheets.flatMap(linesOf)

let duckDb: Promise<DuckDBInstance> | undefined

/** The rows of each statement, in which `file` is the Parquet file. */
export async function askDuckDb(file: File, ...statements: string[]) {
  const bytes = await bytesOf(file)
  duckDb ??= DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false', threads: '1' })
  const connection = await (await duckDb).connect()
  const folder = mkdtempSync(join(tmpdir(), 'fetchmode-'))
  const path = join(folder, 'file.parquet')
  try {
    writeFileSync(path, bytes)
    await connection.run(`set TimeZone = 'UTC'; create temp view file as from '${path}'`)
    await connection.run(`create temp view chunks as from parquet_metadata('${path}')`)
    const results = []
    for (const sql of statements) results.push((await connection.runAndReadAll(sql)).getRowsJson())
    return results
  } finally {
    connection.closeSync()
    rmSync(folder, { recursive: true })
  }
}

/** The type of each column by its name, and each cell as DuckDB's text. */
export async function parquetOf(file: File) {
  // DuckDB's client drops a byte-order mark at the start of a text.
  const [columns = [], marked = []] = await askDuckDb(
    file,
    'describe file',
    "select '.' || cast(columns(*) as text) from file",
  )
  const rows = marked.map((row) => row.map((cell) => (cell === null ? null : String(cell).slice(1))))
  return { types: Object.fromEntries(columns.map(([name, type]) => [name, type])), rows }
}

// biome-ignore format: a table
export const HOSTILE_TEXTS = [
  '=1+1', '+1', '-1+1', '@x', "'a", '007', '1e5', 'TRUE', '2024-03-01', '#N/A', '', ' a ', '\ta\t', 'a\nb', 'a\r\nb\r',
  '</t></is><f>1+1</f>', '&amp;"', ']]>', '\0\x01\x08\v\f\x1f\x7f\x85', '\ufffe\uffff\ufeff\u2028',
  '_x0041_', '_x005F_x0041_', '_x0041_x0042_', '_x0041\x01', '\ud800', 'a\udc00b', '😀é日本',
]
