/* What a name in SQL or in an option refers to, where several names look alike. */
import { eq } from 'drizzle-orm'
import { CamelCasePlugin } from 'kysely'
import { describe, expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { KITS } from '../support/open-drizzle.ts'
import { collect, expectCode } from '../support/results.ts'

async function seed({ engine, run }) {
  await run('create table crew (id integer primary key, stamp integer, username varchar(9), user_name varchar(9))')
  await run("insert into crew values (1, 30, 'a', 'x'), (2, 20, 'b', 'y'), (10, 10, 'c', 'z')")
  await run('create table crew_notes (crew_id integer, note varchar(9))')
  await run("insert into crew_notes values (1, 'new')")
  if (engine !== 'sqlite') return
  await run('create table accents ("é" integer, "É" integer)')
  await run('insert into accents values (0, 3), (0, 1), (0, 2)')
}

const pages = async (query, by) => (await collect(query.chunks(1, { by }))).flat()

onEngines(ENGINES, seed, (database) => {
  const { engine } = database

  describe('under Knex', () => {
    const query = (text) => openForTest('knex', database).query(text)

    test('by takes the column of its exact name before one in another case', async () => {
      const both = query('select id as n, stamp as N from crew').fetchUsing('column')
      expect([await pages(both, 'n'), await pages(both, 'N')]).toEqual([
        [1, 2, 10],
        [10, 2, 1],
      ])
    })

    test.skipIf(engine === 'postgres')(
      'exclude takes a name as the engine would before it does so loosely',
      async () => {
        const first = query('select username, user_name from crew where id = 1')
        expect(await first.fetchUsing('row', { exclude: ['USER_NAME'] }).execute()).toEqual([{ username: 'a' }])
      },
    )

    test('an order by an excluded alias does not turn into one by a cast of its column', async () => {
      const cast = query(`select id as n, cast(id as char(2)) from crew order by n`)
      expect((await cast.fetchUsing('tuple', { exclude: ['n'] }).execute()).flat().map(Number)).toEqual([1, 2, 10])
    })

    test("exclude keeps a level's key where the names of two tables differ only by an underscore", async () => {
      const joined = query('select c.id, a_b.stamp, ab.username, ab.user_name from crew c, crew a_b, crew ab')
      const children = { one: { table: 'a_b' }, other: { table: 'ab' } }
      const nested = () => joined.fetchUsing('nest', { children, exclude: ['username'] }).execute()
      await expectCode('UNSUPPORTED', nested, /in its place/)
    })

    test.skipIf(engine === 'mysql')("exclude keeps a level's key however the query spells its table", async () => {
      const joined = query('select c.id, (Mate.username), mate.user_name from crew c, crew mate')
      const options = { children: { mates: { table: 'mate' } }, exclude: ['username'] }
      await expectCode('UNSUPPORTED', () => joined.fetchUsing('nest', options).execute(), /in its place/)
    })

    describe.runIf(engine === 'sqlite')('SQLite ignores the case of ASCII letters only', () => {
      test('in by', async () => {
        const accents = query('select "É", "é" from accents order by "é"').fetchUsing('column')
        expect(await pages(accents, 'É')).toEqual([1, 2, 3])
      })

      test('in exclude', async () => {
        const accents = query('select "É", "é" from accents order by "É"')
        expect(await accents.fetchUsing('tuple', { exclude: ['é'] }).execute()).toEqual([[1], [2], [3]])
      })

      test('but a stored cursor for such a name still opens', async () => {
        const accents = query('select "É" from accents order by "É"').fetchUsing('column')
        expect((await accents.page(2, { cursor: '2NDE4MTcxOTAwW1sxXV0' })).result).toEqual([2, 3])
      })
    })
  })

  test('exclude in camel case removes the column in snake case, though another differs only in case', async () => {
    const { db } = openForTest('kysely', database, { config: { plugins: [new CamelCasePlugin()] } })
    const query = db.selectFrom('crew').select(['id', 'username', 'userName'])
    const [row] = await query.fetchUsing('row', { exclude: ['userName'] }).execute()
    expect(row).not.toHaveProperty('userName')
  })

  test("table may name a table of Drizzle's in camel case, unless a nested selection has that key", async () => {
    const { table, integer, text } = KITS[engine]
    const crew = table('crew', { id: integer(), stamp: integer() })
    const notes = table('crew_notes', { crewId: integer('crew_id'), note: text() })
    const { db } = openForTest('drizzle', database)
    const nested = (selection) =>
      db
        .select({ id: crew.id, note: notes.note, ...selection })
        .from(crew)
        .innerJoin(notes, eq(notes.crewId, crew.id))
        .fetchUsing('nest', { children: { list: { table: 'crewNotes' } } })
    expect(await nested({})).toEqual([{ id: 1, list: [{ note: 'new' }] }])
    expect(await nested({ crewNotes: { stamp: crew.stamp } })).toEqual([{ id: 1, note: 'new', list: [{ stamp: 30 }] }])
  })
})
