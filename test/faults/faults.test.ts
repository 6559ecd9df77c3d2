import { setTimeout } from 'node:timers/promises'
import pg from 'pg'
import { describe, expect, test, vi } from 'vitest'
import { BIG, expectRecovered, FAILING, SLOW, seedBigTables, untilWorking, working } from '../support/big-tables.ts'
import { isPostgresJs, POSTGRES_JS_3 } from '../support/drivers.ts'
import { ENGINES, OLDEST, onEngines } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { collect, expectCode, failure } from '../support/results.ts'
import { proxyFor } from '../support/tcp-proxy.ts'

// Every pool has one connection. Vitest fails the run on any uncaught exception or unhandled rejection,
// and pg-pool throws on a second release.
const reason = new Error('stop')
const iterate = (items) => items[Symbol.asyncIterator]()

/** Reads groups until the stream fails. Every group that came must be whole, and the error must come once. */
async function readUntilError(iterator, groupSize) {
  let groups = 0
  const error = await failure(async () => {
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
      if (groups++ > 0) expect(next.value[1]).toHaveLength(groupSize)
    }
  })
  expect(error.name).not.toBe('AssertionError')
  expect(await iterator.next()).toMatchObject({ done: true })
  return { error, groups }
}

async function textUntilError(stream) {
  let text = ''
  const error = await failure(async () => {
    for await (const bytes of stream) text += Buffer.from(bytes)
  })
  return { error, text }
}

