import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { attempt, COMPILERS, ROOT } from '../support/processes.ts'

const here = import.meta.dirname

describe.each(Object.entries(COMPILERS))(
  'TypeScript %s, against the built declarations',
  { timeout: 120_000 },
  (_, compiler) => {
    /** Compiles in a scratch folder, with the settings of the cases. */
    async function compile(files, compilerOptions = {}, sources = {}) {
      const folder = mkdtempSync(join(here, 'scratch-'))
      onTestFinished(() => rmSync(folder, { recursive: true }))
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
      }
      expect(await compile(['../cases/kysely.ts', '../cases/knex.ts', '../cases/drizzle.ts'], { paths })).toMatchObject(
        CLEAN,
      )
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

    test('a shaped query can be exported, from ESM and from CommonJS', async () => {
      const source = `import 'fetchmode/kysely'
      import 'fetchmode/knex'
      import type { Knex } from 'knex'
      import type { Kysely } from 'kysely'
      declare const db: Kysely<{ t: { a: number; b: string } }>
      declare const knex: Knex
      export const pairs = db.selectFrom('t').select(['a', 'b']).fetchUsing('group')
      export const exact: Promise<Map<number, { b: string }[]>> = pairs.execute()
      export const rows = knex<{ a: number }>('t').fetchUsing('row')
      export const stream = rows.stream()`
      for (const file of ['app.mts', 'app.cts']) {
        expect(
          await compile([file], { noEmit: false, declaration: true, outDir: 'out' }, { [file]: source }),
        ).toMatchObject(CLEAN)
      }
    })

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
