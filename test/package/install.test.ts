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
import { ROOT, run } from '../support/processes.ts'
import { installed } from '../support/programs.ts'
import { reportMissing } from '../support/servers.ts'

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

const PROGRAMS = {
  kysely: `const { Kysely, sql } = await load('kysely')
    const { PostgresDialect } = await load('fetchmode/kysely')
    const pg = await load('pg')
    const db = new Kysely({ dialect: new PostgresDialect({ pool: new (pg.default ?? pg).Pool({ connectionString: process.argv[1] }) }) })
    const query = db.selectNoFrom([sql.lit(1).as('n'), sql.lit('one').as('n')]).fetchUsing('keyPair')`,
  knex: `await load('fetchmode/knex')
    const db = (await load('knex')).default({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
    const query = db.select(db.raw("1 as n, 'one' as n")).fetchUsing('keyPair')`,
}

/** Two columns of one name show that the direct path works. */
async function expectKeyPair(binary, folder, host) {
  const body = `${PROGRAMS[host]}
    const streamed = []
    for await (const item of query.stream()) streamed.push(item)
    console.log(JSON.stringify([[...(await query.execute())], streamed, await new Response(query.export('json')).text()]))
    await db.destroy()`
  for (const [type, load] of [
    ['module', '(name) => import(name)'],
    ['commonjs', 'require'],
  ]) {
    const source = `const load = ${load}; (async () => { ${body} })()`
    const output = await run(binary, [`--input-type=${type}`, '-e', source, inject('urls').postgres ?? ''], {
      cwd: folder,
      env,
    })
    expect(JSON.parse(output)).toEqual([[[1, 'one']], [[1, 'one']], '{"1":"one"}'])
  }
  const others = host === 'kysely' ? ['knex', 'better-sqlite3'] : ['kysely', 'pg']
  expect([...others, 'mysql2', 'drizzle-orm'].filter((name) => existsSync(join(folder, 'node_modules', name)))).toEqual(
    [],
  )
}

const canCompile = Boolean(installed('g++', 'clang++') && installed('python3') && installed('make'))
if (!canCompile) reportMissing('A C++ toolchain for better-sqlite3 12', 'Install g++, make and python3.')
const hasPostgres = Boolean(inject('urls').postgres)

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
    for (const part of ['dist', 'README.md', 'LICENSE']) cpSync(join(ROOT, part), join(copy, part), { recursive: true })
    const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest))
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
    for (const binary of Object.values(binaries)) await expectKeyPair(binary, folder, 'kysely')
  })

  test('the tarball runs with Knex and better-sqlite3 on Node 22 and 24', async () => {
    const folder = await project('knex-new', [tarball(), 'knex', 'better-sqlite3@13'])
    for (const major of [22, 24]) await expectKeyPair(binaries[major], folder, 'knex')
  })

  test.skipIf(!canCompile)('the tarball runs with better-sqlite3 12.0 on Node 20', async () => {
    const headers = dirname(dirname(binaries[20]))
    const building = {
      PATH: `${dirname(binaries[20])}:${env.PATH}`,
      npm_config_nodedir: headers,
      npm_config_build_from_source: 'true',
      CFLAGS: '-O0',
      CXXFLAGS: '-O0',
    }
    await expectKeyPair(
      binaries[20],
      await project('knex-old', [tarball(), 'knex', 'better-sqlite3@12.0.0'], building),
      'knex',
    )
  })

  test.skipIf(!hasPostgres || !existsSync(join(ROOT, '.git')))(
    'a git URL of the last commit builds, and runs with Kysely and pg',
    async () => {
      await expectKeyPair(process.execPath, await project('from-git', [`git+file://${ROOT}`, 'kysely', 'pg']), 'kysely')
    },
  )
})
