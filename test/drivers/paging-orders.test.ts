import { count, desc, sql as dsql, eq } from 'drizzle-orm'
import { query as onMysql } from 'fetchmode/mysql2'
import { CamelCasePlugin, sql } from 'kysely'
import { expect, test } from 'vitest'
import { seedCrew } from '../support/crew.ts'
import { ENGINES, OLDEST, onEngines, SERVERS } from '../support/engines.ts'
import { onHosts, openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, expectCode, failure, range } from '../support/results.ts'
import { ukOnlyPlugin } from '../support/tenant.ts'
import { KINDS, seedKinds } from '../support/value-kinds.ts'

const SELF = 'from crew a join crew b on b.id = a.boss'

async function seed(database) {
  await seedCrew(database)
  await seedKinds(database)
  await database.insert('crew', [
    [1, 'Zoe', 4, 2, 4.7],
    [2, 'amy', 1, null, 4.7],
    [3, 'Bob', 1, 1, 4.7],
    [4, 'cat', 2, 2, 4.7],
    [5, 'Dan', 3, null, 0.1],
    [6, 'eve', 2, 1, null],
  ])
}

/** Pages both ways. The second page of an order is the first that may have no added columns. */
async function expectPaged(shapes, options = {}, expected = undefined) {
  const query = shapes.fetchUsing('tuple')
  const all = expected ?? (await query.execute())
  expect(all.length).toBeGreaterThan(1)
  for (const backward of [false, true]) {
    const rows = []
    for (let page = { more: true }; page.more && rows.length <= all.length; rows.push(...page.result))
      page = await query.page(1, { ...options, backward, cursor: backward ? page.previous : page.cursor })
    expect(backward ? rows.reverse() : rows).toEqual(all)
  }
}

