import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, expectCode, range, text } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'

const POSTS = 'from users u left join posts p on p.user_id = u.id'

async function seed(database) {
  await seedShop(database)
  const { run, insert } = database
  // Names repeat and may be null, so only the ids tell rows apart.
  const [name, sample] = [
    fc.option(fc.constantFrom('a', 'b')),
    async (part, numRuns) => fc.sample(part, { seed: 9, numRuns }),
  ]
  await run('create table shelf (id integer primary key, name varchar(5), above integer)')
  await run('create table book (name varchar(5), id integer primary key, shelf integer)')
  const parent = fc.option(fc.integer({ min: 1, max: 40 }))
  await insert(
    'shelf',
    (await sample(fc.tuple(name, parent), 40)).map(([text, above], index) => [index + 1, text, above]),
  )
  await insert(
    'book',
    (await sample(fc.tuple(name, parent), 200)).map(([text, shelf], index) => [text, index + 1, shelf]),
  )
}

onEngines(ENGINES, seed, (database) => {
  onHosts(database, (host) => {
    async function everyWay(builder, mode, options, by = 'id') {
      const query = builder.fetchUsing(mode, options)
      const result = await query.execute()
      const items = result instanceof Map ? [...result] : result
      expect(await collect(query.stream())).toEqual(items)
      expect(JSON.parse(await text(query.export('json')))).toEqual(
        result instanceof Map ? Object.fromEntries(result) : result,
      )
      const whole = mode === 'nest' || mode.startsWith('group')
      if (by) expect((await collect(query.chunks(3, { by, whole }))).flatMap((chunk) => [...chunk])).toEqual(items)
      return items
    }

    test('a child may be one object or null, or a plain value', async () => {
      const sql = `select u.id, p.id as post_id, p.title as post_title, f.id as phone_id ${POSTS}
        left join phones f on f.user_id = u.id where u.id in (2, 3) order by u.id`
      const children = { post: { prefix: 'post_', one: true }, phones: { prefix: 'phone_', value: 'id' } }
      expect(await everyWay(host.query(sql), 'nest', { children })).toEqual([
        { id: 2, post: null, phones: [22] },
        { id: 3, post: { id: 12, title: 'three' }, phones: [] },
      ])
      const ada = host.query(
        `select u.id, p.id as post_id, nullif(p.title, 'two') as post_title ${POSTS} where u.id = 1 order by u.id, p.id`,
      )
      for (const value of ['title', (post) => post.title])
        expect(await everyWay(ada, 'nest', { children: { titles: { prefix: 'post_', value } } }, null)).toEqual([
          { id: 1, titles: ['one', null] },
        ])
      await expectCode(
        'ROW_COUNT',
        () => ada.fetchUsing('nest', { children: { post: children.post } }).execute(),
        /"post"/,
      )
    })

    test('a prefix in snake case also matches camel case', async () => {
      const sql = `select u.id, u.name as posts, p.title as myPostTitle ${POSTS} where u.id = 3`
      expect(
        await host
          .query(sql)
          .fetchUsing('nest', { children: { all: { prefix: 'my_post_' } } })
          .execute(),
      ).toEqual([{ id: 3, posts: 'cyd', all: [{ title: 'three' }] }])
    })

    test('a key may be computed, alone or among others', async () => {
      const users = host.query('select id, country from users where id < 3 order by id')
      const odd = ({ id }) => id % 2
      expect(await everyWay(users, 'unique', { key: odd, pick: ['country'] })).toEqual([
        [1, { country: 'UK' }],
        [0, { country: 'UK' }],
      ])
      expect(await text(users.fetchUsing('groupColumn', { key: ['country', odd], value: 'id' }).export('csv'))).toBe(
        'country,key2,id\r\nUK,1,1\r\nUK,0,2\r\n',
      )
    })

    test('an optional scalar is undefined for no row, and still refuses several', async () => {
      const ids = (filter) =>
        host.query(`select id from users where ${filter}`).fetchUsing('scalar', { optional: true }).execute()
      expect([await ids('id = 0'), await ids('id = 2')]).toEqual([undefined, 2])
      await expectCode('ROW_COUNT', () => ids('id > 0'))
    })

    test('dropNulls leaves a key with an empty group', async () => {
      const query = host.query(`select u.id, p.title ${POSTS} where u.id > 1 order by u.id`)
      const dropNulls = true
      expect(await everyWay(query, 'groupColumn', { dropNulls })).toEqual([
        [2, []],
        [3, ['three']],
        [4, []],
      ])
      expect(await everyWay(query, 'group', { key: 'id', dropNulls })).toEqual([
        [2, []],
        [3, [{ id: 3, title: 'three' }]],
        [4, []],
      ])
      for (const options of [{}, { key: 'id', value: ({ title }) => ({ title }) }])
        expect(await text(query.fetchUsing('group', { ...options, dropNulls }).export('csv'))).toBe(
          'id,title\r\n2,\r\n3,three\r\n4,\r\n',
        )
    })

    // Drizzle's own tables are in its own suite.
    if (host.name === 'drizzle') return

    test('table takes the columns of a table or alias', async () => {
      const sql = `select u.id, p.title, p.id as post, 7 as seven ${POSTS} where u.id in (2, 3) order by u.id`
      expect(await everyWay(host.query(sql), 'nest', { children: { posts: { table: 'p' } } })).toEqual([
        { id: 2, seven: 7, posts: [] },
        { id: 3, seven: 7, posts: [{ title: 'three', post: 12 }] },
      ])
      const nested = (list, table) =>
        host
          .query(`select ${list} ${POSTS}`)
          .fetchUsing('nest', { children: { posts: { table } } })
          .execute()
      await expectCode('UNKNOWN_COLUMN', () => nested('u.id, p.title', 'posts'), /"u", "p"/)
      if (!host.seesCells) await expectCode('UNSUPPORTED', () => nested('u.*, p.*', 'p'))
    })

    describe.runIf(host.seesCells)('over random joins, nest equals the graph from separate queries', () => {
      const FROM =
        'from shelf left join book b on b.shelf = shelf.id left join shelf up on up.id = shelf.above left join shelf down on down.above = shelf.id'
      const children = {
        books: { table: 'b' },
        parent: { table: 'up', one: true },
        below: { table: 'down', value: 'id' },
      }
      const ALL = {
        shelf: ['id', 'name', 'above'],
        b: ['name', 'id', 'shelf'],
        up: ['id', 'name', 'above'],
        down: ['id', 'name', 'above'],
      }
      const listOf = (table) =>
        fc.constantFrom(`${table}.*`, ALL[table].map((column) => `${table}.${column}`).join(', '))
      const lists = fc
        .tuple(...Object.keys(ALL).map(listOf))
        .chain((parts) => fc.shuffledSubarray(parts, { minLength: 4 }))

      test('whatever the select list', async () => {
        const [shelves, books] = [
          await database.run('select * from shelf order by id'),
          await database.run('select * from book order by id'),
        ]
        const graph = shelves.map((shelf) => ({
          ...shelf,
          books: books.filter((book) => book.shelf === shelf.id),
          parent: shelves.find(({ id }) => id === shelf.above) ?? null,
          below: shelves.filter(({ above }) => above === shelf.id).map(({ id }) => id),
        }))
        const property = fc.asyncProperty(
          fc.oneof(lists, fc.constant(['*'])),
          fc.subarray(range(40), { minLength: 1 }),
          async (list, ids) => {
            const query = host.query(
              `select ${list.join(', ')} ${FROM} where shelf.id in (${ids}) order by shelf.id, b.id, down.id`,
            )
            const by = host.name === 'bare' ? null : 'shelf.id'
            expect(await everyWay(query, 'nest', { children }, by)).toEqual(graph.filter(({ id }) => ids.includes(id)))
          },
        )
        await fc.assert(property, { seed: 4, numRuns: 8 })
      })
    })

    test.runIf(host.seesCells)('table refuses what it cannot know', async () => {
      const nested = (sql) =>
        host
          .raw(sql)
          .fetchUsing('nest', { children: { books: { table: 'b' } } })
          .execute()
      await expectCode('UNSUPPORTED', () => nested('select * from shelf join book b using (id)'))
      const fromSubquery = await nested(
        'select s.*, b.* from (select id, 1 as one from shelf) s join book b on b.id = s.id where s.id = 1',
      )
      expect(fromSubquery).toMatchObject([{ id: 1, one: 1, books: [{ id: 1 }] }])
      expect(await nested('select above, b.id from shelf join book b on b.id = shelf.id where b.id = 1')).toEqual([
        { above: (await database.run('select above from shelf where id = 1'))[0].above, books: [{ id: 1 }] },
      ])
    })

    if (host.name === 'bare') {
      test('exclude refuses raw SQL', () =>
        expectCode(
          'UNSUPPORTED',
          () =>
            host
              .query('select * from users')
              .fetchUsing('row', { exclude: ['password'] })
              .execute(),
          /"omit"/,
        ))
      return
    }

    test('exclude refuses a column whose place another would take as a key, or that the rows depend on', async () => {
      const joined = 'from shelf s join book b on b.shelf = s.id'
      const flat = `select s.id, s.name, b.id as b_id, b.name as b_name ${joined}`
      const children = { books: { prefix: 'b_' } }
      for (const [sql, mode, options, message = /in its place/] of [
        [flat, 'unique', { exclude: ['id'] }],
        [flat, 'group', { key: 2, exclude: ['name'] }],
        [flat, 'nest', { children, exclude: ['id'] }],
        [flat, 'nest', { key: 'id', children, exclude: ['b_id'] }],
        ['select name, id from shelf order by 1', 'row', { exclude: ['name'] }, /by number/],
      ])
        await expectCode('UNSUPPORTED', () => host.query(sql).fetchUsing(mode, options).execute(), message)
      const shaped = (options) => host.query(`${flat} order by b.id`).fetchUsing('nest', options).execute()
      expect(await shaped({ children, exclude: ['name', 'b_name'] })).toEqual(
        await shaped({ children, omit: ['name', 'b_name'] }),
      )
    })

    test('exclude takes columns out of a "*" and of a list, and follows the schema', async () => {
      await database.run('drop table if exists secrets')
      await database.run('create table secrets as select id, name, password from users where id < 3')
      const exclude = ['password']
      const all = host.query('select * from secrets order by id')
      expect(await everyWay(all, 'row', { exclude })).toEqual([
        { id: 1, name: 'ada' },
        { id: 2, name: 'bob' },
      ])
      await database.run('alter table secrets drop column name')
      expect(await all.fetchUsing('tuple', { exclude }).execute()).toEqual([[1], [2]])
      for (const list of ['*', 's.*, p.*', 's.id, password, title, p.user_id']) {
        const joined = host.query(`select ${list} from secrets s join posts p on p.user_id = s.id where p.id = 10`)
        expect(await joined.fetchUsing('row', { exclude: ['password', 'id'] }).execute()).toEqual([
          { user_id: 1, title: 'one' },
        ])
      }
      await expectCode('UNKNOWN_COLUMN', () => all.fetchUsing('row', { exclude: ['pasword'] }).execute(), /"password"/)
      await expectCode(
        'UNSUPPORTED',
        () => host.query('select distinct * from secrets').fetchUsing('row', { exclude }).execute(),
        /DISTINCT/,
      )
    })
  })
})
