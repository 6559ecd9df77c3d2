import { afterAll, beforeAll, describe, inject } from 'vitest'
import { scratchDatabase } from './scratch-database.ts'
import { serverNamedBy, VARIANT } from './variant.ts'

export const OLDEST = VARIANT === 'oldest'
export const NEWEST = VARIANT.endsWith('newest')
export const { engine: ONLY_ENGINE, version: SERVER_VERSION } = serverNamedBy(VARIANT)

/** Neon's driver is for PostgreSQL. SQLite's drivers give no dates, so the time zone cannot change their cells. */
const FEWER_ENGINES = { neon: ['postgres'], east: ['postgres', 'mysql'], west: ['postgres', 'mysql'] }
export const ENGINES = ONLY_ENGINE ? [ONLY_ENGINE] : (FEWER_ENGINES[VARIANT] ?? ['postgres', 'mysql', 'sqlite'])
export const SERVERS = ENGINES.filter((engine) => engine !== 'sqlite')

/** Declares a suite for each engine. `database` is filled in, and `seed` has run, before its tests start. */
export function onEngines(engines, seed, declare) {
  for (const engine of engines) {
    const url = inject('urls')[engine]
    describe.skipIf(engine !== 'sqlite' && !url)(engine, () => {
      const database = { engine }
      beforeAll(async () => {
        Object.assign(database, await scratchDatabase(engine, url))
        await seed(database)
      })
      afterAll(() => database.drop?.())
      declare(database)
    })
  }
}

/** An object that `open` fills in before the suite's tests, and that is closed after them. */
export function opened(open) {
  const holder = {}
  beforeAll(async () => {
    Object.assign(holder, await open())
  })
  afterAll(() => holder.close?.())
  return holder
}

/** Puts the process in a time zone for the tests of a suite. */
export function inZone(zone) {
  const own = process.env.TZ
  beforeAll(() => {
    process.env.TZ = zone
  })
  afterAll(() => {
    if (own === undefined) delete process.env.TZ
    else process.env.TZ = own
  })
}

export async function isOracleMysql({ engine, run }) {
  return engine === 'mysql' && !/mariadb/i.test((await run('select version() as v'))[0].v)
}

/** MariaDB has RETURNING, and Oracle's MySQL does not. */
export const lacksReturning = isOracleMysql
