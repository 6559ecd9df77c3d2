import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { asc, desc, gt, inArray, sql } from 'drizzle-orm'
import { describe, expect, onTestFinished, test } from 'vitest'
import { LARGE, LIBRARY, library, whereOf } from '../support/drizzle-library.ts'
import { ENGINES, inZone, NEWEST, onEngines, opened, SERVER_VERSION } from '../support/engines.ts'
import { exists, openForTest } from '../support/hosts.ts'
import { openDrizzle } from '../support/open-drizzle.ts'
import { collect, expectCode, failure, range, text } from '../support/results.ts'

async function seed({ run }) {
  for (const statement of LIBRARY) await run(statement)
}

const pathsOn = (engine) => ['direct', 'portable', 'postgres-js'].filter((path) => exists(path, engine))
const byId = (table) => asc(table.id)

onEngines(ENGINES, seed, (database) => {
  inZone('America/Los_Angeles')
  const { engine } = database
  const { config } = library(engine)
  // Drizzle's SQL for a relation needs LATERAL, which MariaDB and MySQL 5.7 lack.
  const joins = engine !== 'mysql' || Number(SERVER_VERSION) >= 8
  const books = { orderBy: byId }

  describe.each(pathsOn(engine))('%s', (path) => {
    const logged = []
    const logger = { logQuery: (...entry) => logged.push(entry) }
    const settings = path === 'portable' ? { dateStrings: true } : {}
    const host = opened(() => openDrizzle(database, { path, settings, config: { ...config, logger } }))
    const authors = (options) => host.db.query.authors.findMany(options)

    const QUERIES = {
      'all columns': ['authors', { orderBy: byId }],
      'an order by a column that is not selected': [
        'authors',
        { columns: { id: true }, orderBy: (own) => desc(own.name) },
      ],
      'a filter, a limit and an extra': [
        'books',
        {
          where: whereOf((own) => gt(own.id, 10)),
          extras: NEWEST
            ? { twice: (own) => sql`${own.id} * 2`.mapWith(String) }
            : (own) => ({ twice: sql`${own.id} * 2`.mapWith(String).as('doubled') }),
          orderBy: (own) => desc(own.title),
          limit: 2,
        },
      ],
      ...(NEWEST && {
        'an order and a filter on a relation, as objects': [
          'authors',
          { where: { books: { id: { gt: 9 } } }, orderBy: { name: 'desc', id: 'asc' } },
        ],
      }),
      ...(joins && {
        'an order with nulls and a bound value': [
          'authors',
          { with: { books }, orderBy: (own) => [desc(own.born), sql`${own.id} + ${1}`] },
        ],
        'many, two deep': ['authors', { with: { books: { ...books, with: { reviews: books } } }, orderBy: byId }],
        'one, which may be missing': ['books', { columns: { title: true }, with: { author: true }, orderBy: byId }],
        'limits at both levels': [
          'authors',
          {
            with: { books: { ...books, limit: 1, where: whereOf((own) => gt(own.id, 10)) } },
            orderBy: (own) => desc(own.name),
            limit: 2,
          },
        ],
      }),
    }

    test.each(Object.keys(QUERIES))('every method gives the stock rows: %s', async (name) => {
      const [table, options] = QUERIES[name]
      const query = host.db.query[table].findMany(options)
      logged.length = 0
      const expected = await query
      expect(expected.length).toBeGreaterThan(1)
      const rows = query.fetchUsing('row')
      expect([await rows, await collect(rows.stream())]).toStrictEqual([expected, expected])
      expect(logged).toEqual(Array(3).fill(logged[0]))

      const first = await rows.page(1, { total: true })
      const rest = await rows.page(99, { cursor: first.cursor })
      expect([
        (await collect(rows.chunks(1))).flat(),
        (await collect(rows.chunks(1, { by: true }))).flat(),
        await collect(rows.stream({ by: true })),
        [...first.result, ...rest.result],
        await query,
      ]).toStrictEqual(Array(5).fill(expected))
      expect(first.total).toBe(expected.length)
      if (options.limit) return
      expect((await rows.page(2, { backward: true })).result).toStrictEqual(expected.slice(-2))
      expect((await rows.page(1, { offset: 1 })).result).toStrictEqual(expected.slice(1, 2))
    })

    test('by and after take the keys and the values of the schema', async () => {
      const ids = authors({ columns: { id: true } }).fetchUsing('column')
      expect(await collect(ids.chunks(2, { by: 'name' }))).toEqual([[2, 3], [1]])
      expect((await ids.page(2, { by: 'name', offset: 1 })).result).toEqual([3, 1])
      const titles = host.db.query.books.findMany().fetchUsing('column', { value: 'title' })
      expect(await collect(titles.chunks(9, { by: 'title', after: 'ONE' }))).toEqual([['THREE', 'TWO']])
      await expectCode('UNKNOWN_COLUMN', () => collect(ids.chunks(2, { by: 'nmae' })), /Did you mean "name"/)
      const [table, options] = QUERIES['a filter, a limit and an extra']
      const twice = host.db.query[table].findMany({ extras: options.extras }).fetchUsing('column', { value: 'twice' })
      expect((await collect(twice.stream({ by: 'twice' }))).map(Number)).toEqual([20, 22, 24, 26])
    })

    test('an export has days, and without rows its header', async () => {
      const query = (more) => authors({ columns: { name: true, born: true }, orderBy: byId, ...more }).fetchUsing('row')
      expect(await text(query().export('csv'))).toBe('name,born\r\ncyd,1990-03-01\r\nada,\r\nbob,1985-12-31\r\n')
      expect(await text(query({ where: whereOf((own) => gt(own.id, 9)) }).export('csv'))).toBe('name,born\r\n')
    })

    test('later changes to the options do not reach a shaped query', async () => {
      const ids = [1, 2]
      const options = { columns: { id: true }, where: whereOf((own) => inArray(own.id, ids)), orderBy: byId }
      const shaped = authors(options).fetchUsing('column')
      ids.push(3)
      options.limit = 1
      expect(await shaped).toEqual([1, 2])
    })

    test('what cannot be right is refused, and a wrong query fails as the stock one does', async () => {
      await expectCode(
        'UNSUPPORTED',
        async () => host.db.query.authors.findFirst().fetchUsing('row'),
        /findMany\(\{ limit: 1/,
      )
      await expectCode('UNSUPPORTED', async () => authors().fetchUsing('row', { exclude: ['born'] }), /"columns"/)
      const byTable = authors().fetchUsing('nest', { children: { all: { table: 'books' } } })
      await expectCode('UNSUPPORTED', () => byTable, /"prefix"/)
      const stored = authors({ with: { books: true } }).fetchUsing('row')
      await expectCode('UNSUPPORTED', () => text(stored.export('csv', { values: 'stored' })), /relation/)
      const wrong = authors({ columns: { id: false, name: false, born: false, code: false } })
      const shaped = wrong.fetchUsing('row')
      expect((await failure(() => shaped)).message).toBe((await failure(async () => await wrong)).message)
    })

    test.runIf(joins)('keys and values may be relations, or paths into them', async () => {
      const all = host.db.query.books.findMany({
        with: { author: true, reviews: { columns: { id: true }, ...books } },
        ...books,
      })
      expect(await all.fetchUsing('groupColumn', { key: 'author.name', value: 'title' })).toEqual(
        new Map([
          ['cyd', ['ONE', 'TWO']],
          ['bob', ['THREE']],
          [null, ['FOUR']],
        ]),
      )
      expect((await all.fetchUsing('keyPair', { key: 'id', value: 'reviews' })).get(11)).toEqual([
        { id: 20 },
        { id: 21 },
      ])
    })

    if (path === 'portable') return

    test('stored values pass the decoders by', async () => {
      const query = host.db.query.books.findMany({ columns: { title: true, code: true }, ...books, limit: 1 })
      expect(await text(query.fetchUsing('row').export('csv', { values: 'stored' }))).toBe(
        `title,code\r\none,${LARGE[0]}\r\n`,
      )
    })

    test.runIf(joins)('a relation is exported with its days and every digit', async () => {
      const reviews = { columns: { code: true }, ...books }
      const query = authors({
        columns: { id: true },
        with: { books: { columns: { due: true, code: true }, with: { reviews }, ...books } },
        where: whereOf((own) => inArray(own.id, [1, 2])),
        orderBy: byId,
      }).fetchUsing('keyPair')
      const [a, b] = LARGE
      const expected = `{"1":[{"due":"2024-03-01","code":${a},"reviews":[]},{"due":null,"code":${b},"reviews":[{"code":${b}},{"code":${a}}]}],"2":[]}`
      expect([await text(query.export('json')), await text(query.export('json', { by: true }))]).toEqual([
        expected,
        expected,
      ])
    })

    test('keys that are rounded into one are refused, in a relation too', async () => {
      await expectCode('KEY_COLLISION', () => authors().fetchUsing('unique', { key: 'code' }))
      if (!joins) return
      const query = host.db.query.books.findMany({ with: { author: { columns: { code: true } } } })
      await expectCode('KEY_COLLISION', () => query.fetchUsing('group', { key: 'author.code' }))
      await expectCode('KEY_COLLISION', () => query.fetchUsing('set', { value: 'author' }))
    })

    test.runIf(engine !== 'sqlite')('it runs in its transaction', async () => {
      const { authors: table } = library(engine)
      const undone = host.db.transaction(async (trx) => {
        await trx.insert(table).values({ id: 4 })
        throw await collect(trx.query.authors.findMany(books).fetchUsing('column').stream())
      })
      await expect(undone).rejects.toEqual([1, 2, 3, 4])
    })
  })
})

async function seedMany(database) {
  await seed(database)
  await database.insert(
    'books',
    range(20_000).map((n) => [100 + n, 2, 'x', null, n]),
  )
}

onEngines(ENGINES, seedMany, (database) => {
  const paths = pathsOn(database.engine).filter((path) => path !== 'portable')

  test.each(paths)(
    '%s: a stream is direct, reads no further than it must, and frees the connection when left',
    async (path) => {
      const host = openForTest('drizzle', database, { path, config: library(database.engine).config })
      const reports = []
      const note = (report) => reports.push(report)
      subscribe('fetchmode:fetch', note)
      onTestFinished(() => unsubscribe('fetchmode:fetch', note))
      const joins = database.engine !== 'mysql' || Number(SERVER_VERSION) >= 8
      const query = host.db.query.books.findMany({ with: joins ? { author: true } : {} })
      for await (const _ of query.fetchUsing('row').stream()) break
      expect(reports).toMatchObject([{ path: 'direct', buffered: false }])
      expect([reports[0].rows < 20_000, host.busy()]).toEqual([true, 0])
      expect(await host.db.query.authors.findMany()).toHaveLength(3)
    },
  )
})
