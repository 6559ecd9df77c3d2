import { expect, vi } from 'vitest'
import { failure, range } from './results.ts'

/** 25 million rows in 5,000 runs, which the server makes as they are read. */
export const BIG = 'select a, b from big'

/** Fails after about 4,000 rows. */
export const FAILING = 'select grp, cell from failing'

/** Sends nothing for 20 seconds. */
export const SLOW = 'select n from slow'

export async function seedBigTables({ engine, run, insert }) {
  await run('create table nums (n integer primary key)')
  await insert(
    'nums',
    range(5000).map((n) => [n]),
  )
  await run('create table notes (n integer)')
  const inOrder = {
    postgres: 'select x.n as a, generate_series(1, 5000) as b from nums x',
    // A join that uses no index would go through a buffer, which mixes the runs.
    mysql: 'select x.n as a, y.n as b from nums x straight_join nums y force index (primary) on y.n > x.n - 9999',
    sqlite: 'select x.n as a, y.n as b from nums x cross join nums y',
  }
  await run(`create view big as ${inOrder[engine]}`)
  const error = {
    postgres: '1 / (n - n)',
    mysql: '(select 1 from nums y where y.n <= x.n)',
    sqlite: 'abs(n - n - 9223372036854775807 - 1)',
  }
  await run(
    `create view failing as select n - n % 100 as grp, case when n < 4050 then n else ${error[engine]} end as cell from nums x`,
  )
  if (engine === 'postgres') await run('create view slow as select 1 as n from pg_sleep(20)')
  if (engine === 'mysql') await run('create view slow as select sleep(20) as n')
  if (engine === 'sqlite') await run('create view slow as select b as n from big where b + 0 = 1')
}

/** The server's sessions that are at work in the test's database, other than the one that asks and those that still connect. */
export async function working({ engine, run, name }) {
  if (engine === 'sqlite') return []
  const sessions = await run(
    engine === 'postgres'
      ? `select pid as id from pg_stat_activity where datname = '${name}' and pid <> pg_backend_pid()
         and backend_type = 'client backend' and state not in ('idle', 'starting')
         and query not like '%pg_catalog.pg_type%' and query <> 'select where false'`
      : `select id from information_schema.processlist where db = '${name}' and id <> connection_id() and info is not null`,
  )
  return sessions.map(({ id }) => id)
}

export function untilWorking(database) {
  return vi.waitFor(async () => expect(await working(database)).toHaveLength(1), { timeout: 5000, interval: 10 })
}

/** The connection is back in the pool or gone, the server is idle, and the next query works. */
export async function expectRecovered(host, database) {
  await vi.waitFor(async () => expect([host.busy(), await working(database)]).toEqual([0, []]), {
    timeout: 5000,
    interval: 10,
  })
  expect(await host.query('select n from nums where n < 3 order by n').fetchUsing('column').execute()).toEqual([1, 2])
  expect(await host.rows('select n from nums where n = 3')).toEqual([{ n: 3 }])
}

export async function expectAbortReachesServer(host, database) {
  const controller = new AbortController()
  const error = failure(() => host.query(SLOW).fetchUsing('column').execute({ signal: controller.signal }))
  await untilWorking(database)
  controller.abort('stop')
  expect(await error).toBe('stop')
  await expectRecovered(host, database)
}
