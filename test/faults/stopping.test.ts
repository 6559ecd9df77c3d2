import dns from 'node:dns'
import { setTimeout } from 'node:timers/promises'
import { query as onMysql } from 'fetchmode/mysql2'
import { query as onPg } from 'fetchmode/pg'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { expectAbortReachesServer, SLOW, seedBigTables, untilWorking, working } from '../support/big-tables.ts'
import { onEngines, opened, SERVERS } from '../support/engines.ts'
import { HOSTS, openForTest } from '../support/hosts.ts'
import { installed } from '../support/programs.ts'
import { collect, failure } from '../support/results.ts'
import { scratchDatabase } from '../support/scratch-database.ts'
import { localMysql, reportMissing, serverOfVersion } from '../support/servers.ts'
import { proxyFor, tcpProxy } from '../support/tcp-proxy.ts'

/** Starts a query, and aborts it once `ready` has resolved. */
async function abortWhen(ready, start) {
  const controller = new AbortController()
  const error = failure(() => start(controller.signal))
  await ready()
  controller.abort('stop')
  expect(await error).toBe('stop')
}

const isCancelRequest = (bytes) => bytes.readInt32BE(4) === 80877102

onEngines(['postgres'], seedBigTables, (database) => {
  /** The statement ends by itself while its cancel is held up, and the cancel arrives during the next. */
  async function withLateCancel(test, { delayMs, acknowledged }, connect) {
    const proxy = await tcpProxy(database.url)
    let cancels = 0
    proxy.admit = async (bytes, client) => {
      if (!isCancelRequest(bytes)) return
      cancels++
      if (acknowledged) client.destroy()
      await setTimeout(delayMs)
    }
    const { shaped, ordinary, close } = await connect(proxy.url)
    test.onTestFinished(() => close().finally(() => proxy.close()))
    await ordinary('select 1 as n from nums limit 1')
    await abortWhen(
      () => setTimeout(50),
      (signal) => shaped('select 1 as n from pg_sleep(0.4)').fetchUsing('column').execute({ signal }),
    )
    test.expect([await ordinary('select 2 as n from pg_sleep(2.8)'), cancels > 0]).toEqual([[{ n: 2 }], true])
  }

  const CANCELS = [
    { delayMs: 2500, acknowledged: false },
    { delayMs: 1500, acknowledged: true },
  ]
  test.concurrent.for(Object.keys(HOSTS).flatMap((name) => CANCELS.map((cancel) => ({ name, ...cancel }))))(
    'under $name, a cancel that is $delayMs ms late (acknowledged: $acknowledged) does not hit the next query',
    ({ name, ...cancel }, test) =>
      withLateCancel(test, cancel, async (url) => {
        const host = await HOSTS[name].open({ engine: 'postgres', url })
        return { shaped: host.query, ordinary: host.rows, close: host.close }
      }),
  )

  test.concurrent('Knex drops such a connection with nothing logged', async (test) => {
    const logged = []
    const config = { log: { warn: (message) => logged.push(message) } }
    await withLateCancel(test, CANCELS[1], async (url) => {
      const host = HOSTS.knex.open({ engine: 'postgres', url }, { config })
      return { shaped: host.query, ordinary: host.rows, close: host.close }
    })
    test.expect(logged).toEqual([])
  })

  test.concurrent('a client without a pool waits for a late cancel, and keeps its session', (test) =>
    withLateCancel(test, CANCELS[0], async (url) => {
      const client = new pg.Client(url)
      await client.connect()
      const ordinary = async (sql) => (await client.query(sql)).rows
      return { shaped: (sql) => onPg(client, sql), ordinary, close: () => client.end() }
    }))
})

onEngines(SERVERS, seedBigTables, (database) => {
  test.each(Object.keys(HOSTS))('under %s, a cancel does not look the host name up again', async (name) => {
    const proxy = await proxyFor(database.url)
    let lookups = 0
    const { lookup } = dns
    const spy = vi.spyOn(dns, 'lookup').mockImplementation((hostname, options, callback) => {
      if (hostname === 'moving.test') lookups++
      return lookup(hostname === 'moving.test' ? '127.0.0.1' : hostname, options, callback)
    })
    onTestFinished(() => spy.mockRestore())
    const host = await openForTest(name, { ...database, url: proxy.url.replace('127.0.0.1', 'moving.test') })
    await abortWhen(
      () => untilWorking(database),
      (signal) => host.query(SLOW).fetchUsing('column').execute({ signal }),
    )
    expect([await working(database), lookups]).toEqual([[], 1])
  })

  test.each(Object.keys(HOSTS))('under %s, an abort reaches the server through a proxy', async (name) => {
    const proxy = await proxyFor(database.url)
    await expectAbortReachesServer(await openForTest(name, { ...database, url: proxy.url }), database)
  })
})

