import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const oldest = join(import.meta.dirname, 'test/oldest/package.json')
const OLDEST = /^(kysely|knex|drizzle-orm|pg|pg-cursor|mysql2)(\/|$)/

export default defineConfig({
  test: {
    // Most tests wait for a server, so the default of one worker fewer than there are cores wastes time.
    maxWorkers: '100%',
    globalSetup: 'test/support/global-setup.ts',
    testTimeout: 30_000,
    hookTimeout: 60_000,
    projects: [
      { test: { name: 'current', include: ['test/**/*.test.ts'], testTimeout: 30_000, hookTimeout: 60_000 } },
      {
        // The same tests, with the tests and the built package both importing the oldest supported versions.
        plugins: [
          {
            name: 'oldest-versions',
            enforce: 'pre',
            resolveId(id, importer) {
              return OLDEST.test(id) && importer !== oldest ? this.resolve(id, oldest, { skipSelf: true }) : null
            },
          },
        ],
        test: {
          name: 'oldest',
          include: [
            'test/{conformance,drivers,hosts}/*.test.ts',
            'test/faults/faults.test.ts',
            'test/package/versions.test.ts',
          ],
          env: { FETCHMODE_OLDEST: '1' },
          testTimeout: 30_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
})
