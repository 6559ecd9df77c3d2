import { PassThrough } from 'node:stream'
import ExcelJS from 'exceljs'
import { type ColumnSource, parquetWriteBuffer } from 'hyparquet-writer'
import { askDuckDb, partsOf } from '../test/support/files.ts'
import type { Connections, Loose } from './connections.ts'
import { knexHost, kyselyHost } from './hosts.ts'
import type { Race } from './measure.ts'
import { SALES } from './sales.ts'
import { pieces } from './stream-races.ts'

export const FILE_ROWS = 200_000

const FORMATS: Record<string, string> = {
  total: '0.00',
  paid_at: 'yyyy-mm-dd hh:mm:ss.000',
  created_at: 'yyyy-mm-dd hh:mm:ss',
  due_on: 'yyyy-mm-dd',
}

const joined = (all: Loose[]): Buffer => Buffer.concat(all)

/** With `useStyles`, its file looks like ours. Without, a timestamp shows only its day, and the header is not bold. */
async function withExceljs(query: Loose, useStyles: boolean): Promise<unknown[]> {
  const stream = new PassThrough()
  const written = pieces(stream)
  const workbook = new ExcelJS.stream.xlsx.WorkbookWriter({ stream, useStyles })
  const sheet = workbook.addWorksheet('Sheet1', { views: [{ state: 'frozen', ySplit: 1 }] })
  sheet.columns = SALES.map((header) => ({
    header,
    width: 25,
    style: FORMATS[header] ? { numFmt: FORMATS[header] } : {},
  }))
  sheet.getRow(1).font = { bold: true }
  for await (const row of query.stream(2000)) sheet.addRow(Object.values({ ...row, total: Number(row.total) })).commit()
  await workbook.commit()
  return written
}

async function withHyparquet(query: Loose): Promise<unknown[]> {
  const rows: Loose[] = await query.execute()
  const columnData: ColumnSource[] = SALES.map((name) => ({ name, data: rows.map((row) => row[name]) }))
  return [new Uint8Array(parquetWriteBuffer({ columnData }))]
}

/** XLSX and Parquet, against the usual library behind stock Kysely. */
export function fileRaces(connections: Connections): Race[] {
  const kysely = kyselyHost(connections)
  const hosts = [kysely, knexHost(connections)]
  const select = [`sales_${FILE_ROWS}`, SALES, true] as const
  const race = (
    name: string,
    baseline: string,
    stocks: Record<string, (query: Loose) => Promise<unknown>>,
    count: (file: Buffer) => unknown,
  ): Race => ({
    engine: connections.target.engine,
    name: `sales ${name}`,
    rows: FILE_ROWS,
    contenders: [
      ...Object.entries(stocks).map(([name, stock]) => ({ name, baseline, run: () => stock(kysely.stock(...select)) })),
      ...hosts.map((host) => ({
        name: `${host.name} + fetchmode`,
        baseline,
        run: () =>
          pieces(
            host
              .ours(...select)
              .fetchUsing('row')
              .export(name.toLowerCase()),
          ),
      })),
    ],
    // The files differ in how they hold a date, but each has every row's UUID.
    normalize: (all: Loose[]) => count(joined(all)),
    expected: FILE_ROWS,
    bytes: (all: Loose[]) => all.reduce((sum, { length }) => sum + length, 0),
  })
  return [
    race(
      'XLSX',
      'exceljs',
      { exceljs: (query) => withExceljs(query, true), 'exceljs, no styles': (query) => withExceljs(query, false) },
      (file) =>
        partsOf(file)
          ['xl/worksheets/sheet1.xml']?.toString()
          .match(/-4000-8000-/g)?.length,
    ),
    race('Parquet', 'hyparquet-writer', { 'hyparquet-writer': withHyparquet }, async (file) =>
      (await askDuckDb(file, 'select count(distinct uuid)::int from file')).flat(2).at(0),
    ),
  ]
}
