import { expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { collect, expectCode, failure, range } from '../support/results.ts'
import { seedShop } from '../support/shop.ts'
import { VARIANT } from '../support/variant.ts'

// Each column rises with n, in steps that a driver's own value would round away or compare wrongly.
const EXACT = {
  postgres: {
    at: ['timestamptz', (n) => `'2024-01-01 00:00:00.00000${n}+02'`],
    big: ['bigint', (n) => `922337203685477580${n}`],
    amount: ['numeric', (n) => `0.1000000000000000000${n}`],
    ratio: ['float8', (n) => `${1 + n * Number.EPSILON}`],
    bytes: ['bytea', (n) => `'\\xff0${n}'`],
    uuid: ['uuid', (n) => `'00000000-0000-0000-0000-00000000000${n}'`],
  },
  mysql: {
    at: ['datetime(6)', (n) => `'2024-01-01 00:00:00.00000${n}'`],
    big: ['bigint unsigned', (n) => `1844674407370955160${n}`],
    amount: ['decimal(30, 20)', (n) => `0.1000000000000000000${n}`],
    ratio: ['double', (n) => `${1 + n * Number.EPSILON}e0`],
    bytes: ['varbinary(2)', (n) => `x'ff0${n}'`],
    mood: ["enum('z', 'y', 'x', 'c', 'b', 'a')", (n) => n],
  },
  sqlite: {
    big: ['integer', (n) => `922337203685477580${n}`],
    ratio: ['real', (n) => `${1 + n * Number.EPSILON}`],
    bytes: ['blob', (n) => `x'ff0${n}'`],
    mixed: ['', (n) => ['-1.5', '7', "'0'", "'a'", "x'00'", "x'01'"][n - 1]],
  },
}
const IGNORING_CASE = { postgres: 'numeric', mysql: 'varchar(5)', sqlite: 'text collate nocase' }

async function seed(database) {
  const { engine, run, insert } = database
  await seedShop(database)
  const columns = Object.entries({ ...EXACT[engine], word: ['varchar(20)', (n) => `'é''?${n}'`] })
  await run(`create table exact (n integer, ${columns.map(([name, [type]]) => `${name} ${type}`)})`)
  for (const n of [3, 1, 6, 2, 5, 4])
    await run(`insert into exact values (${n}, ${columns.map(([, [, value]]) => value(n))})`)
  await run(`create table alike (v ${IGNORING_CASE[engine]})`)
  await insert('alike', engine === 'postgres' ? [['1.0'], ['1.00'], ['2']] : [['a'], ['A'], ['b']])
  await run('create table jobs (id integer primary key)')
}

onEngines(ENGINES, seed, (database) => {
  onHosts(database, (host) => {
    const pages = (sql, size, options, mode = 'column') =>
      collect(host.query(sql).fetchUsing(mode).chunks(size, options))

    test('chunks have the given size, over a cursor and by keyset', async () => {
      for (const options of [undefined, { by: 'id' }]) {
        expect(await pages('select id from users order by id', 3, options)).toEqual([[1, 2, 3], [4]])
        expect(await pages('select id from users order by id', 2, options)).toEqual([
          [1, 2],
          [3, 4],
        ])
        expect(await pages('select id from users where id = 0', 2, options)).toEqual([])
      }
    })

    test('a group may continue in the next chunk', async () => {
      const chunks = await pages('select country, id from users', 3, { by: ['country', 'id'] }, 'groupColumn')
      expect(chunks).toEqual([
        new Map([
          ['FR', [3]],
          ['UK', [1, 2]],
        ]),
        new Map([['UK', [4]]]),
      ])
    })

    test('after resumes past a value, or past one for each column', async () => {
      expect(await pages('select id from users', 2, { by: 'id', after: 1 })).toEqual([[2, 3], [4]])
      expect(await pages('select id, country from users', 1, { by: ['country', 'id'], after: ['UK', 1] })).toEqual([
        [2],
        [4],
      ])
    })

    test('a top-level OR stays inside the filter', async () => {
      expect(await pages('select id from users where id = 1 or id = 4 or id = 3', 1, { by: 'id' })).toEqual([
        [1],
        [3],
        [4],
      ])
    })

    test('by may be an alias, of a column or an expression, or a grouped column', async () => {
      const joined = 'select p.id as post, u.id as author from users u join posts p on p.user_id = u.id'
      expect(await pages(joined, 2, { by: 'post' })).toEqual([[10, 11], [12]])
      expect(await pages('select 0 - id as minus from users order by minus', 3, { by: 'minus' })).toEqual([
        [-4, -3, -2],
        [-1],
      ])
      expect(await pages('select max(id) as top, country from users group by country', 1, { by: 'country' })).toEqual([
        [3],
        [4],
      ])
      expect(await pages('select distinct country from users', 1, { by: 'country' })).toEqual([['FR'], ['UK']])
    })

    test.each([...Object.keys(EXACT[database.engine]), 'word'])(
      'no row is lost to a rounded cursor: %s',
      async (column) => {
        // node:sqlite refuses to make a number of such an integer, so there the result has it as text.
        const big = host.path === 'node-sqlite' && column === 'big'
        const sql = `select n, ${big ? 'cast(big as text) as big' : column} from exact`
        expect((await pages(sql, 1, { by: column })).flat()).toEqual(range(6))
      },
    )

    test('the loop may delete the rows that it reads, and those ahead, with a pool of one', async () => {
      await database.insert(
        'jobs',
        range(9).map((id) => [id]),
      )
      const seen = []
      for await (const ids of host.query('select id from jobs').fetchUsing('column').chunks(2, { by: 'id' })) {
        seen.push(ids)
        await host.run(`delete from jobs where id <= ${ids.at(-1) + 1}`)
      }
      expect(seen).toEqual([
        [1, 2],
        [4, 5],
        [7, 8],
      ])
    })

    test('a repeated value is refused', async () => {
      await expectCode('DUPLICATE_KEY', () => pages('select country from users', 2, { by: 'country' }), /"country"/)
      await expectCode('DUPLICATE_KEY', () => pages('select v from alike', 1, { by: 'v' }), /collation/)
    })

    test('by breaks the ties of an ORDER BY, in the direction of its last term', async () => {
      const sql = 'select id, country from users order by country desc'
      expect(await pages(sql, 2, { by: 'id' })).toEqual([
        [4, 2],
        [1, 3],
      ])
    })

    test('a conflicting option is refused', async () => {
      await expectCode(
        'INVALID_OPTION',
        () => pages('select id from users', 2, { by: 'id', after: [1, 2] }),
        /one value a column/,
      )
      await expectCode('INVALID_OPTION', () => pages('select id from users', 2, { after: 1 }), /needs "by"/)
      await expectCode('INVALID_OPTION', () => pages('select id from users', 0), /1 or more/)
    })

    test('a cursor that is left frees its connection', async () => {
      const many = 'select a.n from exact a cross join exact b cross join exact c cross join exact d'
      for await (const _ of host.query(many).fetchUsing('column').chunks(1)) break
      expect(await pages('select id from users where id = 1', 1)).toEqual([[1]])
    })

    test('an abort ends the paging with its reason', async () => {
      const controller = new AbortController()
      const chunks = host
        .query('select id from users')
        .fetchUsing('column')
        .chunks(1, { by: 'id', signal: controller.signal })
      const error = await failure(async () => {
        for await (const _ of chunks) controller.abort('enough')
      })
      expect(error).toBe('enough')
    })

    // Raw SQL is paged as a subquery, where these are harmless.
    const windowed = 'select row_number() over (partition by country) as place, id from users'
    if (host.name === 'bare') {
      test.skipIf(VARIANT === 'mysql-5.7')(
        'a window function keeps its values, where the server has them',
        async () => {
          expect((await pages(windowed, 1, { by: 'id' })).flat().map(Number).sort()).toEqual([1, 1, 2, 3])
        },
      )
    } else {
      test('a filter that would change the values is refused', async () => {
        await expectCode('UNSUPPORTED', () => pages(windowed, 1, { by: 'id' }), /window function/)
        await expectCode(
          'INVALID_OPTION',
          () => pages('select count(*) as n, id from users group by country', 1, { by: 'id' }),
          /GROUP BY/,
        )
      })
    }
  })
})
