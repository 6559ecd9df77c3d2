/* Valid queries that paging might misread, and mistakes in its options that the server would not notice. */
import { createClient } from '@libsql/client'
import * as orm from 'drizzle-orm'
import { asc, sql as drizzleSql } from 'drizzle-orm'
import { drizzle as onLibsql } from 'drizzle-orm/libsql'
import { CamelCasePlugin } from 'kysely'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ENGINES, NEWEST, onEngines } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, expectCode } from '../support/results.ts'

const OWN_FUNCTIONS = ['total', 'median', 'random_rank', 'count_keys', 'word_each', 'tagg', 'uuid_generate_x']

async function seed({ engine, run }) {
  await run('create table crew (id integer primary key, full_name varchar(20), stamp integer, sets integer)')
  await run(
    "insert into crew values (1, 'b', 100, 1), (2, 'C', 200, 1), (3, 'a', 200, 2), (4, 'D', 300, 2), (5, 'e', 400, 3)",
  )
  for (const name of engine === 'sqlite' ? [] : OWN_FUNCTIONS) {
    await run(
      engine === 'postgres'
        ? `create function ${name}(n integer) returns integer language sql as 'select -n'`
        : `create function \`${name}\`(n integer) returns integer deterministic return -n`,
    )
  }
}

const pages = async (query) => (await collect(query.fetchUsing('column').chunks(2, { by: true }))).flat()