test.skipIf(!installed('micromamba'))(
  'on MySQL 9.6, which has no md5(), an abort reaches the server through a proxy',
  async () => {
    const server = await serverOfVersion('mysql', '9.6')
    onTestFinished(server.stop)
    const database = await scratchDatabase('mysql', server.url)
    onTestFinished(() => database.drop())
    await seedBigTables(database)
    expect((await failure(() => database.run("select md5('')"))).message).toMatch(/md5 does not exist/i)
    const proxy = await proxyFor(database.url)
    await expectAbortReachesServer(await openForTest('bare', { ...database, url: proxy.url }), database)
  },
  120_000,
)

const canServeMysql = Boolean(installed('mariadbd', 'mysqld'))
if (!canServeMysql) reportMissing('A second MySQL server', 'Install MariaDB.')

describe.skipIf(!canServeMysql)('two MySQL servers', () => {
  const pair = opened(async () => {
    const servers = await Promise.all([localMysql(), localMysql()])
    const database = await scratchDatabase('mysql', servers[0].url)
    // Unlike SLEEP, this does not notice that its client has gone.
    await database.run("create procedure spin() select benchmark(500000000, md5('x'))")
    return {
      servers,
      database,
      close: () => database.drop().finally(() => Promise.all(servers.map(({ stop }) => stop()))),
    }
  })

  /** Opens connections until the next on each server gets the same thread id. */
  async function alignThreadIds() {
    const take = async ({ url }) => {
      const connection = await mysql.createConnection(url)
      await connection.end()
      return connection.threadId
    }
    const ids = [await take(pair.servers[0]), await take(pair.servers[1])]
    while (ids[0] !== ids[1]) {
      const behind = ids[0] < ids[1] ? 0 : 1
      ids[behind] = await take(pair.servers[behind])
    }
  }

  const SAME = `select ${'1 + '.repeat(80)}1 as n, sleep(1.2) as interrupted from (select 1) t`
  const WAYS = {
    execute: (query, signal) => query.execute({ signal }),
    stream: (query, signal) => collect(query.stream({ signal })),
  }

  test.each(Object.keys(HOSTS).flatMap((name) => Object.keys(WAYS).map((way) => [name, way])))(
    "behind a round-robin proxy, an abort under %s of %s spares another caller's equal query",
    async (name, way) => {
      await alignThreadIds()
      const proxy = await proxyFor(...pair.servers.map(({ url }) => url))
      const other = await mysql.createConnection(proxy.url)
      onTestFinished(() => other.end())
      const host = await openForTest(name, { engine: 'mysql', url: proxy.url })
      expect(await host.rows('select connection_id() as id from (select 1) t')).toEqual([{ id: other.threadId }])
      const theirs = other.query(SAME)
      await abortWhen(
        () => setTimeout(100),
        (signal) => WAYS[way](host.query(SAME).fetchUsing('column'), signal),
      )
      expect([(await theirs)[0], proxy.turn > 2]).toEqual([[{ n: 81, interrupted: 0 }], true])
    },
  )

  test.each(['a unix socket', 'a proxy'])(
    'an abort kills a CALL over %s, and the session lives on',
    async (route) => {
      const { database, servers } = pair
      const connection = await mysql.createConnection(
        route === 'a proxy'
          ? (await proxyFor(database.url)).url
          : { socketPath: servers[0].socketPath, user: 'root', database: database.name },
      )
      onTestFinished(() => connection.destroy())
      await connection.query('set @kept = 7')
      for (const run of Object.values(WAYS)) {
        await abortWhen(
          () => setTimeout(100),
          (signal) => run(onMysql(connection, 'call spin()').fetchUsing('column'), signal),
        )
        expect(await onMysql(connection, 'select @kept').fetchUsing('scalar')).toBe(7)
        // The server lists a statement for a moment after it has answered.
        await vi.waitFor(async () => expect(await working(database)).toEqual([]))
      }
    },
    10_000,
  )

  test('asking a connection for its server does not change FOUND_ROWS', async () => {
    const connection = await mysql.createConnection(pair.database.url)
    onTestFinished(() => connection.end())
    await connection.query('select 1 union select 2 union select 3')
    expect(await collect(onMysql(connection, 'select found_rows()').fetchUsing('column').stream())).toEqual([3])
  })
})
