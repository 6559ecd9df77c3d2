import { Session } from 'node:inspector/promises'
import { promiseHooks } from 'node:v8'
import type { ScratchDatabase } from '../test/support/scratch-database.ts'
import { Connections } from './connections.ts'
import { seed } from './data.ts'
import { knexHost, kyselyHost, pair } from './hosts.ts'
import type { Contender } from './measure.ts'
import { shapeOf } from './shapes.ts'

const WARM_UP = 10_000
const QUERIES = 2000

async function repeat(run: Contender['run'], times: number): Promise<void> {
  for (let turn = 0; turn < times; turn++) await run()
}

async function promisesOf(run: Contender['run']): Promise<number> {
  let promises = 0
  const stop = promiseHooks.onInit(() => promises++)
  await repeat(run, QUERIES)
  stop()
  return Math.round(promises / QUERIES)
}

interface Allocation {
  readonly selfSize: number
  readonly children: readonly Allocation[]
}

const sizeOf = ({ selfSize, children }: Allocation): number =>
  children.reduce((sum, child) => sum + sizeOf(child), selfSize)

/** By V8's sampling heap profiler, which is told to count garbage too. */
async function bytesOf(run: Contender['run']): Promise<number> {
  const session = new Session()
  session.connect()
  const garbage = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true }
  await session.post('HeapProfiler.startSampling', { samplingInterval: 2048, ...garbage })
  await repeat(run, QUERIES)
  const { profile } = await session.post('HeapProfiler.stopSampling')
  session.disconnect()
  return Math.round(sizeOf(profile.head) / QUERIES / 100) * 100
}

/** What one `keyPair` of five rows makes on the heap, from building the query to the Map. */
export async function allocations(database: ScratchDatabase): Promise<object[]> {
  await seed(database, [5], 0)
  const connections = new Connections(database)
  const shape = shapeOf('keyPair', ['id', 'user_name'])
  const contenders = [kyselyHost(connections), knexHost(connections)].flatMap((host) => pair(host, 'people_5', shape))
  const rows = []
  try {
    for (const { run } of contenders) await repeat(run, WARM_UP)
    for (const { name, run } of contenders) rows.push({ engine: database.engine, name, bytes: await bytesOf(run), run })
    // A hook on promises slows all later ones, so it comes last.
    const counted: object[] = []
    for (const { run, ...row } of rows) counted.push({ ...row, promises: await promisesOf(run) })
    return counted
  } finally {
    await connections.close()
  }
}
