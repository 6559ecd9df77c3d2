// Each input here would take minutes, or overflow the stack, if its time grew faster than its size.
import SQLite from 'better-sqlite3'
import { from, shape } from 'fetchmode'
import { query } from 'fetchmode/better-sqlite3'
import { afterAll, expect, test } from 'vitest'
import { describeSql } from '../../packages/core/src/running/rows/expected-columns.ts'
import { HOSTS } from '../support/hosts.ts'
import { collect, expectCode, range, text } from '../support/results.ts'

const database = new SQLite(':memory:')
afterAll(() => database.close())

test.each([`-${'1'.repeat(1e6)}x`, `-.${'1'.repeat(1e6)}e`, `${' '.repeat(1e6)}=`])(
  'a long cell is escaped: %#',
  async (cell) => {
    expect(await text(query(database, 'select ? as c', [cell]).fetchUsing('column').export('csv'))).toBe(
      `c\r\n'${cell}\r\n`,
    )
  },
)

test('raw SQL with a huge literal, long blanks and a last comment is paged', async () => {
  const sql = `select length('${"''".repeat(1e7)}') as n ${' '.repeat(1e6)} where 1; -- the end`
  expect(await collect(query(database, sql).fetchUsing('column').chunks(1, { by: 'n' }))).toEqual([[1e7]])
})

test.each(['/*', '$a$ $b', '[', "e'\\", 'distinct '])('SQL that repeats %s is read in one pass', (part) => {
  for (const engine of ['postgres', 'mysql', 'sqlite'])
    expect(describeSql(`select a from t where ${part.repeat(200_000)}`, engine).names).toEqual(['a'])
})

test('a Knex select item with long blanks and words is paged', async () => {
  const { db: knex, close } = HOSTS.knex.open({ engine: 'sqlite', url: ':memory:' }, { path: 'hooked' })
  const item = knex.raw(`length('${'w'.repeat(5e5)}${' ('.repeat(2e5)}')${' '.repeat(5e5)}+ 0 as n`)
  expect(await collect(knex.select(item).fetchUsing('column').chunks(1, { by: 'n' })).finally(close)).toEqual([[9e5]])
})

test('rows that each have a property of their own are shaped, or refused where the result would be mostly blanks', async () => {
  const rows = range(100_000).map((id) => ({ id, [`own${id}`]: id }))
  expect([shape(rows, 'row').at(-1), shape(rows, 'named').at(-1), shape(rows, 'unique', { key: 'id' }).get(7)]).toEqual(
    [rows.at(-1), rows.at(-1), rows[6]],
  )
  for (const mode of ['tuple', 'columnar']) await expectCode('UNSUPPORTED', () => shape(rows, mode), /"pick"/)
  await expectCode('UNSUPPORTED', () => text(from(rows).fetchUsing('row').export('csv')), /"pick"/)
  expect(JSON.parse(await text(from(rows).fetchUsing('row').export('json'))).at(-1)).toEqual(rows.at(-1))
  expect(shape(rows, 'tuple', { pick: ['id'] })).toHaveLength(100_000)
}, 60_000)

test('children that contain themselves, or nest without end, are refused', async () => {
  const children = { next: { prefix: 'n_', children: {} } }
  children.next.children = children
  await expectCode('INVALID_OPTION', () => shape([], 'nest', { children }), /itself/)
  const deep = range(20_000).reduce((inner, n) => ({ next: { prefix: `p${n}_`, children: inner } }), {})
  await expectCode('INVALID_OPTION', () => shape([], 'nest', { children: deep }), /100 deep/)
})

test('children without a key are told apart in all their cells, however many share the first', () => {
  const rows = range(100_000).map((n) => ({ id: 1, t_price: 0.99, t_id: n % 50_000 }))
  expect(shape(rows, 'nest', { children: { tracks: { prefix: 't_' } } })[0].tracks).toHaveLength(50_000)
})
