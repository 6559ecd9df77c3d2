import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, expect, test } from 'vitest'
import { onEngines, SERVERS } from '../support/engines.ts'
import { NAMES, seedPeople } from '../support/methods.ts'
import { attempt, ROOT } from '../support/processes.ts'

const folder = mkdtempSync(join(import.meta.dirname, 'scratch-'))
afterAll(() => rmSync(folder, { recursive: true }))

const PROGRAM = `
import { AsyncLocalStorage } from 'node:async_hooks'
import { subscribe } from 'node:diagnostics_channel'
import process from 'node:process'
import { MysqlDialect, PostgresDialect } from 'fetchmode/kysely'
import { CamelCasePlugin, Kysely } from 'kysely'
import mysql from 'mysql2'
import pg from 'pg'

async function main(url) {
  const paths = []
  subscribe('fetchmode:fetch', ({ path }) => paths.push(path))
  const dialect = url.startsWith('postgres')
    ? new PostgresDialect({ pool: new pg.Pool({ connectionString: url, max: 1 }) })
    : new MysqlDialect({ pool: mysql.createPool({ uri: url, connectionLimit: 1 }) })
  const queryOnly = { transformQuery: ({ node }) => node, async transformResult({ result }) { return result } }
  const db = new Kysely({ dialect, plugins: [queryOnly, new CamelCasePlugin()] })
  const people = db.selectFrom('people').select(['id', 'name']).orderBy('id')
  await people.execute()

  // pg's parser of integers calls this, and the direct path does not.
  let parsed = 0
  const { parseInt: own } = globalThis
  globalThis.parseInt = (...args) => ++parsed && own(...args)
  const names = await people.fetchUsing('keyPair').execute()
  const request = new AsyncLocalStorage()
  const contexts = await request.run('guest', () =>
    new Response(people.fetchUsing('set', { value: () => request.getStore() }).export('json')).json())
  await db.destroy()
  console.log(JSON.stringify({ last: [...names].at(-1), contexts, paths, fromBytes: parsed < 100 }))
}
main(process.env.DATABASE_URL)`

const source = join(folder, 'program.mjs')
writeFileSync(source, PROGRAM)
const bundled = join(folder, 'bundle.cjs')
await build({ entryPoints: [source], outfile: bundled, bundle: true, minify: true, platform: 'node', tsconfigRaw: {} })

const tool = (name) => join(ROOT, 'test/node_modules/.bin', name)
const RUNTIMES = {
  'a minified bundle': [process.execPath, [bundled]],
  Bun: [tool('bun'), ['--no-install', source]],
  Deno: [tool('deno'), ['run', '--allow-all', '--no-lock', '--node-modules-dir=manual', source]],
}
// Bun would follow the root's paths to the sources.
writeFileSync(join(folder, 'tsconfig.json'), '{}')

onEngines(SERVERS, seedPeople, (database) => {
  test.each(Object.entries(RUNTIMES))('%s takes the direct path', async (_, [program, args]) => {
    const quiet = { NO_COLOR: '1', DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' }
    const env = { ...process.env, ...quiet, DATABASE_URL: database.url, NODE_DEBUG: 'fetchmode' }
    const { stdout, output } = await attempt(program, args, { cwd: folder, env })
    expect(output).toMatch(/FETCHMODE \d+: {"mode":"keyPair","method":"execute","path":"direct"/)
    expect(JSON.parse(stdout)).toEqual({
      last: [2000, NAMES.at(-1)],
      contexts: ['guest'],
      paths: ['direct', 'direct'],
      fromBytes: true,
    })
  })
})
