import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeSql } from '../../packages/core/src/running/rows/expected-columns.ts'
import { Fingerprints } from '../../packages/core/src/shaping/keys/fingerprints.ts'
import { UNNAMED } from '../../packages/core/src/shaping/read/description.ts'
import { onlyReads } from '../../packages/core/src/sql/only-reads.ts'
import { readDecimal, readInteger } from '../../packages/drivers/src/wire/cell-number.ts'

test('the order check tells half a million keys apart, in at most 32 bytes each', () => {
  const seen = new Fingerprints()
  let [falseRepeats, worstBytes, forgotten] = [0, 0, 0]
  for (let n = 1; n <= 500_000; n++) {
    if (seen.add(`customer ${n}`, 1) !== 0) falseRepeats++
    if (n % 1000 === 0) worstBytes = Math.max(worstBytes, seen.byteLength / n)
  }
  for (let n = 1; n <= 500_000; n += 7) if (seen.add(`customer ${n}`, 2) !== 1) forgotten++
  expect([falseRepeats, forgotten, worstBytes <= 32]).toEqual([0, 0, true])
})

test('a number read from bytes is the one that JavaScript parses', async () => {
  const numeral = fc.oneof(fc.stringMatching(/^-?\d{1,9}(\.\d{1,9})?$/), fc.stringMatching(/^[\d.e+-]{0,6}$/))
  const property = fc.asyncProperty(numeral, async (numberText) => {
    const bytes = Buffer.from(`9${numberText}9`)
    const [integer, decimal] = [readInteger, readDecimal].map((read) => read(bytes, 1, bytes.length - 1))
    const digits = numberText.replace('-', '').length
    expect(integer).toBe(/^-?\d{1,15}$/.test(numberText) ? Number(numberText) : undefined)
    expect(decimal).toBe(/^-?\d+(\.\d+)?$/.test(numberText) && digits <= 15 ? Number(numberText) : undefined)
  })
  await fc.assert(property, { seed: 1, numRuns: 5000 })
})

// biome-ignore format: a table
test.each([
  ['postgres', `with x as (select 1, 2) select distinct on (a, b) "a,""b", t.c d, f(1, 2) as "from", a is distinct from b from t`, ['a,"b', 'd', 'from', UNNAMED]],
  ['postgres', "select $q$ , $q$ as a, E'\\', ' as b, array[1, 2] as c /* , */ -- , \n", ['a', 'b', 'c']],
  ['mysql', "select 'it\\'s, ' as `a``b`, t.from # , \n from t", ['a`b', 'from']],
  ['sqlite', 'insert into t select a, b from u returning [x y], z', ['x y', 'z']],
  ['sqlite', 'select a, b from t union select c, d from u', ['a', 'b']],
  ['sqlite', 'select a, t.* from t', []],
])('the select list is read on %s: %s', (engine, sql, names) => {
  expect(describeSql(sql, engine).names).toEqual(names)
})

// biome-ignore format: a table
test.each([
  ["/* c */ select ';' for update;", true], ['(select 1) union (select 2)', true], ['with a as (select 1) select * from a', true],
  ['with a as (/* add */ insert into t values (1) returning n) select * from a', false],
  ['with a as (with b as (select 1) delete from t returning n) select * from a', false],
  ['select 1; delete from t', false], ['with a as (delete from t) select 1', false], ['with a as (select 1) insert into t select 1', false], ['call p()', false],
])('whether %s only reads: %s', (sql, expected) => {
  expect(onlyReads(sql, 'postgres')).toBe(expected)
})
