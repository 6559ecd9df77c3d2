import { parse } from 'csv-parse/sync'
import * as fc from 'fast-check'
import { from, shape } from 'fetchmode'
import { expect, test } from 'vitest'
import { describeSql } from '../../packages/core/src/running/rows/expected-columns.ts'
import { dialectOf } from '../../packages/core/src/sql/dialects/index.ts'
import { lex } from '../../packages/core/src/sql/lexer.ts'
import { onlyReads } from '../../packages/core/src/sql/only-reads.ts'
import { text } from '../support/results.ts'

const engine = fc.constantFrom('postgres', 'mysql', 'sqlite')
const madeOf = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 30 }).map((some) => some.join(''))
// biome-ignore format: a list
const sqlSoup = madeOf(
  ...`'"\`\\()[],;.*?#$ \n`, '--', '/*', '*/', '$a$', '$$', '$1', "e'", '1.5', 'é😀', 'select ', ' from ', ' as ', 'with ', 'delete ',
)

test('the tokens of any text are in order, and only blanks lie between them', async () => {
  const property = fc.asyncProperty(sqlSoup, engine, async (sql, on) => {
    let at = 0
    for (const { start, end } of lex(sql, dialectOf(on).syntax)) {
      expect([sql.slice(at, start).trim(), start >= at, end > start, end <= sql.length]).toEqual(['', true, true, true])
      at = end
    }
    expect(sql.slice(at).trim()).toBe('')
    expect(() => [describeSql(sql, on), onlyReads(sql, on)]).not.toThrow()
  })
  await fc.assert(property, { seed: 7, numRuns: 3000 })
})

test('whatever literals, comments and names hold, they do not change how a statement is read', async () => {
  const item = fc.tuple(sqlSoup, sqlSoup, sqlSoup)
  const property = fc.asyncProperty(fc.array(item, { minLength: 1, maxLength: 3 }), engine, async (items, on) => {
    const inQuotes = (quote, inner) => quote + inner.replaceAll(quote, quote + quote) + quote
    const list = items.map(([literal, comment, name]) => {
      const escaped = on === 'mysql' ? literal.replaceAll('\\', '\\\\') : literal
      const alias = inQuotes(on === 'mysql' ? '`' : '"', `c${name}`)
      return `f(${inQuotes("'", escaped)}) -- ${comment.replaceAll('\n', '')}\n as ${alias}`
    })
    const sql = `select ${list} from t`
    expect([describeSql(sql, on).names, onlyReads(sql, on)]).toEqual([items.map(([, , name]) => `c${name}`), true])
  })
  await fc.assert(property, { seed: 8, numRuns: 2000 })
})

test('a CSV reader gets back any text, and no field of it is a formula', async () => {
  const cell = fc.oneof(madeOf(...'",;\t\r\n =+-@＝\'.1e\0\u00a0😀x'), fc.string({ unit: 'binary', maxLength: 80 }))
  const property = fc.asyncProperty(
    fc.array(fc.tuple(cell, fc.option(cell)), { minLength: 1, maxLength: 8 }),
    fc.constantFrom(...",;\t|.-1x'"),
    fc.boolean(),
    async (rows, delimiter, escapeFormulas) => {
      const objects = rows.map(([a, b]) => ({ a, b }))
      const csv = await text(
        from(objects).fetchUsing('row').export('csv', { delimiter, escapeFormulas, headers: false }),
      )
      const cast = (field, { quoting }) => (field === '' && !quoting ? null : field)
      const read = parse(csv, { delimiter, cast, record_delimiter: '\r\n' })
      const risky = (field) =>
        /^([\t\r\n]|\s*[=+@＝＋－＠-])/.test(field) && !(/^-[\d.]\S*$/.test(field) && Number(field) <= 0)
      const expected = rows.map((row) => row.map((field) => (escapeFormulas && risky(field) ? `'${field}` : field)))
      expect(read).toEqual(expected)
    },
  )
  await fc.assert(property, { seed: 9, numRuns: 1500 })
})

test('nest without keys gives each distinct row once', async () => {
  const cell = fc.constantFrom(0, 1, '1', '', null, new Date(0), new Date(0), Buffer.from([1]), { a: 1 }, { a: 2 })
  const row = fc.record({ id: cell, name: cell, t_price: cell, t_id: fc.nat(3), t_s_a: cell, t_s_b: fc.nat(1) })
  const property = fc.asyncProperty(fc.array(row, { maxLength: 120, size: 'max' }), async (rows) => {
    const children = { tracks: { prefix: 't_', children: { sales: { prefix: 't_s_' } } } }
    const unfolded = shape(rows, 'nest', { children }).flatMap(({ id, name, tracks }) =>
      tracks.flatMap((track) => track.sales.map(({ a, b }) => JSON.stringify([id, name, track.price, track.id, a, b]))),
    )
    const distinct = new Set(rows.map((each) => JSON.stringify(Object.values(each))))
    expect(unfolded.sort()).toEqual([...distinct].sort())
  })
  await fc.assert(property, { seed: 10, numRuns: 300 })
})

test('an export writes any number as JSON.stringify does', async () => {
  const short = fc
    .tuple(fc.oneof(fc.integer({ min: -20_000, max: 20_000 }), fc.maxSafeInteger(), fc.integer()), fc.nat(7))
    .map(([digits, places]) => digits / 10 ** places)
  const edge = fc.constantFrom(-0, 2 ** 31, 1 - 2 ** 31, 2 ** 31 - 0.0001, 0.0001, 0.00005, 0.1 + 0.2, 1e-7, 1e21)
  const property = fc.asyncProperty(fc.array(fc.oneof(short, edge, fc.double()), { size: '+1' }), async (numbers) => {
    const rows = numbers.map((number) => ({ number }))
    expect(await text(from(rows).fetchUsing('row').export('json'))).toBe(JSON.stringify(rows))
  })
  await fc.assert(property, { seed: 11, numRuns: 1000 })
})
