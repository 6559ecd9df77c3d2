import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { setTimeout } from 'node:timers/promises'
import { eq } from 'drizzle-orm'
import { date, integer, pgTable, text as textColumn, timestamp } from 'drizzle-orm/pg-core'
import { PostgresJSDialect } from 'fetchmode/kysely'
import { query } from 'fetchmode/postgres'
import { CamelCasePlugin, Kysely, sql as raw } from 'kysely'
import postgres from 'postgres'
import { describe, expect, onTestFinished, test } from 'vitest'
import { SLOW, seedBigTables, untilWorking, working } from '../support/big-tables.ts'
import { POSTGRES_JS_3 } from '../support/drivers.ts'
import { inZone, OLDEST, onEngines } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { collect, expectCode, failure, range, text } from '../support/results.ts'

async function seed(database) {
  await seedBigTables(database)
  await database.run(`create table users (id integer primary key, full_name text, born date, seen_at timestamp, extra jsonb);
    insert into users values (1, 'Ann', '1990-03-01', '2024-03-01 10:00:00.000001', '{"pet_name": "Rex", "n": 9007199254740993}'),
      (2, 'Bo', '2018-11-04', '2024-03-01 10:00:00.000002', null), (3, 'Cy', null, null, '[]');
    create table pets (id integer, user_id integer, full_name text); insert into pets values (7, 1, 'Rex'), (8, 1, 'Tom');
    create table checked_late (n integer unique deferrable initially deferred)`)
}

const users = pgTable('users', {
  id: integer(),
  name: textColumn('full_name'),
  born: date({ mode: 'date' }),
  seenAt: timestamp('seen_at'),
})

function reports() {
  const heard = []
  const listener = (report) => heard.push(report)
  subscribe('fetchmode:fetch', listener)
  onTestFinished(() => unsubscribe('fetchmode:fetch', listener))
  return heard
}

inZone('America/Sao_Paulo')

