import { from } from 'fetchmode'
import { CamelCasePlugin } from 'kysely'
import { describe, expect, test } from 'vitest'
import { ENGINES, inZone, lacksReturning, OLDEST, onEngines } from '../support/engines.ts'
import { parquetOf, xlsxLines } from '../support/files.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, expectCode, text } from '../support/results.ts'

inZone('Europe/Berlin')

/** The paths on which a driver tells the types of the columns. */
const TYPED = { paths: ['direct', 'fallback', 'hooked', 'node-sqlite', 'postgres-js', 'template'] }
const [A, B] = ['9007199254740993', '9007199254740992']
/** Oracle's MySQL stores a fraction in JSON as a double. */
const longNumber = async (database) =>
  (await lacksReturning(database)) ? '18446744073709551615' : '0.12345678901234567890123'

async function seed(database) {
  const { engine, run } = database
  const deep = `[{"x":[${await longNumber(database)},1.5,"${A}"]}]`
  await run(`create table docs (n integer, doc ${engine === 'postgres' ? 'jsonb' : 'json'})`)
  await run(`insert into docs values (1, '{"id":${A},"in_it":${deep}}'), (2, '{"id":${B}}')`)
  if (engine !== 'mysql') return
  await run("set sql_mode = ''")
  await run('create table zeros (n integer, at datetime, stamp timestamp null, day date)')
  await run(
    "insert into zeros values (1, '0000-00-00', '0000-00-00', '0000-00-00'), (2, '2024-02-00', null, '2024-00-10')",
  )
}

