import { desc, eq, gt, lt, or, sql } from 'drizzle-orm'
import { describe, expect, onTestFinished, test } from 'vitest'
import { PG } from '../support/drivers.ts'
import { ENGINES, inZone, NEWEST, OLDEST, onEngines, opened, SERVERS } from '../support/engines.ts'
import { exists } from '../support/hosts.ts'
import { KITS, openDrizzle } from '../support/open-drizzle.ts'
import { collect, expectCode, range, text as readText } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'

onEngines(ENGINES, seedShop, (database) => {
  const { table, integer, text, json, at, customType, QueryBuilder } = KITS[database.engine]
  const reversed = (word) => [...word].reverse().join('')
  const backwards = customType({ dataType: () => 'text', fromDriver: reversed, toDriver: reversed })
  const users = table('users', { id: integer(), name: text(), role: text(), profile: json() })
  const posts = table('posts', { id: integer(), authorId: integer('user_id'), title: backwards() })
  const events = table('events', { id: integer(), at: at() })

  for (const path of ['direct', 'portable', 'postgres-js'].filter((path) => exists(path, database.engine))) {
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
        'a union': [
          (db) =>
            db
              .select({ id: posts.id })
              .from(posts)
              .union(db.select({ id: users.id }).from(users))
              .orderBy(sql`id`),
        ],
        // Drizzle 0.44 has no such fields.
        ...(!OLDEST && {
          'a subquery as a field': [
            (db) => {
              const first = db.select({ title: posts.title }).from(posts).where(byAuthor).orderBy(posts.id).limit(1)
              return db
                .select({ id: users.id, title: first.as('title') })
                .from(users)
                .orderBy(users.id)
            },
            'id',
          ],
        }),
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
        const paged = by ? (await collect(rows.chunks(1, { by }))).flat() : (await rows.page(99, { offset: 0 })).result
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

  test('a builder without a database is refused', () =>
    expectCode('UNSUPPORTED', async () => new QueryBuilder().select().from(users).fetchUsing('row'), /can be awaited/))

  test.runIf(NEWEST)("generated mappers, and the application's own codecs, apply", async () => {
    const shout = { normalize: (cell) => cell.toUpperCase() }
    const db = open({ jit: true, codecs: { text: shout } })
    const query = db
      .select({ name: users.name, post: { id: posts.id } })
      .from(users)
      .leftJoin(posts, eq(posts.authorId, users.id))
      .where(eq(users.id, 2))
    expect([await query, await query.fetchUsing('row')]).toEqual(Array(2).fill([{ name: 'BOB', post: null }]))
  })

  test.runIf(NEWEST && database.engine === 'mysql')("the connection's own typeCast applies", async () => {
    const typeCast = (field, next) => (field.name === 'name' ? field.string().length : next())
    const { db, close } = openDrizzle(database, { settings: { typeCast } })
    onTestFinished(close)
    const query = db.select({ name: users.name }).from(users).limit(1)
    expect([await query, await query.fetchUsing('row')]).toEqual(Array(2).fill([{ name: 3 }]))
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
    // Drizzle 1.0 has no cache.
    test.skipIf(NEWEST)("Drizzle's cache gets whole rows, and never an empty result or a page", async () => {
      const { Cache } = await import('drizzle-orm/cache/core')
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

    test('a table that a left join has missed is no child, at any depth of a nested selection', async () => {
      const title = sql`upper(${posts.title})`
      for (const [post, found] of [
        [
          { id: posts.id, deep: { title: posts.title } },
          { id: 12, deep: { title: 'three' } },
        ],
        [{ inner: posts }, { inner: { id: 12, authorId: 3, title: 'three' } }],
        [{ deep: { deeper: { title } } }, { deep: { deeper: { title: 'THREE' } } }],
        [
          { title, deep: { id: posts.id } },
          { title: 'THREE', deep: { id: 12 } },
        ],
      ]) {
        const byTable = joined({ id: users.id, post }).fetchUsing('nest', { children: { all: { table: 'post' } } })
        const byPrefix = joined({ id: users.id, p_own: post }).fetchUsing('nest', {
          children: { all: { prefix: 'p_', value: 'own' } },
        })
        for (const query of [byTable, byPrefix]) {
          expect([
            await query,
            await collect(query.stream()),
            await collect(query.stream({ by: 'id' })),
            JSON.parse(await readText(query.export('json'))),
          ]).toEqual(
            Array(4).fill([
              { id: 3, all: [found] },
              { id: 4, all: [] },
            ]),
          )
        }
      }
    })

    test('a JSON cell whose properties are null is a child', async () => {
      const doc = sql`${users.id}`.mapWith(() => ({ a: null }))
      const query = joined({ id: users.id, post: { doc } }).limit(1)
      expect(await query.fetchUsing('nest', { children: { all: { table: 'post' } } })).toEqual([
        { id: 3, all: [{ doc: { a: null } }] },
      ])
    })

    test('exclude does not turn a joined row into a missing one', async () => {
      const mixed = joined({ both: { title: posts.title, name: users.name } })
      expect(await mixed.fetchUsing('row', { exclude: ['both.name'] })).toEqual([
        { both: { title: 'three' } },
        { both: { title: null } },
      ])
      const keyed = table('posts', { id: integer().primaryKey(), authorId: integer('user_id'), title: text() })
      const query = host.db.select({ post: keyed }).from(users).leftJoin(keyed, eq(keyed.authorId, users.id))
      expect(
        await query
          .where(gt(users.id, 2))
          .orderBy(users.id)
          .fetchUsing('row', { exclude: ['post.title'] }),
      ).toEqual([{ post: { id: 12, authorId: 3 } }, { post: null }])
    })

    test('exclude and paging keep the meaning of a subquery in the select list', async () => {
      const count = sql`(select count(*) from ${posts} where ${posts.authorId} = ${users.id})`.mapWith(Number)
      const query = () => host.db.select({ id: users.id, count, name: users.name }).from(users).orderBy(users.id)
      const expected = (await query()).map(({ id, count }) => ({ id, count }))
      const rows = query().fetchUsing('row', { exclude: ['name'] })
      expect([await rows, (await collect(rows.chunks(3, { by: true }))).flat()]).toEqual([expected, expected])
    })

    test.runIf(NEWEST)('a column under an alias of its own is paged and excluded', async () => {
      const label = users.name.as('label')
      for (const source of [
        host.db.select({ id: users.id, label }).from(users).orderBy(desc(label)),
        joined({ id: users.id, label }),
      ]) {
        const expected = (await source).map(({ label }) => ({ label }))
        const rows = source.fetchUsing('row', { exclude: ['id'] })
        expect([await rows, (await collect(rows.chunks(1, { by: true }))).flat()]).toEqual([expected, expected])
      }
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

/** More than one page of a stream with `by`. Neighbours round to the same double. */
const MANY = range(3000).map((n) => 1800000000000000000n + BigInt(n))

async function seedKeys({ run, insert }) {
  await run('create table ids (n integer primary key, id bigint)')
  await insert(
    'ids',
    MANY.map((id, n) => [n, String(id)]),
  )
}

onEngines(ENGINES, seedKeys, (database) => {
  const { engine } = database
  const { table, integer, bigint, numeric, customType } = KITS[engine]
  const COLUMNS = {
    "mode 'bigint'": () => (engine === 'sqlite' ? numeric : bigint)({ mode: 'bigint' }),
    'a custom type of BigInts': customType({ dataType: () => 'bigint', fromDriver: BigInt }),
    'a custom type of strings': customType({ dataType: () => 'bigint', fromDriver: String }),
    'a custom type of numbers': customType({ dataType: () => 'bigint', fromDriver: Number }),
  }
  const host = opened(() => openDrizzle(database))

  describe.each(Object.keys(COLUMNS))('64-bit keys under %s', (name) => {
    const ids = table('ids', { n: integer(), id: COLUMNS[name]() })
    const two = (selection) => host.db.select(selection).from(ids).where(lt(ids.n, 2)).orderBy(ids.n)

    test('are told apart, or refused where the stock query gives the same value twice', async () => {
      const [first, second] = await two({ id: ids.id })
      // On SQLite, 0.x selects its own BigInt column as text.
      const exact = NEWEST || engine === 'postgres' || (engine === 'sqlite' && name.startsWith('mode'))
      const rounds = name.endsWith('numbers') || !exact
      expect(first.id === second.id).toBe(rounds)
      for (const query of [
        two({ id: ids.id, n: ids.n }).fetchUsing('keyPair'),
        two({ id: ids.id }).fetchUsing('set'),
        two({ inner: { id: ids.id } }).fetchUsing('set'),
        two({ inner: { id: ids.id }, n: ids.n }).fetchUsing('group', { key: 'inner.id' }),
        two({ id: ids.id, c_n: ids.n }).fetchUsing('nest', { children: { all: { prefix: 'c_' } } }),
      ]) {
        for (const run of [
          async () => [...(await query)],
          () => collect(query.stream()),
          () => collect(query.stream({ by: 'n' })),
        ]) {
          if (rounds) await expectCode('KEY_COLLISION', run)
          else expect(await run()).toHaveLength(2)
        }
      }
    })

    test('keep their values under exclude', async () => {
      const rows = two({ n: ids.n, id: ids.id }).fetchUsing('row', { exclude: ['n'] })
      expect(await rows).toEqual(await two({ id: ids.id }))
    })

    test('are exported with every digit, on each page and in a nested selection', async () => {
      const query = host.db
        .select({ id: ids.id, inner: { id: ids.id } })
        .from(ids)
        .orderBy(ids.n)
        .fetchUsing('row')
      for (const options of [{}, { by: 'n' }]) {
        const digits = (await readText(query.export('ndjson', options))).match(/\d+/g)
        expect(digits).toEqual(MANY.flatMap((id) => [`${id}`, `${id}`]))
      }
    })
  })

  test('a decoder that merges keys on purpose is left to do so', async () => {
    const ids = table('ids', {
      n: integer(),
      id: customType({ dataType: () => 'bigint', fromDriver: () => 'large' })(),
    })
    expect(await host.db.select({ id: ids.id }).from(ids).fetchUsing('set')).toEqual(new Set(['large']))
  })

  test.runIf(engine === 'postgres')("mode 'bigint' is refused behind a parser of pg's that rounds", async () => {
    const own = PG.types.getTypeParser(20)
    PG.types.setTypeParser(20, Number)
    onTestFinished(() => PG.types.setTypeParser(20, own))
    const ids = table('ids', { id: bigint({ mode: 'bigint' }) })
    await expectCode('KEY_COLLISION', () => host.db.select().from(ids).fetchUsing('set'), /setTypeParser\(20/)
  })
})
