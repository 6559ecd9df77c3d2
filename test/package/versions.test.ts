import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as kysely from 'kysely'
import pg from 'pg'
import { expect, test } from 'vitest'
import { OLDEST } from '../support/engines.ts'
import { ROOT } from '../support/processes.ts'

const manifest = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

test('each project really runs on its own versions', () => {
  expect(['PGliteDialect' in kysely, 'getTransactionStatus' in pg.Client.prototype]).toEqual([!OLDEST, !OLDEST])
})

test('each peer range starts at the version that is tested as the oldest', () => {
  const { peerDependencies } = manifest('.')
  const tested = { ...manifest('test/oldest').devDependencies, 'better-sqlite3': '12.0.0' }
  for (const [name, range] of Object.entries(peerDependencies)) expect(range.split(' ')[0]).toBe(`^${tested[name]}`)
})
