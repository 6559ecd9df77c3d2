import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMPILERS, ROOT } from '../support/processes.ts'
import { CLEAN, compileWith, SETTINGS, tested } from './scratch.ts'

const ON_EVERY_VERSION = [
  'kysely',
  'knex',
  'aggregates',
  'drizzle',
  'drizzle-by',
  'drizzle-relations',
  'graphs',
  'trees',
  'headers',
  'helpers',
  'generic-rows',
  'null-checks',
].map((name) => `../cases/${name}.ts`)
const here = import.meta.dirname

const ROW = '{ a: number; b: string; c_d: string }'
const EXPORTED = {
  kysely: [
    `import 'fetchmode/kysely'\ndeclare const db: import('kysely').Kysely<{ t: ${ROW} }>`,
    "db.selectFrom('t').select(['a', 'b', 'c_d'])",
  ],
  knex: ["import 'fetchmode/knex'\ndeclare const knex: import('knex').Knex", `knex<${ROW}>('t')`],
  drizzle: [
    `import 'fetchmode/drizzle'
    import { integer, pgTable, text } from 'drizzle-orm/pg-core'
    declare const orm: import('drizzle-orm/node-postgres').NodePgDatabase
    const t = pgTable('t', { a: integer().notNull(), b: text(), c_d: text() })`,
    'orm.select().from(t)',
  ],
  pg: ["import { query } from 'fetchmode/pg'", `query<${ROW}>({ query() {} }, '')`],
}

describe.each(tested(COMPILERS))(
  'TypeScript %s, against the built declarations',
  { timeout: 120_000 },
  (_, compiler) => {
    const compile = (...program) => compileWith(compiler, ...program)

    test.each(Object.entries(SETTINGS))(
      'every mode has its exact type, and misuse does not compile, %s',
      async (_, settings) => {
        const cases = readdirSync(join(here, 'cases')).filter(
          (name) => settings.strict !== false || name !== 'null-checks.ts',
        )
        expect(
          await compile(
            cases.map((name) => `../cases/${name}`),
            settings,
          ),
        ).toMatchObject(CLEAN)
      },
    )

    test('the types hold on the oldest hosts', async () => {
      const oldest = (path) => [join(ROOT, 'test/oldest/node_modules', path)]
      const paths = {
        kysely: oldest('kysely/dist/esm/index.d.ts'),
        knex: oldest('knex/types/index.d.ts'),
        'knex/types/tables.js': oldest('knex/types/tables.d.ts'),
        'drizzle-orm': oldest('drizzle-orm/index.d.ts'),
        'drizzle-orm/*': [...oldest('drizzle-orm/*/index.d.ts'), ...oldest('drizzle-orm/*.d.ts')],
        '#drizzle-databases': [join(here, 'cases/drizzle-databases.ts')],
      }
      expect(await compile(ON_EVERY_VERSION, { paths })).toMatchObject(CLEAN)
    })

    test('the types hold on the newest hosts', async () => {
      const newest = (path) => [join(ROOT, 'test/newest/node_modules', path)]
      const paths = {
        kysely: newest('kysely/dist/index.d.ts'),
        'drizzle-orm': newest('drizzle-orm/index.d.ts'),
        'drizzle-orm/*': [...newest('drizzle-orm/*/index.d.ts'), ...newest('drizzle-orm/*.d.ts')],
        '#drizzle-databases': [join(here, 'newest/drizzle-databases.ts')],
      }
      expect(await compile(ON_EVERY_VERSION, { paths })).toMatchObject(CLEAN)
    })

    test('code that never calls fetchUsing emits the same declarations', async () => {
      const emit = async (imports) => {
        const settings = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: '..', outDir: 'out' }
        const result = await compile(['../cases/no-trace.ts', 'imports.ts'], settings, {
          'imports.ts': `${imports}\nexport {}`,
        })
        expect(result).toMatchObject(CLEAN)
        return readFileSync(join(result.folder, 'out/cases/no-trace.d.ts'), 'utf8')
      }
      expect(await emit("import 'fetchmode/kysely'\nimport 'fetchmode/knex'")).toBe(await emit(''))
    })

    test.each(['kysely', 'knex', 'drizzle', 'pg'])(
      'a shaped query of %s can be exported, from ESM and from CommonJS',
      async (host) => {
        const [imports, query] = EXPORTED[host]
        const choices = [
          "'unique', { key: 'a' }",
          "'row', { omit: ['b'] }",
          "'group'",
          "'tuple', { value: ['a', 'b'] }",
          "'columnar'",
          "'named'",
          "'tree', { key: 'a', parent: 'b' }",
          "'group', { key: (row) => row.a, value: (row) => ({ b: row.b }) }",
          "'nest', { children: { all: { prefix: 'c_' } } }",
          "'nest', { children: { all: { prefix: 'c_' } }, value: (parent) => parent }",
          "'tree', { key: 'a', parent: 'b', omit: ['b'] }",
          "'tree', { key: 'a', parent: 'b', into: Folder }",
        ]
        const exports = choices.map(
          (choice, index) => `export const query${index} = () => ${query}.fetchUsing(${choice})`,
        )
        const source = `${imports}\nexport class Folder { a = 0 }\n${exports.join('\n')}
      export const made = <Made,>(value: () => Made) => ${query}.fetchUsing('column', { value })
      import { from } from 'fetchmode'
      export const byId = <Row extends { id: number }>(rows: Row[]) => from(rows).fetchUsing('unique', { key: 'id' })
      export const stream = query0().stream()
      export const page = query0().page(1, { by: 'a' })
      export const exact: Promise<Map<number, { a: number }>> = query0().execute()`
        const settings = { noEmit: false, declaration: true, outDir: 'out' }
        for (const file of ['app.mts', 'app.cts'])
          expect(await compile([file], settings, { [file]: source }, true)).toMatchObject(CLEAN)
      },
    )
  },
)
