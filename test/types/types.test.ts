import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { attempt, COMPILERS, ROOT } from '../support/processes.ts'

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

describe.each(Object.entries(COMPILERS))(
  'TypeScript %s, against the built declarations',
  { timeout: 120_000 },
  (_, compiler) => {
    /** Compiles in a scratch folder, with the settings of the cases. */
    async function compile(files, compilerOptions = {}, sources = {}, installed = false) {
      const folder = mkdtempSync(join(here, 'scratch-'))
      onTestFinished(() => rmSync(folder, { recursive: true }))
      // Only a package in node_modules has files that declarations cannot name.
      for (const part of installed ? ['dist', 'package.json'] : [])
        cpSync(join(ROOT, part), join(folder, 'node_modules/fetchmode', part), { recursive: true })
      for (const [name, source] of Object.entries(sources)) writeFileSync(join(folder, name), source)
      writeFileSync(
        join(folder, 'tsconfig.json'),
        JSON.stringify({ extends: '../tsconfig.json', compilerOptions, include: files }),
      )
      const { code, output } = await attempt(process.execPath, [compiler, '-p', folder, '--pretty', 'false'])
      return { code, output, folder }
    }
    const CLEAN = { code: 0, output: '' }

    test('every mode has its exact type, and misuse does not compile', async () => {
      expect(await compile(['../cases'])).toMatchObject(CLEAN)
    })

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
      expect(
        await compile(
          [
            '../cases/kysely.ts',
            '../cases/knex.ts',
            '../cases/drizzle.ts',
            '../cases/drizzle-relations.ts',
            '../cases/graphs.ts',
            '../cases/trees.ts',
          ],
          {
            paths,
          },
        ),
      ).toMatchObject(CLEAN)
    })

    test('the types hold on the newest hosts', async () => {
      const newest = (path) => [join(ROOT, 'test/newest/node_modules', path)]
      const paths = {
        kysely: newest('kysely/dist/index.d.ts'),
        'drizzle-orm': newest('drizzle-orm/index.d.ts'),
        'drizzle-orm/*': [...newest('drizzle-orm/*/index.d.ts'), ...newest('drizzle-orm/*.d.ts')],
        '#drizzle-databases': [join(here, 'newest/drizzle-databases.ts')],
      }
      const files = ['kysely', 'drizzle', 'drizzle-relations', 'graphs', 'trees'].map((name) => `../cases/${name}.ts`)
      expect(await compile(files, { paths })).toMatchObject(CLEAN)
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
          "'nest', { children: { all: { prefix: 'c_' } } }",
          "'nest', { children: { all: { prefix: 'c_' } }, value: (parent) => parent }",
          "'tree', { key: 'a', parent: 'b', omit: ['b'] }",
          "'tree', { key: 'a', parent: 'b', into: Folder }",
        ]
        const exports = choices.map(
          (choice, index) => `export const query${index} = () => ${query}.fetchUsing(${choice})`,
        )
        const source = `${imports}\nexport class Folder { a = 0 }\n${exports.join('\n')}
      export const stream = query0().stream()
      export const page = query0().page(1, { by: 'a' })
      export const exact: Promise<Map<number, { a: number }>> = query0().execute()`
        const settings = { noEmit: false, declaration: true, outDir: 'out' }
        for (const file of ['app.mts', 'app.cts'])
          expect(await compile([file], settings, { [file]: source }, true)).toMatchObject(CLEAN)
      },
    )

    test('a typo gives a short error that shows it', async () => {
      const typos = {
        usrname: "{ key: 'usrname' }",
        pasword: "{ omit: ['pasword'] }",
        kye: "{ kye: 'id' }",
        'profile.town': "{ value: 'profile.town' }",
      }
      const source = `import 'fetchmode/kysely'
      declare const db: import('kysely').Kysely<import('../cases/schema.js').Database>
      ${Object.values(typos)
        .map((options) => `db.selectFrom('users').selectAll().fetchUsing('group', ${options})`)
        .join('\n')}`
      const lines = (await compile(['typos.ts'], {}, { 'typos.ts': source })).output.trim().split('\n')
      expect(lines).toEqual(Object.keys(typos).map((typo) => expect.stringContaining(typo)))
      expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(600)
    })
  },
)
