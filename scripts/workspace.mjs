import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

/** The source of each entry point in package.json, under packages/. */
export const ENTRIES = {
  index: 'core/src/index.ts',
  kysely: 'kysely-adapter/src/index.ts',
  knex: 'knex-adapter/src/index.ts',
  drizzle: 'drizzle-adapter/src/index.ts',
  ...Object.fromEntries(
    ['pg', 'postgres', 'mysql2', 'better-sqlite3', 'node-sqlite'].map((name) => [name, `drivers/src/${name}/query.ts`]),
  ),
}

/** The file that a name such as `@fetchmode/core/host` stands for. npm links no workspace on a git install. */
export function sourceOf(specifier) {
  const [, folder, ...rest] = specifier.split('/')
  const { exports } = readJson(`packages/${folder}/package.json`)
  return join(folder, exports[['.', ...rest].join('/')] ?? exports['./*'].replace('*', rest.join('/')))
}
