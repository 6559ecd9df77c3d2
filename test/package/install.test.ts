import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { blocksOf, SHOWS, withChecks } from '../support/manual.ts'
import { ROOT, run } from '../support/processes.ts'
import { installed } from '../support/programs.ts'
import { reportMissing } from '../support/servers.ts'
import { packedFiles } from '../support/weight.ts'

// These tests use npm and its registry, in empty projects outside the checkout.
const scratch = mkdtempSync(join(tmpdir(), 'fetchmode-install-'))
afterAll(() => rmSync(scratch, { recursive: true }), 120_000)

// Without what pnpm adds for its scripts, so that npm and node are the machine's own.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm|pnpm)_|^NODE_PATH$/i.test(name)))
env.PATH = process.env.PATH.split(':')
  .filter((folder) => !folder.startsWith(ROOT))
  .join(':')
const npm = (cwd, args, more = {}) =>
  run('npm', [...args, '--no-audit', '--no-fund'], { cwd, env: { ...env, ...more } })

async function project(name, packages, more = {}) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{}')
  await npm(folder, ['install', '--prefer-offline', ...packages], more)
  return folder
}

async function nodeOf(major) {
  const folder = await project(`node-${major}`, [
    `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}@${major}`,
  ])
  return realpathSync(join(folder, 'node_modules/.bin/node'))
}

/** Each makes a `client` for the database at `url`. */
const CLIENTS = {
  pg: "new (await main('pg')).Pool({ connectionString: url })",
  postgres: "(await main('postgres'))(url)",
  mysql2: "(await main('mysql2')).createPool(url)",
  'better-sqlite3': "new (await main('better-sqlite3'))(':memory:')",
}

/** Each makes a `builder` for the row (1, 'one') on a driver, and `close`. */
const HOSTS = {
  kysely: (driver) => `const { Kysely, sql } = await load('kysely')
    const [name, key] = ${JSON.stringify(DIALECTS[driver])}
    const db = new Kysely({ dialect: new (await load('fetchmode/kysely'))[name]({ [key]: ${CLIENTS[driver]} }) })
    const builder = db.selectNoFrom([sql.lit(1).as('n'), sql.lit('one').as('n')])
    const close = () => db.destroy()`,
  knex: (driver) => `await load('fetchmode/knex')
    const db = (await main('knex'))({ client: '${driver}', connection: url || { filename: ':memory:' }, useNullAsDefault: true })
    const builder = db.select(db.raw("1 as n, 'one' as n"))
    const close = () => db.destroy()`,
  drizzle: (driver) => `await load('fetchmode/drizzle')
    const { sql } = await load('drizzle-orm')
    const client = ${CLIENTS[driver]}
    const db = (await load('drizzle-orm/${DRIZZLE_DRIVERS[driver] ?? driver}')).drizzle({ client })
    const builder = db.select({ n: sql.raw('n').mapWith(Number), word: sql.raw("'one'") }).from(sql.raw('(select 1 as n) t'))
    const close = () => (client.end ? client.end() : client.close())`,
}
const DIALECTS = {
  pg: ['PostgresDialect', 'pool'],
  postgres: ['PostgresJSDialect', 'postgres'],
  mysql2: ['MysqlDialect', 'pool'],
  'better-sqlite3': ['SqliteDialect', 'database'],
}
const DRIZZLE_DRIVERS = { pg: 'node-postgres', postgres: 'postgres-js' }

const urls = inject('urls')
const URLS = { pg: urls.postgres, postgres: urls.postgres, mysql2: urls.mysql, 'better-sqlite3': '' }

/** Runs a shaped query, a stream and an export, from ESM and from CommonJS. Leaves out a driver that has no server. */
async function expectKeyPair(binary, folder, host, driver) {
  if (URLS[driver] === undefined) return
  const body = `const url = process.argv[1]
    const main = async (name) => { const loaded = await load(name); return loaded.default ?? loaded }
    const paths = []
    ;(await load('node:diagnostics_channel')).subscribe('fetchmode:fetch', ({ path }) => paths.push(path))
    ${HOSTS[host](driver)}
    const query = builder.fetchUsing('keyPair')
    const streamed = []
    for await (const item of query.stream()) streamed.push(item)
    console.log(JSON.stringify([[...(await query.execute())], streamed, await new Response(query.export('json')).text(), paths]))
    await close()`
  for (const [type, load] of [
    ['module', '(name) => import(name)'],
    ['commonjs', 'require'],
  ]) {
    const source = `const load = ${load}; (async () => { ${body} })()`
    const output = await run(binary, [`--input-type=${type}`, '-e', source, URLS[driver]], { cwd: folder, env })
    expect(JSON.parse(output), `${host} on ${driver}`).toEqual([
      [[1, 'one']],
      [[1, 'one']],
      '{"1":"one"}',
      Array(3).fill('direct'),
    ])
  }
}

