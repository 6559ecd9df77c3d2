// What must hold while others use the same pool or process.
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { query } from 'fetchmode/postgres'
import postgres from 'postgres'
import { describe, expect, onTestFinished, test } from 'vitest'
import { seedBigTables } from '../support/big-tables.ts'
import { POSTGRES_JS_3 } from '../support/drivers.ts'
import { OLDEST, onEngines } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { attempt, node } from '../support/processes.ts'
import { collect, failure } from '../support/results.ts'
import { proxyFor } from '../support/tcp-proxy.ts'

async function seed(database) {
  await seedBigTables(database)
  await database.run(`create table order_items (id integer, customer_id integer, line_2 integer, "ownName" integer);
    insert into order_items values (1, 20, 3, 2), (2, 10, 2, 3), (3, 10, 1, 1);
    create table tenant_a as select 'a' as name; create table tenant_b as select 'b' as name`)
}

const CANCEL_REQUEST = 80877102

onEngines(['postgres'], seed, (database) => {
  const open = (options = {}) => {
    const sql = postgres(database.url, { max: 1, ...options })
    onTestFinished(() => sql.end({ timeout: 1 }))
    return sql
  }

  async function expectOfEach(cases, expected) {
    const job = { url: database.url, folder: OLDEST ? 'oldest' : POSTGRES_JS_3 ? '.' : 'newest', cases }
    const script = join(import.meta.dirname, 'lost-session-run.ts')
    const { code, output } = await attempt(process.execPath, ['--no-warnings', script, JSON.stringify(job)], {
      timeout: 20_000,
    })
    expect(output.trim().split('\n')).toEqual(cases.map(() => JSON.stringify(expected)))
    expect(code).toBe(0)
  }

  // 3.4.0 itself ends the process if a `reserve()` waits behind the application's own transaction.
  test.each(['transaction', 'connection', ...(OLDEST ? [] : ['application'])])(
    "Kysely's queries that wait behind a lost %s get their answers, and the pool keeps its size",
    (holder) => {
      const moments = holder === 'application' ? [true] : [true, false]
      const cases = [1, 2, 4].flatMap((max) => moments.map((busy) => ({ max, holder, busy })))
      return expectOfEach(cases, ['failed', 1, 2, 3])
    },
  )

  test.each(['query', 'template', 'drizzle'])('a lost session fails the statements of %s, and no more', (form) => {
    const scopes = ['transaction', 'savepoint', ...(form === 'drizzle' || OLDEST ? [] : ['reserved'])]
    // 3.4.0 does not tell a transaction of a loss between its statements.
    const moments = OLDEST ? [true] : [true, false]
    const cases = scopes.flatMap((scope) =>
      ['execute', 'stream'].flatMap((method) => moments.map((busy) => ({ form, scope, method, busy }))),
    )
    return expectOfEach(cases, ['failed', 'failed', 'failed', 7, 8])
  })

  onHosts(
    database,
    (host) => {
      test.each(['export', 'execute'])(
        'a cancel that arrives after its %s has ended hits no other query',
        async (method) => {
          const proxy = await proxyFor(database.url)
          const other = openForTest(host.name, { ...database, url: proxy.url }, { path: host.path })
          const requested = Promise.withResolvers()
          proxy.admit = async (first, client) => {
            if (first.readInt32BE(4) !== CANCEL_REQUEST) return
            // As the server does, it closes only when the request has had its effect.
            client.allowHalfOpen = true
            await database.run('select pg_advisory_unlock(1)')
            await setTimeout(100)
            requested.resolve()
          }
          await database.run('select pg_advisory_lock(1)')
          const controller = new AbortController()
          const { signal } = controller
          const blocked = other.query('select n from nums, pg_advisory_xact_lock(1) where n = 1').fetchUsing('column')
          const aborted = failure(() =>
            method === 'export' ? collect(blocked.export('csv', { signal })) : blocked.execute({ signal }),
          )
          const waiting =
            "select 1 from pg_stat_activity where datname = current_database() and wait_event = 'advisory'"
          await expect.poll(() => database.run(waiting), { timeout: 5000 }).toHaveLength(1)
          const next = other.rows('select n from nums, pg_sleep(0.3) where n = 2')
          controller.abort('stop')
          expect(await Promise.all([aborted, next, requested.promise])).toEqual(['stop', [{ n: 2 }], undefined])
        },
      )

      test.runIf(host.name !== 'kysely' && host.path !== 'template')(
        'a wrapper of `unsafe` sees every query',
        async () => {
          const other = openForTest(host.name, database, { path: host.path, size: 3 })
          const { unsafe } = other.driver
          other.driver.unsafe = (text, ...rest) => unsafe(text.replaceAll('tenant_a', 'tenant_b'), ...rest)
          const names = other.query('select name from tenant_a')
          for (const options of [{}, { signal: new AbortController().signal }]) {
            expect(await names.fetchUsing('scalar').execute(options)).toBe('b')
            expect(await names.fetchUsing('column').execute(options)).toEqual(['b'])
            expect(await collect(names.fetchUsing('column').stream(options))).toEqual(['b'])
            expect((await names.fetchUsing('column').page(5, { by: 'name', ...options })).result).toEqual(['b'])
          }
        },
      )
    },
    { paths: ['postgres-js', 'template'] },
  )

  describe.each([
    ['camel', ['customerId', 'id'], 'line2', 'orderItems.customerId'],
    ['pascal', ['CustomerId', 'Id'], 'Line2', 'OrderItems.CustomerId'],
    ['kebab', ['customer-id', 'id'], 'line-2', 'order-items.customer-id'],
  ])('under the transform %s', (name, by, line, qualified) => {
    const asTemplate = (on, text) => query(on(Object.assign([text], { raw: [text] })))

    test.each([
      ['a template', asTemplate],
      ['a text', query],
    ])('`by` and `after` take the names of the result, on %s', async (_, shape) => {
      const sql = open({ transform: postgres[name] })
      async function check(on) {
        for (const list of ['*', 'id, customer_id', 'id']) {
          const ids = shape(on, `select ${list} from order_items;`).fetchUsing('column')
          const first = await ids.page(2, { by, total: true })
          expect([first.result, first.total]).toEqual([[2, 3], 3])
          expect((await ids.page(2, { by, cursor: first.cursor })).result).toEqual([1])
          expect((await ids.page(2, { by, after: [10, 2] })).result).toEqual([3, 1])
          expect((await ids.page(2, { by, offset: 1 })).result).toEqual([3, 1])
          expect(await collect(ids.stream({ by: [qualified, by[1]] }))).toEqual([2, 3, 1])
        }
      }
      await check(sql)
      await sql.begin(check)
      const reserved = await sql.reserve()
      await check(reserved).finally(() => reserved.release())
    })

    test.runIf(POSTGRES_JS_3)('a name in the text of a template is found however it is spelt', async () => {
      const lines = query(open({ transform: postgres[name] })`select id, line_2 from order_items`).fetchUsing('column')
      expect(await collect(lines.stream({ by: line }))).toEqual([3, 2, 1])
    })
  })

  test.runIf(POSTGRES_JS_3)("`by` on a template still takes the server's own names", async () => {
    for (const transform of [undefined, postgres.camel]) {
      const all = query(open({ transform })`select * from order_items`).fetchUsing('column')
      expect(await collect(all.stream({ by: 'ownName' }))).toEqual([3, 1, 2])
      expect(await collect(all.stream({ by: ['customer_id', 'id'] }))).toEqual([2, 3, 1])
    }
  })

  test.runIf(POSTGRES_JS_3 && !OLDEST)('no text of a row outlives its query', async () => {
    const program = `
      import { query } from 'fetchmode/postgres'
      import postgres from 'postgres'
      const sql = postgres(process.argv[1])
      const heap = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().external)
      await sql\`select 1\`
      const before = heap()
      await query(sql\`select to_json(repeat('x', 4e7::int)) as doc\`).fetchUsing('row').export('json').pipeTo(new WritableStream())
      await sql\`select '1'::json\`
      await sql.end()
      await new Promise((resolve) => setTimeout(resolve, 50))
      console.log(heap() - before < 2e7)`
    const flags = ['--expose-gc', '--input-type=module', '-e', program, database.url]
    expect(await node(flags, { cwd: import.meta.dirname })).toBe('true\n')
  })
})
