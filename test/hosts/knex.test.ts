import { Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { shape } from 'fetchmode'
import knexStringcase from 'knex-stringcase'
import { knexSnakeCaseMappers, Model } from 'objection'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ENGINES, OLDEST, onEngines, opened } from '../support/engines.ts'
import { openKnex } from '../support/open-knex.ts'
import { collect, expectCode, failure, text } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'
import { expectOnlyUk } from '../support/tenant.ts'

const ukOnly = (builder) => builder.where('country', 'UK')

function once(hook) {
  const seen = new WeakSet()
  return (builder) => seen.has(builder) || (seen.add(builder) && hook(builder))
}

/** The places where applications hook a tenant filter into Knex. */
const TENANT_HOOKS = {
  'the start event': (knex) => knex.on('start', ukOnly),
  'the start event, once a builder': (knex) => knex.on('start', once(ukOnly)),
  'the start event, with an OR': (knex) =>
    knex.on(
      'start',
      once((builder) => builder.where('city', 'London').orWhere('city', 'Leeds')),
    ),
  'a listener that holds on to its builder': (knex) =>
    onEachBuilder(knex, (builder) => builder.once('start', () => ukOnly(builder))),
  queryBuilder: (knex) => onEachBuilder(knex, ukOnly),
  "the builder's then": (knex) => onEachBuilder(knex, (builder) => before(builder, 'then', ukOnly)),
  "the builder's toSQL, once": (knex) => onEachBuilder(knex, (builder) => before(builder, 'toSQL', once(ukOnly))),
}

function onEachBuilder({ client }, change) {
  const make = client.queryBuilder.bind(client)
  client.queryBuilder = () => {
    const builder = make()
    change(builder)
    return builder
  }
}

function before(builder, method, hook) {
  const own = builder[method]
  builder[method] = (...args) => {
    hook(builder)
    return own.apply(builder, args)
  }
}

