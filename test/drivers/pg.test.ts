import { query } from 'fetchmode/pg'
import pg from 'pg'
import { expect, onTestFinished, test, vi } from 'vitest'
import { BIG, SLOW, seedBigTables } from '../support/big-tables.ts'
import { OLDEST, onEngines } from '../support/engines.ts'
import { collect, expectCode, failure, range } from '../support/results.ts'
import { tcpProxy } from '../support/tcp-proxy.ts'

onEngines(['postgres'], seedBigTables, (database) => {
  async function connect(settings = {}) {
    const client = new pg.Client({ connectionString: database.url, ...settings })
    await client.connect()
    onTestFinished(() => client.end())
    return client
  }
  const countRowMessages = (client) => {
    const seen = { rows: 0 }
    client.connection.on('dataRow', () => seen.rows++)
    return seen
  }
  const NUMS = 'select n from nums order by n'

  test("rows bypass pg's parser, and ordinary queries go on using it", async () => {
    const client = await connect()
    const listeners = () => [client.connection.stream.listenerCount('data'), client.listenerCount('error')]
    const before = listeners()
    const seen = countRowMessages(client)
    expect(await query(client, NUMS).fetchUsing('column')).toEqual(range(5000))
    expect(
      await collect(query(client, 'select n from nums where n <= $1', [300]).fetchUsing('column').stream()),
    ).toHaveLength(300)
    await failure(() => query(client, 'select 1 / 0').fetchUsing('column'))
    expect([seen.rows, listeners()]).toEqual([0, before])
    expect([(await client.query(NUMS)).rowCount, seen.rows]).toEqual([5000, 5000])
  })

  test('shaped and ordinary queries may wait in the queue of one client', async () => {
    const client = await connect()
    const shaped = query(client, NUMS).fetchUsing('column')
    const ordinary = async () => (await client.query(NUMS)).rows.map(({ n }) => n)
    const results = await Promise.all([
      shaped.execute(),
      ordinary(),
      collect(shaped.stream()),
      shaped.execute(),
      ordinary(),
    ])
    expect(results).toEqual(Array(5).fill(range(5000)))
  })

  test('notices among the rows, and notifications after them, arrive', async () => {
    const client = await connect()
    await client.query(`create function pg_temp.loud(n integer) returns integer as $$ begin
      raise notice 'row %', n; perform pg_notify('channel', 'hello'); return n; end $$ language plpgsql; listen channel`)
    const heard = []
    client.on('notice', ({ message }) => heard.push(message)).on('notification', ({ payload }) => heard.push(payload))
    const shaped = query(client, 'select pg_temp.loud(n) from generate_series(1, 200) n').fetchUsing('column')
    expect([await shaped, await collect(shaped.stream())]).toEqual([range(200), range(200)])
    const once = [...range(200).map((n) => `row ${n}`), 'hello']
    expect(heard).toEqual([...once, ...once])
  })

  test.each([1, 3, 5, 12])(
    'a notification of which %i bytes have come when the query starts does no harm',
    async (cut) => {
      const proxy = await tcpProxy(database.url)
      const client = await connect({ connectionString: proxy.url })
      client.on('error', () => {})
      onTestFinished(() => proxy.close())
      await client.query('listen channel')
      const heard = []
      client.on('notification', ({ payload }) => heard.push(payload))
      const bytesBefore = client.connection.stream.bytesRead
      proxy.tamper = (notification, socket) => {
        socket.write(notification.subarray(0, cut))
        proxy.tamper = (result) => {
          proxy.tamper = undefined
          socket.write(Buffer.concat([notification.subarray(cut), result]))
        }
      }
      await database.run("notify channel, 'TD'")
      await vi.waitFor(() => expect(client.connection.stream.bytesRead).toBe(bytesBefore + cut))
      expect([await query(client, NUMS).fetchUsing('column'), heard]).toEqual([range(5000), ['TD']])
    },
  )

  test('a client that shows only the documented API gives the same results', async () => {
    const client = await connect()
    const opaque = { query: (config) => client.query(config) }
    const shaped = query(opaque, 'select n, -n as n from nums order by 1').fetchUsing('keyPair')
    const entries = range(5000).map((n) => [n, -n])
    expect([[...(await shaped)], await collect(shaped.stream())]).toEqual([entries, entries])
    await expectCode('COLUMN_COUNT', () => query(opaque, 'select 1 where false').fetchUsing('keyPair'))
  })

  test("the binary format is left to pg's parser", async () => {
    const client = await connect({ binary: true })
    const sql = "select n, 'x' as word from nums where n < $1 order by n"
    expect(await query(client, sql, [4]).fetchUsing('row')).toEqual((await client.query(sql, [4])).rows)
  })

  test('a parser set on the client or globally applies from then on', async () => {
    const client = await connect()
    const shaped = query(client, 'select 1::int4, 2::int2').fetchUsing('tuple')
    expect(await shaped).toEqual([[1, 2]])
    const original = pg.types.getTypeParser(21)
    onTestFinished(() => pg.types.setTypeParser(21, original))
    client.setTypeParser(23, (cell) => `client ${cell}`)
    pg.types.setTypeParser(21, (cell) => `global ${cell}`)
    expect(await shaped).toEqual([['client 1', 'global 2']])
  })

  test('of several statements, one may have rows', async () => {
    const client = await connect()
    expect(await query(client, "set application_name = 'x'; select 1; reset all").fetchUsing('column')).toEqual([1])
    await expectCode(
      'UNSUPPORTED',
      () => query(client, 'select 1; select 2').fetchUsing('column'),
      /more than one result/,
    )
    await expectCode('COLUMN_COUNT', () => collect(query(client, '').fetchUsing('column').stream()))
    await expectCode('COLUMN_COUNT', () => collect(query(client, 'select from nums').fetchUsing('column').stream()))
  })

  test('query_timeout fails a slow statement, but not a slow consumer', async () => {
    const client = await connect({ query_timeout: 300 })
    const sleep = query(client, 'select n from nums, pg_sleep(0.4)').fetchUsing('column')
    for (const run of [() => sleep.execute(), () => collect(sleep.stream())]) {
      expect((await failure(run)).message).toBe('Query read timeout')
      expect(await query(client, NUMS).fetchUsing('column')).toEqual(range(5000))
    }
    let rows = 0
    for await (const _ of query(client, NUMS).fetchUsing('column').stream()) {
      if (rows++ === 0) await new Promise((resolve) => setTimeout(resolve, 400))
    }
    expect(rows).toBe(5000)
  })

  test('statement_timeout applies', async () => {
    const client = await connect({ statement_timeout: 50 })
    expect((await failure(() => collect(query(client, SLOW).fetchUsing('column').stream()))).code).toBe('57014')
  })

  test.skipIf(OLDEST)('a value that cannot be sent fails the query and leaves the client usable', async () => {
    const client = await connect()
    const circular = {}
    circular.self = circular
    const shaped = query(client, 'select $1::json', [circular]).fetchUsing('column')
    for (const run of [() => shaped.execute(), () => collect(shaped.stream())])
      expect((await failure(run)).message).toMatch(/circular/)
    expect(await query(client, 'select 1').fetchUsing('scalar')).toBe(1)
  })

  test('a write is not cancelled by a shaping error or a break', async () => {
    const client = await connect()
    const insert = query(client, 'insert into notes select n from nums, pg_sleep(0.05) returning n')
    await expectCode('COLUMN_COUNT', () => insert.fetchUsing('keyPair'))
    for await (const _ of insert.fetchUsing('column').stream()) break
    expect(await database.run('select count(*)::int from notes')).toEqual([{ count: 10_000 }])
  })

  test('a client keeps its session when a fetch is cancelled', async () => {
    const client = await connect()
    await query(client, "select set_config('application_name', 'kept', false)").fetchUsing('scalar')
    await expectCode('TOO_MANY_ROWS', () => query(client, BIG).fetchUsing('column', { maxRows: 1 }))
    expect(await query(client, 'show application_name').fetchUsing('scalar')).toBe('kept')
  })

  test('a cancel never hits the next query in the queue', async () => {
    const client = await connect()
    // The first request goes out 15 ms after the abort, just as these statements end.
    for (const step of range(30)) {
      const controller = new AbortController()
      const aborted = failure(() =>
        query(client, `select pg_sleep(${0.014 + step / 5000})`)
          .fetchUsing('column')
          .execute({ signal: controller.signal }),
      )
      const next = client.query('select pg_sleep(0.01), 1 as n')
      controller.abort('stop')
      expect([await aborted, (await next).rows[0].n]).toEqual(['stop', 1])
    }
  })

  test('a connection that dies right after its result does not crash the process', async () => {
    const pool = new pg.Pool({ connectionString: database.url, max: 1, options: '-c idle_session_timeout=200' }).on(
      'error',
      () => {},
    )
    onTestFinished(() => pool.end())
    await pool.query('select 1')
    const result = query(pool, 'select 1').fetchUsing('scalar').execute()
    await new Promise(setImmediate)
    // The result and the server's farewell arrive in one chunk.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 350)
    expect(await result).toBe(1)
    await vi.waitFor(() => expect(pool.totalCount).toBe(0))
  })

  test('a pool does not keep a connection whose transaction has failed', async () => {
    const pool = new pg.Pool({ connectionString: database.url, max: 1 })
    onTestFinished(() => pool.end())
    await failure(() => query(pool, 'begin; select 1 / 0; commit').fetchUsing('column'))
    expect(await query(pool, 'select 1').fetchUsing('scalar')).toBe(1)
  })

  test('a break reports a write that then fails to commit', async () => {
    const client = await connect()
    await client.query('create temp table once (n integer unique deferrable initially deferred)')
    const error = await failure(async () => {
      for await (const _ of query(client, 'insert into once select 1 from nums returning n')
        .fetchUsing('column')
        .stream())
        break
    })
    expect(error.code).toBe('23505')
  })
})

onEngines(
  ['postgres'],
  () => {},
  (database) => {
    test('a stream of a binary client has the values of an ordinary query', async () => {
      const client = new pg.Client({ connectionString: database.url, binary: true })
      await client.connect()
      const rows = await collect(query(client, 'select 200 as a, 1.5::float8 as b').fetchUsing('row').stream()).finally(
        () => client.end(),
      )
      expect(rows).toEqual([{ a: 200, b: 1.5 }])
    })
  },
)
