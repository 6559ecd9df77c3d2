import { described, invalidOption } from '@fetchmode/core/host'
import type { KyselyPlugin } from 'kysely'

export const KEEPS_ROWS = Symbol.for('fetchmode.kysely.keepsRows')

/**
 * Gives a plugin that stays on the direct path, on your word that it changes no rows. For a shaped query, its
 * `transformResult` is called once, with no rows.
 *
 * @example
 * const db = new Kysely<Database>({ dialect, plugins: [keepsRows(new TimingPlugin())] })
 */
export function keepsRows(plugin: KyselyPlugin): KyselyPlugin {
  if (typeof plugin?.transformQuery !== 'function' || typeof plugin.transformResult !== 'function') {
    throw invalidOption(`keepsRows() needs a Kysely plugin, not ${described(plugin)}.`)
  }
  const trusted: KyselyPlugin = {
    transformQuery: (args) => plugin.transformQuery(args),
    transformResult: (args) => plugin.transformResult(args),
  }
  return Object.assign(trusted, { [KEEPS_ROWS]: true })
}
