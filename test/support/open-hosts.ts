import { openBare } from './open-bare.ts'
import { openDrizzle } from './open-drizzle.ts'
import { openKnex } from './open-knex.ts'
import { openKysely } from './open-kysely.ts'

/*
 * Each opener gives the same face to its host:
 *   query(sql)       the host's builder for a SELECT
 *   raw(sql)         hand-written SQL, where the host can shape it
 *   rows(sql)        what the host gives for that SELECT without fetchUsing
 *   run(sql)         a statement, without fetchUsing
 *   transaction(fn)  the same face inside a transaction
 *   busy(), close()
 *
 * The paths: `direct`; `fallback`, on a driver whose internals are hidden (SQLite's are not used);
 * `hooked`, with a result hook that needs whole rows; `portable`, on a dialect that is not ours;
 * `node-sqlite`, the direct path on Node's built-in driver; `postgres-js`, that on postgres.js; `template`, the same
 * from one of its templates.
 */
export const HOSTS = {
  kysely: { open: openKysely, paths: ['direct', 'fallback', 'hooked', 'portable', 'postgres-js'] },
  knex: { open: openKnex, paths: ['direct', 'fallback', 'hooked', 'portable'] },
  drizzle: { open: openDrizzle, paths: ['direct', 'fallback', 'portable', 'postgres-js'] },
  bare: { open: openBare, paths: ['direct', 'fallback', 'node-sqlite', 'postgres-js', 'template'] },
}