onEngines(ENGINES, seed, (database) => {
  const { engine } = database

  onHosts(database, (host) => {
    const ids = () => host.query('select id from crew order by id').fetchUsing('column')

    test('a cursor that is given as after is refused', async () => {
      const { cursor } = await host.query('select id from crew order by full_name').fetchUsing('column').page(2)
      for (const after of [cursor, [cursor]]) {
        await expectCode('INVALID_OPTION', () => ids().page(2, { after }), /"cursor"/)
        await expectCode('INVALID_OPTION', () => ids().chunks(2, { after, by: true }), /"cursor"/)
      }
      const byName = host.query('select id from crew where id in (1, 3) order by full_name').fetchUsing('column')
      expect((await byName.page(2, { after: '2b' })).result).toEqual([3, 1])
    })

    test("an order may call the user's own function, whatever its name", async () => {
      const sqlite = engine === 'sqlite' && (host.driver ?? (await host.db.client.acquireConnection()))
      if (sqlite) for (const name of OWN_FUNCTIONS) sqlite.function(name, (n) => -Number(n))
      if (sqlite && !host.driver) await host.db.client.releaseConnection(sqlite)
      for (const name of OWN_FUNCTIONS.map((own) => (engine === 'mysql' ? `\`${own}\`` : own))) {
        expect(await pages(host.query(`select id from crew order by ${name}(id)`))).toEqual([5, 4, 3, 2, 1])
        expect(await pages(host.query(`select id, ${name}(stamp) as n from crew order by n, id`))).toEqual([
          5, 4, 2, 3, 1,
        ])
      }
    })

    test("the engine's own functions are still known, and a column may be called sets", async () => {
      const random = engine === 'mysql' ? 'rand()' : 'random()'
      await expectCode('UNSUPPORTED', () => pages(host.query(`select id from crew order by ${random}`)), /changes/)
      const count = host.query('select count(*) as n from crew order by n').fetchUsing('column')
      expect([
        (await count.page(1, { after: 4 })).result.map(Number),
        (await count.page(1, { after: 5 })).result,
      ]).toEqual([[5], []])
      expect(await pages(host.query('select sets from crew group by sets order by sets'))).toEqual([1, 2, 3])
    })

    test
      .runIf(host.name !== 'drizzle')
      .each([
        'select id from crew -- few\rwhere id < 4\norder by id',
        'select id from crew -- few\r\nwhere id < 4 -- or none\rand id > 1\norder by id -- up\rdesc',
        'select id from crew where id < 4 -- last\rand id > 1',
      ])('a line comment ends where the engine ends it: %j', async (text) => {
      const query = host.raw(text).fetchUsing('column')
      const whole = await query.execute()
      expect((await collect(query.chunks(2, { by: 'id' }))).flat()).toEqual(whole)
      expect((await query.page(1, { by: 'id', total: true })).total).toBe(whole.length)
    })
  })

  test.each(['kysely', 'knex'])('a page is refused if a hook of %s gives it more rows than its size', async (name) => {
    const rows = [{ id: 8 }, { id: 9 }]
    const plugin = { transformQuery: ({ node }) => node, transformResult: async () => ({ rows }) }
    const config = name === 'kysely' ? { plugins: [plugin] } : { postProcessResponse: () => rows }
    const host = openForTest(name, database, { config })
    const query = host.query('select id from crew order by id').fetchUsing('column')
    for (const run of [
      () => query.page(1),
      () => query.page(1, { offset: 0 }),
      () => collect(query.chunks(1, { by: true })),
    ])
      await expectCode('UNSUPPORTED', run, /hook.*chunks/)
    // The hook answers once for each batch, and a busy machine may split several rows into two.
    const one = host.query('select id from crew where id = 1').fetchUsing('column')
    expect(await collect(one.chunks(1))).toEqual([[8], [9]])
  })

  test.each(['direct', 'portable'])('a collation keeps its name under CamelCasePlugin: %s', async (path) => {
    const plugins = [new CamelCasePlugin({ underscoreBeforeDigits: true })]
    const { db } = openForTest('kysely', database, { path, config: { plugins } })
    const collation = { postgres: 'C', mysql: 'utf8mb4_bin', sqlite: 'BINARY' }[engine]
    const query = db
      .selectFrom('crew')
      .select('id')
      .orderBy('fullName', (term) => term.collate(collation))
    expect(await pages(query)).toEqual([2, 4, 3, 1, 5])
    expect((await query.fetchUsing('column').page(2, { backward: true })).result).toEqual([1, 5])
  })

  describe.each(engine === 'sqlite' ? ['direct', 'portable', 'libsql'] : ['direct', 'portable'])(
    "Drizzle's after, %s",
    (path) => {
      const { table, integer, customType } = KITS[engine]
      const seconds = customType({
        dataType: () => 'integer',
        toDriver: (date) => date / 1000,
        fromDriver: (n) => new Date(n * 1000),
      })
      const crew = table('crew', {
        id: integer(),
        joined: engine === 'sqlite' ? integer('stamp', { mode: 'timestamp' }) : seconds('stamp'),
      })
      const config = NEWEST ? { relations: orm.defineRelations({ crew }) } : { schema: { crew }, mode: 'default' }

      function queries() {
        const client = path === 'libsql' && createClient({ url: `file:${database.url}` })
        if (client) onTestFinished(() => client.close())
        const db = client ? onLibsql({ client, ...config }) : openForTest('drizzle', database, { path, config }).db
        const orderBy = (own) => [asc(own.joined), asc(own.id)]
        return [
          db.query.crew.findMany({ orderBy }),
          db.query.crew.findMany({ orderBy, columns: { id: true } }),
          db
            .select()
            .from(crew)
            .orderBy(...orderBy(crew)),
          db.select({ id: crew.id }).from(crew).orderBy(drizzleSql`stamp, id`),
        ].map((query) => query.fetchUsing('column', { value: 'id' }))
      }

      test("goes through the column's encoder", async () => {
        for (const query of queries())
          expect((await query.page(2, { after: [new Date(200_000), 2] })).result).toEqual([3, 4])
      })

      test.runIf(engine === 'sqlite')('takes ISO text or the stored number for a time, and no other text', async () => {
        for (const query of queries()) {
          for (const time of ['1970-01-01T00:03:20.000Z', '1970-01-01T01:03:20+01:00', 200, '200'])
            expect((await query.page(2, { after: [time, 2] })).result).toEqual([3, 4])
          for (const time of ['1970-01-01T00:03:20', 'soon'])
            await expectCode('INVALID_OPTION', () => query.page(2, { after: [time, 2] }), /Date/)
        }
      })
    },
  )
})
