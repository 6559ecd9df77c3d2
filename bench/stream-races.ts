import { Readable } from 'node:stream'
import { stringify } from 'csv-stringify'
import { stringify as stringifyAll } from 'csv-stringify/sync'
import type { Loose } from './connections.ts'
import type { Host } from './hosts.ts'
import type { Contender, Race } from './measure.ts'

export const ORDERS = ['customer_id', 'id', 'status', 'total']
const CSV = { header: true, columns: ORDERS, record_delimiter: 'windows', escape_formulas: true } as const

async function eachGroup(rows: AsyncIterable<Loose>, onGroup: (key: unknown, rows: unknown[]) => void): Promise<void> {
  let group: Loose[] = []
  for await (const row of rows) {
    if (group.length > 0 && group[0].customer_id !== row.customer_id) {
      onGroup(group[0].customer_id, group)
      group = []
    }
    group.push(row)
  }
  if (group.length > 0) onGroup(group[0].customer_id, group)
}

/** Stands in for a consumer: it touches each group and keeps nothing. */
function tally(): { add(key: unknown, rows: Loose[]): void; sums: number[] } {
  const sums = { groups: 0, keys: 0, totals: 0 }
  return {
    add(key, rows) {
      sums.groups++
      sums.keys += Number(key)
      for (const row of rows) sums.totals += row.total + row.id + row.status.length
    },
    get sums() {
      return Object.values(sums)
    },
  }
}

export async function pieces(stream: AsyncIterable<unknown>): Promise<unknown[]> {
  const all: unknown[] = []
  for await (const piece of stream) all.push(piece)
  return all
}

export const joined = (all: (string | Uint8Array)[]): string =>
  Buffer.concat(all.map((piece) => Buffer.from(piece))).toString()

/** Kysely and Knex have streams of their own. The other hosts are measured against Kysely's. */
export function streamRaces(engine: string, hosts: readonly Host[], rows: number, floor: Contender[]): Race[] {
  const streaming = hosts.filter(({ name }) => name === 'kysely' || name === 'knex')
  const race = (
    name: string,
    stock: (rows: AsyncIterable<Loose>) => Promise<unknown>,
    ours: (query: Loose) => Promise<unknown>,
    extra: Contender[],
  ): Race => ({
    engine,
    name,
    rows,
    contenders: [
      ...streaming.map((host) => ({
        name: host.name,
        baseline: host.name,
        run: () => stock(host.stock('orders', ORDERS, true).stream()),
      })),
      ...hosts.map((host) => ({
        name: `${host.name} + fetchmode`,
        baseline: streaming.includes(host) ? host.name : 'kysely',
        run: () => ours(host.ours('orders', ORDERS, true).fetchUsing('group', { key: 'customer_id' })),
      })),
      ...extra,
    ],
  })
  const besideKysely = (name: string, run: (query: Loose) => Promise<unknown>): Contender[] =>
    streaming
      .slice(0, 1)
      .map((host) => ({ name, baseline: host.name, run: () => run(host.stock('orders', ORDERS, true)) }))

  const tallyStock = async (source: AsyncIterable<Loose>): Promise<unknown> => {
    const consumer = tally()
    await eachGroup(source, consumer.add)
    return consumer.sums
  }
  const tallyOurs = async (query: Loose): Promise<unknown> => {
    const consumer = tally()
    for await (const [key, group] of query.stream()) consumer.add(key, group)
    return consumer.sums
  }
  const jsonStock = async (source: AsyncIterable<Loose>): Promise<unknown> => {
    const text: string[] = []
    await eachGroup(source, (key, group) =>
      text.push(`${text.length === 0 ? '{' : ','}"${key}":${JSON.stringify(group)}`),
    )
    return [...text, '}']
  }
  const csvStock = (source: AsyncIterable<Loose>): Promise<unknown> =>
    pieces(Readable.from(source).pipe(stringify(CSV)))
  // The library at its best: behind our own cursor, a batch at a time.
  const csvInBatches = hosts.slice(0, 1).map((host) => ({
    name: 'kysely + fetchmode chunks + csv-stringify',
    baseline: host.name,
    async run() {
      const text: string[] = []
      for await (const batch of host.ours('orders', ORDERS, true).fetchUsing('tuple').chunks(2000)) {
        text.push(stringifyAll(batch, { ...CSV, header: text.length === 0 }))
      }
      return text
    },
  }))
  return [
    race('grouped stream', tallyStock, tallyOurs, [
      ...besideKysely('kysely stream(5000)', (query) => tallyStock(query.stream(5000))),
      ...floor,
    ]),
    { ...race('JSON export', jsonStock, (query) => pieces(query.export('json')), []), normalize: joined },
    { ...race('CSV export', csvStock, (query) => pieces(query.export('csv')), csvInBatches), normalize: joined },
  ]
}
