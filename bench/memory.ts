import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import type { ScratchDatabase } from '../test/support/scratch-database.ts'
import { seedNumbers } from './data.ts'
import type { Job, Usage } from './memory-child.ts'
import { SHAPES } from './shapes.ts'

/** Peak memory belongs to a process, so each figure comes from one of its own. */
function inChild(job: Job, ...flags: string[]): Usage {
  const script = join(import.meta.dirname, 'memory-child.ts')
  return JSON.parse(execFileSync(process.execPath, [...flags, script, JSON.stringify(job)], { encoding: 'utf8' }))
}

const rounded = (value: number): number => Number(value.toFixed(2))

/** Peak memory of buffered fetches, on the tables of the speed benchmark. */
export function bufferedMemory({ engine, url }: ScratchDatabase, rows: number): Record<string, unknown>[] {
  return SHAPES.flatMap(({ mode }) =>
    (['kysely', 'knex'] as const).map((host) => {
      const measure = (shaped: boolean): Usage =>
        inChild({ kind: 'buffered', engine, url, host, mode, shaped, rows }, '--expose-gc')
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
  await seedNumbers(database, 10_000)
  const rows = {
    postgres: '(select n as high, generate_series(0, 999) as low from numbers) t',
    mysql:
      '(select x.n as high, y.n as low from numbers x straight_join numbers y force index (primary) on y.n between x.n - x.n and 999) t',
    sqlite: '(select x.n as high, y.n as low from numbers x cross join numbers y where y.n < 1000) t',
  }[engine]
  await run(
    `create view sales as select high, 1 as shop, high * 1000 + low - low % 20 as customer_id, high * 1000 + low as id from ${rows}`,
  )
  for (const host of ['kysely', 'knex'] as const) {
    for (const [name, settings] of Object.entries(EXPORTS)) {
      const measure = (count: number): Usage =>
        inChild({ kind: 'export', engine, url, host, rows: count, ...settings }, '--max-old-space-size=96')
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