onEngines(ENGINES, seed, (database) => {
  const { engine } = database
  const only = (...engines) => test.runIf(engines.includes(engine))
  onHosts(
    database,
    (host) => {
      const ids = (text) => host.query(text).fetchUsing('column')

      test.each([
        [
          `select lower(b.name) as boss_name, lower(a.name) as own_name, a.id ${SELF} order by lower(a.name), a.id`,
          ['own_name', 'id'],
        ],
        [
          `select sum(b.id) as theirs, sum(a.id) as own, a.boss ${SELF} group by a.boss order by sum(a.id), a.boss`,
          ['own', 'boss'],
        ],
        ['select id, score from crew order by score, id', ['score', 'id']],
        [`select a.id, b.name ${SELF} order by a.id`, 'id'],
        ['select boss from crew group by boss order by count(*) desc, boss'],
        [`select a.id, count(*) as n ${SELF} group by a.id order by a.name, a.id`],
        ['select id as name, name as id from crew order by id'],
        ['select 0 - id as id from crew order by id + 0'],
        ['select id from crew order by grade is null, grade desc, id'],
        [
          `select id, name from crew order by name collate ${{ postgres: '"C"', mysql: 'utf8mb4_bin', sqlite: 'nocase' }[engine]} desc`,
        ],
      ])('%s', (text, by) => expectPaged(host.query(text), { by }))

      only('postgres', 'sqlite')('nulls come where the query puts them', async () => {
        for (const order of ['nulls first', 'nulls last', 'desc nulls first', 'desc nulls last'])
          await expectPaged(host.query(`select id from crew order by grade ${order}, score ${order}, id`))
      })

      test.each(Object.keys(KINDS[engine]))('pages follow a column of the kind %s', (kind) =>
        expectPaged(host.query(`select n, ${kind} from kinds order by ${kind} desc, n`)),
      )

      test('a cursor is refused once the expression behind an alias, or the table, is another', async () => {
        const { cursor } = await ids('select id + 1 as k from crew order by k').page(2)
        await expectCode('INVALID_CURSOR', () => ids('select id * 2 as k from crew order by k').page(2, { cursor }))
        expect((await ids('select id from crew where id < 5 order by id + 1').page(9, { cursor })).result).toEqual([
          3, 4,
        ])
        const ofWords = await ids('select word as small from kinds order by small').page(2)
        await expectCode('INVALID_CURSOR', () =>
          ids('select small from kinds order by small').page(2, { cursor: ofWords.cursor }),
        )
      })

      only('postgres')('a value that the server rejects is the fault of the cursor, and bad data is not', async () => {
        // After an error, a transaction refuses every further statement.
        async function codesOf(text, cursor) {
          const read = () => failure(() => ids(text).page(4, { cursor }))
          const alone = await read()
          await host.run('begin')
          const inTransaction = await read().finally(() => host.run('rollback'))
          return [alone, inTransaction].map((error) => error.code ?? error.cause.code)
        }
        const over = (column) => `select v from (select ${column} as v from kinds) s order by v`
        for (const column of ['word', 'day']) {
          const { cursor } = await ids(over(column)).page(2)
          expect(await codesOf(over('small'), cursor)).toEqual(['INVALID_CURSOR', 'INVALID_CURSOR'])
        }
        const { cursor } = await ids('select id from crew order by id').page(1)
        expect(await codesOf('select 1 / (id - 3) as q from crew order by id', cursor)).toEqual(['22012', '22012'])
      })

      only('postgres')('dates in arrays and ranges do not follow DateStyle', async () => {
        const ranges =
          "tstzrange(moment, null), array[wall, null], array[span], array[ratio], array[period], cast('empty' as tsrange), array[cast('infinity' as date)]"
        for (const order of ['days', 'period', ...ranges.split(/, (?=[act])/).map((each) => `${each}, n`)]) {
          const query = ids(`select n from kinds order by ${order}`)
          const seen = []
          for (let page = { more: true }; page.more; seen.push(...page.result)) {
            await host.run(
              seen.length % 2 ? "set datestyle = 'SQL, MDY'" : "set datestyle = 'SQL, DMY'; set extra_float_digits = 0",
            )
            page = await query.page(1, { cursor: page.cursor })
          }
          await host.run('reset all')
          expect(seen).toEqual(range(6))
        }
      })

      only('mysql')('columns in other character sets, and zero dates, are paged', async () => {
        await database.run("set sql_mode = ''")
        await database.run(`create table if not exists odd (id integer, wide varchar(9) charset utf16, ru varchar(9) charset cp1251,
          d date not null, dt datetime not null) select id, concat(name, 'я') as wide, concat('Я', name) as ru,
          elt(1 + id % 3, '0000-00-00', '2024-00-00', '2024-01-01') as d,
          elt(1 + id % 3, '0000-00-00 00:00:00', '2024-01-00 10:00:00', '2024-01-01 10:00:00') as dt from crew`)
        for (const order of ['wide', 'ru desc', 'd, id', 'd desc, id', 'dt desc, id', 'left(wide, 1)'])
          await expectPaged(host.query(`select id from odd order by ${order}`))
      })

      only('mysql')('a BIT column is refused, also where its bytes spell digits or no text', async () => {
        await database.run(`create table if not exists flags (id integer, digit bit(8), high bit(8), wide bit(9))
          select id, 48 + id % 10 as digit, 200 + id as high, 48 + id % 10 as wide from crew`)
        for (const column of ['digit', 'high', 'wide']) {
          const flags = ids(`select id from flags order by ${column}, id`)
          await expectCode('UNSUPPORTED', () => collect(flags.chunks(2, { by: true })), /BIT/)
        }
      })

      test.runIf(engine === 'mysql' && host.name === 'bare')(
        'a page among many nulls reads only its own rows',
        async () => {
          await database.run('create table sparse (id integer primary key, age integer, note text, key (age, id))')
          await database.insert(
            'sparse',
            range(4000).map((id) => [id, id % 4 === 0 ? null : id % 9, 'a note']),
          )
          await database.run('analyze table sparse')
          const reads = async () => {
            const counters = await host.run("show session status like 'Handler_read%'")
            return counters.reduce((sum, { Value }) => sum + Number(Value), 0)
          }
          for (const [order, depth] of [
            ['age, id', 200],
            ['age desc, id desc', 3200],
          ]) {
            const pages = ids(`select id, note from sparse order by ${order}`)
            const { cursor } = await pages.page(depth)
            const before = await reads()
            expect((await pages.page(10, { cursor })).result).toHaveLength(10)
            expect((await reads()) - before).toBeLessThan(50)
          }
        },
      )

      only('mysql')('computed text is compared in its own collation', async () => {
        const labelled =
          "select id, case when id < 4 then 'Active' when id < 6 then 'Closed (old)' else 'Geprüft' end as z from crew"
        for (const collation of ['latin1_swedish_ci', 'utf8_unicode_ci', 'utf8mb4_unicode_ci']) {
          await host.run(`set collation_connection = ${collation}`)
          await expectPaged(host.query(`select id, z from (${labelled}) s order by z, id`))
          if (host.raw) await expectPaged(host.raw(`${labelled} order by z, id`))
        }
      })

      only('mysql')('texts that the server sorts by their start alone are refused', async () => {
        const long = ids("select id, concat(repeat('x', 300), name) as k from crew order by k")
        await expectCode('UNSUPPORTED', () => collect(long.chunks(2, { by: true })), /256 characters/)
      })

      only('mysql')('names in ANSI quotes are paged', async () => {
        await host.run("set sql_mode = 'ANSI_QUOTES,ONLY_FULL_GROUP_BY'")
        await expectPaged(host.query('select id, 0 - "id" as back from crew order by "back"'))
        await expectPaged(host.query('select id from crew order by "name" desc'))
        await host.run('set sql_mode = default')
      })

      test.skipIf(host.name === 'bare')(
        'an excluded computed item stays in the SQL, so the rows stay the same',
        async () => {
          const without = (text, name) =>
            host
              .query(text)
              .fetchUsing('tuple', { exclude: [name] })
              .execute()
          const counted = await without('select 1 as one, coalesce(sum(id), 0) as n from crew', 'n')
          expect(counted).toEqual([[1]])
          expect(await without('select 0 - id as back, id from crew where id < 3 order by back', 'back')).toEqual([
            [2],
            [1],
          ])
          expect(await without(`select a.id as id, b.boss ${SELF} where a.id < 4 order by id desc`, 'id')).toEqual([
            [4],
            [4],
            [2],
          ])
        },
      )

      if (!host.raw) return
      test.each(
        [
          '(select id from crew order by id desc)',
          '((select id from crew order by id desc));',
          'select boss, count(*) from crew group by boss order by 2 desc, 1',
          'select * from crew order by 2',
          'select id from crew union select boss + 10 from crew order by id desc',
          'with c as (select id, name from crew) select id from c /* order by id */ order by name -- , id',
          {
            postgres: 'select id as "offset" from crew order by "offset" desc',
            mysql: 'select id as `offset` from crew order by `offset` desc',
            sqlite: 'select offset from (select id as offset from crew) where offset > 1 order by offset desc',
          }[engine],
          ...{
            postgres: [
              'select cast(id * 4 as text) from crew order by id',
              'select id::text from crew, generate_series(1, 1) order by id desc',
              'select distinct on (boss) boss, id from crew order by boss, id desc',
              'select count(*), boss from crew group by boss order by count, boss',
              'select id, unnest(array[1, 2]) x from crew order by id, x',
            ],
            mysql: [
              'select sql_no_cache id from crew order by id desc',
              'select id from crew /*!50000 where id < 4 */ order by id',
              "select id, 'it\\'s' as q from crew order by id # limit 1",
              'select id from crew order by id lock in share mode',
            ],
            sqlite: [
              'select *, 0 - id as back from crew order by back',
              'select name as label from crew order by label collate nocase',
            ],
          }[engine],
        ].filter((text) => engine !== 'sqlite' || !text.startsWith('(')),
      )('raw SQL: %s', (text) => expectPaged(host.raw(text)))

      only('mysql')('a comment that the server runs is kept, or refused', async () => {
        await expectPaged(host.raw('select id from crew /*!50000 where id < 4 */'), { by: 'id' }, [[1], [2], [3]])
        await expectCode(
          'UNSUPPORTED',
          () => host.raw('select id from crew /*!50000 limit 2 */').fetchUsing('column').page(1, { by: 'id' }),
          /comment/,
        )
        await expectCode(
          'UNSUPPORTED',
          () => host.raw(`select a.id, b.id ${SELF} order by a.id`).fetchUsing('tuple').page(1),
          /its own name/,
        )
      })
    },
    { paths: ['direct', 'portable', 'postgres-js'] },
  )

  test.for(['direct', 'portable'])('Knex: counts, nulls, HAVING and a "*" over a join: %s', async (path) => {
    const { db: knex } = openForTest('knex', database, { path })
    const joined = () => knex('crew as a').join('crew as b', 'b.id', 'a.boss')
    await expectPaged(knex('crew').select('boss').count().groupBy('boss').orderByRaw('count(*), boss'))
    await expectPaged(knex('crew').select('id', 'grade as level').orderBy('level', 'asc', 'last').orderBy('id'))
    await expectPaged(
      knex('crew').select('boss').count({ n: '*' }).groupBy('boss').havingRaw('count(*) > 0').orderBy('n'),
      { by: 'boss' },
      await knex('crew').select('boss').count({ n: '*' }).groupBy('boss').orderBy(['n', 'boss']).fetchUsing('tuple'),
    )
    await expectPaged(joined().select('a.*').orderBy('id', 'desc'))
    const named = joined()
      .select('a.id', 'a.name')
      .orderBy(engine === 'sqlite' ? 'a.name' : 'name')
    expect(await named.fetchUsing('row', { exclude: ['name'] })).toEqual(
      await named.fetchUsing('row', { omit: ['name'] }),
    )
    const locked = knex('crew').orderBy('id').forShare()
    expect(await locked.fetchUsing('row', { exclude: ['name'] })).toEqual(
      await locked.fetchUsing('row', { omit: ['name'] }),
    )
    expect((await locked.fetchUsing('row').page(2, { total: true })).total).toBe(6)
  })

  only('postgres')("Knex's jsonExtract may be excluded, although it decides which rows there are", async () => {
    const query = openForTest('knex', database)
      .db('kinds')
      .select('n')
      .jsonExtract('doc', '$.a ? (@ > 4)', 'a')
      .orderBy('n')
    expect(await query.fetchUsing('tuple', { exclude: ['a'] })).toEqual([[5], [6]])
  })

  test.for(['direct', 'portable'])('Drizzle: unselected columns, subqueries and repeated names: %s', async (path) => {
    const { db } = openForTest('drizzle', database, { path })
    const { table, integer, text, alias } = KITS[engine]
    const crew = table('crew', { id: integer(), fullName: text('name'), boss: integer() })
    const head = alias(crew, 'head')
    const teams = db
      .select({ boss: crew.boss, size: count().as('size') })
      .from(crew)
      .groupBy(crew.boss)
      .as('teams')
    await expectPaged(db.select({ id: crew.id }).from(crew).orderBy(desc(crew.fullName)))
    await expectPaged(db.select().from(teams).orderBy(desc(teams.size), teams.boss))
    await expectPaged(
      db.select({ id: crew.id }).from(crew).innerJoin(teams, eq(teams.boss, crew.id)).orderBy(teams.size, crew.id),
    )
    await expectPaged(
      db.select({ boss: crew.boss, n: count() }).from(crew).groupBy(crew.boss).orderBy(count(), crew.boss),
      { by: ['n', 'boss'] },
    )
    const both = db
      .select()
      .from(crew)
      .leftJoin(head, eq(head.id, dsql`${crew.boss} + 3`))
      .orderBy(head.id, crew.id)
    await expectPaged(both)
    await expectPaged(db.select({ name: crew.fullName }).from(crew).orderBy(crew.boss, crew.id), { by: 'crew.id' })
    const distinct = db
      .selectDistinct({ a: crew.id, b: head.id })
      .from(crew)
      .innerJoin(head, eq(head.id, crew.boss))
      .orderBy(crew.id)
    for (const query of [both, distinct]) expect((await query.fetchUsing('row').page(1, { total: true })).total).toBe(6)
    if (!OLDEST) {
      const reports = db
        .select({ n: count().as('n') })
        .from(head)
        .where(eq(head.boss, 1))
        .as('reports')
      const counted = db.select({ reports, id: crew.id }).from(crew).where(eq(crew.id, 1))
      expect(await counted.fetchUsing('row', { exclude: ['id'] })).toEqual([{ reports: 2 }])
    }
    const union = db
      .select({ id: crew.id })
      .from(crew)
      .union(db.select({ id: crew.boss }).from(crew))
      .orderBy(desc(crew.id))
    expect(await union.fetchUsing('column').page(2, { offset: 1, total: true })).toMatchObject({
      result: [5, 4],
      total: 6,
    })
  })

  only('postgres')('exclude tells two tables of one name apart', async () => {
    await database.run('create schema other; create table other.crew as select id, name as secret from crew')
    const { db } = openForTest('kysely', database)
    const query = db
      .selectFrom('other.crew')
      .innerJoin('public.crew', 'other.crew.id', 'public.crew.boss')
      .selectAll('other.crew')
    expect(
      await query
        .where('public.crew.id', '=', 1)
        .fetchUsing('row', { exclude: ['secret'] })
        .execute(),
    ).toEqual([{ id: 4 }])
  })

  only('mysql')("mysql2's names from values, and its nested rows, are paged", async () => {
    const { driver } = openForTest('bare', database)
    await expectPaged(onMysql(driver, 'select ?? from ?? order by ??', [['id', 'name'], 'crew', ['boss', 'id']]))
    const nested = openForTest('knex', database).db('crew').select('id').options({ nestTables: true }).orderBy('id')
    expect((await nested.fetchUsing('row').page(1, { offset: 0, total: true })).total).toBe(6)
  })

  test('a selected parameter sorts nothing, and an OFFSET of 0 skips nothing', async () => {
    const { db } = openForTest('kysely', database)
    const query = db.selectFrom('crew').select(['id', sql`${'a'}`.as('kind')])
    await expectPaged(query.orderBy('kind').orderBy('id'))
    expect((await query.orderBy('id').offset(0).fetchUsing('column').page(2)).result).toEqual([1, 2])
  })

  test('a page is one statement but where it reaches the nulls, and soon adds no column', async () => {
    const sent = []
    const { db } = openForTest('kysely', database, { config: { log: ({ query }) => sent.push(query.sql) } })
    const query = db
      .selectFrom('crew')
      .select(['id', 'grade'])
      .orderBy('grade', 'desc')
      .orderBy('id', 'desc')
      .fetchUsing('column')
    const counts = []
    for (let page = { more: true }; page.more; counts.push(sent.length - counts.reduce((sum, n) => sum + n, 0)))
      page = await query.page(1, { cursor: page.cursor })
    expect(counts).toEqual(
      { postgres: [1, 2, 2, 1, 1, 1], mysql: [1, 1, 1, 1, 1, 1], sqlite: [1, 1, 1, 2, 2, 2] }[engine],
    )
    expect(sent.map((text) => text.includes('fetchmode'))).toEqual(sent.map((_, index) => index === 0))
  })

  test("a plugin's filter is on every statement, and its mapping of names applies", async () => {
    await database.run(
      "create table if not exists accounts as select id, name as user_name, case when id > 1 then 'UK' end as country from crew",
    )
    const sent = []
    const config = { plugins: [new CamelCasePlugin(), ukOnlyPlugin], log: ({ query }) => sent.push(query.sql) }
    const { db } = openForTest('kysely', database, { config })
    const query = db
      .selectFrom('accounts')
      .select(['id', sql`lower(user_name)`.as('lowName')])
      .orderBy(sql`low_name`, 'desc')
    await expectPaged(query, { total: true })
    expect([
      (await query.fetchUsing('row').page(1, { total: true })).total,
      sent.filter((text) => !/country.? = /.test(text)),
    ]).toEqual([5, []])
  })
})

onEngines(SERVERS, seed, (database) => {
  test('a column whose type changes is no longer read from its cells', async () => {
    const host = openForTest('kysely', database)
    const query = host.query('select id, grade from crew order by grade, id')
    await expectPaged(query)
    await database.run(
      database.engine === 'mysql' ? 'alter table crew modify grade float' : 'alter table crew alter grade type float4',
    )
    await database.run('update crew set grade = grade + 0.7')
    await expectPaged(query)
  })
})

onEngines(
  ENGINES.filter((engine) => engine === 'sqlite'),
  seed,
  (database) => {
    test.for(['direct', 'node-sqlite'])('a LIMIT may be a named parameter: %s', async (path) => {
      const { query } = await import(path === 'direct' ? 'fetchmode/better-sqlite3' : 'fetchmode/node-sqlite')
      const { driver } = openForTest('bare', database, { path })
      for (const sign of ':@$') {
        const ids = query(driver, `select id from crew where id > ${sign}low order by id limit ${sign}limit`, {
          low: 1,
          limit: 3,
        })
        expect(await collect(ids.fetchUsing('column').chunks(2, { by: true }))).toEqual([[2, 3], [4]])
      }
    })
  },
)
