import * as fc from 'fast-check'

const text = fc.oneof(
  { weight: 4, arbitrary: fc.string({ unit: 'grapheme-ascii', maxLength: 16 }) },
  { weight: 4, arbitrary: fc.string({ unit: 'grapheme', maxLength: 14 }).filter((value) => !value.includes('\0')) },
  // Around the lengths where MySQL's length prefix grows.
  { weight: 1, arbitrary: fc.constantFrom('', 'x'.repeat(250), 'x'.repeat(251), 'é'.repeat(32_768), '\ufeffbom') },
)
const integer = (bits, signed = true) => {
  const max = 2n ** BigInt(signed ? bits - 1 : bits) - 1n
  const edges = [10n ** 13n, 10n ** 15n - 1n, 10n ** 15n, 2n ** 53n + 1n].filter((edge) => edge <= max)
  return fc.oneof(fc.bigInt(signed ? -max - 1n : 0n, max), fc.constantFrom(0n, max, ...edges)).map(String)
}
const decimal = fc
  .tuple(fc.bigInt(-(10n ** 12n), 10n ** 12n), fc.nat(999_999))
  .map(([whole, part]) => `${whole}.${part}`)
const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  decimal,
  fc.integer().map((n) => String(n / 100)),
)
const float = fc.float({ noNaN: true, min: Math.fround(-1e30), max: Math.fround(1e30) }).map(String)
const moment = fc.date({ min: new Date('1971-01-01'), max: new Date('2037-01-01'), noInvalidDate: true })
const timestamp = moment.map((date) => `${date.toISOString().slice(0, -1).replace('T', ' ')}456`)
const day = timestamp.map((value) => value.slice(0, 10))
const time = timestamp.map((value) => value.slice(11))
const bytes = fc.uint8Array({ maxLength: 20 }).map((array) => Buffer.from(array))
const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify(value))

/** For each engine, common column types and what to insert into them. */
export const COLUMN_TYPES = {
  postgres: [
    ['smallint', integer(16)],
    ['integer', integer(32)],
    ['bigint', integer(64)],
    ['oid', integer(32, false)],
    ['real', float],
    ['double precision', fc.oneof(finite, fc.constantFrom('NaN', 'Infinity', '-Infinity', '-0'))],
    ['numeric', fc.oneof(decimal, fc.constant('NaN'))],
    ['boolean', fc.boolean()],
    ['text', text],
    ['char(3)', fc.constantFrom('', 'é')],
    ['bytea', bytes],
    ['uuid', fc.uuid()],
    ['date', fc.oneof(day, fc.constant('infinity'))],
    ['time', time],
    ['timestamp', timestamp],
    ['timestamptz', timestamp],
    ['interval', time],
    ['json', json],
    ['jsonb', json],
    ['integer[]', fc.array(fc.option(fc.integer()))],
    ['text[]', fc.array(fc.string())],
    ['point', fc.constant('(1.5,-2)')],
  ],
  mysql: [
    ['tinyint', integer(8)],
    ['smallint', integer(16)],
    ['mediumint', integer(24)],
    ['int', integer(32)],
    ['int(9) zerofill', integer(32, false)],
    ['bigint', integer(64)],
    ['bigint unsigned', integer(64, false)],
    ['float', float],
    ['double', finite],
    ['decimal(20, 6)', decimal],
    ['year', fc.integer({ min: 1901, max: 2155 })],
    ['bit(9)', fc.nat(511)],
    ['mediumtext', text],
    ['varchar(5) character set latin1', fc.constantFrom('', 'é€', 'abc')],
    ['varchar(5) collate utf8mb4_bin', fc.constantFrom('𝒳', 'a')],
    ['blob', bytes],
    ['date', day],
    ['time(6)', time],
    ['datetime(6)', timestamp],
    ['timestamp(6) null', timestamp],
    ['json', json],
    ["enum('a', 'é')", fc.constantFrom('a', 'é')],
    ["set('a', 'b')", fc.constantFrom('', 'a,b')],
    ['bigint(15) zerofill', integer(8, false)],
  ],
  sqlite: [
    ['integer', integer(64)],
    ['real', finite],
    ['text', text],
    ['blob', bytes],
    ['numeric', fc.oneof(decimal, text)],
  ],
}

/** Makes the table `cells`: an id, then one column a type, with seeded values and nulls. */
export async function seedCells({ engine, run, insert }) {
  const types = COLUMN_TYPES[engine]
  await run(`create table cells (id integer primary key, ${types.map(([type], index) => `c${index} ${type}`)})`)
  const rows = await fc.sample(fc.tuple(...types.map(([, values]) => fc.option(values, { freq: 8 }))), {
    numRuns: 300,
    seed: 2,
  })
  for (const [id, row] of rows.entries()) await insert('cells', [[id, ...row]])
}
