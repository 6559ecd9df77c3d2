/* Released defaults that can surprise: each stays as it is, and warns once with its remedy. */
import { asc, eq } from 'drizzle-orm'
import { shape } from 'fetchmode'
import { expect, test } from 'vitest'
import { ENGINES, inZone, onEngines } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, text } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'
import { warningsOf } from '../support/warnings.ts'

async function seed(database) {
  await seedShop(database)
  await database.run(
    `create table days (day date, at ${database.engine === 'mysql' ? 'datetime' : 'timestamp'}, n integer)`,
  )
  await database.run("insert into days values ('2024-03-01', '2024-03-01 12:30:00', 1)")
}

const SPLIT = [expect.stringMatching(/^FETCHMODE_SPLIT_PARENT .*whole: true/)]
const JOIN = 'from users join posts on posts.user_id = users.id'

inZone('Europe/Berlin')

onEngines(ENGINES, seed, (database) => {
  const { engine } = database

  onHosts(database, (host) => {
    // The rows of one Drizzle selection cannot have a name twice.
    test.runIf(host.name !== 'drizzle')('an export that has one of two columns of a name warns', async () => {
      const twice = host.query(`select users.id, posts.id ${JOIN} where posts.id = 12`)
      const [row, tuple] = [twice.fetchUsing('row'), twice.fetchUsing('tuple')]
      for (const format of ['csv', 'json', 'xlsx'])
        expect(await warningsOf(async () => [await text(row.export(format)), await text(row.export(format))])).toEqual([
          expect.stringMatching(/^FETCHMODE_REPEATED_COLUMN .*"id".*alias/),
        ])
      expect(await warningsOf(async () => expect(await text(row.export('csv'))).toBe('id\r\n12\r\n'))).toHaveLength(1)
      const quiet = () => Promise.all([row.execute(), host.seesCells && text(tuple.export('csv'))])
      expect(await warningsOf(quiet)).toEqual([])
    })

    const nested = (options = {}) =>
      host
        .query(`select users.id as id, users.name as name, posts.id as post_id ${JOIN} order by users.id, posts.id`)
        .fetchUsing('nest', { children: { posts: { prefix: 'post_' } }, ...options })

    /** The first parent has two rows, and the second one. */
    const CUTS = {
      page: (query, size, options) => query.page(size, options),
      'page with offset': (query, size, options) => query.page(size, { offset: 0, ...options }),
      'page backward': (query, size, options) => query.page(3 - size, { backward: true, ...options }),
      chunks: (query, size, options) => collect(query.chunks(size, options)),
      'chunks by': (query, size, options) => collect(query.chunks(size, { by: true, ...options })),
    }

    test.each(Object.entries(CUTS))('a %s that ends inside a parent warns, unless whole is given', async (_, cut) => {
      for (const query of [nested(), nested({ key: 'id' }), nested({ key: (row) => row.name })]) {
        expect(await warningsOf(async () => [await cut(query, 1), await cut(query, 1)])).toEqual(SPLIT)
        expect(await warningsOf(async () => [await cut(query, 2), await cut(query, 1, { whole: false })])).toEqual([])
      }
    })

    test.runIf(engine !== 'sqlite')("a DATE that as: 'object' moves to the day before warns", async () => {
      const keyed = (column, options) => host.query(`select ${column}, n from days`).fetchUsing('keyPair', options)
      const [{ day }] = await host.rows('select day from days')
      // Drizzle reads a day as text, and postgres.js as midnight in UTC.
      const isMoved = day instanceof Date && day.toJSON() === '2024-02-29T23:00:00.000Z'
      expect(isMoved).toBe(host.name === 'drizzle' ? host.path === 'portable' : !/postgres-js|template/.test(host.path))
      const byDay = keyed('day', { as: 'object' })
      for (const run of [() => byDay.execute(), () => collect(byDay.stream()), () => collect(byDay.chunks(1))])
        expect(await warningsOf(async () => [await run(), await run()])).toEqual(
          isMoved ? [expect.stringMatching(/^FETCHMODE_DATE_KEY .*"day".*Cast/)] : [],
        )
      expect(
        await warningsOf(async () => [await keyed('day').execute(), await keyed('at', { as: 'object' }).execute()]),
      ).toEqual([])
    })
  })

  test.each(['direct', 'portable'])(
    "a page of Drizzle's own join that ends inside a parent warns: %s",
    async (path) => {
      const { table, integer, text: words } = KITS[engine]
      const [users, posts] = [
        table('users', { id: integer(), name: words() }),
        table('posts', { id: integer(), user_id: integer() }),
      ]
      const query = openForTest('drizzle', database, { path })
        .db.select({ posts, users })
        .from(users)
        .innerJoin(posts, eq(posts.user_id, users.id))
        .orderBy(asc(users.id), asc(posts.id))
        .fetchUsing('nest', { children: { posts: { table: 'posts' } } })
      expect([await warningsOf(() => query.page(1)), await warningsOf(() => query.page(2))]).toEqual([SPLIT, []])
    },
  )
})

test("as: 'object' warns of a local midnight in anyone's rows", async () => {
  const rows = [{ day: new Date(2024, 2, 1), n: 1 }]
  const work = () => expect({ ...shape(rows, 'keyPair', { as: 'object' }) }).toEqual({ '2024-02-29T23:00:00.000Z': 1 })
  expect(await warningsOf(work)).toEqual([expect.stringMatching(/^FETCHMODE_DATE_KEY/)])
})
