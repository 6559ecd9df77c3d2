import { eq, gt, or, sql } from 'drizzle-orm'
import { Cache } from 'drizzle-orm/cache/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ENGINES, inZone, onEngines, opened, SERVERS } from '../support/engines.ts'
import { KITS, openDrizzle } from '../support/open-drizzle.ts'
import { collect, expectCode, text as readText } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'

onEngines(ENGINES, seedShop, (database) => {
  const { table, integer, text, json, at, customType } = KITS[database.engine]
  const reversed = (word) => [...word].reverse().join('')
  const backwards = customType({ dataType: () => 'text', fromDriver: reversed, toDriver: reversed })
  const users = table('users', { id: integer(), name: text(), role: text(), profile: json() })
  const posts = table('posts', { id: integer(), authorId: integer('user_id'), title: backwards() })
  const events = table('events', { id: integer(), at: at() })

  for (const path of ['direct', 'portable']) {
    describe(path, () => {
      const host = opened(() =>
        openDrizzle(database, { path, settings: path === 'portable' ? { dateStrings: true } : {} }),
      )
      const byAuthor = eq(posts.authorId, users.id)
      const lower = sql`lower(${users.name})`.as('lowered')
      const QUERIES = {
        'column decoders': [(db) => db.select().from(events).orderBy(events.id), 'id'],
        'JSON and custom types': [
          (db) =>
            db
              .select({ id: posts.id, title: posts.title, profile: users.profile })
              .from(posts)
              .innerJoin(users, byAuthor)
              .orderBy(posts.id),
          'id',
        ],
        'a left join, where a missing table is null': [
          (db) => db.select().from(users).leftJoin(posts, byAuthor).where(gt(users.id, 1)).orderBy(users.id),
          'users.id',
        ],
        'nested selections': [
          (db) =>
            db
              .select({
                id: users.id,
                post: { id: posts.id, deep: { title: posts.title } },
                twice: sql`${users.id} * 2`.mapWith(String),
              })
              .from(users)
              .leftJoin(posts, byAuthor)
              .where(gt(users.id, 1))
              .orderBy(users.id),
          'id',
        ],
        'an OR, and by on a column that is not selected': [
          (db) =>
            db
              .select({ name: users.name })
              .from(users)
              .where(or(eq(users.id, 1), eq(users.id, 4)))
              .orderBy(users.id),
          'id',
        ],
        'a grouped expression': [
          (db) =>
            db
              .select({ lower })
              .from(users)
              .groupBy(({ lower }) => lower)
              .orderBy(({ lower }) => lower),
          'lower',
        ],
        'a subquery': [
          (db) => {
            const inner = db.select({ id: users.id, lower }).from(users).as('inner_users')
            return db.select().from(inner).orderBy(inner.id)
          },
          'id',
        ],
      }

      test.each(Object.keys(QUERIES))('rows equal the stock ones: %s', async (name) => {
        const [build, by] = QUERIES[name]
        const expected = await build(host.db)
        expect(expected.length).toBeGreaterThan(1)
        const rows = build(host.db).fetchUsing('row')
        const paged = (await collect(rows.chunks(1, { by }))).flat()
        expect([await rows, await collect(rows.stream()), paged]).toStrictEqual([expected, expected, expected])
      })

      test('a path reads into a nested selection', async () => {
        const query = host.db.select().from(users).leftJoin(posts, byAuthor).where(gt(users.id, 1)).orderBy(users.id)
        expect(await query.fetchUsing('keyPair', { key: 'users.name', value: 'posts.title' })).toEqual(
          new Map([
            ['bob', null],
            ['cyd', 'eerht'],
            ['dee', null],
          ]),
        )
      })

      test("after goes through the column's encoder", async () => {
        const titles = host.db.select({ title: posts.title }).from(posts).fetchUsing('column')
        expect(await collect(titles.chunks(5, { by: 'title', after: 'eerht' }))).toEqual([['owt']])
        await expectCode('UNKNOWN_COLUMN', () => collect(titles.chunks(5, { by: 'titel' })), /Did you mean "title"/)
      })

      test('later calls on the builder do not reach a shaped query', async () => {
        const builder = host.db.select({ id: posts.id }).from(posts).$dynamic()
        const shaped = builder.fetchUsing('set')
        builder.where(eq(posts.id, 10))
        expect([await shaped, await builder]).toEqual([new Set([10, 11, 12]), [{ id: 10 }]])
      })
    })
  }

  const open = (config) => {
    const { db, close } = openDrizzle(database, { config })
    onTestFinished(close)
    return db
  }

  test('the logger sees the same statement', async () => {
    const logged = []
    const query = open({ logger: { logQuery: (...entry) => logged.push(entry) } })
      .select()
      .from(posts)
      .where(gt(posts.id, 10))
    await query
    await query.fetchUsing('column')
    await collect(query.fetchUsing('column').stream())
    expect(logged).toEqual(Array(3).fill(logged[0]))
  })

  if (database.engine === 'sqlite') {
    test('a buffered fetch runs inside a synchronous transaction', async () => {
      let seen: unknown
      const undone = () =>
        open().transaction((trx) => {
          trx.delete(posts).run()
          seen = trx.select().from(posts).fetchUsing('column').execute()
          trx.rollback()
        })
      expect(undone).toThrow('Rollback')
      expect(await seen).toEqual([])
    })
  } else {
    test("Drizzle's cache gets whole rows, and never an empty result or a page", async () => {
      const stored = new Map()
      class MemoryCache extends Cache {
        strategy = () => 'all'
        get = async (key) => stored.get(key)
        put = async (key, rows) => void stored.set(key, rows)
        onMutate = async () => {}
      }
      const query = open({ cache: new MemoryCache() }).select({ id: posts.id }).from(posts).orderBy(posts.id)
      const ids = query.fetchUsing('column')
      expect([await collect(ids.stream()), await collect(ids.chunks(3, { by: 'id' })), stored.size]).toEqual([
        [10, 11, 12],
        [[10, 11, 12]],
        0,
      ])
      expect([await ids, stored.size, (await query).length]).toEqual([[10, 11, 12], 1, 3])
    })
  }
})

