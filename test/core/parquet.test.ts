import { from } from 'fetchmode'
import { expect, test } from 'vitest'
import { inZone } from '../support/engines.ts'
import { askDuckDb, bytesOf, HOSTILE_TEXTS, parquetOf } from '../support/files.ts'
import { expectCode, range } from '../support/results.ts'

inZone('America/St_Johns')

const parquet = (rows, options = {}) => from(rows).fetchUsing('row').export('parquet', options)
const columnOf = (values) => parquet(values.map((value) => ({ value })))

test('any text comes back as that text', async () => {
  const well = HOSTILE_TEXTS.map((text) => [text.toWellFormed()])
  expect(await parquetOf(columnOf(HOSTILE_TEXTS))).toEqual({ types: { value: 'VARCHAR' }, rows: well })
  const { types } = await parquetOf(
    parquet([{ a: 1, b: 2, c: 3 }], { headers: { a: 'a.b', b: '"é" €', c: '__proto__' } }),
  )
  expect(Object.keys(types)).toEqual(['a.b', '"é" €', '__proto__'])
})

// biome-ignore format: a table
test.each([
  [[true, null], 'BOOLEAN', ['true', null]],
  [[1, -(2n ** 63n)], 'BIGINT', ['1', '-9223372036854775808']],
  [[1, 0.5, Number.NaN], 'DOUBLE', ['1.0', '0.5', 'nan']],
  [[0.5, 2n ** 53n + 1n], 'VARCHAR', ['0.5', '9007199254740993']],
  [[2n ** 64n + 1n], 'VARCHAR', ['18446744073709551617']],
  [[new Date(-1), new Date(Number.NaN)], 'TIMESTAMP WITH TIME ZONE', ['1969-12-31 23:59:59.999+00', null]],
  [[Uint8Array.of(0, 255)], 'BLOB', ['\\x00\\xFF']],
  [[{ a: [1n] }, 'text', 1], 'JSON', ['{"a":["1"]}', '"text"', '1']],
  [['a', 1, true], 'VARCHAR', ['a', '1', 'true']],
  [[null], 'VARCHAR', [null]],
])('without a type, %o make a column of %s', async (values, type, texts) => {
  expect(await parquetOf(columnOf(values))).toEqual({ types: { value: type }, rows: texts.map((text) => [text]) })
})

test('a cell that does not fit what the first row group decided is refused', async () => {
  const first = range(40_000)
  await expectCode('UNSUPPORTED', () => bytesOf(columnOf([...first, 0.5])), /"value" is written as INT64.* 0\.5/)
  await expectCode('UNSUPPORTED', () => bytesOf(columnOf([...first.map(String), 1])), /"value" is written as STRING/)
})

test('row groups are bounded in rows and in bytes, and their statistics find each row', async () => {
  const groups = 'select count(distinct row_group_id)::int from chunks'
  const rows = range(70_000).map((n) => ({ n: -n, name: `é${n}`, at: new Date(n * 1000) }))
  const found = 'select n::int from file where n = -40000 and name = \'é40000\' and "at" = to_timestamp(40000)'
  expect(await askDuckDb(parquet(rows), groups, 'select count(*)::int, sum(n)::double from file', found)).toEqual([
    [[3]],
    [[70_000, -2_450_035_000]],
    [[-40_000]],
  ])
  expect(await askDuckDb(columnOf(range(20).map(() => 'x'.repeat(1 << 20))), groups)).toEqual([[[2]]])
})

test('two columns of one name are refused', async () => {
  await expectCode('AMBIGUOUS_COLUMN', () => bytesOf(parquet([{ a: 1, b: 2 }], { headers: { a: 'b' } })), /"b"/)
})

test('an empty result without known columns takes them from headers, and opens even without', async () => {
  expect(await parquetOf(parquet([], { headers: { a: 'A' } }))).toEqual({ types: { A: 'VARCHAR' }, rows: [] })
  expect(await parquetOf(parquet([]))).toEqual({ types: { value: 'VARCHAR' }, rows: [] })
})

test('0 and -0 stay apart in a column that repeats them', async () => {
  const rows = Array.from({ length: 100 }, (_, at) => ({ n: [0, -0, 0.5][at % 3] }))
  const [signs] = await askDuckDb(from(rows).fetchUsing('row').export('parquet'), 'select signbit(n) from file')
  expect(signs.flat()).toEqual(rows.map(({ n }) => Object.is(n, -0)))
})
