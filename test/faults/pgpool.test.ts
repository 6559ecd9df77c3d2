import pg from 'pg'
import { describe, expect, test, vi } from 'vitest'
import { BIG, SLOW, seedBigTables, working } from '../support/big-tables.ts'
import { opened } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { METHODS } from '../support/methods.ts'
import { canStartPgpool, startPgpool } from '../support/pgpool.ts'
import { collect, failure, range } from '../support/results.ts'
import { scratchDatabase } from '../support/scratch-database.ts'
import { reportMissing, retry } from '../support/servers.ts'

if (!canStartPgpool) reportMissing('Pgpool-II', 'Install the packages "pgpool2" and "postgresql".')

describe.skipIf(!canStartPgpool)('Pgpool-II in front of a primary and a standby', () => {
  const cluster = opened(async () => {
    const { primary, standby, front, close } = await startPgpool()
    const database = await scratchDatabase('postgres', primary)
    await seedBigTables(database)
    const named = (url) => url.replace(/postgres$/, database.name)
    const watcher = await retry(async () => {
      const client = new pg.Client(named(standby))
      await client.connect()
      await client.query('select from slow limit 0').catch((error) => client.end().then(() => Promise.reject(error)))
      return client
    })
    const onStandby = { ...database, run: async (sql) => (await watcher.query(sql)).rows }
    return {
      url: named(front),
      atWork: async () => [...(await working(database)), ...(await working(onStandby))],
      close: () => watcher.end().then(database.drop).finally(close),
    }
  })

  const declare = (host) => {
    const waitFor = (check) => vi.waitFor(check, { timeout: 8000, interval: 10 })
    const recovered = async () => {
      await waitFor(async () => expect([host.busy(), await cluster.atWork()]).toEqual([0, []]))
      expect(await host.rows('select n from nums where n = 3')).toEqual([{ n: 3 }])
    }

    test('every method gives all rows, from either server', async () => {
      const standbyAnswers = new Set()
      const query = host
        .query('select n as id, current_setting($$in_hot_standby$$) as standby from nums order by id')
        .fetchUsing('column', {
          value: ({ id, standby }) => standbyAnswers.add(standby) && id,
        })
      for (const _ of range(3)) {
        const results = await Promise.all(Object.values(METHODS).map((run) => run(query)))
        expect(results).toEqual(Array(5).fill(range(5000)))
      }
      expect(standbyAnswers).toEqual(new Set(['on', 'off']))
      await recovered()
    })

    test('a stream may be left, in a transaction too, and may fail', async () => {
      for (const _ of range(4)) for await (const _ of host.query(BIG).fetchUsing('column').stream()) break
      await host.transaction(async (trx) => {
        for await (const _ of trx.query(BIG).fetchUsing('column').stream()) break
        expect(await trx.rows('select n from nums where n = 1')).toEqual([{ n: 1 }])
      })
      for (const _ of range(4)) {
        const error = await failure(() => collect(host.query('select cell from failing').fetchUsing('column').stream()))
        expect((error.cause ?? error).code).toBe('22012')
      }
      await recovered()
    })

    test.each(['execute', 'stream', 'pages'])('an abort of %s reaches the server', async (method) => {
      const controller = new AbortController()
      const slow = host.query(SLOW.replace('n', 'n as id')).fetchUsing('column')
      const error = failure(() => METHODS[method](slow, { signal: controller.signal }))
      await waitFor(async () => expect(await cluster.atWork()).not.toEqual([]))
      await new Promise((resolve) => setTimeout(resolve, 100))
      controller.abort('stop')
      expect(await error).toBe('stop')
      await recovered()
    })
  }
  onHosts(Object.assign(cluster, { engine: 'postgres' }), declare, { paths: ['direct'], size: 3 })
})