onEngines(ENGINES, seedShop, (database) => {
  const { engine } = database
  const open = (config = {}, path = 'direct') => {
    const { db, close } = openKnex(database, { config, path })
    onTestFinished(close)
    return db
  }
  const host = opened(() => openKnex(database))
  const ids = () => host.db('users').select('id').orderBy('id')

  test('a shaped query can be awaited, and keeps the builder as it was', async () => {
    const builder = ids()
    const sql = builder.toString()
    const shaped = builder.fetchUsing('column')
    await collect(shaped.chunks(2, { by: 'id' }))
    expect(builder.toString()).toBe(sql)
    builder.where('id', 1)
    expect([await shaped, await shaped.catch(() => 0), await shaped.finally(() => {}), await builder]).toEqual([
      ...Array(3).fill([1, 2, 3, 4]),
      [{ id: 1 }],
    ])
  })

  test.each(['direct', 'portable'])(
    'events come as without us, with the shaped result as the response: %s',
    async (path) => {
      const knex = open({}, path)
      const record = async (run) => {
        const events = []
        const builder = knex('users').select('id').where('id', '<', 3).orderBy('id')
        knex.removeAllListeners()
        for (const [owner, emitter] of Object.entries({ knex, builder })) {
          emitter.on('start', () => events.push([owner, 'start']))
          emitter.on('query', ({ sql, bindings }) => events.push([owner, 'query', sql, bindings]))
          emitter.on('query-response', (response) =>
            events.push([owner, 'response', response.map((row) => row.id ?? row)]),
          )
        }
        await run(builder)
        return events
      }
      const stock = await record((builder) => builder)
      expect(stock).toHaveLength(6)
      expect(await record((builder) => builder.fetchUsing('column'))).toEqual(stock)
      const errors = []
      knex.on('query-error', (error) => errors.push(error))
      const error = await failure(() => knex('nowhere').fetchUsing('column'))
      expect(errors).toEqual([error])
    },
  )

  describe.each(['direct', 'portable'])('a tenant filter, %s', (path) => {
    test.each(Object.keys(TENANT_HOOKS))('hooked into %s applies to every method, page and later run', async (hook) => {
      const knex = open({}, path)
      TENANT_HOOKS[hook](knex)
      const builder = knex('users').select('id').orderBy('id')
      const madeBefore = builder.fetchUsing('column')
      await expectOnlyUk(builder)
      expect([await madeBefore, (await builder).length]).toEqual([[1, 2, 4], 3])
    })
  })

  test.each(['direct', 'hooked', 'portable'])('each statement ends in one event with a response: %s', async (path) => {
    const { db: knex, close } = openKnex(database, { path })
    onTestFinished(close)
    const events = []
    knex.on('query', () => events.push('query'))
    knex.on('query-response', (response) => events.push(response)).on('query-error', () => events.push('error'))
    await expectCode('ROW_COUNT', () => knex('users').select('id').where('id', 0).fetchUsing('scalar').execute())
    expect(events.splice(0)).toEqual(['query', []])
    await knex('users').select('id').orderBy('id').fetchUsing('column').page(1, { total: true })
    expect(events).toEqual(['query', [1], 'query', []])
  })

  test('a subclass of the client may send statements of its own around the query', async () => {
    class Scoped extends host.db.client.constructor {
      async _query(connection, query) {
        await super._query(connection, { sql: 'select 9 as tenant', bindings: [] })
        return super._query(connection, { ...query, sql: `${query.sql} limit 2` })
      }
    }
    const query = open({ client: Scoped })('users').select('id', 'name as id').orderBy('users.id').fetchUsing('tuple')
    expect([await query, await collect(query.stream())]).toEqual(
      Array(2).fill([
        [1, 'ada'],
        [2, 'bob'],
      ]),
    )
  })

  test('a filter that a hook adds in an ordinary run reaches a shaped query made before it', async () => {
    const knex = open().on('start', once(ukOnly))
    const builder = knex('users').select('id').orderBy('id')
    const shaped = builder.fetchUsing('column')
    await builder
    expect(await shaped).toEqual([1, 2, 4])
  })

  test.each([
    ['knex-stringcase', knexStringcase({})],
    ["Objection's mappers", knexSnakeCaseMappers()],
  ])('%s map names in both directions', async (_, config) => {
    const knex = open(config)
    const posts = () => knex('posts').select('userId', 'id as postId').where('userId', '>', 0).orderBy('id')
    const grouped = posts().fetchUsing('group', { key: 'userId' })
    const expected = Map.groupBy(await posts(), (row) => row.userId)
    expect([...expected.keys()]).toEqual([1, 3])
    expect([await grouped, new Map(await collect(grouped.stream()))]).toEqual([expected, expected])
    expect(await collect(posts().fetchUsing('column').chunks(2, { by: 'postId' }))).toEqual([[1, 1], [3]])
    expect(await text(posts().where('id', 0).fetchUsing('row').export('csv'))).toBe('userId,postId\r\n')
    const raw = () => knex.raw('select user_id from posts where id = 12')
    const response = await raw()
    expect(await raw().fetchUsing('row')).toEqual(engine === 'sqlite' ? response : (response.rows ?? response[0]))
  })

  test.runIf(engine !== 'sqlite').each(['direct', 'fallback'])(
    "the hook of a raw query sees the driver's fields: %s",
    async (path) => {
      const seen = []
      const postProcessResponse = (response) => {
        seen.push((response.fields ?? response[1]).map(({ name }) => name))
        return response
      }
      const knex = open({ postProcessResponse }, path)
      await knex.raw('select id, city from users').fetchUsing('row')
      await knex.raw('select id, city from users where id < 0').fetchUsing('row')
      await knex.raw('select id, city from users').options({ nestTables: true }).fetchUsing('row')
      expect(seen).toEqual(Array(3).fill(['id', 'city']))
    },
  )

  test('queryContext reaches both hooks, in pages too', async () => {
    const knex = open({
      wrapIdentifier: (name, wrap, context) => wrap(context?.[name] ?? name),
      postProcessResponse: (rows, context) => rows.map((row) => ({ ...row, by: context.who })),
    })
    const query = knex('users')
      .queryContext({ number: 'id', who: 'me' })
      .select('number')
      .where('number', '<', 3)
      .fetchUsing('tuple')
    expect([await query, (await collect(query.chunks(1, { by: 'number' }))).flat()]).toEqual(
      Array(2).fill([
        [1, 'me'],
        [2, 'me'],
      ]),
    )
  })

  test('by takes every kind of select item', async () => {
    const knex = host.db
    const joined = () => knex('posts').join('users', 'users.id', 'user_id')
    const items = [
      { n: 'posts.id' },
      knex.ref('id').withSchema('posts').as('n'),
      knex.raw('?? as ??', ['posts.id', 'n']),
      knex.raw('coalesce(posts.id, ?) as n', [0]),
    ]
    for (const item of items)
      expect(await collect(joined().select(item).fetchUsing('column').chunks(2, { by: 'n' }))).toEqual([[10, 11], [12]])
    expect(
      await collect(
        joined().select('posts.*').orderBy(['posts.id', 'title']).fetchUsing('column').chunks(2, { by: 'id' }),
      ),
    ).toEqual([[10, 11], [12]])
    expect(
      await collect(knex('posts').where('id', 10).orWhere('id', 12).fetchUsing('column').chunks(1, { by: 'id' })),
    ).toEqual([[10], [12]])
  })

  test('first and pluck have rows to shape', async () => {
    expect([
      await ids().first().fetchUsing('scalar'),
      await host.db('phones').pluck('user_id').fetchUsing('set'),
    ]).toEqual([1, new Set([1, 2])])
  })

  test('transacting and savepoints apply, and a finished transaction is refused', async () => {
    const trx = await host.db.transaction()
    await trx('phones').insert({ id: 40, user_id: 4 })
    const mine = host.db('phones').transacting(trx).select('id').where('user_id', 4).fetchUsing('column')
    await failure(() =>
      trx.transaction(async (inner) => {
        await inner('phones').insert({ id: 41, user_id: 4 })
        expect(await collect(inner('phones').where('user_id', 4).orderBy('id').fetchUsing('column').stream())).toEqual([
          40, 41,
        ])
        throw new Error('undo')
      }),
    ).then((error) => expect(error.message).toBe('undo'))
    expect(await mine).toEqual([40])
    await trx.rollback()
    expect((await failure(() => mine)).message).toMatch(/already complete/)
  })

  test('returning is shaped, and a write that has none is refused before it runs', async () => {
    const insert = () => host.db('phones').insert({ id: 50, user_id: 4 })
    await expectCode('COLUMN_COUNT', () => insert().fetchUsing('column'))
    // Knex leaves RETURNING out on MySQL.
    if (engine === 'mysql') await expectCode('COLUMN_COUNT', () => insert().returning('id').fetchUsing('column'))
    else expect(await insert().returning(['id', 'user_id']).fetchUsing('keyPair')).toEqual(new Map([[50, 4]]))
    expect(await host.db('phones').where('id', 50).delete()).toBe(engine === 'mysql' ? 0 : 1)
  })

  test('the stream is a Readable, which refuses to pipe a null', async () => {
    const into = (items) => new Writable({ objectMode: true, write: (item, _, done) => done(void items.push(item)) })
    const items = []
    const stream = ids().fetchUsing('column').stream()
    expect([stream instanceof Readable, stream.readableObjectMode]).toEqual([true, true])
    await pipeline(stream, into(items))
    expect(items).toEqual([1, 2, 3, 4])
    await expectCode(
      'UNSUPPORTED',
      () => pipeline(host.db('users').select('role').fetchUsing('column').stream(), into([])),
      /for await/,
    )
  })

  if (engine === 'sqlite') {
    test.skipIf(OLDEST)("a query's safeIntegers applies to it alone", async () => {
      const one = () => host.db('users').select('id').where('id', 1)
      expect([
        await one().options({ safeIntegers: true }).fetchUsing('scalar'),
        await one().fetchUsing('scalar'),
      ]).toEqual([1n, 1])
    })

    test('shape takes Objection models', async () => {
      class User extends Model {
        static tableName = 'users'
      }
      const users = await User.query(host.db).select('role', 'id').whereNotNull('role').orderBy('id')
      expect(shape(users, 'group')).toStrictEqual(
        new Map([
          ['admin', [{ id: 1 }, { id: 3 }]],
          ['guest', [{ id: 2 }]],
        ]),
      )
      expect(shape(users, 'unique', { key: 'id', into: User }).get(2)).toStrictEqual(users[1])
    })
  } else {
    test.each([true, false])('timeout applies, with cancel: %s', async (cancel) => {
      const sleep = () =>
        host.db.raw(engine === 'mysql' ? 'select sleep(0.5)' : 'select pg_sleep(0.5)').timeout(50, { cancel })
      const [stock, shaped] = [await failure(sleep), await failure(() => sleep().fetchUsing('column'))]
      expect([shaped.name, shaped.message]).toEqual(['KnexTimeoutError', stock.message])
      expect(await ids().fetchUsing('column')).toEqual([1, 2, 3, 4])
    })
  }

  if (engine === 'postgres') {
    test('paging refuses a query that writes in a CTE', async () => {
      const query = host.db.with('gone', host.db('phones').delete().returning('id')).select('id').from('gone')
      await expectCode(
        'UNSUPPORTED',
        () => collect(query.fetchUsing('column').chunks(1, { by: 'id' })),
        /writes nothing/,
      )
      expect(await host.db('phones').fetchUsing('column')).toHaveLength(3)
    })
  }
})

