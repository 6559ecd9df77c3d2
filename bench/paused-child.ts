// What streams of wide rows hold while their consumer waits, on one stack, in a process of its own.
import { DatabaseSync } from 'node:sqlite'
import { from } from 'fetchmode'
import { query as onNodeSqlite } from 'fetchmode/node-sqlite'
import { query as onPostgresJs } from 'fetchmode/postgres'
import { Connections, type Loose, type Target } from './connections.ts'
import { liveBytes, megabytes } from './usage.ts'

export interface PausedJob extends Target {
  stack: string
}

/** By method: the most heap and buffers at any of the pauses, in MB. */
export type PausedUsage = Record<string, number>

const SQL = 'select id, body from wide order by id'
/** The rows after which the consumer waits: in the first batch, and after the size of a batch has settled. */
const PAUSES = [1, 150, 1100]

const job: PausedJob = JSON.parse(process.argv[2] ?? '')
const connections = new Connections(job)
const built = (db: Loose): Loose => db.selectFrom('wide').select(['id', 'body']).orderBy('id')
const copying = {
  transformQuery: ({ node }: Loose) => node,
  transformResult: async ({ result }: Loose) => ({ ...result, rows: result.rows.map((row: object) => ({ ...row })) }),
}

async function onPostgresJsStack(version: string, host: string): Promise<() => Loose> {
  const { default: postgres } = await import(version === '4' ? 'postgres' : 'postgres-3')
  const sql = postgres(job.url, host === 'transform.row' ? { transform: { row: { from: (row: object) => row } } } : {})
  connections.onClose(() => sql.end())
  if (host === 'template') return () => onPostgresJs(sql`select id, body from wide order by id`)
  if (host === 'drizzle') {
    await import('fetchmode/drizzle')
    const { drizzle } = await import('drizzle-orm/postgres-js')
    const { integer, pgTable, text } = await import('drizzle-orm/pg-core')
    const wide = pgTable('wide', { id: integer(), body: text() })
    return () => drizzle(sql).select().from(wide).orderBy(wide.id)
  }
  if (host !== 'kysely' && host !== 'plugin') return () => onPostgresJs(sql, SQL)
  const [{ Kysely }, { PostgresJSDialect }] = await Promise.all([import('kysely'), import('fetchmode/kysely')])
  const plugins = host === 'plugin' ? [copying] : []
  const db = new Kysely({ dialect: new PostgresJSDialect({ postgres: sql }), plugins })
  return () => built(db)
}

function* generated(): Iterable<object> {
  for (let id = 1; id <= 5000; id++) yield { id, body: Buffer.alloc(100_000, 'x').toString() }
}

async function open(stack: string): Promise<() => Loose> {
  const [, version, host] = /^postgres\.js (\S+) (.+)/.exec(stack) ?? []
  if (version && host) return onPostgresJsStack(version, host)
  if (stack === 'from') return () => from(generated)
  if (stack === 'node:sqlite') return () => onNodeSqlite(new DatabaseSync(job.url), SQL)
  if (stack === 'libsql') {
    const [{ default: Libsql }, { query }] = await Promise.all([import('libsql'), import('fetchmode/better-sqlite3')])
    return () => query(new Libsql(job.url) as Loose, SQL)
  }
  if (stack.endsWith('knex')) {
    const knex = connections.knex('fetchmode')
    if (stack === 'foreign knex') knex.client.driverName = 'foreign'
    return () => knex('wide').select('id', 'body').orderBy('id')
  }
  const db = connections.kysely(stack === 'stock kysely' ? 'stock' : 'fetchmode', stack === 'plugin' ? [copying] : [])
  return () => built(db)
}

const query = await open(job.stack)
const usage: PausedUsage = {}
const before = await liveBytes()
for (const name of ['stream', 'export', ...(job.stack === 'from' ? [] : ['stream by', 'export by'])]) {
  const options = name.endsWith('by') ? { by: true } : {}
  const shaped = query().fetchUsing('row')
  const items = name.startsWith('export') ? shaped.export('ndjson', options) : shaped.stream(options)
  const pauses = [...PAUSES]
  let [rows, most] = [0, 0]
  for await (const item of items) {
    rows += item instanceof Uint8Array ? item.length / 100_000 : 1
    if (rows < (pauses[0] ?? 0)) continue
    most = Math.max(most, (await liveBytes(300)) - before)
    pauses.shift()
    if (pauses.length === 0) break
  }
  usage[name] = megabytes(most)
}
await connections.close()
console.log(JSON.stringify(usage))
