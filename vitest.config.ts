import { globSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { defineConfig, type Plugin } from 'vitest/config'

const VALUES = 'test/drivers/values.test.ts'
const CONFORMANCE = ['test/conformance/*.test.ts', VALUES]
const TYPE_CHECKS = 'test/types/*.test.ts'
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
  'test/package/{compose,install,small-heap}.test.ts',
  'test/faults/{huge-files,pgpool,soak,stopping}.test.ts',
  'test/drivers/{paging-settings,renamed}.test.ts',
  PAGING,
]

/**
 * These files share a process, and so load the hosts once. Every other file gets a new process. A file may be listed
 * if it undoes what it patches, and tests nothing that happens only at an import or at a driver's first query.
 */
const SHARING = [
  ...CONFORMANCE,
  ...TYPES,
  PAGING,
  TYPE_CHECKS,
  VARIANTS,
  'test/core/{export,from,fuzz,internals,parquet,shape,xlsx}.test.ts',
  'test/drivers/{copied-cells,copied-exports,mysql2,paging-parsers,paging-settings,pg,split-bytes,tls}.test.ts',
  'test/faults/{faults,files,pgbouncer,pgpool,slow-consumer,soak,stopping}.test.ts',
  'test/hosts/{drizzle,drizzle-postgres-js,drizzle-relational,exclude,kept-rows,knex,kysely}.test.ts',
  'test/hosts/{paging-misreadings,snapshots,warnings}.test.ts',
]
/** These load no package from `test/oldest` or `test/newest`, or only in a program that chooses its own. */
const WITHOUT_HOSTS = [
  'test/drivers/{better-sqlite3,node-sqlite,renamed}.test.ts',
  'test/hosts/{early-patches,orms}.test.ts',
]
/** The other files of conformance have no dates, or choose their own zones. */
const WITH_DATES = ['test/conformance/{keyset,modes,pages,paging}.test.ts', VALUES]
/** These shape the integers and texts of a plain SELECT, to which we add no SQL. They come alike from each version. */
const ONLY_SHAPING = ['test/conformance/{chinook,equivalence,pdo}.test.ts']
const ON_EACH_MYSQL = [...CONFORMANCE, ...TYPES, PAGING, FAULTS, RELATIONAL, VARIANTS]

const filesOf = (patterns: string[]) => globSync(patterns, { cwd: import.meta.dirname, exclude: ['**/node_modules'] })

interface Settings {
  exclude?: string[]
  env?: Record<string, string>
  setupFiles?: string[]
  versions?: Plugin
}

/** A variant is two projects: `<name>`, and `<name>:shared` for its files that share a process. */
function variant(name: string, include: string[], { exclude = [], env, setupFiles = [], versions }: Settings = {}) {
  const [excluded, sharing] = [filesOf(exclude), filesOf(SHARING)]
  const files = filesOf(include).filter((file) => !excluded.includes(file))
  const project = (isolate: boolean) => ({
    plugins: versions ? [versions] : [],
    test: {
      name: isolate ? name : `${name}:shared`,
      include: files.filter((file) => sharing.includes(file) !== isolate),
      isolate,
      setupFiles: isolate ? setupFiles : [...setupFiles, 'test/support/shared-setup.ts'],
      env: {
        FETCHMODE_VARIANT: name,
        // The programs that tests start load the same packages hundreds of times.
        NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules/.cache/compiled'),
        ...env,
      },
      server: {
        // Node loads the build by itself, unless its imports are to be moved. These two have to import our Kysely.
        deps: versions ? { inline: ['kysely-postgres-js', '@libsql/kysely-libsql'] } : { external: [/\/dist\/esm\//] },
      },
      testTimeout: 30_000,
      hookTimeout: 60_000,
    },
  })
  return [project(true), project(false)].filter(({ test }) => test.include.length > 0)
}

/** The tests and the built package both import these packages from the workspace `test/<folder>`. */
function versions(folder: string, packages: string[]): Plugin {
  const manifest = join(import.meta.dirname, 'test', folder, 'package.json')
  const moved = new RegExp(`^(${packages.join('|')})(/|$)`)
  return {
    // Vitest shares transformed modules between projects whose plugins have the same names.
    name: `${folder}: ${packages}`,
    enforce: 'pre',
    resolveId(id, importer) {
      return moved.test(id) && importer !== manifest ? this.resolve(id, manifest, { skipSelf: true }) : null
    },
  }
}

export default defineConfig({
  test: {
    // Many tests wait for a server or a timer, so one more worker than there are cores keeps them all busy.
    maxWorkers: availableParallelism() + 1,
    globalSetup: 'test/support/global-setup.ts',
    projects: [
      variant('current', ['test/**/*.test.ts'], { exclude: LONG }),
      variant('long', LONG),
      variant('older-typescript', [TYPE_CHECKS]),
      variant(
        'oldest',
        [
          'test/{conformance,drivers,hosts}/*.test.ts',
          'test/surroundings/{context,wrappers}.test.ts',
          VARIANTS,
          FAULTS,
        ],
        {
          exclude: WITHOUT_HOSTS,
          versions: versions('oldest', ['kysely', 'knex', 'drizzle-orm', 'pg', 'pg-cursor', 'postgres', 'mysql2']),
        },
      ),
      variant('newest', [...CONFORMANCE, ...TYPES, DATES, POSTGRES_JS, 'test/hosts/*.test.ts', VARIANTS, FAULTS], {
        // The first has only Knex, and the second only a bare pg, mysql2 or better-sqlite3.
        exclude: [...WITHOUT_HOSTS, 'test/hosts/knex.test.ts', 'test/drivers/export-types.test.ts'],
        versions: versions('newest', ['kysely', 'drizzle-orm', 'postgres']),
      }),
      // Each generation of Drizzle reads postgres.js in its own way, so each meets the other version of it too.
      variant('drizzle-newest', [DRIZZLE_POSTGRES_JS, POSTGRES_JS, VARIANTS], {
        versions: versions('newest', ['drizzle-orm']),
      }),
      variant('postgres-js-4', [DRIZZLE_POSTGRES_JS, VARIANTS], { versions: versions('newest', ['postgres']) }),
      variant('traced', CONFORMANCE, { setupFiles: ['test/support/traced-setup.ts'] }),
      variant('neon', [...CONFORMANCE, FAULTS]),
      variant('east', [...WITH_DATES, VARIANTS], { env: { TZ: 'Pacific/Auckland' } }),
      variant('west', [...WITH_DATES, VARIANTS], { env: { TZ: 'America/St_Johns' } }),
      variant('mysql-8.4', [
        ...ON_EACH_MYSQL,
        DATES,
        'test/drivers/{copied-cells,copied-exports,mysql2,split-bytes}.test.ts',
        'test/hosts/{drizzle,exclude,knex,kysely,paging-misreadings,warnings}.test.ts',
      ]),
      variant('mysql-5.7', ON_EACH_MYSQL, { exclude: ONLY_SHAPING }),
      variant('mysql-9.6', ON_EACH_MYSQL, { exclude: ONLY_SHAPING }),
      // Drizzle's relations need LATERAL, which MariaDB and MySQL 5.7 lack.
      ...['mysql-8.4-newest', 'mysql-9.6-newest'].map((name) =>
        variant(name, [RELATIONAL, VARIANTS], { versions: versions('newest', ['drizzle-orm']) }),
      ),
      variant('postgres-14', [...TYPES, VARIANTS]),
    ].flat(),
  },
})
