import { createRequire } from 'node:module'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { node, ROOT } from '../support/processes.ts'

// A released export stays for good. Adding one here is a promise.
const EXPORTS = {
  '.': {
    values: ['FetchModeError', 'defineMode', 'from', 'shape'],
    types: [
      'AwaitableShapedQuery',
      'ChunkOptions',
      'CsvExportOptions',
      'CustomMode',
      'ExecuteOptions',
      'ExportFormat',
      'ExportOptions',
      'ExportProgress',
      'FetchModeErrorCode',
      'ModeName',
      'Page',
      'PageOptions',
      'ParquetExportOptions',
      'RawQuery',
      'Reducer',
      'ShapedQuery',
      'StreamOptions',
      'TreeNode',
      'XlsxExportOptions',
    ],
  },
  './kysely': {
    values: ['MysqlDialect', 'PostgresDialect', 'PostgresJSDialect', 'SqliteDialect', 'keepsRows'],
    types: [],
  },
  './knex': { values: [], types: ['ItemReadable', 'KnexShapedQuery'] },
  './drizzle': { values: [], types: [] },
  './pg': { values: ['query'], types: [] },
  './postgres': { values: ['query'], types: [] },
  './mysql2': { values: ['query'], types: [] },
  './better-sqlite3': { values: ['query'], types: [] },
  './node-sqlite': { values: ['query'], types: [] },
}

const require = createRequire(import.meta.url)
const { exports } = require('fetchmode/package.json')
const here = { cwd: import.meta.dirname }
const evaluate = (source, ...flags) => node([...flags, '--input-type=module', '-e', source], here)

test('the entry points are these', () => {
  expect(Object.keys(exports)).toEqual([...Object.keys(EXPORTS), './package.json'])
})

test.each(Object.entries(EXPORTS))(
  '%s exports exactly what is pinned, each with an example',
  async (entry, { values, types }) => {
    const specifier = join('fetchmode', entry)
    expect([Object.keys(await import(specifier)).sort(), Object.keys(require(specifier)).sort()]).toEqual([
      values,
      values,
    ])

    const { default: ts } = await import('typescript-5.9')
    const file = join(ROOT, exports[entry].import.types)
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [], noLib: true })
    const checker = program.getTypeChecker()
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    expect(symbols.map(({ name }) => name).sort()).toEqual([...values, ...types].sort())
    const hasExample = (symbol) =>
      (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
        .getJsDocTags()
        .some(({ name }) => name === 'example')
    expect(symbols.filter((symbol) => !hasExample(symbol)).map(({ name }) => name)).toEqual([])
  },
)

test.each([
  ['import', 'require'],
  ['require', 'import'],
])('the two builds work in one process: %s, then %s', async (first, second) => {
  const output = await evaluate(`
    import { createRequire } from 'node:module'
    import SQLite from 'better-sqlite3'
    import makeKnex from 'knex'
    import { Kysely, sql } from 'kysely'
    const loaders = { require: createRequire(import.meta.url), import: (name) => import(name) }
    const load = async (how) => Object.assign({}, ...(await Promise.all(['', '/kysely', '/knex'].map((entry) => loaders[how]('fetchmode' + entry)))))
    const older = await load('${first}')
    const db = new Kysely({ dialect: new older.SqliteDialect({ database: new SQLite(':memory:') }) })
    const knex = makeKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
    const early = knex.raw('select 1 as a, 2 as a').fetchUsing('tuple')
    const newer = await load('${second}')
    const error = await sql\`select 1\`.fetchUsing('keyPair').execute(db).catch((error) => error)
    console.log(JSON.stringify([
      older.shape === newer.shape,
      await sql\`select 1 as a, 2 as a\`.fetchUsing('tuple').execute(db),
      await early,
      await knex.raw('select 1 as a, 2 as a').fetchUsing('tuple'),
      error instanceof older.FetchModeError && error instanceof newer.FetchModeError,
    ]))
    await knex.destroy()`)
  expect(JSON.parse(output)).toEqual([false, [[1, 2]], [[1, 2]], [[1, 2]], true])
})

test('a Knex instance and builder made before the import get fetchUsing', async () => {
  const output = await evaluate(`
    import makeKnex from 'knex'
    const knex = makeKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
    const builder = knex.select(knex.raw('7'))
    await import('fetchmode/knex')
    console.log(JSON.stringify(await builder.fetchUsing('scalar')))
    await knex.destroy()`)
  expect(output).toBe('7\n')
})

test('rows are the same where code generation is forbidden', async () => {
  const source = `import { shape } from 'fetchmode'
    const [row] = shape([JSON.parse('{"b":1,"__proto__":2,"a\\\\"":3}')], 'row')
    console.log(JSON.stringify([row, Object.getPrototypeOf(row) === Object.prototype]))`
  const expected = '[{"b":1,"__proto__":2,"a\\"":3},true]\n'
  expect([await evaluate(source), await evaluate(source, '--disallow-code-generation-from-strings')]).toEqual([
    expected,
    expected,
  ])
})

test('rows are plain objects, whole under a frozen Object.prototype too', async () => {
  const output = await evaluate(`import { shape } from 'fetchmode'
    Object.freeze(Object.prototype)
    const rows = [{ toString: 1, id: 2 }, { 'a"]=1;//': 3, 7: 4 }].flatMap((row) => shape([row], 'row'))
    console.log(rows, rows.map((row) => Object.getPrototypeOf(row) === Object.prototype))`)
  expect(output).toBe(`[ { toString: 1, id: 2 }, { '7': 4, 'a"]=1;//': 3 } ] [ true, true ]\n`)
})

const bundle = async (contents, options) =>
  (
    await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      write: false,
      tsconfigRaw: {},
      ...options,
    })
  ).outputFiles[0].text

test('a minified bundle keeps fetchUsing', async () => {
  const application = await bundle(
    `import 'fetchmode/kysely'
    import 'fetchmode/knex'
    import 'fetchmode/drizzle'
    import SQLite from 'better-sqlite3'
    import { sql as raw } from 'drizzle-orm'
    import { drizzle } from 'drizzle-orm/better-sqlite3'
    import makeKnex from 'knex'
    import { Kysely, SqliteDialect, sql } from 'kysely'
    const database = new SQLite(':memory:')
    const knex = makeKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
    Promise.all([
      sql\`select 1\`.fetchUsing('scalar').execute(new Kysely({ dialect: new SqliteDialect({ database }) })),
      knex.raw('select 2').fetchUsing('scalar'),
      drizzle(database).select({ n: raw\`3\` }).from(raw\`(select 1)\`).fetchUsing('scalar'),
    ]).then((results) => console.log(results.join())).finally(() => knex.destroy())`,
    // Knex requires each driver that it supports, installed or not.
    { platform: 'node', external: ['better-sqlite3', 'knex'] },
  )
  expect(await node(['--input-type=commonjs'], { ...here, input: application })).toBe('1,2,3\n')
})

test('core bundles for a browser, and runs without any global of Node', async () => {
  const script = await bundle("import { shape } from 'fetchmode'; result = shape([{ a: 1, b: 2 }], 'keyPair').get(1)", {
    platform: 'browser',
  })
  const window = { TextDecoder, TextEncoder }
  runInNewContext(script, window)
  expect(window.result).toBe(2)
})