onEngines(['postgres'], seed, (database) => {
  const open = (options = {}) => {
    const sql = postgres(database.url, { max: 1, ...options })
    onTestFinished(() => sql.end({ timeout: 1 }))
    return sql
  }

  /** Each of the next queries gets its own answer. */
  const expectInStep = async (sql) => {
    for (const n of [1, 2, 3]) expect([...(await sql`select ${n}::int as n from pg_sleep(0.01)`)]).toEqual([{ n }])
  }

  onHosts(
    database,
    (host) => {
      const inBoth = async (work) => {
        await work(host)
        await host.transaction(work)
      }

      test('a DATE is exported as a day, and stored values as the server sent them', () =>
        inBoth(async (on) => {
          const first = on.query('select born, seen_at from users where id = 1').fetchUsing('row')
          expect(await text(first.export('csv'))).toMatch(/\r\n1990-03-01,2024-03-01/)
          expect(await text(first.export('csv', { values: 'stored' }))).toBe(
            'born,seen_at\r\n1990-03-01,2024-03-01 10:00:00.000001\r\n',
          )
        }))

      test.runIf(host.name !== 'drizzle')('nest by table, with names that come twice', () =>
        inBoth(async (on) => {
          const joined = on.raw(
            'select u.id, u.full_name, p.* from users u left join pets p on p.user_id = u.id where u.id < 3 order by 1, 3',
          )
          expect(
            await joined.fetchUsing('nest', { children: { pets: { table: 'p', omit: ['user_id'] } } }).execute(),
          ).toEqual([
            {
              id: 1,
              full_name: 'Ann',
              pets: [
                { id: 7, full_name: 'Rex' },
                { id: 8, full_name: 'Tom' },
              ],
            },
            { id: 2, full_name: 'Bo', pets: [] },
          ])
        }),
      )

      test('JSON keeps its digits, and no row object is built where the options are known', async () => {
        const heard = reports()
        const extra = host.query('select extra from users where id = 1').fetchUsing('column')
        expect(await text(extra.export('json'))).toContain('9007199254740993')
        await extra.execute()
        const path = host.path === 'template' && POSTGRES_JS_3 ? 'portable' : 'direct'
        expect(heard).toMatchObject([{ path, buffered: false }, { path }])
      })

      test.runIf(host.name !== 'drizzle')(
        'keys that the driver rounds into one are noticed, wherever they stand',
        async () => {
          const [first, last] = ['seen_at, id', 'id, seen_at'].map((list) => `select ${list} from users where id < 3`)
          const stock = await host.rows(last)
          // The second run may use a prepared statement.
          for (const _ of range(2)) {
            await expectCode('KEY_COLLISION', () => host.query(first).fetchUsing('unique').execute())
            await expectCode('KEY_COLLISION', () => host.query(last).fetchUsing('unique', { key: 'seen_at' }).execute())
            await expectCode('KEY_COLLISION', () => host.query(last).fetchUsing('set', { value: 'seen_at' }).execute())
            await expectCode('KEY_COLLISION', () => host.query(last).fetchUsing('keyPair', { value: 'id' }).execute())
            expect(await host.rows(last)).toEqual(stock)
          }
        },
      )

      test('a stream ends well at each size around a batch', async () => {
        for (const count of [0, 1999, 2000, 2001, 4000]) {
          const numbers = host.query(`select n from nums where n <= ${count} order by n`)
          expect(await collect(numbers.fetchUsing('column').stream())).toEqual(range(count))
          expect(await numbers.fetchUsing('column', { maxRows: 4000 }).execute()).toEqual(range(count))
        }
      })

      test('an abort leaves the query before it alone', async () => {
        const controller = new AbortController()
        const before = host.rows('select n from nums, pg_sleep(0.3) where n = 1')
        await setTimeout(20)
        const aborted = failure(() => host.query(SLOW).fetchUsing('column').execute({ signal: controller.signal }))
        await setTimeout(50)
        controller.abort('stop')
        expect(await Promise.all([before, aborted])).toEqual([[{ n: 1 }], 'stop'])
        await expect.poll(() => working(database), { timeout: 5000 }).toEqual([])
        expect(await host.rows('select n from nums where n = 2')).toEqual([{ n: 2 }])
      })

      test('an abort does not hit the next query', async () => {
        for (let round = 0; round < 10; round++) {
          const controller = new AbortController()
          const aborted = failure(() => host.query(SLOW).fetchUsing('column').execute({ signal: controller.signal }))
          await untilWorking(database)
          const after = host.rows('select n from nums, pg_sleep(0.03) where n = 2')
          await setTimeout(5)
          controller.abort('stop')
          expect(await Promise.all([aborted, after])).toEqual(['stop', [{ n: 2 }]])
        }
      })

      test.runIf(POSTGRES_JS_3)('no query is sent behind one that may be aborted', async () => {
        const sent = []
        const settings = { debug: (_, text) => sent.push(text) }
        const other = openForTest(host.name, database, { path: host.path, settings })
        await other.rows('select n from nums where n = 1')
        const controller = new AbortController()
        const aborted = failure(() => other.query(SLOW).fetchUsing('column').execute({ signal: controller.signal }))
        await untilWorking(database)
        const after = other.rows('select n from nums where n = 222').catch(() => {})
        await setTimeout(50)
        expect(sent.join()).not.toContain('222')
        controller.abort('stop')
        await Promise.all([aborted, after])
        expect(sent.join()).toContain('222')
      })

      test.runIf(host.name !== 'drizzle')('transforms of names, values and rows apply', async () => {
        const hide = ({ extra: _, ...row }) => ({ ...row, shown: true })
        for (const transform of [postgres.camel, { ...postgres.camel, row: { from: hide } }]) {
          const other = openForTest(host.name, database, { path: host.path, settings: { transform } })
          const check = async (on) => {
            const all = 'select id, full_name, extra from users order by id'
            const stock = await on.rows(all)
            expect(stock[0]).toMatchObject(
              transform.row ? { shown: true } : { fullName: 'Ann', extra: { petName: 'Rex' } },
            )
            const rows = on.query(all).fetchUsing('row')
            expect([await rows.execute(), await collect(rows.stream())]).toEqual([stock, stock])
            expect((await collect(rows.chunks(2, { by: true }))).flat()).toEqual(stock)
          }
          await check(other)
          await other.transaction(check)
        }
      })

      test.runIf(host.name !== 'drizzle' && host.path !== 'template')(
        'of several statements, one may have rows',
        async () => {
          const column = (sql) => host.raw(sql).fetchUsing('column').execute()
          expect(await column('set search_path = public; select 1 as n; reset search_path')).toEqual([1])
          await expectCode('UNSUPPORTED', () => column('select 1 as n; select 2 as n'))
          await expectCode('UNSUPPORTED', () => column('select 1 as n where false; select 2 as n'))
          await expectCode('COLUMN_COUNT', () => column('reset search_path'))
        },
      )
    },
    { paths: ['postgres-js', 'template'] },
  )

  describe('a template', () => {
    test('sends nothing until it runs, keeps its values, and runs again', async () => {
      const sent = []
      const sql = open({ debug: (_, statement) => sent.push(statement), fetch_types: false })
      const ids = [1, 2]
      const filter = sql`where id in ${sql(ids)}`
      const names = query(sql`select id, ${sql('full_name')} from users ${filter} order by id`).fetchUsing('keyPair')
      await setTimeout(20)
      expect(sent).toEqual([])
      const expected = new Map([
        [1, 'Ann'],
        [2, 'Bo'],
      ])
      expect([await names, await names.execute(), new Map(await collect(names.stream()))]).toEqual([
        expected,
        expected,
        expected,
      ])
      await sql`select id, ${sql('full_name')} from users ${filter} order by id`
      expect(new Set(sent).size).toBe(1)
    })

    test('is paged with its fragments, names, lists and typed values', async () => {
      const sql = open()
      const kept = [
        sql`id in ${sql([1, 2, 3])}`,
        sql`and ${sql.json({ a: 1 })} ->> 'a' = ${'1'}`,
        sql`and id = any(${sql.typed('{2,3}', 25)}::text::int[])`,
      ]
      await sql`select 1`
      const ids = query(sql`select id, full_name from ${sql('users')} where ${kept} order by id desc`)
      expect(await collect(ids.fetchUsing('column').chunks(1, { by: true }))).toEqual([[3], [2]])
    })

    test('is paged with an empty list', async () => {
      const sql = open()
      const none = query(sql`select id from users where id in ${sql([])} order by id`)
      expect((await none.fetchUsing('column').page(1)).result).toEqual([])
    })

    test('gives transform.row objects, unless names come twice', async () => {
      function hide(row) {
        delete row.extra
        return row
      }
      const sql = open({ transform: { row: { from: hide } } })
      for (const all of [() => sql`select id + 1, extra from users`, () => sql`select u.*, 1 as one from users u`])
        expect(await query(all()).fetchUsing('row')).toEqual([...(await all())])
      const twice = open()`select * from (select 1 as n, 2 as n) both_of_them`
      expect(await query(twice).fetchUsing('tuple')).toEqual([[1, 2]])
    })

    test.each(['value', 'row'])('whose transform.%s throws in a cursor leaves the connection in step', async (kind) => {
      function from(given) {
        if ((given.n ?? given) < 0) throw new Error('negative')
        return given
      }
      const sql = open({ transform: { [kind]: { from } } })
      for (const count of [3, 1500]) {
        const numbers = query(sql`select 1 - n as n from nums where n <= ${count}`)
        for (const run of [
          () => collect(numbers.fetchUsing('row').stream()),
          () => numbers.fetchUsing('row', { maxRows: 2000 }).execute(),
        ]) {
          expect((await failure(run)).message).toBe('negative')
          await expectInStep(sql)
        }
      }
    })

    test('with a list of columns is paged by version 4, and refused by 3.4', async () => {
      const sql = open()
      const rows = query(sql`select ${sql(['id', 'full_name'])} from users where id > ${1} order by id`).fetchUsing(
        'column',
      )
      expect(await rows).toEqual([2, 3])
      if (POSTGRES_JS_3) await expectCode('UNSUPPORTED', () => rows.page(1), /helper/)
      else expect(await collect(rows.chunks(1, { by: true }))).toEqual([[2], [3]])
    })

    test('exports exact values under a transform, each time, and leaves the prepared statement as it was', async () => {
      const sql = open({ transform: { ...postgres.camel, row: { from: ({ fullName: _, ...row }) => row } } })
      const all = () =>
        sql`select id, full_name, extra, array[coalesce(extra, '1')] as list, seen_at from users where id < ${3} order by id`
      const before = await all()
      const pet = '{"n":9007199254740993,"petName":"Rex"}'
      for (let round = 0; round < 2; round++) {
        expect(await text(query(all()).fetchUsing('row').export('json'))).toContain(
          `[{"id":1,"extra":${pet},"list":[{"n":9007199254740993,`,
        )
        await expectCode('KEY_COLLISION', () => query(all()).fetchUsing('unique', { key: 'seenAt' }).execute())
      }
      const after = await all()
      expect([after, after.columns]).toEqual([before, before.columns])
      expect(after.columns[2].parser).toBe(sql.options.parsers[3802])
    })

    test('that has run, or asks for rows of its own kind, is refused', async () => {
      const sql = open()
      const ran = sql`select 1`
      const rows = await ran
      for (const given of [ran, sql`select 1`.values(), sql`select 1`.raw(), rows, 'select 1'])
        await expectCode('INVALID_OPTION', () => query(given))
    })
  })

  test.each([2, 1000, 5000])(
    'a write of %i rows that fails at its commit leaves the connection in step',
    async (count) => {
      const sql = open()
      const write = query(sql, `insert into checked_late select 1 from nums where n <= ${count} returning n`)
      expect((await failure(() => write.fetchUsing('column', { maxRows: 9000 }).execute())).code).toBe('23505')
      await expectInStep(sql)
      const leave = async (rows) => {
        for await (const _ of rows) break
      }
      for (const read of [collect, leave]) {
        const error = await read(write.fetchUsing('column').stream()).catch((thrown) => thrown)
        // 3.4.0 answers a cursor before the commit. A consumer may leave after the statement has ended.
        if (!OLDEST && (read === collect || count > 2000)) expect(error.code).toBe('23505')
        await expectInStep(sql)
      }
    },
  )

  test('an undefined value is refused', async () => {
    const sql = open()
    const missing = query(sql, 'select $1::int as n', [undefined]).fetchUsing('column')
    for (const run of [() => missing.execute(), () => collect(missing.stream())])
      expect((await failure(run)).code).toBe('UNDEFINED_VALUE')
    await expectInStep(sql)
  })

  test.each(['copy nums to stdout', 'copy notes from stdin', '-- nothing'])(
    '`%s` has no columns',
    async (statement) => {
      const sql = open()
      const rows = query(sql, statement).fetchUsing('row')
      await expectCode('COLUMN_COUNT', () => rows.execute())
      await expectCode('COLUMN_COUNT', () => collect(rows.stream()))
      await expectInStep(sql)
    },
  )

  test('a plain BEGIN on a pool of one stays open', async () => {
    const sql = open()
    await sql`begin`
    await sql`insert into pets (id) values (9)`
    expect(await query(sql, 'select max(id) from pets').fetchUsing('scalar')).toBe(9)
    expect([...(await sql`select max(id) from pets`)]).toEqual([{ max: 9 }])
    await sql`rollback`
  })

  test.skipIf(POSTGRES_JS_3)('a slow `scalar` with too many rows does not fail the transaction of a template', () =>
    open().begin(async (tx) => {
      const slow = tx`select repeat('x', 9000) || pg_sleep(0.1) as x from generate_series(1, 10)`
      await expectCode('ROW_COUNT', () => query(slow).fetchUsing('scalar').execute())
      await expectInStep(tx)
    }),
  )

  test.skipIf(POSTGRES_JS_3)('`query_timeout` holds with `maxRows`', async () => {
    const slow = query(open({ query_timeout: 0.1 }), 'select 1 as n from pg_sleep(2)')
    expect((await failure(() => slow.fetchUsing('column', { maxRows: 5 }).execute())).code).toBe('QUERY_TIMEOUT')
  })

  test('a reserved connection is the one that is used', async () => {
    const sql = open({ max: 2 })
    const reserved = await sql.reserve()
    await reserved`create temp table mine as select 5 as n`
    for (const mine of [query(reserved`select n from mine`), query(reserved, 'select n from mine where n = $1', [5])])
      expect([await mine.fetchUsing('column'), await collect(mine.fetchUsing('column').stream())]).toEqual([[5], [5]])
    reserved.release()
  })

  test('`by` takes the names that the transform gives', async () => {
    const sql = open({ transform: postgres.camel })
    const all = query(sql, 'select id, full_name from users')
    expect(await collect(all.fetchUsing('column').chunks(2, { by: 'fullName' }))).toEqual([[1, 2], [3]])
  })

  test('`prepare: false` leaves no statement on the server', async () => {
    const sql = open({ prepare: false })
    await query(sql`select id from users where id = ${1}`).fetchUsing('column')
    const db = new Kysely({ dialect: new PostgresJSDialect({ postgres: sql }) })
    await db.selectFrom('users').select('id').where('id', '=', 1).fetchUsing('column').execute()
    expect(await query(sql`select name from pg_prepared_statements`).fetchUsing('column')).toEqual([])
  })

  test("Drizzle's columns are decoded as Drizzle decodes them", async () => {
    const { db } = openForTest('drizzle', database, { path: 'postgres-js' })
    const check = async (on) => {
      const all = () => on.select().from(users).orderBy(users.id)
      const stock = await all()
      expect([await all().fetchUsing('row'), await collect(all().fetchUsing('row').stream())]).toEqual([stock, stock])
      expect(await text(all().where(eq(users.id, 2)).fetchUsing('row').export('csv'))).toBe(
        'id,name,born,seenAt\r\n2,Bo,2018-11-04,2024-03-01T10:00:00.000Z\r\n',
      )
      await expectCode('KEY_COLLISION', () => all().fetchUsing('group', { key: 'seenAt' }).execute())
    }
    await check(db)
    await db.transaction(check)
  })

  describe('PostgresJSDialect', () => {
    const kysely = (config = {}, more = {}) => {
      const db = new Kysely({
        dialect: new PostgresJSDialect({ postgres: async () => postgres(database.url, { max: 1 }), ...config }),
        ...more,
      })
      onTestFinished(() => db.destroy())
      return db
    }

    test('runs ordinary queries, streams, savepoints and hooks', async () => {
      const [reserved, logged] = [[], []]
      const db = kysely(
        { onReserveConnection: async (connection) => reserved.push(connection) },
        { plugins: [new CamelCasePlugin()], log: (event) => logged.push(event.query.sql) },
      )
      const trx = await db.startTransaction().execute()
      expect(
        await trx
          .insertInto('notes')
          .values([{ n: 1 }, { n: 2 }])
          .executeTakeFirst(),
      ).toMatchObject({ numInsertedOrUpdatedRows: 2n })
      const saved = await trx.savepoint('before').execute()
      expect(await saved.deleteFrom('notes').returning('n').fetchUsing('set').execute()).toEqual(new Set([1, 2]))
      await saved.rollbackToSavepoint('before').execute()
      expect(await collect(trx.selectFrom('notes').select('n').stream(1))).toEqual([{ n: 1 }, { n: 2 }])
      await trx.rollback().execute()
      expect(await db.selectFrom('users').select(['id', 'fullName']).fetchUsing('unique').execute()).toHaveLength(3)
      expect([reserved.length, logged.at(-1)]).toEqual([2, 'select "id", "full_name" from "users"'])
      expect((await db.introspection.getTables()).map(({ name }) => name)).toContain('users')
    })

    test('a hook that throws gives the connection back', async () => {
      let calls = 0
      const db = kysely({ onReserveConnection: async () => ++calls > 1 || Promise.reject(new Error('no')) })
      expect((await failure(() => raw`select 1`.execute(db))).message).toBe('no')
      expect(await raw`select 1`.fetchUsing('scalar').execute(db)).toBe(1)
    })

    test('a session that ends in a transaction fails it, and the pool goes on', async () => {
      const db = kysely()
      await raw`select 1`.execute(db)
      const error = failure(() => db.transaction().execute((trx) => raw.raw(SLOW).fetchUsing('column').execute(trx)))
      await untilWorking(database)
      await database.run(`select pg_terminate_backend(${(await working(database))[0]})`)
      expect((await error).code).toMatch(/CONNECTION_CLOSED|ECONNRESET|57P01/)
      expect(await raw`select 1`.fetchUsing('scalar').execute(db)).toBe(1)
    })

    const endSession = async (pid) => {
      await database.run(`select pg_terminate_backend(${pid})`)
      await setTimeout(200)
    }

    test('a session that ends between two statements fails the transaction, and the pool goes on', async () => {
      const db = kysely()
      const error = await failure(() =>
        db.transaction().execute(async (trx) => {
          await endSession(await raw`select pg_backend_pid()`.fetchUsing('scalar').execute(trx))
          await raw`select 1`.execute(trx)
        }),
      )
      expect(error.code).toBe('CONNECTION_CLOSED')
      expect(await raw`select 1`.fetchUsing('scalar').execute(db)).toBe(1)
    })

    test('a session that ends between two batches fails an ordinary stream, and the pool goes on', async () => {
      const db = kysely()
      const pids = () => db.selectFrom('nums').select(raw`pg_backend_pid()`.as('pid')).stream(1)
      const error = await failure(async () => {
        for await (const { pid } of pids()) await endSession(pid)
      })
      expect(error.code).toMatch(/CONNECTION_CLOSED|57P01/)
      for await (const { pid } of pids()) {
        await endSession(pid)
        break
      }
      expect(await raw`select 1`.fetchUsing('scalar').execute(db)).toBe(1)
    })

    test('opens further connections with `fetch_types: false`', async () => {
      const db = kysely({ postgres: postgres(database.url, { max: 2, fetch_types: false }) })
      expect(await db.transaction().execute(() => raw`select 1`.fetchUsing('scalar').execute(db))).toBe(1)
    })

    test.skipIf(OLDEST).each([
      ['cancel query', {}],
      ['kill session', {}],
      ['kill session', { controlPostgres: postgres }],
    ])("Kysely's own abort can %s", async (inflightQueryAbortStrategy, config) => {
      const db = kysely(config)
      const controller = new AbortController()
      const error = failure(() => raw.raw(SLOW).execute(db, { signal: controller.signal, inflightQueryAbortStrategy }))
      await untilWorking(database)
      controller.abort(new Error('stop'))
      await error
      await expect.poll(() => working(database), { timeout: 5000 }).toEqual([])
      expect((await raw`select 1 as n`.execute(db)).rows).toEqual([{ n: 1 }])
    })

    test('refuses a config without postgres', () => expectCode('INVALID_OPTION', () => new PostgresJSDialect({})))
  })
})
