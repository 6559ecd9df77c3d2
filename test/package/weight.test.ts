import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { onEngines } from '../support/engines.ts'
import { node, ROOT } from '../support/processes.ts'
import { installedBytes, packedFiles, startBytes } from '../support/weight.ts'

test('the package, with its manual, stays within 2 MB', () => {
  expect(installedBytes()).toBeLessThanOrEqual(2_000_000)
})

test.each([
  ['PostgresDialect', 'fetchmode/kysely', 120_000],
  ['shape', 'fetchmode', 50_000],
])('the start of a bundle with %s stays small', async (name, entry, limit) => {
  expect(await startBytes(name, entry)).toBeLessThanOrEqual(limit)
})

test.each(['esm', 'cjs'])('the %s build has one copy of core', (format) => {
  const files = packedFiles().filter((file) => file.startsWith(`dist/${format}/`) && file.endsWith('.js'))
  const withErrorClass = files.filter((file) => /FetchModeError = class/.test(readFileSync(join(ROOT, file), 'utf8')))
  expect(withErrorClass).toHaveLength(1)
})

/** The build names each source file in a comment. Both formats have the same chunks. */
const sourcesOf = (files) =>
  files.flatMap((file) =>
    [...readFileSync(file.replace('/cjs/', '/esm/'), 'utf8').matchAll(/^\/\/ packages\/(.*)/gm)].map(
      ([, path]) => path,
    ),
  )

const PARTS = {
  lexer: 'core/src/sql/lexer.ts',
  paging: 'core/src/paging/paged-source.ts',
  exclude: 'core/src/excluding/source.ts',
  xlsx: 'core/src/export/xlsx/',
  parquet: 'core/src/export/parquet/',
  pg: 'drivers/src/pg/statement.ts',
  postgres: 'drivers/src/postgres/statement.ts',
  mysql2: 'drivers/src/mysql2/statement.ts',
}

/** As under Jest, code that is compiled in this way has no `import()`. */
const WITHOUT_IMPORT = `const { default: Module } = await import('node:module')
  const { compileFunction } = await import('node:vm')
  const compile = Module.prototype._compile
  Module.prototype._compile = function (code, file, ...more) {
    if (!file.includes('/dist/cjs/')) return compile.call(this, code, file, ...more)
    compileFunction(code, ['exports', 'require', 'module'])(this.exports, createRequire(file), this)
  }
  const load = createRequire(import.meta.url)`

const LOADERS = { esm: 'const load = (name) => import(name)', 'cjs without import()': WITHOUT_IMPORT }

/** Runs a program in a new process. Gives what it passed to `show`, each with the parts that were loaded by then. */
async function stepsOf(loader, program, url) {
  const source = `import { createRequire, registerHooks } from 'node:module'
    import { fileURLToPath } from 'node:url'
    const files = []
    registerHooks({ load(url, context, next) {
      if (url.startsWith(${JSON.stringify(`file://${join(ROOT, 'dist')}`)})) files.push(fileURLToPath(url))
      return next(url, context)
    } })
    const show = (value) => console.log(JSON.stringify({ value, files }))
    const url = ${JSON.stringify(url)}
    ${loader}
    const main = async (name) => (await load(name)).default ?? (await load(name))
    ${program}`
  const output = await node(['--input-type=module', '-e', source], { cwd: import.meta.dirname })
  return output
    .trim()
    .split('\n')
    .map((line) => {
      const { value, files } = JSON.parse(line)
      const sources = sourcesOf(files)
      return [value, Object.keys(PARTS).filter((part) => sources.some((source) => source.startsWith(PARTS[part])))]
    })
}

const DRIZZLE = `await load('fetchmode/drizzle')
  const { integer, pgTable } = await load('drizzle-orm/pg-core')
  const item = pgTable('item', { id: integer(), size: integer() })
  const client = new (await main('pg')).Client(url)
  await client.connect()
  const db = (await load('drizzle-orm/node-postgres')).drizzle({ client })`

const ON_PG = {
  kysely: `const { PostgresDialect } = await load('fetchmode/kysely')
    const pool = new (await main('pg')).Pool({ connectionString: url })
    const db = new (await load('kysely')).Kysely({ dialect: new PostgresDialect({ pool }) })
    const items = () => db.selectFrom('item').select(['id', 'size']).orderBy('id')
    const close = () => db.destroy()`,
  knex: `await load('fetchmode/knex')
    const db = (await main('knex'))({ client: 'pg', connection: url })
    const items = () => db('item').select('id', 'size').orderBy('id')
    const close = () => db.destroy()`,
  drizzle: `${DRIZZLE}
    const items = () => db.select().from(item).orderBy(item.id)
    const close = () => client.end()`,
}

const seed = async ({ run }) => {
  await run('create table item (id integer primary key, size integer)')
  await run('insert into item values (1, 10), (2, 20)')
}

onEngines(['postgres'], seed, (database) => {
  const cases = Object.keys(ON_PG).flatMap((host) => Object.keys(LOADERS).map((format) => [host, format]))

  test.each(cases)('%s in %s loads each part when it is first used', async (host, format) => {
    const program = `${ON_PG[host]}
      show('start')
      show(await items().fetchUsing('column').execute())
      show((await items().fetchUsing('column').page(1)).result)
      show(await items().fetchUsing('row', { exclude: ['id'] }).execute())
      show((await new Response(items().fetchUsing('row').export('xlsx')).text()).slice(0, 2))
      await close()`
    expect(await stepsOf(LOADERS[format], program, database.url)).toEqual([
      ['start', []],
      [[1, 2], expect.not.arrayContaining(['paging'])],
      [[1], expect.arrayContaining(['paging'])],
      [[{ size: 10 }, { size: 20 }], expect.not.arrayContaining(['xlsx'])],
      ['PK', ['lexer', 'paging', 'exclude', 'xlsx', 'pg']],
    ])
  })

  test.each(Object.keys(LOADERS))(
    'in %s, a first write of Drizzle keeps its place among statements',
    async (format) => {
      const program = `${DRIZZLE}
      await client.query('begin')
      const written = db.insert(item).values({ id: 3 }).returning({ id: item.id }).fetchUsing('column').execute()
      const seen = db.select().from(item).execute()
      show([await written, (await seen).length])
      await client.end()`
      const [[value]] = await stepsOf(LOADERS[format], program, database.url)
      expect(value).toEqual([[3], 3])
    },
  )
})

test.each(Object.keys(LOADERS))('in %s, a first write stays inside a synchronous transaction', async (format) => {
  const program = `await load('fetchmode/drizzle')
    const { integer, sqliteTable } = await load('drizzle-orm/sqlite-core')
    const item = sqliteTable('item', { id: integer() })
    const client = new (await main('better-sqlite3'))(':memory:').exec('create table item (id integer)')
    const db = (await load('drizzle-orm/better-sqlite3')).drizzle({ client })
    client.exec('begin')
    const written = db.insert(item).values({ id: 1 }).returning().fetchUsing('column').execute()
    client.exec('rollback')
    show([await written, db.select().from(item).all()])`
  const [[value]] = await stepsOf(LOADERS[format], program)
  expect(value).toEqual([[1], []])
})
