import { isList, noColumns, type Source } from '@fetchmode/core/host'
import { portableSource, requireUnchanged } from '@fetchmode/drivers'
import type { Builder } from './internals.ts'

/**
 * For a Drizzle whose inner parts are not as we know them. Its builder cannot be copied, so it has to stay as it is.
 */
export function plainSource(builder: Builder, mismatch: string): Source {
  const written = (): string => {
    const { sql, params } = builder.toSQL()
    return JSON.stringify([sql, params], (_, value) => (typeof value === 'bigint' ? String(value) : value))
  }
  const asBuilt = written()
  return portableSource(mismatch, undefined, async () => {
    requireUnchanged(asBuilt, written(), mismatch)
    if (!('union' in builder) && !/\breturning\b/.test(builder.toSQL().sql)) throw noColumns()
    const rows = await builder.execute()
    if (!isList(rows)) throw noColumns()
    return { rows }
  })
}
