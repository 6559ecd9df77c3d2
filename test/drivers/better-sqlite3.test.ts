import SQLite from 'better-sqlite3'
import { query } from 'fetchmode/better-sqlite3'
import { beforeEach, expect, test, vi } from 'vitest'
import { collect, expectCode, failure, range } from '../support/results.ts'

let database: SQLite.Database
beforeEach(() => {
  database = new SQLite(':memory:').exec('create table t (a integer); insert into t values (1), (2)')
  return () => void database.close()
})
const fetch = (sql, mode = 'row', params = undefined) => query(database, sql, params).fetchUsing(mode)

test('a statement is prepared once, and the cache is bounded', async () => {
  // A spy on the database itself would be a wrapper, for which the cache steps aside.
  const [native] = Object.getOwnPropertySymbols(database).map((symbol) => database[symbol])
  const prepare = vi.spyOn(native, 'prepare')
  await fetch('select 0')
  await fetch('select 0')
  prepare.mockClear()
  for (const n of range(3)) expect(await fetch('select ?', 'scalar', [n])).toBe(n)
  expect(prepare).toHaveBeenCalledTimes(1)
  for (const n of range(300)) await fetch(`select ${n}`)
  prepare.mockClear()
  await fetch('select 1')
  expect(prepare).toHaveBeenCalledTimes(1)
})

test.each(['execute', 'stream'])('a cached statement follows the schema: %s', async (method) => {
  const read = async (sql) => (method === 'stream' ? collect(fetch(sql).stream()) : fetch(sql))
  expect(await read('select * from t limit 1')).toEqual([{ a: 1 }])
  expect(await read('select A from t limit 1')).toEqual([{ a: 1 }])
  database.exec('alter table t add column b default 5; alter table t rename a to A')
  expect(await read('select * from t limit 1')).toEqual([{ A: 1, b: 5 }])
  expect(await read('select A from t limit 1')).toEqual([{ A: 1 }])
  database.exec('drop table t')
  expect((await failure(() => read('select * from t limit 1'))).message).toBe('no such table: t')
})

test('no setting leaks between queries', async () => {
  const sql = 'select a from t'
  expect([await fetch(sql, 'column'), await fetch(sql), database.prepare(sql).all()]).toEqual([
    [1, 2],
    [{ a: 1 }, { a: 2 }],
    [{ a: 1 }, { a: 2 }],
  ])
  database.defaultSafeIntegers()
  expect(await fetch(sql, 'column')).toEqual([1n, 2n])
  database.defaultSafeIntegers(false)
  expect(await fetch(sql, 'column')).toEqual([1, 2])
})

test('a pragma is prepared each time', async () => {
  for (const on of [1, 0]) {
    database.pragma(`foreign_keys = ${on}`)
    expect(await fetch('pragma foreign_keys', 'scalar')).toBe(on)
  }
})

test('the same statement can run inside its own stream', async () => {
  const sql = 'with recursive s(n) as (select 1 union all select n + 1 from s where n < 5000) select n from s'
  for await (const n of fetch(sql, 'column').stream())
    if (n === 1) expect(await fetch(sql, 'column')).toEqual(range(5000))
})

test('named parameters work, in pages too', async () => {
  const shaped = fetch('select a from t where a >= :least', 'column', { least: 1 })
  expect([await shaped, await collect(shaped.chunks(1, { by: 'a' }))]).toEqual([
    [1, 2],
    [[1], [2]],
  ])
})

test('paging refuses raw SQL whose names SQLite would change', () =>
  expectCode('UNSUPPORTED', () => collect(fetch('select a, a from t').chunks(1, { by: 'a' })), /"a" comes twice/))

test('a closed database gives its own error', async () => {
  await fetch('select 1')
  database.close()
  expect((await failure(() => fetch('select 1'))).message).toMatch(/not open/)
})

test('bad arguments are refused at the door', async () => {
  await expectCode('INVALID_OPTION', () => query(Promise.resolve(database), 'select 1'), /better-sqlite3 Database/)
  await expectCode('INVALID_OPTION', () => query(database, undefined), /SQL as a string/)
  await expectCode('INVALID_OPTION', () => query(database, 'select ?', 1), /as an array/)
})

