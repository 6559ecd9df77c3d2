import { hasReturning, isList, noColumns, type Source } from '@fetchmode/core/host'
import { fallbackSource, requireUnchanged } from '@fetchmode/drivers'
import type { Runnable } from './internals.ts'

/**
 * For a Drizzle whose inner parts are not as we know them. Its builder cannot be copied, so it has to stay as it is.
 */
export function drizzleFallback(builder: Runnable, mismatch: string, kind?: 'relational'): Source {
  const written = (): string => {
    const { sql, params } = builder.toSQL()
    return JSON.stringify([sql, params], (_, value) => (typeof value === 'bigint' ? String(value) : value))
  }
  const asBuilt = written()
  return fallbackSource(mismatch, undefined, async () => {
    requireUnchanged(asBuilt, written(), mismatch)
    if (!kind && !('union' in builder) && !hasReturning(builder.toSQL().sql)) throw noColumns()
    const rows = await builder.execute()
    if (!isList(rows)) throw noColumns()
    return { rows }
  })
}
