import { setTimeout } from 'node:timers/promises'
import { getHeapSpaceStatistics } from 'node:v8'
import { Connections, type Loose, type Target } from './connections.ts'
import { knexHost, kyselyHost, pair } from './hosts.ts'
import { SHAPES } from './shapes.ts'

export type Job = Target & { host: 'kysely' | 'knex'; rows: number } & (
    | { kind: 'buffered'; mode: string; shaped: boolean }
    | { kind: 'export'; key: string; checkOrder: boolean; bytesPerMs?: number }
  )

export interface Usage {
  /** Resident memory before the query, and at its peak. */
  idleMb: number
  peakMb: number
  /** Heap and buffers that the result keeps alive. */
  keptMb: number
  seconds: number
  /** The size that V8 has given its young generation by the end. */
  youngMb: number
}

const job: Job = JSON.parse(process.argv[2] ?? '')
const connections = new Connections(job)
const megabytes = (bytes: number): number => Math.round(bytes / 2 ** 20)

async function live(): Promise<number> {
  // Buffers are freed a moment after the collection that finds them dead.
  globalThis.gc?.()
  await setTimeout(20)
  globalThis.gc?.()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

function prepare(): (rows: number) => Promise<unknown> {
  if (job.kind === 'buffered') {
    const host = job.host === 'kysely' ? kyselyHost(connections) : knexHost(connections)
    const shapes = SHAPES.filter(({ mode }) => mode === job.mode)
    return async (rows) => shapes.flatMap((shape) => pair(host, `people_${rows}`, shape))[Number(job.shaped)]?.run()
  }
  const db: Loose = connections[job.host]('fetchmode')
  return async (rows) => {
    const query = (job.host === 'kysely' ? db.selectFrom('sales') : db('sales'))
      .select([job.key, 'id', 'high'])
      .where('high', '<', rows / 1000)
    const start = performance.now()
    let progress = { rows: 0, bytes: 0 }
    const onProgress = (latest: typeof progress): void => {
      progress = latest
    }
    for await (const _ of query
      .fetchUsing('group', { key: job.key })
      .export('json', { checkOrder: job.checkOrder, onProgress })) {
      const ahead = progress.bytes / (job.bytesPerMs ?? Number.POSITIVE_INFINITY) - (performance.now() - start)
      if (ahead > 0) await setTimeout(ahead)
    }
    if (progress.rows !== rows) throw new Error(`Exported ${progress.rows} rows of ${rows}.`)
  }
}

const run = prepare()
await run(job.kind === 'export' ? 1000 : 500)
const before = await live()
const idleMb = megabytes(process.memoryUsage.rss())
const start = performance.now()
const kept = [await run(job.rows)]
const seconds = (performance.now() - start) / 1000
const peakMb = megabytes(process.resourceUsage().maxRSS * 1024)
const youngMb = megabytes(getHeapSpaceStatistics().find((space) => space.space_name === 'new_space')?.space_size ?? 0)
const usage: Usage = { idleMb, peakMb, youngMb, keptMb: megabytes((await live()) - before), seconds }
kept.pop()
await connections.close()
console.log(JSON.stringify(usage))
