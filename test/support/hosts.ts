import { describe, onTestFinished } from 'vitest'
import { isPostgresJs } from './drivers.ts'
import { NEWEST, opened } from './engines.ts'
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

/** Declares a suite for each host and path. */
export function onHosts(database, declare, { paths = undefined, ...options } = {}) {
  for (const [name, { open, paths: possible }] of Object.entries(HOSTS)) {
    // Knex has no newer generation.
    if (NEWEST && name === 'knex') continue
    for (const path of possible) {
      if ((paths && !paths.includes(path)) || !exists(path, database.engine)) continue
      describe(`${name} ${path}`, () => {
        const host = opened(() => open(database, { ...options, path }))
        declare(Object.assign(host, { name, path, seesCells: path !== 'hooked' && path !== 'portable' }))
      })
    }
  }
}
