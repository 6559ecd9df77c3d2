/* What outlives a query holds none of its values, and gives no caller what was made for another. */
import { setTimeout } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { and, asc, ne } from 'drizzle-orm'
import { CamelCasePlugin, sql } from 'kysely'
import { expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect } from '../support/results.ts'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

async function seed({ engine, run, insert }) {
  const binary = { postgres: 'bytea', mysql: 'varbinary(16)', sqlite: 'blob' }[engine]
  await run(`create table keys_ (id integer primary key, a_rank integer, b_rank integer, secret ${binary})`)
  await insert(
    'keys_',
    [...'xyz'].map((letter, at) => [at + 1, at + 1, 3 - at, Buffer.from(letter)]),
  )
  await run('create table grows (id integer primary key)')
  await run('insert into grows values (1), (2), (3)')
}

const pages = async (query) => (await collect(query.fetchUsing('column').chunks(1, { by: true }))).flat()

onEngines(ENGINES, seed, (database) => {
  const { engine } = database
  const { table, integer, customType } = KITS[engine]
  const keys = table('keys_', { id: integer(), secret: customType({ dataType: () => 'blob' })() })

  const FILTERED = {
    kysely: (db, secret) => db.selectFrom('keys_').select('id').where('secret', '!=', secret).orderBy('id'),
    'kysely, in a subquery': (db, secret) =>
      db
        .selectFrom(db.selectFrom('keys_').select('id').where('secret', '!=', secret).as('k'))
        .select('id')
        .orderBy('id'),
    knex: (db, secret) => db('keys_').select('id').whereNot('secret', secret).orderBy('id'),
    drizzle: (db, secret) =>
      db
        .select({ id: keys.id })
        .from(keys)
        .where(and(ne(keys.secret, secret)))
        .orderBy(asc(keys.id)),
  }

  test.each(Object.entries(FILTERED))("a paged query's values are let go: %s", async (name, filtered) => {
    const { db } = openForTest(name.split(',')[0], database)
    // mysql2 keeps the options of the first query with these columns, for all connections.
    await filtered(openForTest(name.split(',')[0], database).db, Buffer.from('y'))
      .fetchUsing('column')
      .page(1)
    async function pageWith(secret) {
      expect((await filtered(db, secret).fetchUsing('column').page(1)).result).toEqual([2])
      return new WeakRef(secret)
    }
    const first = await pageWith(Buffer.from('x'))
    // The driver may keep its latest statement.
    await (name.startsWith('kysely')
      ? sql`select 1`.execute(db)
      : name === 'knex'
        ? db.raw('select 1')
        : db.select().from(keys))
    await setTimeout(10)
    collectGarbage()
    expect(first.deref()).toBeUndefined()
    expect((await filtered(db, Buffer.from('z')).fetchUsing('column').page(1)).result).toEqual([1])
  })

  test("Knex's wrapIdentifier may name another column for each caller", async () => {
    let tenant = ''
    const wrapIdentifier = (name, wrap) => wrap(name === 'rank' ? `${tenant}_rank` : name)
    const { db } = openForTest('knex', database, { config: { wrapIdentifier } })
    const seen = []
    for (tenant of ['a', 'b']) seen.push(await pages(db('keys_').select('id').orderBy('rank')))
    expect(seen).toEqual([
      [1, 2, 3],
      [3, 2, 1],
    ])
  })

  test('two mappers of names on one Kysely each have their own', async () => {
    const { db } = openForTest('kysely', database)
    class OfTenant extends CamelCasePlugin {
      tenant = ''
      snakeCase(name) {
        return name === 'rank' ? `${this.tenant}_rank` : name
      }
    }
    const ranked = (tenant) =>
      db.withPlugin(Object.assign(new OfTenant(), { tenant })).selectFrom('keys_').select('id').orderBy('rank')
    expect([await pages(ranked('a')), await pages(ranked('b'))]).toEqual([
      [1, 2, 3],
      [3, 2, 1],
    ])
  })

  // PostgreSQL sees no alias inside an expression.
  test.runIf(engine !== 'postgres').each(['kysely', 'knex', 'bare'])(
    '%s follows a column that comes to hide an alias',
    async (name) => {
      const host = openForTest(name, database)
      const text = 'select id, -id as n from grows order by n + 0'
      const expected = async () => (await host.rows(text)).map(({ id }) => id)
      expect(await pages(host.query(text))).toEqual([3, 2, 1])
      await host.run('alter table grows add column n integer')
      try {
        await host.run('update grows set n = id')
        expect([await pages(host.query(text)), await expected()]).toEqual([
          [1, 2, 3],
          [1, 2, 3],
        ])
      } finally {
        await host.run('alter table grows drop column n')
      }
    },
  )
})
