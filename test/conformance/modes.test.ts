import { defineMode } from 'fetchmode'
import { expect, test } from 'vitest'
import { POSTGRES_JS_3 } from '../support/drivers.ts'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, expectCode, failure, ordered, text } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'

class User {
  name = 'unset'
  greet() {
    return `hi ${this.name}`
  }
}
const user = (cells) => Object.assign(new User(), cells)
const map = (...entries) => new Map(entries)
const record = (properties) => Object.assign(Object.create(null), properties)

const PAIRS = 'select id, name from users order by id'
const ROLES = 'select role, id, name from users where role is not null order by role, id'
const PLACES = 'select country, city, id from users order by country, city, id'
const PROFILES = 'select id, profile from users order by id'
const EVERYTHING = 'select id, name, password from users where id < 3 order by id'
const JOINED = `select u.id, u.name, p.id as post_id, p.title as post_title, f.id as phone_id from users u
  left join posts p on p.user_id = u.id left join phones f on f.user_id = u.id where u.id < 4 order by u.id, p.id, f.id`

// [behaviour, query, mode, options, buffered result]. Collecting the stream must give the same.
// biome-ignore format: a table
const CASES = [
  ['column reads the first column', PAIRS, 'column', undefined, [1, 2, 3, 4]],
  ['column keeps nulls', 'select role from users order by id', 'column', undefined, ['admin', 'guest', 'admin', null]],
  ['column takes a name', PAIRS, 'column', { value: 'name' }, ['ada', 'bob', 'cyd', 'dee']],
  ['column takes a position', PAIRS, 'column', { value: 1 }, ['ada', 'bob', 'cyd', 'dee']],
  ['value may be a tuple', ROLES, 'column', { value: ['name', 1] }, [['ada', 1], ['cyd', 3], ['bob', 2]]],
  ['value may be a function', PAIRS, 'column', { value: (row) => row.name + row.id }, ['ada1', 'bob2', 'cyd3', 'dee4']],
  ['a JSON path gives null for a missing step', PROFILES, 'column', { value: 'profile.city' }, ['London', 'Leeds', null, null]],
  ['a JSON path goes into arrays', PROFILES, 'column', { value: 'profile.tags.1' }, ['y', null, null, null]],
  ['a JSON path finds no inherited property', PROFILES, 'column', { value: 'profile.constructor' }, [null, null, null, null]],
  ['keyPair reads two columns', PAIRS, 'keyPair', undefined, map([1, 'ada'], [2, 'bob'], [3, 'cyd'], [4, 'dee'])],
  ['keyPair keeps the last duplicate in the first place', 'select role, id from users order by id', 'keyPair', undefined, map(['admin', 3], ['guest', 2], [null, 4])],
  ['keyPair can keep the first duplicate', 'select role, id from users order by id', 'keyPair', { onDuplicate: 'first' }, map(['admin', 1], ['guest', 2], [null, 4])],
  ['keyPair takes the other column for the unnamed value', PAIRS, 'keyPair', { key: 'name' }, map(['ada', 1], ['bob', 2], ['cyd', 3], ['dee', 4])],
  ['keyPair takes the other column for the unnamed key', PAIRS, 'keyPair', { value: 'id' }, map(['ada', 1], ['bob', 2], ['cyd', 3], ['dee', 4])],
  ['keyPair takes any columns if both are named', ROLES, 'keyPair', { key: 'name', value: 'role', onDuplicate: 'throw' }, map(['ada', 'admin'], ['cyd', 'admin'], ['bob', 'guest'])],
  ['a key may be a JSON path', PROFILES, 'keyPair', { key: 'profile.city' }, map(['London', 1], ['Leeds', 2], [null, 4])],
  ['several keys nest Maps', PLACES, 'keyPair', { key: ['country', 'city'] }, map(['FR', map(['Paris', 3])], ['UK', map(['Leeds', 2], ['London', 4])])],
  ['unique leaves a positional key out of the row', ROLES, 'unique', undefined, map(['admin', { id: 3, name: 'cyd' }], ['guest', { id: 2, name: 'bob' }])],
  ['unique keeps a named key in the row', EVERYTHING, 'unique', { key: 'id', omit: ['password'] }, map([1, { id: 1, name: 'ada' }], [2, { id: 2, name: 'bob' }])],
  ['unique makes instances', EVERYTHING, 'unique', { pick: ['name'], into: User }, map([1, user({ name: 'ada' })], [2, user({ name: 'bob' })])],
  ['group leaves a positional key out of the rows', ROLES, 'group', undefined, map(['admin', [{ id: 1, name: 'ada' }, { id: 3, name: 'cyd' }]], ['guest', [{ id: 2, name: 'bob' }]])],
  ['group can drop its key with pick', ROLES, 'group', { key: 'role', pick: ['id'] }, map(['admin', [{ id: 1 }, { id: 3 }]], ['guest', [{ id: 2 }]])],
  ['a value function sees the key', ROLES, 'group', { value: (row) => row.role[0] + row.id }, map(['admin', ['a1', 'a3']], ['guest', ['g2']])],
  ['groupColumn reads the first two columns', ROLES, 'groupColumn', undefined, map(['admin', [1, 3]], ['guest', [2]])],
  ['groupColumn nests', PLACES, 'groupColumn', { key: ['country', 'city'] }, map(['FR', map(['Paris', [3]])], ['UK', map(['Leeds', [2]], ['London', [1, 4]])])],
  ['as object gives records at each level', PLACES, 'groupColumn', { key: ['country', 'city'], as: 'object' }, record({ FR: record({ Paris: [3] }), UK: record({ Leeds: [2], London: [1, 4] }) })],
  ['as object writes null as text', 'select role, id from users order by id', 'keyPair', { as: 'object' }, record({ admin: 3, guest: 2, null: 4 })],
  ['tuple gives arrays', ROLES, 'tuple', undefined, [['admin', 1, 'ada'], ['admin', 3, 'cyd'], ['guest', 2, 'bob']]],
  ['tuple follows the order of pick', EVERYTHING, 'tuple', { pick: ['name', 'id'] }, [['ada', 1], ['bob', 2]]],
  ['row gives plain objects', EVERYTHING, 'row', { omit: ['password'] }, [{ id: 1, name: 'ada' }, { id: 2, name: 'bob' }]],
  ['a value function sees no omitted column', EVERYTHING, 'row', { omit: ['password'], value: Object.keys }, [['id', 'name'], ['id', 'name']]],
  ['named is row where no name repeats', EVERYTHING, 'named', { omit: ['password'] }, [{ id: 1, name: 'ada' }, { id: 2, name: 'bob' }]],
  ['set gives each value once', 'select role from users order by id', 'set', undefined, new Set(['admin', 'guest', null])],
  ['nest does not multiply sibling joins', JOINED, 'nest', { key: 'id', children: { posts: { prefix: 'post_', key: 'id' }, phones: { prefix: 'phone_' } } }, [
    { id: 1, name: 'ada', posts: [{ id: 10, title: 'one' }, { id: 11, title: 'two' }], phones: [{ id: 20 }, { id: 21 }] },
    { id: 2, name: 'bob', posts: [], phones: [{ id: 22 }] },
    { id: 3, name: 'cyd', posts: [{ id: 12, title: 'three' }], phones: [] },
  ]],
  ['nest trims and hydrates each level', JOINED, 'nest', { key: ['id', 'name'], omit: ['phone_id', 'id'], into: User, children: { posts: { prefix: 'post_', pick: ['title'] } } }, [
    user({ name: 'ada', posts: [{ title: 'one' }, { title: 'two' }] }), user({ name: 'bob', posts: [] }), user({ name: 'cyd', posts: [{ title: 'three' }] }),
  ]],
  ['maxRows allows exactly that many', PAIRS, 'column', { maxRows: 4 }, [1, 2, 3, 4]],
]

