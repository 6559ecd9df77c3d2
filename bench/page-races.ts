import { gt } from 'drizzle-orm'
import type { Loose } from './connections.ts'
import type { Host } from './hosts.ts'
import type { Contender, Race } from './measure.ts'
import { SALES } from './sales.ts'
import { shapeOf } from './shapes.ts'

const TABLE = 'sales_25000'
const PAGE = 20
const CHUNK = 1000

const encoded = (id: number): string => Buffer.from(JSON.stringify([id])).toString('base64url')
const decoded = (cursor: string): number => JSON.parse(Buffer.from(cursor, 'base64url').toString())[0]

/** The keyset query that an application writes by hand. */
function behind({ name, stock, execute }: Host, id: number | undefined, limit: number): Promise<Loose[]> {
  const query = stock(TABLE, SALES, true)
  if (id === undefined) return execute(query.limit(limit))
  return execute(
    (name === 'drizzle' ? query.where(({ id: column }: Loose) => gt(column, id)) : query.where('id', '>', id)).limit(
      limit,
    ),
  )
}

async function pagePair(host: Host): Promise<Contender[]> {
  const { name, ours } = host
  const shaped = (): Loose => ours(TABLE, SALES, true).fetchUsing('row')
  const [own, { cursor }] = [encoded(12_000), await shaped().page(12_000)]
  const byHand = async (): Promise<unknown> => {
    const rows = await behind(host, decoded(own), PAGE + 1)
    const result = rows.slice(0, PAGE)
    return { result, cursor: rows.length > PAGE ? encoded(result[PAGE - 1].id) : undefined }
  }
  return [
    { name, baseline: name, run: byHand },
    { name: `${name} + fetchmode`, baseline: name, run: () => shaped().page(PAGE, { cursor }) },
  ]
}

/** Each keeps only its last chunk, as a job would. */
function chunksPair(host: Host, mode: 'row' | 'unique'): Contender[] {
  const { name, ours } = host
  const make = mode === 'row' ? (rows: Loose[]) => rows : shapeOf(mode, SALES).fromRows
  const byHand = async (): Promise<unknown> => {
    let [chunks, last]: [number, unknown] = [0, undefined]
    for (let id: number | undefined, more = true; more; chunks++) {
      const rows = await behind(host, id, CHUNK + 1)
      more = rows.length > CHUNK
      if (more) rows.pop()
      id = rows.at(-1).id
      last = make(rows)
    }
    return { chunks, last }
  }
  const paged = async (): Promise<unknown> => {
    let [chunks, last]: [number, unknown] = [0, undefined]
    const query = ours(TABLE, SALES, true).fetchUsing(mode, mode === 'unique' ? { key: 'id' } : undefined)
    for await (last of query.chunks(CHUNK, { by: 'id' })) chunks++
    return { chunks, last }
  }
  return [
    { name, baseline: name, run: byHand },
    { name: `${name} + fetchmode`, baseline: name, run: paged },
  ]
}

export async function pageRaces(engine: string, hosts: readonly Host[]): Promise<Race[]> {
  const contenders: Contender[] = []
  for (const host of hosts) contenders.push(...(await pagePair(host)))
  const normalize = ({ result, cursor }: Loose): unknown => [result, typeof cursor]
  return [
    { engine, name: 'sales page', rows: PAGE, contenders, normalize },
    ...(['row', 'unique'] as const).map((mode) => ({
      engine,
      name: `sales chunks, ${mode}`,
      rows: 25_000,
      contenders: hosts.flatMap((host) => chunksPair(host, mode)),
    })),
  ]
}
