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
  const prepare = vi.spyOn(database, 'prepare')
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