onEngines(ENGINES, seed, (database) => {
  const { engine } = database

  onHosts(database, (host) => {
    test('an empty CSV from a function has the header that headers gives it', async () => {
      const none = host.query('select n from docs where n < 0')
      const value = ({ n }) => ({ id: n, twice: n * 2 })
      const headers = { id: 'Id', twice: 'Twice' }
      expect(await text(none.fetchUsing('row', { value }).export('csv', { headers }))).toBe('Id,Twice\r\n')
      expect(await text(none.fetchUsing('group', { key: 'n', value }).export('csv', { headers }))).toBe(
        'n,Id,Twice\r\n',
      )
      expect(await xlsxLines(none.fetchUsing('row', { value }).export('xlsx', { headers }))).toEqual([['Id', 'Twice']])
    })
  })

  onHosts(
    database,
    (host) => {
      const docs = (...choice) => host.query('select n, doc from docs order by n').fetchUsing(...choice)

      test('a number in a JSON cell keeps its digits, at any depth and in any format', async () => {
        for (const query of [
          docs('row'),
          docs('unique'),
          docs('row', { value: ({ doc }) => ({ doc }) }),
          docs('row', { into: class {} }),
          host
            .query('select 1 as one, n as c_n, doc as c_doc from docs order by n')
            .fetchUsing('nest', { children: { all: { prefix: 'c_' } } }),
        ]) {
          const written = [
            ...(await Promise.all(['json', 'ndjson', 'csv'].map((format) => text(query.export(format))))),
            `${await xlsxLines(query.export('xlsx'))}`,
            `${(await parquetOf(query.export('parquet'))).rows}`,
          ]
          const numbers = written.map((one) => one.match(/(?<!")\b[\d.]{16,}/g))
          expect(numbers).toEqual(Array(5).fill([A, await longNumber(database), B]))
        }
      })

      test('so does a number that a path leads to, as a value and as a key', async () => {
        expect(await text(docs('column', { value: 'doc.id' }).export('json'))).toBe(`[${A},${B}]`)
        expect(await text(docs('keyPair', { key: 'doc.id', value: 'n' }).export('json'))).toBe(`{"${A}":1,"${B}":2}`)
        await expectCode('KEY_COLLISION', () => docs('keyPair', { key: 'doc.id', value: 'n' }).execute())
      })

      test.runIf(engine !== 'sqlite')(
        "the server's own notation gets no apostrophe, and a user's text does",
        async () => {
          const [cells, line] = {
            postgres: [
              "interval '-2 hours' as a, cast(-1.5 as money) as b, cast('-Infinity' as float8) as c",
              '-02:00:00,-$1.50,-Infinity',
            ],
            mysql: ["cast('-02:00' as time) as a", '-02:00:00'],
          }[engine]
          const query = host.query(`select ${cells}, '-02:00:00' as t from docs where n = 1`)
          const ways = [
            query.fetchUsing('row').export('csv', { headers: false }),
            query.fetchUsing('unique').export('csv', { headers: false }),
            query.fetchUsing('row', { value: (row) => ({ ...row }) }).export('csv', { headers: false }),
            ...(host.seesCells ? [query.fetchUsing('row').export('csv', { headers: false, values: 'stored' })] : []),
          ]
          for (const csv of ways) expect(await text(csv)).toBe(`${line},'-02:00:00\r\n`)
        },
      )

      test.runIf(engine === 'mysql')('a zero date is written as it is stored', async () => {
        const query = host.query('select at, stamp, day from zeros order by n').fetchUsing('tuple')
        const rows = [
          ['0000-00-00 00:00:00', '0000-00-00 00:00:00', '0000-00-00'],
          ['2024-02-00 00:00:00', null, '2024-00-10'],
        ]
        for (const options of [{}, { timeZone: 'UTC' }])
          expect(await text(query.export('csv', { headers: false, ...options }))).toBe(`${rows.join('\r\n')}\r\n`)
        expect(JSON.parse(await text(query.export('json')))).toEqual(rows)
        expect(await xlsxLines(query.export('xlsx', { headers: false }))).toEqual(rows)
        expect((await parquetOf(query.export('parquet'))).rows).toEqual(rows)
      })

      // An old mysql2 does not ask MariaDB which of its text columns hold JSON.
      test.runIf(engine === 'mysql' && host.seesCells && !OLDEST)(
        'stored JSON that only MariaDB accepts is a string',
        async ({ skip }) => {
          const lax = ['1.', '["\\x"]', '{"a": 1.e1}']
          const taken = await Promise.all(
            lax.map(async (one) => (await database.run('select json_valid(?) as ok', [one]))[0].ok),
          )
          if (!taken.includes(1)) skip()
          const cells = [...lax.filter((_, index) => taken[index]), '[1.0]']
          await database.run('create or replace table lax (n integer, doc json)')
          await database.insert('lax', [...cells.entries()])
          const query = host.query('select doc from lax order by n').fetchUsing('column')
          expect(JSON.parse(await text(query.export('json', { values: 'stored' })))).toEqual([
            ...cells.slice(0, -1),
            [1],
          ])
        },
      )
    },
    TYPED,
  )

  test("the digits in JSON outlast a plugin that renames its properties, and Drizzle's decoder", async () => {
    const camel = openForTest('kysely', database, { config: { plugins: [new CamelCasePlugin()] } })
    const { table, integer, json } = KITS[engine]
    const docs = table('docs', { n: integer(), doc: json() })
    const queries = [camel.query('select n, doc from docs'), openForTest('drizzle', database).db.select().from(docs)]
    for (const query of queries)
      expect((await text(query.fetchUsing('row').export('json'))).match(/(?<!")\b[\d.]{16,}/g)).toEqual([
        A,
        await longNumber(database),
        B,
      ])
  })

  describe.runIf(engine === 'postgres').each([
    ['iso_8601', ['P1D', 'PT2H', 'P-1Y-2M']],
    ['sql_standard', ['1 0:00:00', '2:00:00', '-1-2']],
    ['postgres_verbose', ['@ 1 day', '@ 2 hours', '@ 1 year 2 mons ago']],
    ['postgres', ['1 day', '02:00:00', '-1 years -2 mons']],
  ])('under the IntervalStyle %s', (style, texts) => {
    onHosts(
      database,
      (host) => {
        test('different intervals are different keys, infinite ones too', async () => {
          const [{ version }] = await database.run(
            "select cast(current_setting('server_version_num') as integer) as version",
          )
          const infinite = version >= 170_000 ? ['infinity', '-infinity'] : []
          const values = ['1 day', '2 hours', '-14 months', ...infinite].map((one, n) => `(interval '${one}', ${n})`)
          const query = host.query(`select i, n from (values ${values}) v (i, n)`).fetchUsing('groupColumn')
          const groups = values.map((_, n) => [n])
          expect([...(await query.execute()).values()]).toEqual(groups)
          expect((await collect(query.stream())).map(([, group]) => group)).toEqual(groups)
          expect(Object.keys(JSON.parse(await text(query.export('json'))))).toEqual([...texts, ...infinite])
        })
      },
      { ...TYPED, settings: { options: `-c intervalstyle=${style}` } },
    )
  })
})

test('an empty CSV from rows has the header that headers gives it', async () => {
  expect(
    await text(
      from([])
        .fetchUsing('row')
        .export('csv', { headers: { a: 'A', b: 'B' } }),
    ),
  ).toBe('A,B\r\n')
})
