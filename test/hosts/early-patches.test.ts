import { join } from 'node:path'
import { expect, test } from 'vitest'
import { onEngines } from '../support/engines.ts'
import { node } from '../support/processes.ts'

/** Runs a program in which `setUp` comes before the import of fetchmode. Gives its result, and the paths taken. */
async function program(setUp, work) {
  const code = `const paths = []
    process.getBuiltinModule('diagnostics_channel').subscribe('fetchmode:fetch', ({ path }) => paths.push(path))
    ${setUp}
    console.log(JSON.stringify([await (async () => { ${work} })(), paths]))`
  return JSON.parse(await node(['--input-type=module', '-e', code], { cwd: join(import.meta.dirname, '..') }))
}

test.each([
  [
    'throws without a tenant',
    'toSQL',
    'if (!globalThis.tenant) throw new Error(); return own.apply(this, args)',
    [1, 2],
  ],
  [
    'refuses unknown tables',
    'table',
    "if (args[0] !== 'things') throw new Error(); return own.apply(this, args)",
    [1, 2],
  ],
  ['adds a filter', 'table', "return own.apply(this, args).where('deleted', 0)", [2, 3]],
])('a patch of Knex that %s is not taken for another version', async (_, method, body, ids) => {
  const setUp = `const { default: knex } = await import('knex')
    const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
    await db.raw('create table things as select 1 as id, 1 as deleted union select 2, 0 union select 3, 0')
    const prototype = Object.getPrototypeOf(Object.create(knex.Client.prototype).queryBuilder())
    const own = prototype.${method}
    prototype.${method} = function (...args) { ${body} }`
  const work = `await import('fetchmode/knex')
    globalThis.tenant = 1
    const { result } = await db('things').select('id').orderBy('id').fetchUsing('column').page(2)
    await db.destroy()
    return result`
  expect(await program(setUp, work)).toEqual([ids, ['direct']])
})

test('a Knex that lacks a method which the check calls is taken for another version', async () => {
  const setUp = `const { default: knex } = await import('knex')
    const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
    delete Object.getPrototypeOf(Object.create(knex.Client.prototype).queryBuilder()).skipLocked`
  const work = `await import('fetchmode/knex')
    return db.select(db.raw('7 as n')).fetchUsing('column').execute().finally(() => db.destroy())`
  expect(await program(setUp, work)).toEqual([[7], ['portable']])
})

onEngines(
  ['postgres'],
  () => {},
  (database) => {
    test("a domain, as in Node's REPL, is not taken for another version of pg", async () => {
      const work = `const [{ default: pg }, { query }] = [await import('pg'), await import('fetchmode/pg')]
      const client = new pg.Client(${JSON.stringify(database.url)})
      await client.connect()
      const run = () => query(client, 'select 7').fetchUsing('column').execute()
      return (await import('node:domain')).create().run(run).finally(() => client.end())`
      expect(await program('', work)).toEqual([[7], ['direct']])
    })
  },
)