onEngines(ENGINES, seedBigTables, (database) => {
  const { engine } = database
  const onServer = engine !== 'sqlite'
  const kill = async () => {
    const [id] = await working(database)
    await database.run(engine === 'postgres' ? `select pg_terminate_backend(${id})` : `kill ${id}`)
  }

  const declare = (host) => {
    const big = (mode = 'groupColumn', options = undefined) => host.query(BIG).fetchUsing(mode, options)
    const recovered = () => expectRecovered(host, database)
    const another = (where, options) => openForTest(host.name, where, { path: host.path, ...options })

    test('break at the first of 25 million rows', async () => {
      let rowsRead = 0
      for await (const _ of big('column', { value: () => ++rowsRead }).stream()) break
      expect(host.busy()).toBe(0)
      expect(rowsRead).toBeLessThan(100_000)
      await recovered()
    })

    test('a throw in the consumer', async () => {
      const error = await failure(async () => {
        for await (const _ of big().chunks(10)) throw reason
      })
      expect(error).toBe(reason)
      await recovered()
    })

    test('a throw in a value function, buffered and streamed', async () => {
      const query = big('column', { value: ({ a }) => (a < 2 ? a : raise()), maxRows: 1e6 })
      // A hook gets a buffered result whole, so the function would run only after the last row.
      if (host.seesCells) expect(await failure(() => query.execute())).toBe(reason)
      expect(await failure(() => collect(query.stream()))).toBe(reason)
      await recovered()
    })

    // In a template of postgres.js 3.4 the driver runs the parsers, and its cursor does not survive a throw.
    const survivesParser = host.path !== 'template' || !POSTGRES_JS_3
    if (host.path !== 'hooked' && survivesParser && (onServer || host.name === 'drizzle')) {
      test("a throw in a user's parser", async () => {
        const parse = (cell) => (Number(cell) < 4999 ? Number(cell) : raise('bad cell'))
        const settings = {
          'postgres-js': { types: { small: { from: [23], parse } } },
          postgres: { types: { getTypeParser: (oid) => (oid === 23 ? parse : pg.types.getTypeParser(oid)) } },
          mysql: { typeCast: (field, next) => (field.name === 'b' ? parse(next()) : next()) },
        }[isPostgresJs(host.path) ? 'postgres-js' : engine]
        // On the fallback path mysql2 runs the parser by itself, and reports only at the end of the result.
        const sql = engine === 'mysql' && host.path === 'fallback' ? 'select n as a, n as b from nums' : BIG
        const other = await another(database, host.name === 'drizzle' ? { decode: parse } : { settings })
        const query = other.query(sql).fetchUsing('tuple', { maxRows: 1e6 })
        expect((await failure(() => query.execute())).message).toMatch(/bad cell/)
        expect((await failure(() => collect(query.stream()))).message).toMatch(/bad cell/)
        await expectRecovered(other, database)
      })
    }

    test('maxRows and scalar stop reading', async () => {
      await expectCode('TOO_MANY_ROWS', () => big('column', { maxRows: 10 }).execute())
      if (host.seesCells) await expectCode('ROW_COUNT', () => big('scalar').execute())
      await recovered()
    })

    test('abort before the start', async () => {
      const signal = AbortSignal.abort(reason)
      const query = big()
      const ways = [
        query.stream({ signal }),
        query.chunks(5, { signal }),
        query.chunks(5, { signal, by: 'a' }),
        query.export('csv', { signal }),
      ]
      for (const items of ways) expect(await failure(() => collect(items))).toBe(reason)
      expect(await failure(() => query.execute({ signal }))).toBe(reason)
      await recovered()
    })

    test('abort during a stream', async () => {
      const controller = new AbortController()
      const iterator = iterate(big().stream({ signal: controller.signal }))
      await iterator.next()
      controller.abort(reason)
      // The connection is freed without another read.
      await recovered()
      expect(await readUntilError(iterator, 5000)).toEqual({ error: reason, groups: 0 })
    })

    test('abort stops a server that is still working', async () => {
      const query = host.query(SLOW).fetchUsing('column')
      for (const run of [
        (signal) => query.execute({ signal }),
        (signal) => collect(query.export('json', { signal })),
      ]) {
        const controller = new AbortController()
        const error = failure(() => run(controller.signal))
        await (onServer ? untilWorking(database) : setTimeout(1))
        controller.abort(reason)
        expect(await error).toBe(reason)
        await recovered()
      }
    })

    if (onServer || host.name === 'kysely' || host.name === 'knex') {
      test('abort while waiting for the pool sends nothing', async () => {
        const holder = iterate(big().stream())
        await holder.next()
        const controller = new AbortController()
        const write = host.raw?.('insert into notes values (1) returning n') ?? host.query(SLOW)
        const waiting = failure(() => write.fetchUsing('column').execute({ signal: controller.signal }))
        await setTimeout(10)
        controller.abort(reason)
        expect(await waiting).toBe(reason)
        await holder.return()
        await recovered()
        expect(await database.run('select n from notes')).toEqual([])
      })
    }

    // postgres.js 3.4 has no such limit.
    if ((onServer && !isPostgresJs(host.path)) || host.name === 'knex') {
      test('a pool time-out', async () => {
        const other = await another(database, { waitMs: 400 })
        const holder = iterate(other.query(BIG).fetchUsing('column').stream())
        await holder.next()
        const error = await failure(() => collect(other.query(BIG).fetchUsing('column').stream()))
        expect((error.cause ?? error).message + error.message).toMatch(/timeout|No connections available/i)
        await holder.return()
        await expectRecovered(other, database)
      })
    }

    test('a cancelled export', async () => {
      const reader = big().export('json').getReader()
      await reader.read()
      await reader.cancel()
      expect(host.busy()).toBe(0)
      await recovered()
    })

    test('a throw in onProgress', async () => {
      expect(await failure(() => collect(big().export('csv', { onProgress: () => raise() })))).toBe(reason)
      await recovered()
    })

    test('a slow consumer holds the reading back', async () => {
      let rowsRead = 0
      const iterator = iterate(big('column', { value: () => ++rowsRead }).stream())
      await iterator.next()
      await setTimeout(250)
      expect(rowsRead).toBeLessThan(100_000)
      await iterator.return()
      await recovered()
    })

    test('an SQL error after thousands of rows', async () => {
      const query = host.query(FAILING).fetchUsing('groupColumn')
      const stock = await failure(() => host.rows(FAILING))
      const { error, groups } = await readUntilError(iterate(query.stream()), 100)
      expect([error.code, error.cause?.code, groups <= 40]).toEqual([stock.code, stock.cause?.code, true])
      const { text } = await textUntilError(query.export('json'))
      expect(() => JSON.parse(text)).toThrow()
      await failure(() => query.execute())
      await recovered()
    })

    test('a stream that is made and never read holds nothing', async () => {
      big().stream()
      big().chunks(5)
      big().export('csv')
      await setTimeout(10)
      expect(host.busy()).toBe(0)
      await recovered()
    })

    test('leaving a stream keeps its transaction usable', async () => {
      await host.transaction(async (trx) => {
        await trx.run('insert into notes values (7)')
        const query = trx.query(BIG).fetchUsing('groupColumn')
        for await (const _ of query.stream()) break
        const controller = new AbortController()
        const aborted = await failure(async () => {
          for await (const _ of query.stream({ signal: controller.signal })) controller.abort(reason)
        })
        expect(aborted).toBe(reason)
        await expectCode('UNKNOWN_COLUMN', () => collect(trx.query(BIG).fetchUsing('group', { key: 'c' }).stream()))
        await expectCode('TOO_MANY_ROWS', () =>
          trx.query('select n from nums').fetchUsing('set', { maxRows: 1 }).execute(),
        )
        await trx.run('insert into notes values (8)')
      })
      expect(await database.run('select n from notes order by n')).toEqual([{ n: 7 }, { n: 8 }])
      await database.run('delete from notes')
      await recovered()
    })

    if (!onServer) {
      test('a long export lets timers run', async () => {
        let fired = false
        setTimeout(1).then(() => {
          fired = true
        })
        let rows = 0
        for await (const _ of big().export('csv', { onProgress: (progress) => ({ rows } = progress) })) if (fired) break
        expect(rows).toBeLessThan(25_000_000)
      })
      return
    }

    describe('the server kills the connection', () => {
      test('while rows flow', async () => {
        const iterator = iterate(big().stream())
        await iterator.next()
        const [{ groups }] = await Promise.all([readUntilError(iterator, 5000), kill()])
        expect(groups).toBeLessThan(4999)
        await recovered()
      })

      test('while the consumer is paused', async () => {
        const exported = big().export('json')
        const reader = exported.getReader()
        const start = Buffer.from((await reader.read()).value)
        await setTimeout(50)
        await kill()
        // MySQL's socket is full of rows, so the loss shows only at the next read.
        if (engine === 'postgres') await vi.waitFor(() => expect(host.busy()).toBe(0), { timeout: 5000 })
        reader.releaseLock()
        const { text } = await textUntilError(exported)
        expect(() => JSON.parse(start + text)).toThrow()
        await recovered()
      })

      test('during a buffered fetch', async () => {
        const error = failure(() => host.query(SLOW).fetchUsing('column').execute())
        await untilWorking(database)
        await kill()
        expect(await error).toBeInstanceOf(Error)
        // At once, without a pause in which the pool could notice by itself.
        expect(await host.query('select n from nums where n = 1').fetchUsing('scalar').execute()).toBe(1)
        await recovered()
      })
    })

    test.each(['end', 'resetAndDestroy'])('the socket is cut in the middle of a message: %s', async (cut) => {
      const proxy = await proxyFor(database.url)
      const other = await another({ engine, url: proxy.url })
      const iterator = iterate(other.query(BIG).fetchUsing('groupColumn').stream())
      await iterator.next()
      proxy.tamper = async (chunk, client) => {
        proxy.tamper = undefined
        await new Promise((resolve) => client.write(chunk.subarray(0, 7), resolve))
        client[cut]()
      }
      await readUntilError(iterator, 5000)
      await vi.waitFor(() => expect(proxy.tamper).toBeUndefined())
      await expectRecovered(other, database)
    })
  }

  onHosts(database, declare, {
    paths: ['direct', 'postgres-js', ...(OLDEST ? [] : ['fallback', 'hooked', 'template'])],
  })
})

function raise(message = undefined) {
  throw message ? new Error(message) : reason
}
