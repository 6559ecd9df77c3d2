// One export in a process of its own. It loads one host and one driver, as an export job would.
import { setTimeout } from 'node:timers/promises'
import { getHeapSpaceStatistics } from 'node:v8'
import type { Loose, Target } from './connections.ts'
import { megabytes, peakMb } from './usage.ts'

export interface ExportJob extends Target {
  host: 'kysely' | 'knex'
  rows: number
  /** JSON is of three columns of the view `sales`, and a file of all of `sales_<rows>`. */
  format: 'json' | 'xlsx' | 'parquet'
  key: string
  checkOrder: boolean
  bytesPerMs?: number
}

export interface ExportUsage {
  peakMb: number
  /** The size that V8 has given its young generation by the end. */
  youngMb: number
  seconds: number
}

const job: ExportJob = JSON.parse(process.argv[2] ?? '')
const { engine, url } = job
const driverName = { postgres: 'pg', mysql: 'mysql2', sqlite: 'better-sqlite3' }[engine]

async function open(): Promise<Loose> {
  if (job.host === 'knex') {
    await import('fetchmode/knex')
    const connection = engine === 'sqlite' ? { filename: url } : url
    return (await import('knex')).default({ client: driverName, connection, useNullAsDefault: true })
  }
  const { PostgresDialect, MysqlDialect, SqliteDialect } = await import('fetchmode/kysely')
  const { default: Driver } = await import(driverName)
  const dialect = {
    postgres: () => new PostgresDialect({ pool: new Driver.Pool({ connectionString: url }) }),
    mysql: () => new MysqlDialect({ pool: Driver.createPool(url) }),
    sqlite: () => new SqliteDialect({ database: new Driver(url) }),
  }[engine]()
  return new (await import('kysely')).Kysely({ dialect })
}

const db = await open()
const all = (table: string): Loose => (job.host === 'kysely' ? db.selectFrom(table) : db(table))
const query =
  job.format === 'json'
    ? all('sales')
        .select([job.key, 'id', 'high'])
        .where('high', '<', job.rows / 1000)
    : all(`sales_${job.rows}`).selectAll()
const groups = query.fetchUsing('group', { key: job.key })
let progress = { rows: 0, bytes: 0 }
const onProgress = (latest: typeof progress): void => {
  progress = latest
}
const start = performance.now()
for await (const _ of groups.export(job.format, { checkOrder: job.checkOrder, onProgress })) {
  const ahead = progress.bytes / (job.bytesPerMs ?? Number.POSITIVE_INFINITY) - (performance.now() - start)
  if (ahead > 0) await setTimeout(ahead)
}
if (progress.rows !== job.rows) throw new Error(`Exported ${progress.rows} rows of ${job.rows}.`)

const young = getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')
const usage: ExportUsage = {
  peakMb: peakMb(),
  youngMb: megabytes(young?.space_size ?? 0),
  seconds: (performance.now() - start) / 1000,
}
console.log(JSON.stringify(usage))
await db.destroy()
