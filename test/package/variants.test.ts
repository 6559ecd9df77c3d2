import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as drizzle from 'drizzle-orm'
import * as kysely from 'kysely'
import pg from 'pg'
import { expect, test } from 'vitest'
import { POSTGRES_JS_3 } from '../support/drivers.ts'
import { NEWEST, OLDEST, ONLY_ENGINE, onEngines, SERVER_VERSION } from '../support/engines.ts'
import { ROOT } from '../support/processes.ts'
import { VARIANT } from '../support/variant.ts'

const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

test('each project really runs on its own versions', () => {
  expect(['PGliteDialect' in kysely, 'getTransactionStatus' in pg.Client.prototype]).toEqual([!OLDEST, !OLDEST])
  expect('defineRelations' in drizzle).toBe(NEWEST)
  expect(POSTGRES_JS_3).toBe(VARIANT !== 'newest' && VARIANT !== 'postgres-js-4')
})

test.runIf(VARIANT === 'east' || VARIANT === 'west')('the project really runs in its own time zone', () => {
  expect(new Date(2024, 0).toISOString()).toBe(
    { east: '2023-12-31T11:00:00.000Z', west: '2024-01-01T03:30:00.000Z' }[VARIANT],
  )
})

onEngines(
  ONLY_ENGINE ? [ONLY_ENGINE] : [],
  () => {},
  (database) => {
    test('the project really runs on its version of the server', async () => {
      const [{ version }] = await database.run('select version() as version')
      expect(version).toMatch(new RegExp(`^(PostgreSQL )?${SERVER_VERSION}\\.`))
    })
  },
)

test('each peer range starts at the version that is tested as the oldest', () => {
  const { peerDependencies } = manifest('.')
  const elsewhere = { 'better-sqlite3': '8.0.0', 'hyparquet-writer': '0.17.0' }
  const tested = { ...manifest('test/oldest').devDependencies, ...elsewhere }
  for (const [name, range] of Object.entries(peerDependencies))
    expect(range.match(/[\d.]+/)[0], name).toBe(tested[name])
})

test('the packages within ask for the same peers as the published one', () => {
  const { peerDependencies } = manifest('.')
  for (const folder of readdirSync(join(ROOT, 'packages')))
    expect(peerDependencies).toMatchObject(manifest(`packages/${folder}`).peerDependencies ?? {})
})
