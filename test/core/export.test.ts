import SQLite from 'better-sqlite3'
import { query } from 'fetchmode/better-sqlite3'
import { expect, test } from 'vitest'
import { collect, expectCode, text } from '../support/results.ts'

const database = new SQLite(':memory:')
const exported = (sql, mode, options, ...format) =>
  text(
    query(database, sql)
      .fetchUsing(mode, options)
      .export(...format),
  )

/** Exports values that SQLite has no type for. */
function ofValues(values, ...format) {
  const sql = `select value as n from json_each('${JSON.stringify([...values.keys()])}')`
  return exported(sql, 'column', { value: ({ n }) => values[n] }, ...format)
}

test('a bigint is a string of digits, a date ISO 8601 and binary hex, at any depth', async () => {
  const values = [2n ** 64n, new Date(0), Buffer.from([1, 255]), { a: [1n, { b: Buffer.from([2]) }] }, undefined]
  const items = ['"18446744073709551616"', '"1970-01-01T00:00:00.000Z"', '"01ff"', '{"a":["1",{"b":"02"}]}', 'null']
  expect(await ofValues(values, 'json')).toBe(`[${items}]`)
  expect(await ofValues(values, 'ndjson')).toBe(`${items.join('\n')}\n`)
  expect(await ofValues(values, 'csv')).toBe(
    'value\r\n18446744073709551616\r\n1970-01-01T00:00:00.000Z\r\n01ff\r\n"{""a"":[""1"",{""b"":""02""}]}"\r\n""\r\n',
  )
  expect(values[3].a[0]).toBe(1n)
})

// biome-ignore format: a table
test.each([
  ['=1+1', "'=1+1"], ['+1', "'+1"], ['-1+1', "'-1+1"], ['@x', "'@x"], ['\tx', "'\tx"], ['\rx', '"\'\rx"'], [' =1', "' =1"], ['＝1', "'＝1"],
  ['-', "'-"], ['-1\n=2', '"\'-1\n=2"'], [-5, '-5'], [-5n, '-5'], ['-12.50', '-12.50'], ['-1e-7', '-1e-7'], ['a=b', 'a=b'], ['a"b', '"a""b"'], ['a,b', '"a,b"'],
])('CSV writes %o as %o', async (value, field) => {
  expect(await ofValues([value], 'csv')).toBe(`value\r\n${field}\r\n`)
})

test('keys and headers are escaped too, unless that is turned off', async () => {
  const sql = `select '=key' as "=head", -1 as n`
  expect(await exported(sql, 'keyPair', {}, 'csv')).toBe("'=head,n\r\n'=key,-1\r\n")
  expect(await exported(sql, 'keyPair', {}, 'csv', { escapeFormulas: false, delimiter: '\t', bom: true })).toBe(
    '\ufeff=head\tn\r\n=key\t-1\r\n',
  )
  expect(await ofValues([1.5], 'csv', { delimiter: '.' })).toBe('value\r\n"1.5"\r\n')
})

test('CSV has the key columns first, and none twice', async () => {
  const sql = 'select 1 as a, 2 as b, 3 as c'
  expect(await exported(sql, 'group', { key: ['c', 'b'] }, 'csv')).toBe('c,b,a\r\n3,2,1\r\n')
  expect(await exported(sql, 'keyPair', { key: 'b', value: ['a', 'b'] }, 'csv')).toBe('b,a\r\n2,1\r\n')
  expect(await exported(sql, 'unique', { key: 'a', value: (row) => ({ sum: row.b + row.c, a: row.a }) }, 'csv')).toBe(
    'a,sum\r\n1,5\r\n',
  )
  expect(await exported('select 1 as a, 1 as a, 2 as b', 'unique', {}, 'csv')).toBe('a,b\r\n1,2\r\n')
})

test('CSV refuses to drop a cell', async () => {
  await expectCode('AMBIGUOUS_COLUMN', () => exported('select 1 as a, 2 as a', 'unique', {}, 'csv'))
  await expectCode('UNSUPPORTED', () => ofValues([{ a: 1 }, { a: 1, b: 2 }], 'csv'), /header "a"/)
})

test('NDJSON keeps the type of the outer key, and nests the others', async () => {
  const sql = "values (1, 'x', 5), (1, 'x', 6), (1, 'y', 7), (null, 'x', 8)"
  expect(await exported(sql, 'groupColumn', { key: [0, 1] }, 'ndjson')).toBe(
    '{"key":1,"value":{"x":[5,6],"y":[7]}}\n{"key":null,"value":{"x":[8]}}\n',
  )
  await expectCode(
    'UNORDERED_GROUP',
    () => exported("values (1, 'x', 5), (1, 'y', 6), (1, 'x', 7)", 'groupColumn', { key: [0, 1] }, 'json'),
    /"x"/,
  )
})

test('nest exports one parent an item', async () => {
  const nested = ['select 1 as id, 2 as c_id union all select 1, 3', 'nest', { children: { cs: { prefix: 'c_' } } }]
  expect(await exported(...nested, 'json')).toBe('[{"id":1,"cs":[{"id":2},{"id":3}]}]')
  expect(await exported(...nested, 'csv')).toBe('id,cs\r\n1,"[{""id"":2},{""id"":3}]"\r\n')
})

test('one huge group is written in many pieces', async () => {
  const sql = 'with recursive s(n) as (select 1 union all select n + 1 from s limit 20000) select 1, n from s'
  const pieces = await collect(query(database, sql).fetchUsing('groupColumn').export('json'))
  expect([pieces.length > 10, JSON.parse(Buffer.concat(pieces))[1].length]).toEqual([true, 20_000])
})

test('a wrong format or option is refused', async () => {
  await expectCode('INVALID_OPTION', () => ofValues([], 'xml'), /"json", "ndjson", "csv"/)
  await expectCode('INVALID_OPTION', () => ofValues([], 'json', { bom: true }), /not an option/)
  await expectCode('INVALID_OPTION', () => ofValues([], 'csv', { delimiter: '"' }), /one character/)
  await expectCode('UNSUPPORTED', () => exported('select 1', 'columnar', {}, 'csv'), /chunks/)
})
