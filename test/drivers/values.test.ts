import pg from 'pg'
import { describe, expect, test } from 'vitest'
import { COLUMN_TYPES, seedCells } from '../support/column-types.ts'
import { ENGINES, OLDEST, onEngines } from '../support/engines.ts'
import { exists, onHosts, openForTest } from '../support/hosts.ts'
import { collect } from '../support/results.ts'

const ownParsers = {
  20: BigInt,
  23: (cell) => `int ${cell}`,
  25: (cell) => `${cell} read`,
  701: String,
  1700: Number,
  1114: (cell) => cell,
}

const SETTINGS = {
  postgres: {
    defaults: {},
    'own parsers': {
      types: { getTypeParser: (oid, format) => ownParsers[oid] ?? pg.types.getTypeParser(oid, format) },
    },
    ...(!OLDEST && { 'pipeline mode': { pipeline: true } }),
  },
  mysql: {
    defaults: {},
    'big numbers': { supportBigNumbers: true },
    'big numbers as strings': { supportBigNumbers: true, bigNumberStrings: true, decimalNumbers: true },
    'dates as strings': { dateStrings: true, jsonStrings: true },
    'some dates as strings': { dateStrings: ['DATE'], timezone: '+05:30' },
    typeCast: { typeCast: (field, next) => (field.type === 'LONG' ? `int ${field.string()}` : [next()]) },
    // Older versions cache one parser for `true` and `false`, so their own cells depend on what ran before.
    ...(!OLDEST && { 'no typeCast': { typeCast: false } }),
    latin1: { charset: 'latin1_swedish_ci' },
    utf8mb3: { charset: 'utf8_general_ci' },
    compression: { compress: true },
    'no eval': { disableEval: true },
  },
  sqlite: { defaults: {}, 'safe integers': { safeIntegers: true } },
}

const POSTGRES_JS = {
  defaults: {},
  'own types': {
    types: Object.fromEntries(
      Object.entries(ownParsers).map(([oid, parse]) => [`t${oid}`, { from: [Number(oid)], parse }]),
    ),
  },
  'a transform of values': {
    transform: { value: (cell, { type }) => (cell === null || type === 25 ? `${cell}!` : cell) },
  },
}

onEngines(ENGINES, seedCells, (database) => {
  const names = COLUMN_TYPES[database.engine].map((_, index) => `c${index}`)
  const sql = `select id, ${names.join(', ')} from cells order by id`

  const cases = [
    ...Object.entries(SETTINGS[database.engine]).map((each) => [...each, ['direct', 'fallback']]),
    ...Object.entries(exists('postgres-js', database.engine) ? POSTGRES_JS : {}).map((each) => [
      ...each,
      ['postgres-js', 'template'],
    ]),
  ]
  for (const [label, settings, paths] of cases) {
    describe(label, () => {
      const declare = (host) => {
        test("every cell equals the stock host's", async () => {
          const stock = await host.rows(sql)
          expect(stock).toHaveLength(300)
          const builder = host.query(sql)
          expect(await builder.fetchUsing('row').execute()).toStrictEqual(stock)
          expect(await collect(builder.fetchUsing('row').stream())).toStrictEqual(stock)
          // Skipping cells is a path of its own.
          const pick = names.filter((_, index) => index % 3 !== 1)
          expect(await builder.fetchUsing('tuple', { pick }).execute()).toStrictEqual(
            stock.map((row) => pick.map((name) => row[name])),
          )
        })
      }
      onHosts(database, declare, { paths, settings })
    })
  }

  if (database.engine === 'sqlite') return
  const open = (settings) => openForTest('kysely', database, { settings })

  test('a dropped cell is not decoded', async () => {
    const parsed = []
    const spy = (cell) => {
      parsed.push(cell)
      return cell
    }
    const host = await open(
      database.engine === 'mysql'
        ? { typeCast: (field) => spy(field.string()) }
        : { types: { getTypeParser: () => spy } },
    )
    const rows = await host
      .raw("select 'a' as a, 'secret' as b, 'c' as c")
      .fetchUsing('row', { omit: ['b'] })
      .execute()
    expect([rows, parsed]).toEqual([[{ a: 'a', c: 'c' }], ['a', 'c']])
  })

  test('a row of over 16 MB comes whole, and so do its neighbours', async () => {
    const host = await open({})
    const length = 9_000_000
    const query = host.raw(
      `select id, repeat('é', (id % 2) * ${length / 2}) as a, repeat('x', (id % 2) * ${length}) as b, 7 as z from cells where id < 3 order by id`,
    )
    const summary = query.fetchUsing('column', {
      value: ({ id, a, b, z }) => [id, a === 'é'.repeat((id % 2) * (length / 2)), b.length, z],
    })
    const expected = [
      [0, true, 0, 7],
      [1, true, length, 7],
      [2, true, 0, 7],
    ]
    expect([await summary.execute(), await collect(summary.stream())]).toEqual([expected, expected])
  })
})
