import { describe, expect, test } from 'vitest'
import { ENGINES, onEngines } from '../support/engines.ts'
import { node } from '../support/processes.ts'

/** In a process of its own, as a patch stays for good. */
const program = (database, name, path) => `
  import { subscribe } from 'node:diagnostics_channel'
  import { createRequire } from 'node:module'
  import { DatabaseSync, StatementSync } from 'node:sqlite'
  import { changesAfter } from '../support/snapshot.ts'
  import { openDriver } from '../support/drivers.ts'

  const database = ${JSON.stringify({ engine: database.engine, url: database.url })}
  // A driver loads some of its files with its first query.
  const other = openDriver(database, { path: '${path}' })
  const sample = other.driver.unsafe?.('select 1')
  await (sample ?? (other.driver.promise?.() ?? other.driver).query?.('select 1'))
  // postgres.js makes an object for each query. Its own begin() sets onexecute.
  const queries = []
  const { handle } = sample ?? {}
  if (handle) Object.getPrototypeOf(sample).handle = function () { return queries.push(this) && handle.call(this) }
  const ofQueries = () =>
    queries.filter(({ options, strings }) => options.onexecute && !/^begin/.test(strings[0])).map(() => 'onexecute')
  const files = Object.values(createRequire(import.meta.url).cache).filter(({ id }) =>
    /node_modules.(pg|pg-pool|pg-protocol|pg-types|mysql2|better-sqlite3)[/]/.test(id),
  )
  const ofClasses = changesAfter([...files.map(({ exports }) => exports), sample, DatabaseSync, StatementSync])

  const { HOSTS } = await import('../support/open-hosts.ts')
  const host = HOSTS.${name}.open(database, { path: '${path}' })
  await host.rows('select id from item')
  const ofInstances = changesAfter([host.driver ?? host.db.client.pool.free[0].resource])
  const paths = new Set()
  subscribe('fetchmode:fetch', ({ path, reason }) => paths.add(reason ? path + ': ' + reason : path))

  const items = (on) => on.query('select id, size from item order by id').fetchUsing('keyPair')
  const results = [
    [...(await items(host).execute({ signal: new AbortController().signal }))],
    await Array.fromAsync(items(host).stream()),
    [...(await items(host).page(2)).result],
    await host.transaction(async (trx) => [...(await items(trx).execute())]),
  ]
  const exported = await new Response(items(host).export('json')).text()
  // pg-pool replaces these two with each loan.
  const changes = [...ofClasses(), ...ofInstances(), ...ofQueries()].filter((name) => !/[.](release|_onTimeout)$/.test(name))
  console.log(JSON.stringify({ results, exported, paths: [...paths], changes }))
  await host.close()
  await other.close()`

const seed = async ({ run }) => {
  await run('create table item (id integer primary key, size integer)')
  await run('insert into item values (1, 10), (2, 20)')
}

const ITEMS = [
  [1, 10],
  [2, 20],
]
const RIGHT = { results: Array(4).fill(ITEMS), exported: '{"1":10,"2":20}' }

onEngines(ENGINES, seed, (database) => {
  const run = async (name, path, FETCHMODE_DIRECT) =>
    JSON.parse(
      await node(['--input-type=module', '-e', program(database, name, path)], {
        cwd: import.meta.dirname,
        env: { ...process.env, FETCHMODE_DIRECT },
      }),
    )
  const more = {
    postgres: [...['kysely', 'drizzle', 'bare'].map((name) => [name, 'postgres-js']), ['bare', 'template']],
    sqlite: [['bare', 'node-sqlite']],
  }
  const cases = [
    ...['kysely', 'knex', 'drizzle', 'bare'].map((name) => [name, 'direct']),
    ...(more[database.engine] ?? []),
  ]

  describe('with FETCHMODE_DIRECT=0', () => {
    test.each(cases)('%s %s is portable, and no object of the driver changes', async (name, path) => {
      expect(await run(name, path, '0')).toEqual({
        ...RIGHT,
        paths: ['portable: FETCHMODE_DIRECT=0 is set'],
        changes: [],
      })
    })
  })

  test.runIf(database.engine !== 'sqlite')('without the switch, the same program finds our patches', async () => {
    const { changes, ...others } = await run('bare', 'direct', '1')
    expect(others).toEqual({ ...RIGHT, paths: ['direct'] })
    expect(changes).not.toEqual([])
  })
})