async function seedExact({ run }) {
  await run('create table wide (id bigint, d date, n integer)')
  await run("insert into wide values (1800000000000000001, '2024-03-01', 1), (1800000000000000002, '2024-03-02', 2)")
}

onEngines(SERVERS, seedExact, (database) => {
  inZone('America/Los_Angeles')
  const { table, bigint, date, integer } = KITS[database.engine]
  const wide = table('wide', { id: bigint({ mode: 'number' }), d: date({ mode: 'date' }), n: integer() })
  const host = opened(() => openDrizzle(database))
  const nested = () =>
    host.db
      .select({ n: wide.n, inner: { id: wide.id, d: wide.d } })
      .from(wide)
      .orderBy(wide.n)

  test('days and every digit are exported, in a nested selection too', async () => {
    expect(await readText(host.db.select().from(wide).limit(1).fetchUsing('row').export('csv'))).toBe(
      'id,d,n\r\n1800000000000000001,2024-03-01,1\r\n',
    )
    expect(await readText(nested().limit(1).fetchUsing('row').export('json'))).toBe(
      '[{"n":1,"inner":{"id":1800000000000000001,"d":"2024-03-01"}}]',
    )
    expect(await readText(nested().fetchUsing('keyPair', { key: 'inner.id', value: 'inner.d' }).export('json'))).toBe(
      '{"1800000000000000001":"2024-03-01","1800000000000000002":"2024-03-02"}',
    )
  })

  test('keys that a column rounds into one are refused', async () => {
    await expectCode('KEY_COLLISION', () => host.db.select().from(wide).fetchUsing('unique'), /mode: 'bigint'/)
    await expectCode('KEY_COLLISION', () => nested().fetchUsing('group', { key: 'inner.id' }))
  })

  test('a prefix that is the whole name of a column is refused', () =>
    expectCode(
      'INVALID_OPTION',
      () => nested().fetchUsing('nest', { children: { all: { prefix: 'inner' } } }),
      /empty name/,
    ))
})

