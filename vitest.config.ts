import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const oldest = join(import.meta.dirname, 'test/oldest/package.json')
const OLDEST = /^(kysely|knex|drizzle-orm|pg|pg-cursor|mysql2)(\/|$)/
const CONFORMANCE = ['test/conformance/*.test.ts', 'test/drivers/values.test.ts']
const FAULTS = 'test/faults/faults.test.ts'
const VARIANTS = 'test/package/variants.test.ts'
const TYPES = ['test/drivers/{export-types,paging-cursors,paging-orders}.test.ts']
const PAGING = 'test/drivers/paging-{property,queries}.test.ts'
/** These install packages, start further servers or try thousands of cases. */
const LONG = [
  'test/package/install.test.ts',
  'test/faults/{pgpool,soak,stopping}.test.ts',
  'test/drivers/{paging-settings,renamed}.test.ts',
  PAGING,
]

const project = (name: string, include: string[], more: object = {}, env: object = {}) => ({
  test: { name, include, env: { FETCHMODE_VARIANT: name, ...env }, testTimeout: 30_000, hookTimeout: 60_000, ...more },
})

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
      {
        ...project(
          'oldest',
          [
            'test/{conformance,drivers,hosts}/*.test.ts',
            'test/surroundings/{context,wrappers}.test.ts',
            VARIANTS,
            FAULTS,
          ],
          { exclude: ['**/renamed.test.ts'] },
        ),
        // The tests and the built package both import the oldest supported versions.
        plugins: [
          {
            name: 'oldest-versions',
            enforce: 'pre',
            resolveId(id, importer) {
              return OLDEST.test(id) && importer !== oldest ? this.resolve(id, oldest, { skipSelf: true }) : null
            },
          },
        ],
      },
      project('traced', CONFORMANCE, { setupFiles: ['test/support/traced-setup.ts'] }),
      project('neon', [...CONFORMANCE, FAULTS]),
      project('east', [...CONFORMANCE, VARIANTS], {}, { TZ: 'Pacific/Auckland' }),
      project('west', [...CONFORMANCE, VARIANTS], {}, { TZ: 'America/St_Johns' }),
      ...['mysql-5.7', 'mysql-9.6'].map((name) => onServer(name, [...CONFORMANCE, ...TYPES, PAGING, FAULTS])),
      onServer('postgres-14', TYPES),
    ],
  },
})
