import type { Fetch } from '../../../core/src/run/fetch.ts'
import { fetchPg } from './fetch-pg.ts'
import { noteFromPool, type PublicClient, type QueryConfig } from './internals.ts'

interface Pool extends PublicClient {
  readonly totalCount: number
  connect(): Promise<PublicClient & { release(discard: boolean): void }>
}

function isPool(clientOrPool: PublicClient): clientOrPool is Pool {
  return 'totalCount' in clientOrPool
}

/** Runs a statement on a client, or on one that it borrows from a pool. */
export function fetchPgBorrowing(clientOrPool: PublicClient, config: QueryConfig, fetch: Fetch): Promise<void> {
  return isPool(clientOrPool) ? fetchFromPool(clientOrPool, config, fetch) : fetchPg(clientOrPool, config, fetch)
}

async function fetchFromPool(pool: Pool, config: QueryConfig, fetch: Fetch): Promise<void> {
  const client = await pool.connect()
  noteFromPool(client)
  let discard = false
  try {
    await fetchPg(client, config, fetch)
  } catch (error) {
    // As `pool.query` does: the statement may have left a failed transaction, or still be running after a time-out.
    discard = true
    throw error
  } finally {
    client.release(discard)
  }
}
