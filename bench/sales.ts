import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import mariadb from 'mariadb'
import { to as copyTo } from 'pg-copy-streams'
import postgres from 'postgres'
import { installed } from '../test/support/programs.ts'
import type { Connections, Loose } from './connections.ts'
import { type Host, pair, sqlOf } from './hosts.ts'
import type { Contender, Race } from './measure.ts'
import { shapeOf } from './shapes.ts'
import { joined, pieces } from './stream-races.ts'

export const SALES = ['id', 'uuid', 'customer_id', 'status', 'total', 'paid', 'paid_at', 'created_at', 'due_on', 'note']
const UNIQUE = shapeOf('unique', SALES)
const SQL: string = sqlOf('sales_25000', SALES)

type Floor = (sql: string) => Contender[]

/** The fastest other client of the engine, with a loop over its arrays. */
async function peer(connections: Connections): Promise<Contender[]> {
  const { engine, url } = connections.target
  const { fromArrays } = UNIQUE
  if (engine === 'sqlite') return []
  const client: Loose =
    engine === 'postgres'
      ? postgres(url, { max: 1, max_lifetime: null })
      : await mariadb.createConnection(url.replace('mysql:', 'mariadb:'))
  connections.onClose(() => client.end())
  const read = (): Promise<Loose[]> =>
    engine === 'postgres'
      ? client.unsafe(SQL, [], { prepare: true }).values()
      : client.query({ sql: SQL, rowsAsArray: true })
  const name = engine === 'postgres' ? 'postgres.js + loop' : 'mariadb connector + loop'
  // Each reads a date in a zone of its own choice.
  const run = async (): Promise<void> => expectRows(name, Object(fromArrays(await read())).size)
  return [{ name, baseline: 'kysely', run, checked: false }]
}

function expectRows(name: string, rows: number): void {
  if (rows !== 25_000) throw new Error(`"${name}" gave ${rows} rows.`)
}

/** One PHP process with one connection, which runs the query for each line that it gets. It leaves dates as text. */
function pdo(connections: Connections): Contender[] {
  const php = installed('php')
  if (!php) return []
  const { engine, url } = connections.target
  const child = spawn(php, [join(import.meta.dirname, 'pdo.php'), engine, url], { stdio: ['pipe', 'pipe', 'inherit'] })
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]()
  connections.onClose(() => child.stdin.end())
  const name = "PHP's PDO"
  const run = async (): Promise<void> => {
    child.stdin.write(`${SQL}\n`)
    expectRows(name, Number((await answers.next()).value))
  }
  return [{ name, baseline: 'kysely', run, checked: false }]
}

export async function salesRace(connections: Connections, hosts: readonly Host[], floor: Floor): Promise<Race> {
  const others = [...(await peer(connections)), ...pdo(connections), ...floor(SQL)]
  const contenders = [...hosts.flatMap((host) => pair(host, 'sales_25000', UNIQUE)), ...others]
  return { engine: connections.target.engine, name: 'sales unique', rows: 25_000, contenders }
}

/** For a race of exports. The texts differ in how they write a date, but each has every row's UUID. */
export const EVERY_SALE = {
  rows: 200_000,
  normalize: (all: Uint8Array[]): number | undefined => joined(all).match(/-4000-8000-/g)?.length,
  expected: 200_000,
}

/** Exports against what a user would pick in their place: COPY, or on MySQL the floor. */
export function salesExports(connections: Connections, hosts: readonly Host[], floor: Floor): Race[] {
  const { engine } = connections.target
  const sql: string = sqlOf('sales_200000', SALES, true)
  const copy = async (statement: string): Promise<unknown> => {
    const client = await connections.driver().connect()
    return pieces(client.query(copyTo(statement))).finally(() => client.release())
  }
  const race = (name: string, statement: string, run: (query: Loose) => AsyncIterable<unknown>): Race => {
    const [first] = engine === 'postgres' ? [{ name: 'COPY', run: () => copy(statement) }] : floor(sql)
    const baseline = first?.name ?? `${hosts[0]?.name} + fetchmode`
    const ours = hosts.map((host) => ({
      name: `${host.name} + fetchmode`,
      baseline,
      run: () => pieces(run(host.ours('sales_200000', SALES, true))),
    }))
    return {
      engine,
      name: `sales ${name}`,
      ...EVERY_SALE,
      contenders: [...(first ? [{ ...first, baseline }] : []), ...ours],
    }
  }
  const csv = `copy (${sql}) to stdout (format csv, header)`
  return [
    race('CSV', csv, (query) => query.fetchUsing('row').export('csv')),
    race('CSV, stored', csv, (query) => query.fetchUsing('row').export('csv', { values: 'stored' })),
    race('grouped JSON', `copy (select row_to_json(t) from (${sql}) t) to stdout`, (query) =>
      query.fetchUsing('group', { key: 'customer_id' }).export('json'),
    ),
  ]
}
