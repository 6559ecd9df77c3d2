import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import type { ScratchDatabase } from '../test/support/scratch-database.ts'
import { seed } from './data.ts'
import type { ExportJob, ExportUsage } from './export-child.ts'
import type { FetchJob, FetchUsage } from './fetch-child.ts'
import type { PausedJob, PausedUsage } from './paused-child.ts'
import { SHAPES } from './shapes.ts'

/** Peak memory belongs to a process, so each figure comes from one of its own. */
function inChild<Usage>(file: string, job: FetchJob | ExportJob | PausedJob, ...flags: string[]): Usage {
  const script = join(import.meta.dirname, file)
  return JSON.parse(execFileSync(process.execPath, [...flags, script, JSON.stringify(job)], { encoding: 'utf8' }))
}

export function seedForMemory(database: ScratchDatabase): Promise<void> {
  return seed(database, [500, 1e6], 0)
}

const rounded = (value: number): number => Number(value.toFixed(2))

/** Peak memory of buffered fetches of 1 million rows. */
export function bufferedMemory({ engine, url }: ScratchDatabase): Record<string, unknown>[] {
  const rows = 1e6
  return SHAPES.flatMap(({ mode }) =>
    (['kysely', 'knex'] as const).map((host) => {
      const measure = (shaped: boolean): FetchUsage =>
        inChild('fetch-child.ts', { engine, url, host, mode, shaped, rows }, '--expose-gc')
      const [stock, ours] = [measure(false), measure(true)]
      return {
        engine,
        host,
        mode,
        'stock peak MB': stock.peakMb,
        'fetchmode peak MB': ours.peakMb,
        'share of peak': rounded(ours.peakMb / stock.peakMb),
        'share of growth': rounded((ours.peakMb - ours.idleMb) / (stock.peakMb - stock.idleMb)),
        'stock kept MB': stock.keptMb,
        'fetchmode kept MB': ours.keptMb,
      }
    }),
  )
}

const EXPORTS = {
  'small groups': { key: 'customer_id', checkOrder: false },
  'small groups, order check': { key: 'customer_id', checkOrder: true },
  'one huge group': { key: 'shop', checkOrder: true },
  'slow sink': { key: 'customer_id', checkOrder: false, bytesPerMs: 40_000 },
}

/** Grouped JSON exports of 1 and 10 million rows in a 96 MB heap. */
export async function exportMemory(
  database: ScratchDatabase,
  report: (row: Record<string, unknown>) => void,
): Promise<void> {
  const { engine, url, run } = database
  await run('create table highs (n integer primary key)')
  await run('insert into highs select x.n * 10 + y.n from numbers x cross join numbers y where y.n < 10')
  const rows = {
    postgres: '(select n as high, generate_series(0, 999) as low from highs) t',
    // A join that uses no index would go through a buffer, which mixes the groups.
    mysql:
      '(select x.n as high, y.n as low from highs x straight_join numbers y force index (primary) on y.n > x.n - 99999) t',
    sqlite: '(select x.n as high, y.n as low from highs x cross join numbers y) t',
  }[engine]
  await run(
    `create view sales as select high, 1 as shop, high * 1000 + low - low % 20 as customer_id, high * 1000 + low as id from ${rows}`,
  )
  for (const host of ['kysely', 'knex'] as const) {
    for (const [name, settings] of Object.entries(EXPORTS)) {
      const measure = (count: number): ExportUsage =>
        inChild(
          'export-child.ts',
          { engine, url, host, rows: count, format: 'json', ...settings },
          '--max-old-space-size=96',
        )
      const [small, large] = [measure(1e6), measure(1e7)]
      report({
        engine,
        host,
        export: name,
        '1M peak MB': small.peakMb,
        '10M peak MB': large.peakMb,
        'peak ratio': rounded(large.peakMb / small.peakMb),
        'young MB': `${small.youngMb}, ${large.youngMb}`,
        '1M s': rounded(small.seconds),
        '10M s': rounded(large.seconds),
        'time ratio': rounded(large.seconds / small.seconds),
      })
    }
  }
}

/** Grouped XLSX and Parquet exports of the ten-column table, and of ten times its rows, in a 96 MB heap. */
export async function fileMemory(
  { engine, url, run }: ScratchDatabase,
  rows: number,
): Promise<Record<string, unknown>[]> {
  await run(`create table sales_${rows * 10} as select s.* from numbers cross join sales_${rows} s where n < 10`)
  return (['xlsx', 'parquet'] as const).map((format) => {
    const job = { engine, url, host: 'kysely', format, key: 'customer_id', checkOrder: false } as const
    const measure = (count: number): ExportUsage =>
      inChild('export-child.ts', { ...job, rows: count }, '--max-old-space-size=96')
    const [small, large] = [measure(rows), measure(rows * 10)]
    return {
      engine,
      format,
      'peak MB': small.peakMb,
      'tenfold peak MB': large.peakMb,
      'peak ratio': rounded(large.peakMb / small.peakMb),
      'young MB': `${small.youngMb}, ${large.youngMb}`,
      'time ratio': rounded(large.seconds / small.seconds),
    }
  })
}

const ON_POSTGRES_JS = ['kysely', 'plugin', 'drizzle', 'query', 'template', 'transform.row']
const PAUSED_STACKS = {
  postgres: [
    'foreign knex',
    ...['3.4', '4'].flatMap((version) => ON_POSTGRES_JS.map((on) => `postgres.js ${version} ${on}`)),
  ],
  mysql: ['foreign knex'],
  sqlite: ['node:sqlite', 'libsql', 'from'],
}

/** The MB that a stream or export of 100 kB rows holds while its consumer waits. */
export async function pausedMemory({ engine, url, run, insert }: ScratchDatabase, only: RegExp): Promise<object[]> {
  await run('create table wide_ids (id integer primary key)')
  await insert(
    'wide_ids',
    Array.from({ length: 5000 }, (_, index) => [index + 1]),
  )
  const body = engine === 'sqlite' ? 'hex(zeroblob(50000 + id - id))' : "repeat('x', 100000 + id - id)"
  await run(`create view wide as select id, ${body} as body from wide_ids`)
  return ['kysely', 'knex', 'plugin', 'stock kysely', ...PAUSED_STACKS[engine]]
    .filter((stack) => only.test(stack))
    .map((stack) => ({
      engine,
      stack,
      ...inChild<PausedUsage>('paused-child.ts', { engine, url, stack }, '--expose-gc'),
    }))
}
