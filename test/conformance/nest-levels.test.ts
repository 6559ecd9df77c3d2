import { eq, sql } from 'drizzle-orm'
import { shape } from 'fetchmode'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { ENGINES, inZone, onEngines } from '../support/engines.ts'
import { onHosts } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, expectCode, text } from '../support/results.ts'
import { scratchDatabase } from '../support/scratch-database.ts'

const [A, B] = ['1800000000000000001', '1900000000000000002']

async function seed({ run, insert }) {
  await run('create table member (id integer primary key, name varchar(9))')
  await run("insert into member values (1, 'ada'), (2, 'bob'), (3, 'cyd')")
  await run('create table badge (id integer primary key, title varchar(9))')
  await run("insert into badge values (10, 'gold'), (11, 'iron')")
  await run('create table wide (id integer, serial bigint, code bigint, made date)')
  await run(`insert into wide values (1, ${A}, ${B}, '2024-03-01')`)
  await run('create table award (member_id integer, badge_id integer, since integer)')
  await insert('award', [
    [1, 10, 2020],
    [1, 11, 2021],
    [3, 10, 2022],
  ])
}

const JOINS = 'member left join award on member_id = member.id left join badge on badge.id = badge_id'
const BRACKETED = 'member left join (award join badge on badge.id = badge_id) on member_id = member.id'
const ORDER = 'order by member.id, badge.id'
const BADGES = { badges: { table: ['badge', 'award'] } }
const MEMBERS = [
  {
    id: 1,
    badges: [
      { title: 'gold', since: 2020 },
      { title: 'iron', since: 2021 },
    ],
  },
  { id: 2, badges: [] },
  { id: 3, badges: [{ title: 'gold', since: 2022 }] },
]

/** Gives the result, after checking that every other method agrees with it. */
async function everyWay(builder, options, by = 'id') {
  const query = builder.fetchUsing('nest', options)
  const result = await query.execute()
  expect(await collect(query.stream())).toStrictEqual(result)
  expect(await text(query.export('json'))).toBe(JSON.stringify(result))
  expect((await collect(query.chunks(2, { whole: true }))).flat()).toStrictEqual(result)
  expect((await collect(query.chunks(2, { by, whole: true }))).flat()).toStrictEqual(result)
  expect(await collect(query.stream({ by }))).toStrictEqual(result)
  return result
}

