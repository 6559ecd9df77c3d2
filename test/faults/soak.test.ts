import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectRecovered, seedBigTables } from '../support/big-tables.ts'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, range, text } from '../support/results.ts'

const reason = new Error('stop')

/** Each gives the first `count` numbers, or fewer if it was told to stop. */
const ACTIONS = {
  stock: async (host, sql) => (await host.rows(sql)).map(({ n }) => n),
  execute: (host, sql) => host.query(sql).fetchUsing('column').execute(),
  stream: (host, sql) => collect(host.query(sql).fetchUsing('column').stream()),
  keyset: async (host, sql) => (await collect(host.query(sql).fetchUsing('column').chunks(400, { by: 'n' }))).flat(),
  export: async (host, sql) => JSON.parse(await text(host.query(sql).fetchUsing('column').export('json'))),
  async leave(host, sql) {
    for await (const chunk of host.query(sql).fetchUsing('column').chunks(5)) return { first: chunk }
  },
  abortExecute: (host, sql, signal) => host.query(sql).fetchUsing('column').execute({ signal }),
  abortStream: (host, sql, signal) => collect(host.query(sql).fetchUsing('column').stream({ signal })),
}

const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS)),
  count: fc.integer({ min: 5, max: 1000 }),
  abortAfterMs: fc.integer({ min: 0, max: 4 }),
})

onEngines(ENGINES, seedBigTables, (database) => {
  const declare = (host) => {
    test('2,000 mixed queries, streams and aborts on a pool of four give no wrong result', async () => {
      const steps = (await fc.sample(step, { numRuns: 2000, seed: 4 })).values()
      const worker = async () => {
        for (const { action, count, abortAfterMs } of steps) {
          const controller = new AbortController()
          const timer = setTimeout(() => controller.abort(reason), abortAfterMs)
          const sql = `select n from nums where n <= ${count} order by n`
          const result = await ACTIONS[action](host, sql, controller.signal).catch((error) => error)
          clearTimeout(timer)
          if (result instanceof Error) expect([result, action.startsWith('abort')]).toEqual([reason, true])
          else expect(String(result.first ?? result)).toBe(String(range(result.first ? 5 : count)))
        }
      }
      await Promise.all(range(8).map(worker))
      await expectRecovered(host, database)
    }, 120_000)
  }
  onHosts(database, declare, { paths: ['direct', 'postgres-js'], size: 4 })
})