function rebuilt(items, like) {
  if (like instanceof Map || like instanceof Set) return new like.constructor(items)
  return Array.isArray(like) ? items : record(Object.fromEntries(items))
}

onEngines(ENGINES, seedShop, (database) => {
  onHosts(database, (host) => {
    const shaped = (sql, mode, options) => host.query(sql).fetchUsing(mode, options)
    const fetch = (...args) => shaped(...args).execute()

    test.each(CASES)('%s', async (_, sql, mode, options, expected) => {
      const query = shaped(sql, mode, options)
      expect(ordered(await query.execute())).toStrictEqual(ordered(expected))
      expect(ordered(rebuilt(await collect(query.stream()), expected))).toStrictEqual(ordered(expected))
    })

    test('scalar needs exactly one row', async () => {
      expect(await fetch('select name from users where id = 2', 'scalar')).toBe('bob')
      expect(await fetch('select id, role from users where id = 4', 'scalar', { value: 'role' })).toBe(null)
      await expectCode('ROW_COUNT', () => fetch(PAIRS, 'scalar'), /more than one/)
      await expectCode('ROW_COUNT', () => fetch('select id from users where id = 0', 'scalar'), /none/)
      await expectCode('UNSUPPORTED', () => shaped(PAIRS, 'scalar').stream())
    })

    test('columnar gives one array a column, whole or in chunks', async () => {
      const query = shaped(EVERYTHING, 'columnar', { omit: ['password'] })
      expect(await query.execute()).toStrictEqual({ id: [1, 2], name: ['ada', 'bob'] })
      expect(await collect(query.chunks(1))).toStrictEqual([
        { id: [1], name: ['ada'] },
        { id: [2], name: ['bob'] },
      ])
      await expectCode('UNSUPPORTED', () => query.stream(), /chunks/)
    })

    test('an empty result is an empty shape', async () => {
      const none = 'select id, name from users where id = 0'
      expect(await fetch(none, 'column')).toStrictEqual([])
      expect(await fetch(none, 'group', { key: 'id', omit: ['name'] })).toStrictEqual(new Map())
      expect(await fetch(none, 'columnar')).toStrictEqual({ id: [], name: [] })
      expect(await collect(shaped(none, 'keyPair').stream())).toEqual([])
      expect(await collect(shaped(none, 'keyPair').chunks(2))).toEqual([])
      expect(await text(shaped(none, 'keyPair').export('json'))).toBe('{}')
      expect(await text(shaped(none, 'row').export('json'))).toBe('[]')
      expect(await text(shaped(none, 'group').export('ndjson'))).toBe('')
      expect(await text(shaped(none, 'group').export('csv'))).toBe('id,name\r\n')
    })

    test.each(['uuid', 'at'])('%s keys compare by value', async (column) => {
      const sql = `select ${column}, id from events order by id`
      const [first, , third] = (await host.rows(sql)).map((row) => row[column])
      const groups = await fetch(sql, 'groupColumn')
      expect([...groups]).toEqual([
        [first, [1, 2]],
        [third, [3]],
      ])
      expect([groups.get(first), groups.has(third)]).toEqual([[1, 2], true])
      expect(await collect(shaped(sql, 'groupColumn').stream())).toEqual([...groups])
      expect([...(await fetch(sql, 'set'))]).toEqual([first, third])
    })

    test('a custom mode runs buffered, streamed, in chunks and exported', async () => {
      const glued = defineMode({
        name: 'glued',
        collect(columns) {
          const lines = [columns.join()]
          return { row: (cells) => void lines.push(cells.join()), end: () => lines.join(';') }
        },
        stream: (_columns, emit) => ({ row: (cells) => emit(cells.join('-')), end() {} }),
      })
      const query = shaped(PAIRS, glued)
      expect(await query.execute()).toBe('id,name;1,ada;2,bob;3,cyd;4,dee')
      expect(await collect(query.stream())).toEqual(['1-ada', '2-bob', '3-cyd', '4-dee'])
      expect(await collect(query.chunks(3, { by: 'id' }))).toEqual(['id,name;1,ada;2,bob;3,cyd', 'id,name;4,dee'])
      expect(await text(query.export('json'))).toBe('["1-ada","2-bob","3-cyd","4-dee"]')
    })

    test('misuse names its cause, and the connection goes on working', async () => {
      await expectCode('UNKNOWN_MODE', () => fetch(PAIRS, 'keypairs'), /Did you mean "keyPair"/)
      await expectCode('INVALID_OPTION', () => fetch(PAIRS, 'group', { kye: 'id' }), /Did you mean "key"/)
      await expectCode(
        'UNKNOWN_COLUMN',
        () => fetch(PAIRS, 'group', { key: 'nmae' }),
        /"id", "name".*Did you mean "name"/,
      )
      await expectCode('UNKNOWN_COLUMN', () => collect(shaped(PAIRS, 'column', { value: 2 }).stream()), /position 2/)
      await expectCode('COLUMN_COUNT', () => fetch(ROLES, 'keyPair'), /exactly 2/)
      await expectCode('COLUMN_COUNT', () => fetch('select id from users', 'groupColumn'), /at least 2/)
      const throwing = shaped(ROLES, 'unique', { onDuplicate: 'throw' })
      await expectCode('DUPLICATE_KEY', () => throwing.execute(), /"admin"/)
      await expectCode('DUPLICATE_KEY', () => collect(throwing.stream()), /"admin"/)
      await expectCode('TOO_MANY_ROWS', () => fetch(PAIRS, 'column', { maxRows: 3 }), /more than 3/)
      expect(await fetch(PAIRS, 'column')).toEqual([1, 2, 3, 4])
    })

    test('null and "null" collide as text', async () => {
      const sql = "select nullif(replace(name, 'bob', 'null'), 'ada') as k, id from users order by id"
      expect((await fetch(sql, 'keyPair')).size).toBe(4)
      await expectCode('KEY_COLLISION', () => fetch(sql, 'keyPair', { as: 'object' }), /"null"/)
      await expectCode('KEY_COLLISION', () => collect(shaped(sql, 'group', { as: 'object' }).stream()))
      await expectCode('KEY_COLLISION', () => text(shaped(sql, 'keyPair').export('json')))
    })

    test('a key that comes back stops a stream, but not a buffered fetch', async () => {
      const query = shaped('select role, id from users order by id', 'groupColumn')
      expect([...(await query.execute())]).toEqual([
        ['admin', [1, 3]],
        ['guest', [2]],
        [null, [4]],
      ])
      await expectCode('UNORDERED_GROUP', () => collect(query.stream()), /"admin".*ORDER BY.*collation/)
      await expectCode('UNORDERED_GROUP', () => text(query.export('csv')))
      expect(await collect(query.stream({ checkOrder: false }))).toEqual([
        ['admin', [1]],
        ['guest', [2]],
        ['admin', [3]],
        [null, [4]],
      ])
      const nested = shaped('select country, id as user_id from users order by id', 'nest', {
        children: { users: { prefix: 'user_' } },
      })
      await expectCode('UNORDERED_GROUP', () => collect(nested.stream()), /"UK"/)
    })

    test('an omitted column is in no export and no error', async () => {
      const query = shaped(EVERYTHING, 'group', { key: 'id', omit: ['password'] })
      for (const format of ['json', 'ndjson', 'csv'])
        expect(await text(query.export(format))).not.toMatch(/password|secret/)
      const error = await expectCode('UNKNOWN_COLUMN', () =>
        fetch(EVERYTHING, 'group', { key: 'passwor', omit: ['password'] }),
      )
      expect(error.message).not.toMatch(/password|secret/)
    })

    test("a database error is the host's own", async () => {
      const sql = 'select id from missing_table'
      const stock = await failure(() => host.rows(sql))
      const same = (error) => [error.constructor, error.code, error.message]
      expect(same(await failure(() => fetch(sql, 'column')))).toEqual(same(stock))
      expect((await failure(() => collect(shaped(sql, 'column').stream()))).code).toBe(stock.code)
    })

    test('exports have the documented formats', async () => {
      const groups = shaped(ROLES, 'group', { key: 'role', pick: ['id', 'role'] })
      const admins = '[{"id":1,"role":"admin"},{"id":3,"role":"admin"}]'
      expect(await text(groups.export('json'))).toBe(`{"admin":${admins},"guest":[{"id":2,"role":"guest"}]}`)
      expect(await text(groups.export('ndjson'))).toBe(
        `{"key":"admin","value":${admins}}\n{"key":"guest","value":[{"id":2,"role":"guest"}]}\n`,
      )
      expect(await text(groups.export('csv'))).toBe('role,id\r\nadmin,1\r\nadmin,3\r\nguest,2\r\n')
      const binary = shaped('select uuid, id from events order by id', 'groupColumn')
      expect(await text(binary.export('json'))).toBe('{"00ff":[1,2],"0102":[3]}')
    })

    test('the builder stays reusable', async () => {
      const builder = host.query(PAIRS)
      const names = builder.fetchUsing('column', { value: 'name' })
      await collect(names.chunks(3, { by: 'id' }))
      expect(await builder.fetchUsing('column').execute()).toEqual([1, 2, 3, 4])
      expect(await Promise.all([names.execute(), names.execute()])).toEqual(Array(2).fill(['ada', 'bob', 'cyd', 'dee']))
    })

    if (host.path !== 'portable' || host.name !== 'drizzle') {
      test('a transaction sees its own writes', () =>
        host.transaction(async (trx) => {
          await trx.run('insert into phones values (23, 4)')
          const query = trx.query('select id from phones where user_id = 4').fetchUsing('column')
          expect([
            await query.execute(),
            await collect(query.stream()),
            await collect(query.chunks(5, { by: 'id' })),
          ]).toEqual([[23], [23], [[23]]])
          await trx.run('delete from phones where id = 23')
        }))
    }

    if (host.seesCells && !(host.path === 'template' && POSTGRES_JS_3)) {
      test('column errors come for an empty result too', async () => {
        await expectCode('COLUMN_COUNT', () => fetch('select id from users where id = 0', 'keyPair'))
        await expectCode('UNKNOWN_COLUMN', () =>
          collect(shaped('select id from users where id = 0', 'group', { key: 'x' }).stream()),
        )
      })
    }
  })
})
