import { describe, onTestFinished } from 'vitest'
import { isPostgresJs } from './drivers.ts'
import { opened } from './engines.ts'
import { HOSTS } from './open-hosts.ts'
import { VARIANT } from './variant.ts'

export { HOSTS }

/** A host that is closed when the current test ends. */
export function openForTest(name, database, options = {}) {
  const host = HOSTS[name].open(database, options)
  onTestFinished(() => host.close())
  return host
}

export function exists(path, engine) {
  if (isPostgresJs(path)) return engine === 'postgres' && VARIANT !== 'neon' && VARIANT !== 'traced'
  return path !== (engine === 'sqlite' ? 'fallback' : 'node-sqlite')
}

/** Whether a query meets anything that the variant changes. Any other would only repeat its run in `current`. */
export function differs(name, path, engine) {
  // Both drivers of SQLite stay as they are.
  if (VARIANT === 'oldest') return name !== 'bare' || engine !== 'sqlite'
  // Knex, pg and mysql2 have no newer generation.
  if (VARIANT === 'newest') return name === 'kysely' || name === 'drizzle' || isPostgresJs(path)
  // The tracer patches Knex, pg and mysql2.
  if (VARIANT === 'traced') return name === 'knex' || engine !== 'sqlite'
  return true
}

/** Declares a suite for each host and path. */
export function onHosts(database, declare, { paths = undefined, ...options } = {}) {
  for (const [name, { open, paths: possible }] of Object.entries(HOSTS)) {
    for (const path of possible) {
      if ((paths && !paths.includes(path)) || !exists(path, database.engine)) continue
      if (!differs(name, path, database.engine)) continue
      describe(`${name} ${path}`, () => {
        const host = opened(() => open(database, { ...options, path }))
        declare(Object.assign(host, { name, path, seesCells: path !== 'hooked' && path !== 'portable' }))
      })
    }
  }
}