onEngines(ENGINES, seed, (database) => {
  const { engine } = database
  inZone('Europe/Berlin')

  onHosts(database, (host) => {
    describe('value on the parent', () => {
      const members = () =>
        host.query(`select member.id, name, title as b_title, since as b_a_since from ${JOINS} order by member.id`)
      const ordered = () =>
        host.query(`select member.id, name, title as b_title, since as b_a_since from ${JOINS} ${ORDER}`)
      const children = { titles: { prefix: 'b_', value: 'title' } }
      const shaped = (options) => ordered().fetchUsing('nest', { children, ...options })

      test('a function gets each finished parent once, less what pick drops', async () => {
        const seen = []
        const value = (member) => seen.push(structuredClone(member)) && member.titles.length
        expect(await shaped({ pick: ['name'], value }).execute()).toEqual([2, 0, 1])
        expect(seen).toStrictEqual([
          { name: 'ada', titles: ['gold', 'iron'] },
          { name: 'bob', titles: [] },
          { name: 'cyd', titles: ['gold'] },
        ])
      })

      test('it may be a function, a column, a child or an array of them, in every method', async () => {
        class Member {
          constructor({ name, titles }) {
            this.label = `${name}: ${titles.toSorted()}`
          }
        }
        const counts = { titles: { prefix: 'b_', value: () => 1 } }
        for (const [options, expected] of [
          [
            { children, value: (member) => new Member(member) },
            ['ada: gold,iron', 'bob: ', 'cyd: gold'].map((label) => ({ label })),
          ],
          [{ children, value: ({ id }) => (id === 2 ? null : id) }, [1, null, 3]],
          [{ children, value: 'name' }, ['ada', 'bob', 'cyd']],
          [{ children: counts, value: 'titles' }, [[1, 1], [], [1]]],
          [
            { children: counts, value: ['titles', 1] },
            [
              [[1, 1], 'ada'],
              [[], 'bob'],
              [[1], 'cyd'],
            ],
          ],
        ])
          expect(await everyWay(members(), options)).toEqual(expected)
      })

      test('a child with children of its own takes it too', async () => {
        const value = ({ title, years }) => `${title} ${years}`
        const labels = { prefix: 'b_', children: { years: { prefix: 'b_a_', value: 'since' } }, value }
        const query = shaped({ children: { labels }, value: 'labels' })
        const expected = [['gold 2020', 'iron 2021'], [], ['gold 2022']]
        expect([await query.execute(), JSON.parse(await text(query.export('json')))]).toEqual([expected, expected])
      })

      test('a level whose children are none is one without any', async () => {
        expect(await everyWay(members(), { children: {}, pick: ['id'], value: ({ id }) => id })).toEqual([1, 2, 3])
        for (const value of ['title', ({ title }) => title]) {
          const query = shaped({ children: { titles: { prefix: 'b_', children: {}, value } }, value: 'titles' })
          expect(await text(query.export('json'))).toBe('[["gold","iron"],[],["gold"]]')
        }
      })

      test('a misspelt child is told its name', () =>
        expectCode('UNKNOWN_COLUMN', () => shaped({ value: 'titels' }).execute(), /Did you mean "titles"/))

      test('a table has the columns that it names or makes', async () => {
        const value = ({ name, titles }) => ({ name, count: titles.length })
        expect(await text(shaped({ value }).export('csv'))).toBe('name,count\r\nada,2\r\nbob,0\r\ncyd,1\r\n')
        expect(await text(shaped({ value: ['id', 'titles'] }).export('csv', { headers: { titles: 'All' } }))).toBe(
          'id,All\r\n1,"[""gold"",""iron""]"\r\n2,[]\r\n3,"[""gold""]"\r\n',
        )
      })

      test("an error of the function is the query's, and frees the connection", async () => {
        const query = shaped({ value: () => JSON.parse('{') })
        for (const run of [() => query.execute(), () => collect(query.stream()), () => text(query.export('csv'))])
          await expect(run()).rejects.toThrow(SyntaxError)
        expect(await shaped({ value: 'id' }).execute()).toEqual([1, 2, 3])
      })

      // node:sqlite refuses an integer that it would have to round.
      test.runIf(host.seesTexts && host.path !== 'node-sqlite')(
        "in an export it gets the host's own values, and what it passes on is exact",
        async () => {
          const query = host.query('select id, serial, code as b_code, made as b_made from wide')
          const exported = async (options) =>
            (await text(query.fetchUsing('nest', options).export('json'))).replaceAll('"', '')
          for (const [badges, pass, expected] of [
            [{}, (member) => member, `{id:1,serial:${A},badges:[{code:${B},made:2024-03-01}]}`],
            [
              {},
              ({ serial, badges: [{ code, made }] }) => ({ a: serial, b: [code, made] }),
              `{a:${A},b:[${B},2024-03-01]}`,
            ],
            [{}, ({ badges }) => badges[0].code, B],
            [{ value: 'code' }, ({ badges }) => badges, `[${B}]`],
            [{ value: ({ made }) => made, one: true }, ({ badges }) => badges, '2024-03-01'],
          ]) {
            const [children, seen] = [{ badges: { prefix: 'b_', ...badges } }, []]
            expect(await exported({ children, value: (member) => seen.push(member) && pass(member) })).toBe(
              `[${expected}]`,
            )
            expect(seen).toStrictEqual(await query.fetchUsing('nest', { children }).execute())
          }
        },
      )
    })

    describe.runIf(host.name === 'drizzle')("table, on Drizzle's own tables", () => {
      const { integer, text: words, ...kit } = KITS[engine]
      const schema = () => (engine === 'postgres' ? new kit.PgSchema('public') : kit.mysqlSchema?.(database.name))
      const tables = (table = kit.table) => ({
        member: table('member', { id: integer() }),
        badge: table('badge', { id: integer(), title: words() }),
        award: table('award', { memberId: integer('member_id'), badgeId: integer('badge_id'), since: integer() }),
      })
      const joined = ({ member, badge, award }, ...selection) =>
        host.db
          .select(...selection)
          .from(member)
          .leftJoin(award, eq(award.memberId, member.id))
          .leftJoin(badge, eq(badge.id, award.badgeId))
          .orderBy(member.id, badge.id)

      test("a level has the columns of several of Drizzle's tables, however they are selected", async () => {
        const all = tables()
        const { member, badge, award } = all
        const trimmed = { badges: { ...BADGES.badges, pick: ['title', 'since'] } }
        expect(await joined(all).fetchUsing('nest', { children: trimmed })).toStrictEqual(MEMBERS)
        const flat = joined(all, { id: member.id, title: badge.title, since: award.since })
        expect(await flat.fetchUsing('nest', { children: BADGES })).toStrictEqual(MEMBERS)
        expect(await collect(flat.fetchUsing('nest', { children: BADGES }).stream())).toStrictEqual(MEMBERS)
        const mixed = joined(all, { id: member.id, own: { title: sql`${badge.title}` }, since: award.since })
        expect(await mixed.fetchUsing('nest', { children: { badges: { table: ['own', 'award'] } } })).toEqual(MEMBERS)
        await expectCode('AMBIGUOUS_COLUMN', () =>
          joined(all).fetchUsing('nest', { children: { all: { table: ['badge', 'member'] } } }),
        )
      })

      test.skipIf(engine === 'sqlite')("a table of Drizzle's may be named with its schema", async () => {
        const { schemaName, table } = schema()
        const naming = (name) =>
          joined(tables(table)).fetchUsing('nest', {
            children: { badges: { table: [`${name}.badge`, 'award'], pick: ['title', 'since'] } },
          })
        expect(await naming(schemaName)).toStrictEqual(MEMBERS)
        await expectCode('UNKNOWN_COLUMN', () => naming('other'))
        const twice = { children: { badges: { table: ['badge', `${schemaName}.badge`] } } }
        await expectCode('INVALID_OPTION', () => joined(tables(table)).fetchUsing('nest', twice), /one table/)
      })

      test.runIf(engine === 'postgres')("Drizzle's tables of one name in two schemas are told apart", async () => {
        await host.run('create schema attic')
        onTestFinished(() => host.run('drop schema attic cascade'))
        await host.run("create table attic.badge as select 10 as id, 'tin' as was")
        const { badge } = tables(schema().table)
        const old = kit.pgSchema('attic').table('badge', { id: integer(), was: words() })
        const naming = (table) =>
          host.db
            .select({ one: sql`1`, title: badge.title, was: old.was })
            .from(badge)
            .innerJoin(old, eq(old.id, badge.id))
            .fetchUsing('nest', { omit: ['one'], children: { before: { table } } })
        expect(await naming('attic.badge')).toEqual([{ title: 'gold', before: [{ was: 'tin' }] }])
        await expectCode('AMBIGUOUS_COLUMN', () => naming('badge'), /"public.badge", "attic.badge"/)
      })
    })

    describe.skipIf(host.name === 'drizzle')('table', () => {
      const joined = (list, from = JOINS, order = ORDER) => host.query(`select ${list} from ${from} ${order}`)
      const nested = (query, options) => query.fetchUsing('nest', options).execute()
      const LIST = 'member.id, badge.title, award.since'
      const sorted = (members) =>
        members.map(({ id, badges }) => ({ id, badges: badges.toSorted((a, b) => a.since - b.since) }))

      test.each([JOINS, BRACKETED, `(${JOINS})`, `((${BRACKETED}))`])(
        'a level has the columns of several in %s',
        async (from) => {
          expect(await nested(joined(LIST, from), { children: BADGES })).toStrictEqual(MEMBERS)
          const query = joined(LIST, from, 'order by member.id')
          expect(await everyWay(query, { children: BADGES, value: (member) => sorted([member])[0] })).toEqual(MEMBERS)
        },
      )

      test("a junction table's columns are the parent's, unless it has a table of its own", async () => {
        const children = { titles: { table: 'badge', value: 'title' } }
        const ada = joined(LIST, JOINS, `where member.id = 1 ${ORDER}`)
        const each = [
          { id: 1, since: 2020, titles: ['gold'] },
          { id: 1, since: 2021, titles: ['iron'] },
        ]
        expect(await nested(ada, { children })).toEqual(each)
        expect(await nested(ada, { table: ['member', 'award'], children })).toEqual(each)
        expect(await nested(ada, { table: ['member'], children })).toEqual([{ id: 1, titles: ['gold', 'iron'] }])
      })

      test.runIf(host.seesCells)('stars fit a join in brackets', async () => {
        const options = { pick: ['id'], children: { badges: { ...BADGES.badges, pick: ['title', 'since'] } } }
        for (const list of ['*', 'member.*, badge.*, award.*'])
          expect(await nested(joined(list, BRACKETED), options)).toEqual(MEMBERS)
        const merged = 'member join (badge join badge other using (id)) on 1 = 1'
        await expectCode('UNSUPPORTED', () =>
          nested(joined('*', merged, ''), { children: { all: { table: 'other' } } }),
        )
      })

      describe.runIf(host.seesCells)('a name that two tables in brackets share', () => {
        const from = 'award left join (member join badge on badge.id = member.id + 9) on member.id = member_id'
        const LISTS = ['award.since, badge.id, badge.title', 'award.since, badge.*', '*']
        const listed = (list) => joined(list, from, 'order by badge.id, since')

        test.each(LISTS)('is kept in its level by %s', async (list) => {
          const options = { pick: ['since'], table: 'award', children: { badge: { table: 'badge', one: true } } }
          const query = joined(list, from, 'order by since')
          const gold = { id: 10, title: 'gold' }
          expect(await nested(query, options)).toStrictEqual([
            { since: 2020, badge: gold },
            { since: 2021, badge: gold },
            { since: 2022, badge: null },
          ])
        })

        test.skipIf(host.name === 'bare').each(LISTS)(
          'can be paged by, and stays beside an excluded column of %s',
          async (list) => {
            const rows = await listed(list)
              .fetchUsing('row', { omit: ['title'] })
              .execute()
            const query = listed(list).fetchUsing('row', { exclude: ['title'] })
            expect(await query.execute()).toStrictEqual(rows)
            expect((await collect(query.chunks(1, { by: true }))).flat()).toStrictEqual(rows)
          },
        )
      })

      test.runIf(host.seesCells)('two tables do not give one level the same name', async () => {
        const children = { all: { table: ['badge', 'member'] } }
        const query = () => joined('award.since, badge.id, member.id, member.name')
        await expectCode('AMBIGUOUS_COLUMN', () => nested(query(), { children }), /"id" twice/)
        expect(await nested(query(), { children: { all: { ...children.all, pick: ['name'] } } })).toHaveLength(4)
      })

      test.skipIf(host.name === 'bare')(
        'exclude sees the tables in brackets, and keeps the first column of a level',
        async () => {
          const flat = joined(
            '*',
            'badge join (award join (select id as m from member) x on m = member_id) on badge.id = badge_id',
            'order by since',
          )
          const shown = (options) => flat.fetchUsing('row', options).execute()
          expect(await shown({ exclude: ['title', 'm'] })).toEqual(await shown({ omit: ['title', 'm'] }))
          await expectCode(
            'UNSUPPORTED',
            () => nested(joined(LIST), { children: BADGES, exclude: ['title'] }),
            /in its place/,
          )
        },
      )

      const own = () => ({ postgres: 'public', mysql: database.name, sqlite: 'main' })[engine]

      test('a table may be named with its schema, in the query or in the option', async () => {
        const qualified = JOINS.replace(/(^|join )(?=member|award|badge)/g, `$1${own()}.`)
        const list = LIST.replace(/\w+\./g, `${own()}.$&`)
        for (const query of [joined(list, qualified), joined(LIST, qualified), joined(LIST)])
          for (const table of [
            ['badge', 'award'],
            [`${own()}.badge`, `${own()}.award`],
          ])
            expect(await nested(query, { children: { badges: { table } } })).toEqual(MEMBERS)
        const naming = (table) => nested(joined(list, qualified), { children: { badges: { table } } })
        await expectCode('UNKNOWN_COLUMN', () => naming('other.badge'), new RegExp(`"${own()}.badge"`))
        await expectCode('INVALID_OPTION', () => naming(['badge', `${own()}.badge`]), /one table/)
      })

      test('tables of one name in two schemas are told apart', async () => {
        const other = engine === 'mysql' ? await scratchDatabase(engine, inject('urls').mysql) : undefined
        const schema = other?.name ?? 'archive'
        if (!other) await host.run(engine === 'postgres' ? 'create schema archive' : "attach ':memory:' as archive")
        onTestFinished(
          () => other?.drop() ?? host.run(engine === 'postgres' ? 'drop schema archive cascade' : 'detach archive'),
        )
        await host.run(`create table ${schema}.member as select 1 as was, 'old' as alias`)
        const from = `${own()}.member join ${schema}.member on was = id`
        const query = joined(`${own()}.member.name, ${schema}.member.alias`, from, '')
        expect(await nested(query, { children: { before: { table: `${schema}.member` } } })).toEqual([
          { name: 'ada', before: [{ alias: 'old' }] },
        ])
        await expectCode(
          'AMBIGUOUS_COLUMN',
          () => nested(query, { children: { before: { table: 'member' } } }),
          /schema/,
        )
      })
    })
  })
})

test.each([
  [{ children: { a: { table: [] } } }, /array of them/],
  [{ children: { a: { table: ['a', 'a'] } } }, /share the table "a"/],
  [{ table: ['a', 'b'], children: { b: { table: 'b' } } }, /share the table "b"/],
  [{ value: () => 1, into: Object, children: { a: { prefix: 'a' } } }, /"value" and "into"/],
  [
    { children: { a: { prefix: 'a', value: 'id', children: { b: { prefix: 'b' } } } } },
    /leaves out all its "children"/,
  ],
])('the options %j are refused', (options, message) =>
  expectCode('INVALID_OPTION', () => shape([], 'nest', options), message),
)
