import { FetchModeError, type Source } from '@fetchmode/core/host'
import { fallbackSource, requireUnchanged } from '@fetchmode/drivers'
import { engineOf } from './direct.ts'
import type { Builder } from './internals.ts'
import { requireReturningRows, requireRows } from './responses.ts'

/** For a Knex whose inner parts are not as we know them. Its builder cannot be copied, so it has to stay as it is. */
export function knexFallback(builder: Builder, mismatch: string): Source {
  const asBuilt = builder.toQuery()
  return fallbackSource(mismatch, engineOf(builder.client), async () => {
    requireUnchanged(asBuilt, builder.toQuery(), mismatch)
    const query = builder.toSQL()
    requireReturningRows(query)
    if (query.method === 'pluck')
      throw new FetchModeError('UNSUPPORTED', `pluck() cannot be shaped, because ${mismatch}. Use select().`)
    const response = await builder.then()
    return { rows: query.method === 'first' ? [response ?? []].flat() : requireRows(response), sql: query.sql }
  })
}