test.each(['before', 'after'])(
  'a new table takes over the name of one that was attached %s the first query',
  async (when) => {
    const attach = () => database.exec("attach ':memory:' as aux; create table aux.u as select 'aux' as a")
    if (when === 'before') attach()
    database.exec("create table main.u as select 'main' as a")
    const read = async () => [await fetch('select a from u', 'scalar'), await fetch('select a from u', 'scalar')]
    expect(await read()).toEqual(['main', 'main'])
    if (when === 'after') attach()
    database.exec('drop table main.u')
    expect(await read()).toEqual(['aux', 'aux'])
    database.exec("create table main.u as select 'again' as a")
    expect(await read()).toEqual(['again', 'again'])
  },
)

test('a function that overrides a built-in one is used', async () => {
  const read = () => fetch('select abs(-1), sum(a) from t', 'tuple')
  expect([await read(), await read()]).toEqual([[[1, 3]], [[1, 3]]])
  database.function('abs', { varargs: true }, () => 'mine')
  expect(await read()).toEqual([['mine', 3]])
  database.aggregate('sum', { varargs: true, start: 'all', step: (all) => all })
  expect(await read()).toEqual([['mine', 'all']])
})

test('a write that returns keys too large for a double runs once', async () => {
  const insert = fetch('insert into t values (1800000000000000001), (1800000000000000002) returning a', 'set')
  await expectCode('KEY_COLLISION', () => insert)
  expect(await fetch('select count(*) from t', 'scalar')).toBe(4)
})

/** Small ids, and from row `late` on those that a double rounds. */
function fillIds(late, large) {
  database.exec('create table ids (n integer primary key, id integer)')
  const insert = database.prepare('insert into ids values (?, ?)')
  database.transaction(() => {
    for (const n of range(late - 1)) insert.run(n, n)
    for (const [index, id] of large.entries()) insert.run(late + index, id)
  })()
}
const LARGE = 2n ** 53n

test.each([1, 2, 10_000])('a stream keeps every digit of 64-bit integers that start in row %i', async (late) => {
  fillIds(late, [LARGE + 1n, 5n, -LARGE - 3n])
  for (const sql of ['select id from ids order by n', 'select id + 0 as id from ids order by n']) {
    for (const _ of range(2)) {
      const csv = await new Response(fetch(sql).export('csv')).text()
      expect(csv.split('\r\n')).toEqual([
        'id',
        ...range(late - 1).map(String),
        '9007199254740993',
        '5',
        '-9007199254740995',
        '',
      ])
    }
  }
  database.exec('delete from ids')
})

test.each([1, 2, 10_000])('a stream refuses keys that are rounded into one in row %i', async (late) => {
  fillIds(late, [LARGE, LARGE + 1n])
  await expectCode('KEY_COLLISION', () => collect(fetch('select id, n from ids order by n', 'keyPair').stream()))
  database.exec('delete from ids')
})

test('a stream from a view that shuffles, or from a virtual table, is read once', async () => {
  fillIds(30, [LARGE + 1n])
  const lines = async (sql) => (await new Response(fetch(sql).export('csv', { headers: false })).text()).split('\r\n')
  database.exec('create view shuffled as select n, id from ids order by random() limit 99')
  expect((await lines('select id from shuffled')).sort()).toEqual(
    ['', ...range(29).map(String), '9007199254740993'].sort(),
  )
  const inbox = [LARGE + 1n, 5n]
  database.table('inbox', {
    columns: ['id'],
    *rows() {
      while (inbox.length > 0) yield [inbox.shift()]
    },
  })
  expect(await lines('select id from inbox')).toEqual(['9007199254740993', '5', ''])
})

test('a stream whose statement would give other rows a second time is read once', async () => {
  fillIds(3, [LARGE + 1n])
  let calls = 0
  database.function('turn', () => Math.floor(calls++ / 3) % 2)
  const pairs = () => collect(fetch('select id, n from ids order by n * (1 - 2 * turn ())', 'keyPair').stream())
  expect(await pairs()).toEqual([
    [1, 1],
    [2, 2],
    [2 ** 53, 3],
  ])
})
