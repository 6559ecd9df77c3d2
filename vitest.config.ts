import { join } from 'node:path'
import { defineConfig, type Plugin } from 'vitest/config'

const CONFORMANCE = ['test/conformance/*.test.ts', 'test/drivers/values.test.ts']
const FAULTS = 'test/faults/faults.test.ts'
const VARIANTS = 'test/package/variants.test.ts'
const TYPES = ['test/drivers/{exact-exports,export-types,paging-cursors,paging-orders,typed-files}.test.ts']
const DATES = 'test/drivers/dates.test.ts'
const RELATIONAL = 'test/hosts/drizzle-relational.test.ts'
const POSTGRES_JS = 'test/drivers/{postgres-js,postgres-js-sharing,wide-rows}.test.ts'
const DRIZZLE_POSTGRES_JS = 'test/hosts/drizzle-postgres-js.test.ts'
const PAGING = 'test/drivers/paging-{property,queries}.test.ts'
/** These install packages, start further servers or try thousands of cases. */
const LONG = [
  'test/package/{install,small-heap}.test.ts',
  'test/faults/{huge-files,pgpool,soak,stopping}.test.ts',
  'test/drivers/{paging-settings,renamed}.test.ts',
  PAGING,
]

const project = (name: string, include: string[], more: object = {}, env: object = {}) => ({
  test: { name, include, env: { FETCHMODE_VARIANT: name, ...env }, testTimeout: 30_000, hookTimeout: 60_000, ...more },
})

/** The tests and the built package both import these packages from the workspace `test/<folder>`. */
function withVersions(folder: string, packages: string[], settings: { test: object }) {
  const manifest = join(import.meta.dirname, 'test', folder, 'package.json')
  const moved = new RegExp(`^(${packages.join('|')})(/|$)`)
  const plugin: Plugin = {
    // Vitest shares transformed modules between projects whose plugins have the same names.
    name: `${folder}: ${packages}`,
    enforce: 'pre',
    resolveId(id, importer) {
      return moved.test(id) && importer !== manifest ? this.resolve(id, manifest, { skipSelf: true }) : null
    },
  }
  // These have to import the same Kysely as we do.
  const server = { deps: { inline: ['kysely-postgres-js', '@libsql/kysely-libsql'] } }
  return { test: { ...settings.test, server }, plugins: [plugin] }
}

const onServer = (name: string, include: string[]) =>
  project(name, [...include, VARIANTS], { globalSetup: 'test/support/version-setup.ts' })

export default defineConfig({
  test: {
    // Most tests wait for a server, so the default of one worker fewer than there are cores wastes time.
    maxWorkers: '100%',
    globalSetup: 'test/support/global-setup.ts',
    projects: [
      project('current', ['test/**/*.test.ts'], { exclude: ['**/node_modules/**', ...LONG] }),
      project('long', LONG),
      withVersions(
        'oldest',
        ['kysely', 'knex', 'drizzle-orm', 'pg', 'pg-cursor', 'postgres', 'mysql2'],
        project(
          'oldest',
          [
            'test/{conformance,drivers,hosts}/*.test.ts',
            'test/surroundings/{context,wrappers}.test.ts',
            VARIANTS,
            FAULTS,
          ],
          { exclude: ['**/renamed.test.ts'] },
        ),
      ),
      withVersions(
        'newest',
        ['kysely', 'drizzle-orm', 'postgres'],
        project('newest', [...CONFORMANCE, ...TYPES, DATES, POSTGRES_JS, 'test/hosts/*.test.ts', VARIANTS, FAULTS], {
          exclude: ['**/{knex,orms,early-patches}.test.ts'],
        }),
      ),
      // Each generation of Drizzle reads postgres.js in its own way, so each meets the other version of it too.
      withVersions('newest', ['drizzle-orm'], project('drizzle-newest', [DRIZZLE_POSTGRES_JS, POSTGRES_JS, VARIANTS])),
      withVersions('newest', ['postgres'], project('postgres-js-4', [DRIZZLE_POSTGRES_JS, VARIANTS])),
      project('traced', CONFORMANCE, { setupFiles: ['test/support/traced-setup.ts'] }),
      project('neon', [...CONFORMANCE, FAULTS]),
      project('east', [...CONFORMANCE, VARIANTS], {}, { TZ: 'Pacific/Auckland' }),
      project('west', [...CONFORMANCE, VARIANTS], {}, { TZ: 'America/St_Johns' }),
      ...['mysql-5.7', 'mysql-9.6'].map((name) =>
        onServer(name, [...CONFORMANCE, ...TYPES, PAGING, FAULTS, RELATIONAL]),
      ),
      onServer('postgres-14', TYPES),
      // Drizzle's relations need LATERAL, which MariaDB lacks.
      withVersions('newest', ['drizzle-orm'], onServer('mysql-9.6-newest', [RELATIONAL])),
    ],
  },
})