onEngines(ENGINES, seedShop, (database) => {
  const { table, integer, text, alias } = KITS[database.engine]
  const users = table('users', { id: integer(), name: text(), password: text() })
  const posts = table('posts', { id: integer(), authorId: integer('user_id'), title: text() })
  const next = alias(users, 'next')

  describe.each(['direct', 'portable'])('%s', (path) => {
    const host = opened(() => openDrizzle(database, { path }))
    const joined = (...selection) =>
      host.db
        .select(...selection)
        .from(users)
        .leftJoin(posts, eq(posts.authorId, users.id))
        .leftJoin(next, eq(next.id, sql`${users.id} + 1`))
        .where(gt(users.id, 2))
        .orderBy(users.id)

    test("table fits Drizzle's join shape, a nested selection and a flat one", async () => {
      const expected = [
        { id: 3, name: 'cyd', posts: [{ id: 12, title: 'three' }], after: 'dee' },
        { id: 4, name: 'dee', posts: [], after: null },
      ]
      const after = { table: 'next', one: true, value: 'name' }
      const whole = joined().fetchUsing('nest', {
        key: 'id',
        omit: ['password'],
        children: { posts: { table: 'posts', omit: ['authorId'] }, after },
      })
      expect([
        await whole,
        await collect(whole.stream()),
        (await collect(whole.chunks(1, { by: 'users.id', whole: true }))).flat(),
      ]).toEqual(Array(3).fill(expected))
      const own = joined({
        id: users.id,
        name: users.name,
        post: { id: posts.id, title: posts.title },
        other: next.name,
      })
      expect(
        await own.fetchUsing('nest', { children: { posts: { table: 'post' }, after: { ...after, value: 'other' } } }),
      ).toEqual(expected)
      await expectCode('UNKNOWN_COLUMN', () => own.fetchUsing('nest', { children: { posts: { table: 'psts' } } }))
    })

    test('exclude drops a key of the selection, or a path', async () => {
      expect(
        await host.db
          .select()
          .from(users)
          .where(eq(users.id, 1))
          .fetchUsing('row', { exclude: ['password'] }),
      ).toEqual([{ id: 1, name: 'ada' }])
      expect(
        await joined()
          .limit(1)
          .fetchUsing('row', { exclude: ['users.password', 'posts', 'next'] }),
      ).toEqual([{ users: { id: 3, name: 'cyd' } }])
    })

    test('exclude reads into a whole table, and keeps the column that shows a missed join', async () => {
      const whole = host.db.select({ me: users }).from(users).where(eq(users.id, 1))
      expect(await whole.fetchUsing('row', { exclude: ['me.password'] })).toEqual([{ me: { id: 1, name: 'ada' } }])
      const left = host.db.select().from(users).leftJoin(posts, eq(posts.authorId, users.id))
      await expectCode('UNSUPPORTED', () => left.fetchUsing('row', { exclude: ['posts.id'] }), /found a row/)
      const children = { posts: { table: 'posts' } }
      await expectCode('UNSUPPORTED', () => left.fetchUsing('nest', { children, exclude: ['users.id'] }), /its place/)
    })

    test("table takes a subquery's expressions", async () => {
      const own = host.db
        .select({ by: posts.authorId, next: sql`${posts.id} + 1`.mapWith(Number).as('next') })
        .from(posts)
        .as('own')
      const query = host.db.select({ id: users.id, next: own.next }).from(users).innerJoin(own, eq(own.by, users.id))
      const options = { children: { all: { table: 'own', value: 'next' } } }
      expect(await query.where(eq(users.id, 1)).orderBy(own.next).fetchUsing('nest', options)).toEqual([
        { id: 1, all: [11, 12] },
      ])
    })

    test.runIf(database.engine !== 'mysql')('what a write returns is shaped', async () => {
      const { db } = host
      const added = db.insert(posts).values([
        { id: 90, title: 'a' },
        { id: 91, title: 'b' },
      ])
      await expectCode('COLUMN_COUNT', () => added.fetchUsing('row'))
      expect(await added.returning({ id: posts.id, title: posts.title }).fetchUsing('keyPair')).toEqual(
        new Map([
          [90, 'a'],
          [91, 'b'],
        ]),
      )
      const changed = db.update(posts).set({ authorId: 2 }).where(eq(posts.id, 90)).returning()
      expect(await collect(changed.fetchUsing('row', { exclude: ['title'] }).stream())).toEqual([
        { id: 90, authorId: 2 },
      ])
      expect(await db.delete(posts).where(gt(posts.id, 89)).returning({ id: posts.id }).fetchUsing('set')).toEqual(
        new Set([90, 91]),
      )
    })
  })
})
