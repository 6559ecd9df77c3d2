import { fork } from 'node:child_process'
import { once } from 'node:events'
import { Agent, get } from 'node:http'
import { join } from 'node:path'
import type { Target } from './connections.ts'
import { quantile } from './measure.ts'

const CLIENTS = 16
const WARM_UP_ROUNDS = 4
const ROUNDS = 20
const ROUND_MS = 400

/** Drives a service in a process of its own, in alternating rounds with and without fetchmode. */
export async function httpService(target: Target): Promise<Record<string, unknown>[]> {
  const child = fork(join(import.meta.dirname, 'http-child.ts'), [JSON.stringify(target)])
  const agent = new Agent({ keepAlive: true })
  try {
    const [port] = await Promise.race([once(child, 'message'), once(child, 'exit')])
    const request = (path: string): Promise<string> =>
      new Promise((resolve, reject) => {
        get({ host: '127.0.0.1', port, path, agent }, async (response) => {
          const body = (await response.toArray()).join('')
          if (response.statusCode === 200) resolve(body)
          else reject(new Error(body))
        }).on('error', reject)
      })
    if ((await request('/stock')) !== (await request('/fetchmode')))
      throw new Error('The two services answer differently.')

    const lanes = ['stock', 'fetchmode'].map((name) => ({
      name,
      seconds: 0,
      latencies: [] as number[],
      delays: [] as number[],
    }))
    // Rounds are short, since the speed of a shared machine drifts.
    for (let round = 1 - WARM_UP_ROUNDS; round <= ROUNDS; round++) {
      for (const lane of lanes) {
        await request('/delay')
        const start = performance.now()
        const client = async (): Promise<void> => {
          for (let sent = performance.now(); sent < start + ROUND_MS; sent = performance.now()) {
            await request(`/${lane.name}`)
            if (round > 0) lane.latencies.push(performance.now() - sent)
          }
        }
        await Promise.all(Array.from({ length: CLIENTS }, client))
        if (round <= 0) continue
        lane.seconds += (performance.now() - start) / 1000
        lane.delays.push(Number(await request('/delay')))
      }
    }
    return lanes.map(({ name, seconds, latencies, delays }) => ({
      engine: target.engine,
      service: name,
      'requests a second': Math.round(latencies.length / seconds),
      'p99 latency ms': Math.round(quantile(latencies, 0.99)),
      'p99 event-loop delay ms': Math.round(quantile(delays, 0.5)),
    }))
  } finally {
    agent.destroy()
    child.kill()
  }
}
