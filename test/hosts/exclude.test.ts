import knexStringcase from 'knex-stringcase'
import { CamelCasePlugin, sql } from 'kysely'
import { expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { collect, text } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'
import { ukOnlyPlugin } from '../support/tenant.ts'

async function seed(database) {
  await seedShop(database)
  await database.run('create table accounts as select id, country, password as pass_word from users')
}

onEngines(ENGINES, seed, (database) => {
  const exclude = ['passWord', 'bound']
  const open = (name, config) => openForTest(name, database, { config }).db
  async function expectExcluded(query, sent) {
    const rows = [2, 4].map((id) => ({ id, country: 'UK' }))
    expect([await query.execute(), (await collect(query.chunks(1, { by: 'id' }))).flat()]).toEqual([rows, rows])
    expect(sent.filter((text) => text.includes('pass_word') || !/country.? = /.test(text))).toEqual([])
  }

  test('under Kysely, no statement has the column, and each has the tenant filter', async () => {
    const sent = []
    const db = open('kysely', {
      plugins: [new CamelCasePlugin(), ukOnlyPlugin],
      log: ({ query }) => sent.push(query.sql),
    })
    const query = db
      .selectFrom('accounts')
      .select(sql`${5} + 1`.as('bound'))
      .selectAll('accounts')
      .where('id', '>', 1)
      .orderBy('id')
    await expectExcluded(query.fetchUsing('row', { exclude }), sent)
  })

  test('under Knex, no statement has the column, and each has the tenant filter', async () => {
    const sent = []
    const knex = open('knex', knexStringcase({}))
    knex.on('start', (builder) => builder.where('country', 'UK')).on('query', (query) => sent.push(query.sql))
    const query = knex('accounts')
      .select(knex.raw('? + 1 as bound', [5]), 'accounts.*')
      .where('id', '>', 1)
      .orderBy('id')
    await expectExcluded(query.fetchUsing('row', { exclude }), sent)
  })

  test('ORDER BY may still name a column of a "*"', async () => {
    const joined = open('knex')('users').join('posts', 'posts.user_id', 'users.id').select('users.*', 'title')
    const query = joined
      .where('users.id', '>', 1)
      .orderBy('id')
      .fetchUsing('row', { exclude: ['password'], value: 'id' })
    expect(await query).toEqual([3])
  })

  test('an empty export takes headers for the names that a hook would give', async () => {
    const none = open('knex', knexStringcase({}))('accounts').where('id', 0).fetchUsing('row')
    expect(await text(none.export('csv', { headers: { passWord: 'Secret' } }))).toBe('id,country,Secret\r\n')
  })

  test.runIf(database.engine !== 'mysql')('a write that returns all columns runs once', async () => {
    const insert = open('kysely').insertInto('posts').values({ id: 50, title: 'x' }).returningAll()
    expect(await insert.fetchUsing('row', { exclude: ['title'] }).execute()).toEqual([{ id: 50, user_id: null }])
    const update = open('knex')('posts').update({ user_id: 1 }).where('id', 50).returning('*')
    expect(await update.fetchUsing('tuple', { exclude: ['title'] })).toEqual([[50, 1]])
  })
})
