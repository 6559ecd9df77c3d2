import { defineMode } from 'fetchmode'
import { describe, expect, test } from 'vitest'
import { ENGINES, inZone, NEWEST, onEngines, SERVERS } from '../support/engines.ts'
import { HOSTS, onHosts } from '../support/hosts.ts'
import { collect, expectCode, text } from '../support/results.ts'

const [A, B] = ['1800000000000000001', '1800000000000000002']
/** The paths on which a driver tells the types of the columns. */
const TYPED = { paths: ['direct', 'fallback', 'hooked', 'postgres-js', 'template'] }

async function seed({ engine, run }) {
  await run('create table wide (id bigint, n integer, owner bigint)')
  await run(`insert into wide values (${A}, 1, ${A}), (${B}, 2, ${A}), (-${B}, 3, 7)`)
  if (engine === 'sqlite') return
  await run(`create table days (n integer, d date, at ${engine === 'mysql' ? 'datetime' : 'timestamp'}(6))`)
  await run(`insert into days values (1, '2024-03-01', '2024-03-01 10:00:00.000001'),
    (2, '2018-11-04', '2024-03-01 10:00:00.000002'), (3, '0001-01-01', null), (4, null, null)`)
}

describe.each(['Europe/Berlin', 'America/Sao_Paulo', 'Pacific/Kiritimati'])('in %s', (zone) => {
  inZone(zone)
  onEngines(SERVERS, seed, (database) => {
    onHosts(
      database,
      (host) => {
        const days = (...choice) => host.query('select d, n from days where n < 3 order by n').fetchUsing(...choice)

        test('a DATE is exported as its day, as a cell and as a key', async () => {
          const all = host.query('select d from days order by n').fetchUsing('column')
          // mysql2's own Date of the year 1 is in 1901.
          const year = host.seesTexts || database.engine === 'postgres' || host.name === 'drizzle' ? '0001' : '1901'
          expect(await text(all.export('json'))).toBe(`["2024-03-01","2018-11-04","${year}-01-01",null]`)
          expect(await text(days('group').export('json'))).toBe('{"2024-03-01":[{"n":1}],"2018-11-04":[{"n":2}]}')
          expect(await text(days('unique', { key: 'd' }).export('csv'))).toBe('d,n\r\n2024-03-01,1\r\n2018-11-04,2\r\n')
          expect(await text(days('keyPair').export('ndjson'))).toBe(
            '{"key":"2024-03-01","value":1}\n{"key":"2018-11-04","value":2}\n',
          )
        })

        test("the user's code gets the host's own value of a DATE, and may pass it on", async () => {
          const own = (await host.rows('select d from days where n < 3 order by n')).map(({ d }) => d)
          const seen = []
          const copies = defineMode({
            name: 'copies',
            collect: () => ({ row() {}, end() {} }),
            stream: (_, emit) => ({ row: ([d, n]) => emit({ d, n }), end() {} }),
          })
          for (const query of [
            days('row', { value: ({ d, n }) => seen.push(d) && { d, n } }),
            days('row', { into: class {} }),
            days(copies),
          ]) {
            expect(await text(query.export('csv'))).toBe('d,n\r\n2024-03-01,1\r\n2018-11-04,2\r\n')
          }
          expect(seen).toEqual(own)
        })

        test.runIf(database.engine === 'postgres' && host.name !== 'drizzle')(
          'a DATE in an array is a day',
          async () => {
            const query = host.query('select array_agg(d order by n) as all_days from days where n <> 3')
            expect(await text(query.fetchUsing('column').export('json'))).toBe('[["2024-03-01","2018-11-04",null]]')
          },
        )

        test.runIf(host.seesTexts && host.name !== 'drizzle')(
          'two moments within a millisecond are not one key',
          async () => {
            const query = host.query('select at, n from days where n < 3').fetchUsing('keyPair')
            for (const run of [() => query.execute(), () => collect(query.stream()), () => text(query.export('json'))])
              await expectCode('KEY_COLLISION', run, /dateStrings|setTypeParser\(1114|from: \[1114]/)
          },
        )
      },
      TYPED,
    )
  })
})

onEngines(ENGINES, seed, (database) => {
  const { engine } = database
  onHosts(
    database,
    (host) => {
      const wide = (...choice) => host.query('select id, n from wide order by n').fetchUsing(...choice)
      // Drizzle 1.0 has mysql2 give large integers as text.
      const givesText = engine === 'postgres' || (engine === 'mysql' && host.name === 'drizzle' && NEWEST)
      const json = (digits) => (givesText ? `"${digits}"` : digits)

      test.runIf(host.seesTexts || givesText)(
        'an export writes every digit of a 64-bit integer, in the JSON type of the driver',
        async () => {
          expect(await text(wide('tuple').export('json'))).toBe(`[[${json(A)},1],[${json(B)},2],[${json(`-${B}`)},3]]`)
          expect(await text(wide('keyPair').export('json'))).toBe(`{"${A}":1,"${B}":2,"-${B}":3}`)
          expect(await text(wide('groupColumn').export('ndjson'))).toContain(`{"key":${json(B)},"value":[2]}\n`)
          expect(await text(wide('set').export('csv'))).toBe(`id\r\n${A}\r\n${B}\r\n-${B}\r\n`)
          for (const query of [
            wide('row'),
            wide('unique', { key: 'id' }),
            wide('row', { into: class {} }),
            wide('row', { value: (row) => ({ ...row }) }),
          ]) {
            expect(await text(query.export('csv'))).toBe(`id,n\r\n${A},1\r\n${B},2\r\n-${B},3\r\n`)
          }
          const tree = host.query('select owner, id as c_id from wide where n < 3 order by n')
          expect(await text(tree.fetchUsing('nest', { children: { all: { prefix: 'c_' } } }).export('json'))).toBe(
            `[{"owner":${json(A)},"all":[{"id":${json(A)}},{"id":${json(B)}}]}]`,
          )
        },
      )

      test('a large key that only repeats is one key, and is the value of the host', async () => {
        const [{ owner }] = await host.rows('select owner from wide where n = 1')
        const query = host.query('select owner, n from wide where n < 3 order by n').fetchUsing('groupColumn')
        expect([[...(await query.execute())], await collect(query.stream())]).toEqual(Array(2).fill([[owner, [1, 2]]]))
        expect((await wide('keyPair', { key: ['n', 'id'], value: 'n' }).execute()).size).toBe(3)
      })

      if (givesText || !host.seesTexts) return
      // On better-sqlite3 it has BigInts, which the decoder rounds.
      const cure = host.name === 'drizzle' && NEWEST ? /a decoder that keeps/ : /supportBigNumbers|SafeIntegers/
      const children = { all: { prefix: 'c_' } }
      test.each([
        ['select id, n from wide order by n', 'keyPair', {}],
        ['select id, n from wide order by n', 'unique', { as: 'object', onDuplicate: 'first' }],
        ['select id, owner from wide order by n', 'group', { key: ['owner', 'id'] }],
        ['select id, n from wide order by n', 'groupColumn', {}],
        ['select id from wide order by n', 'set', {}],
        ['select id, n as c_n from wide order by n', 'nest', { children }],
        ['select owner, 1 as c_same, id as c_id from wide order by n', 'nest', { children }],
      ])('keys that the driver rounds into one are refused: %s, %s', async (sql, mode, options) => {
        const query = host.query(sql).fetchUsing(mode, options)
        const { signal } = new AbortController()
        const ways = [query.execute({}), query.execute({ signal }), collect(query.stream()), collect(query.chunks(5))]
        await Promise.all(ways.map((way) => expectCode('KEY_COLLISION', () => way, cure)))
      })
    },
    TYPED,
  )

  test.runIf(engine !== 'postgres').each(Object.keys(HOSTS))('the named setting cures it under %s', async (name) => {
    const host = await HOSTS[name].open(database, { settings: { supportBigNumbers: true, safeIntegers: true } })
    const query = host.query('select id, n from wide order by n').fetchUsing('keyPair')
    const found = [[...(await query.execute()).keys()].map(String), await text(query.export('ndjson'))]
    await host.close()
    expect(found).toEqual([[A, B, `-${B}`], expect.stringContaining(`{"key":"${A}"`)])
  })
})
