import { query } from 'fetchmode/mysql2'
import mysql from 'mysql2/promise'
import { describe, expect, onTestFinished, test } from 'vitest'
import { onEngines, opened } from '../support/engines.ts'
import { HOSTS, onHosts } from '../support/hosts.ts'
import { installed } from '../support/programs.ts'
import { collect, expectCode, range } from '../support/results.ts'
import { scratchDatabase } from '../support/scratch-database.ts'
import { localMysql, oracleMysql, reportMissing } from '../support/servers.ts'

const paged = async (host, sql, size, by) =>
  (await collect(host.query(sql).fetchUsing('column').chunks(size, { by }))).flat()

/** Reads each page through another host, as a pool with mixed settings or a later process would. */
async function inTurns(hosts, sql, by) {
  const all = []
  let cursor: string | undefined
  for (let turn = 0; turn === 0 || cursor; turn++) {
    const page = await hosts[turn % hosts.length].query(sql).fetchUsing('column').page(1, { by, cursor })
    all.push(...page.result)
    cursor = page.cursor
  }
  return all
}

async function sessions(database, ...settings) {
  const hosts = settings.map(() => HOSTS.kysely.open(database))
  onTestFinished(() => Promise.all(hosts.map((host) => host.close())))
  for (const [index, host] of hosts.entries()) await host.run(settings[index])
  return hosts
}

describe.for([
  { name: 'MariaDB', oracle: false, daemon: installed('mariadbd') },
  ...['5.7', '8.4', '9.6'].map((version) => ({ name: `MySQL ${version}`, oracle: true, daemon: oracleMysql(version) })),
])('$name in Europe/Berlin', ({ name, oracle, daemon }) => {
  if (!daemon) reportMissing(name, 'These tests start a server of their own.')
  if (!daemon) return void test.skip('needs the server')
  const database = opened(async () => {
    const server = await localMysql(['--sql-mode=ONLY_FULL_GROUP_BY'], { daemon, zone: 'Europe/Berlin' })
    const scratch = await scratchDatabase('mysql', server.url)
    const { run, insert } = scratch
    await run("set time_zone = '+00:00'")
    await run(`create table t (id integer primary key, at timestamp(3) null, plain timestamp(3) null, wall datetime,
      word varchar(20) collate utf8mb4_unicode_520_ci, j json, e enum(${range(24).map((n) => `'${n}'`)}),
      place enum(${range(24).map((n) => `'${n}th'`)}), digits varchar(5), key (at))`)
    const moment = (n) => new Date(Date.UTC(2023, 9, 28, 23, n * 10 - 10, 0, 5)).toISOString().slice(0, -1)
    const word = (n) => `a😀\\'${String(n).padStart(2, '0')}`
    await insert(
      't',
      range(24).map((n) => [
        n,
        moment(n),
        moment(n),
        moment(n + 12),
        word(n),
        JSON.stringify({ a: n, s: word(n) }),
        n,
        n,
        n,
      ]),
    )
    return { ...scratch, close: () => scratch.drop().finally(server.stop) }
  })
  Object.assign(database, { engine: 'mysql' })

  onHosts(
    database,
    (host) => {
      test.each(['at', 'plain', 'wall'])('no row is lost in the hour that repeats: %s', async (column) => {
        for (const size of [1, 5]) {
          expect(await paged(host, `select id, ${column} from t`, size, [column, 'id'])).toEqual(range(24))
          expect(await paged(host, `select id, ${column} from t order by ${column} desc`, size, column)).toEqual(
            range(24).reverse(),
          )
        }
      })

      test('text that the connection cannot spell is paged', async () => {
        expect(await paged(host, 'select id, word from t', 2, 'word')).toEqual(range(24))
      })

      test('JSON is paged in its own order, or refused', async () => {
        const by = (path) => paged(host, `select id, json_extract(j, '${path}') as v from t`, 1, 'v')
        expect(await by('$.a')).toEqual(oracle ? range(24) : range(24).sort())
        if (oracle || host.name === 'bare') expect(await by('$.s')).toEqual(range(24))
        else await expectCode('UNSUPPORTED', () => by('$.s'), /JSON/)
      })

      test.each(['e', 'place'])(
        'an ENUM whose labels start with their index is paged, or refused: %s',
        async (column) => {
          const all = () => paged(host, `select id, ${column} from t`, 2, column)
          if (host.path === 'portable') await expectCode('UNSUPPORTED', all, /ENUM/)
          else expect(await all()).toEqual(range(24))
          expect(await paged(host, 'select id, digits from t', 2, 'digits')).toEqual(range(24).sort())
        },
      )

      test('a grouped expression is paged under ONLY_FULL_GROUP_BY', async () => {
        const sql = 'select min(id) as low, floor(id / 10) as tens, count(*) as n from t group by tens'
        expect([await paged(host, sql, 1, 'tens'), await paged(host, sql, 1, ['n', 'tens'])]).toEqual([
          [1, 10, 20],
          [20, 1, 10],
        ])
      })

      test.skipIf(host.name === 'knex')('a "?" in a literal is no placeholder', async () => {
        expect(await paged(host, "select id, word, 'why?' as q from t", 7, ['word', 'id'])).toEqual(range(24))
      })
    },
    { paths: ['direct', 'hooked', 'portable'], settings: { charset: 'utf8' } },
  )

  test('a cursor holds across sessions with other settings', async () => {
    const hosts = await sessions(
      database,
      "set time_zone = '+09:00', names latin1",
      "set sql_mode = 'NO_BACKSLASH_ESCAPES'",
    )
    for (const by of ['at', 'wall', 'word'])
      expect(await inTurns(hosts, `select id, ${by} from t`, by)).toEqual(range(24))
  })

  test('a FLOAT is paged by its exact value', async () => {
    const connection = await mysql.createConnection(database.url)
    onTestFinished(() => connection.end())
    await connection.query('create table floats (f float) select id, floor(id / 4) * -1234.7e-9 as f from t')
    const ids = query(connection, 'select id from floats order by f desc, id').fetchUsing('column')
    expect((await collect(ids.chunks(1, { by: true }))).flat()).toEqual(range(24))
  })
})

async function seed({ run }) {
  await run(`create table t as select n as id, 1 + n * 1e-15::float8 as ratio, (1 + n * 2e-7)::float4 as small,
    timestamptz '2024-02-01' + n * interval '1 day 1 us' as at, date '2024-02-01' + n as d,
    interval '-1 day' * (9 - n) - n * interval '1 us' as span from generate_series(1, 8) n`)
}

onEngines(['postgres'], seed, (database) => {
  test.each(['ratio', 'small', 'at', 'd', 'span'])(
    'a cursor holds across sessions with other settings: %s',
    async (by) => {
      const hosts = await sessions(
        database,
        "set extra_float_digits = 0; set datestyle = 'SQL, DMY'; set intervalstyle = sql_standard; set timezone = 'Asia/Kolkata'",
        "set datestyle = 'SQL, MDY'",
      )
      for (const some of [hosts, hosts.slice(0, 1)])
        expect(await inTurns(some, `select id, ${by} from t`, by)).toEqual(range(8))
    },
  )
})
