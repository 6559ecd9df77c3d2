// One buffered fetch in a process of its own.
import { Connections, type Target } from './connections.ts'
import { knexHost, kyselyHost, pair } from './hosts.ts'
import { SHAPES } from './shapes.ts'
import { liveBytes, megabytes, peakMb } from './usage.ts'

export interface FetchJob extends Target {
  host: 'kysely' | 'knex'
  rows: number
  mode: string
  shaped: boolean
}

export interface FetchUsage {
  /** Resident memory before the query, and at its peak. */
  idleMb: number
  peakMb: number
  /** Heap and buffers that the result keeps alive. */
  keptMb: number
}

const job: FetchJob = JSON.parse(process.argv[2] ?? '')
const connections = new Connections(job)
const host = job.host === 'kysely' ? kyselyHost(connections) : knexHost(connections)
const shapes = SHAPES.filter(({ mode }) => mode === job.mode)
const run = async (rows: number): Promise<unknown> =>
  shapes.flatMap((shape) => pair(host, `people_${rows}`, shape))[Number(job.shaped)]?.run()

await run(500)
const before = await liveBytes()
const idleMb = megabytes(process.memoryUsage.rss())
const kept = [await run(job.rows)]
const usage: FetchUsage = { idleMb, peakMb: peakMb(), keptMb: megabytes((await liveBytes()) - before) }
kept.pop()
await connections.close()
console.log(JSON.stringify(usage))