const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
const PEERS = Object.keys(manifest(ROOT).peerDependencies)
const peersIn = (folder) => PEERS.filter((name) => existsSync(join(folder, 'node_modules', name))).sort()

/** The peers among the packages of `test/<folder>`, at their versions there. */
function peersOf(folder) {
  const versions = Object.entries(manifest(join(ROOT, 'test', folder)).devDependencies)
  return versions.filter(([name]) => PEERS.includes(name)).map(([name, version]) => `${name}@${version}`)
}

const canCompile = Boolean(installed('g++', 'clang++') && installed('python3') && installed('make'))
if (!canCompile) reportMissing('A C++ toolchain for old versions of better-sqlite3', 'Install g++, make and python3.')
const hasPostgres = Boolean(urls.postgres)

describe('the built package', { timeout: 400_000 }, () => {
  const binaries = { 24: process.execPath }
  const tarball = () =>
    join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    )
  beforeAll(async () => {
    // From a copy: npm would run `prepare` here, and rebuild dist/ under the other tests.
    const copy = join(scratch, 'package')
    for (const file of packedFiles()) cpSync(join(ROOT, file), join(copy, file))
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest(ROOT), scripts: undefined }))
    await npm(copy, ['pack', '--pack-destination', scratch])
    for (const major of [20, 22]) binaries[major] = await nodeOf(major)
  }, 400_000)

  test('publint and arethetypeswrong find nothing', async () => {
    const tool = (name, ...args) =>
      run(join(ROOT, 'test/node_modules/.bin', name), [...args, tarball()], { env: { ...process.env, NO_COLOR: '1' } })
    expect(await tool('publint', 'run', '--strict')).toMatch(/All good/)
    expect(await tool('attw')).toMatch(/No problems found/)
  })

  test.skipIf(!hasPostgres)('the tarball runs with Kysely 0.28 and pg on Node 20, 22 and 24', async () => {
    const folder = await project('kysely-old', [tarball(), 'kysely@0.28', 'pg'])
    for (const binary of Object.values(binaries)) await expectKeyPair(binary, folder, 'kysely', 'pg')
    expect(peersIn(folder)).toEqual(['kysely', 'pg'])
  })

  test('the tarball runs with Knex and better-sqlite3 on Node 22 and 24', async () => {
    const folder = await project('knex-new', [tarball(), 'knex', 'better-sqlite3@13'])
    for (const major of [22, 24]) await expectKeyPair(binaries[major], folder, 'knex', 'better-sqlite3')
    expect(peersIn(folder)).toEqual(['better-sqlite3', 'knex'])
  })

  test.each([
    ['the oldest versions', 20, peersOf('oldest')],
    ['the next generation, pg 8.10 and mysql2 3.10', 24, [...peersOf('newest'), 'pg@8.10', 'mysql2@3.10']],
  ])('the tarball runs beside %s', async (_, major, packages) => {
    const folder = await project(`beside-${major}`, [tarball(), ...packages])
    for (const host of ['kysely', 'drizzle'])
      for (const driver of ['pg', 'postgres', 'mysql2']) await expectKeyPair(binaries[major], folder, host, driver)
    if (major === 20) await expectKeyPair(binaries[major], folder, 'knex', 'pg')
  })

  test.skipIf(!canCompile).each(['8.0.0', '11.0.0'])(
    'the tarball runs with better-sqlite3 %s on Node 20',
    async (version) => {
      const building = {
        PATH: `${dirname(binaries[20])}:${env.PATH}`,
        npm_config_nodedir: dirname(dirname(binaries[20])),
        npm_config_build_from_source: 'true',
        CFLAGS: '-O0',
        CXXFLAGS: '-O0',
        JOBS: 'max',
      }
      const packages = [tarball(), 'knex', 'kysely@0.28', 'drizzle-orm', `better-sqlite3@${version}`]
      const folder = await project(`sqlite-${version}`, packages, building)
      for (const host of Object.keys(HOSTS)) await expectKeyPair(binaries[20], folder, host, 'better-sqlite3')
    },
  )

  test.skipIf(!existsSync(join(ROOT, '.git')))(
    "a git URL of the last commit builds, and runs the README's first example",
    async () => {
      const folder = await project('from-git', [`git+file://${ROOT}`, 'kysely', 'better-sqlite3@13'])
      const [example] = blocksOf('README.md')
      writeFileSync(join(folder, 'first.mts'), `${SHOWS}\n${withChecks(example)}`)
      expect(await run(process.execPath, ['first.mts'], { cwd: folder })).toBe('shown\n'.repeat(4))
      expect(peersIn(folder)).toEqual(['better-sqlite3', 'kysely'])
    },
  )
})