onEngines(ENGINES, seedShop, (database) => {
  const host = opened(() => openKnex(database))
  const paged = async (query, by) => (await collect(query.fetchUsing('column').chunks(1, { by }))).flat()

  test('by may be the alias of a subquery or of an aggregate', async () => {
    const knex = host.db
    const posts = () => knex('posts').count().whereRaw('user_id = users.id').where('id', '>', 0)
    for (const item of [posts().as('n'), { n: posts() }, knex.raw('? + 0, ? as n', [5, posts()])])
      expect(await paged(knex('users').select('id', item), ['n', 'id'])).toEqual([2, 4, 3, 1])
    for (const count of ['* as n', { n: '*' }]) {
      const countries = knex('users').select('country').count(count).groupBy('country')
      expect(await paged(countries.clone(), 'n')).toEqual(['FR', 'UK'])
      expect(await paged(countries.having('country', '=', 'FR').orHaving('country', '=', 'UK'), 'n')).toEqual([
        'FR',
        'UK',
      ])
    }
  })

  test.runIf(database.engine !== 'sqlite')(
    'an option that asks for arrays is refused by a mode that makes objects',
    async () => {
      const query = host.db('users').select('id').where('id', 1)
      query.options(database.engine === 'postgres' ? { rowMode: 'array' } : { rowsAsArray: true })
      await expectCode('UNSUPPORTED', () => query.fetchUsing('row'), /"tuple"/)
      expect([await query.fetchUsing('tuple'), await query.fetchUsing('column')]).toEqual([await query, [1]])
    },
  )
})
