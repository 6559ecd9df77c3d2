import { isObject } from '../../../core/src/guards.ts'
import type { Fetch } from '../../../core/src/run/fetch.ts'
import { fetchMysql2 } from './fetch-mysql2.ts'
import { type PoolConnection, type QueryOptions, unwrapped } from './internals.ts'

const READ_ONLY_ERRORS = [1290, 1792, 1836]

/** Runs a statement on a connection, or on one that it borrows from a pool. Both may be of the promise API. */
export async function fetchMysql2Borrowing(
  connectionOrPool: object,
  options: QueryOptions,
  values: unknown,
  fetch: Fetch,
): Promise<void> {
  const target = unwrapped(connectionOrPool)
  if (!('getConnection' in target)) return fetchMysql2(target, options, values, fetch)
  const connection = await new Promise<PoolConnection>((resolve, reject) => {
    target.getConnection((error, borrowed) => (error ? reject(error) : resolve(borrowed)))
  })
  try {
    await fetchMysql2(connection, options, values, fetch)
  } catch (error) {
    // As `pool.query` does, so that the pool finds the new primary after a failover.
    if (isObject(error) && READ_ONLY_ERRORS.includes(Number(error.errno))) connection.destroy()
    throw error
  } finally {
    connection.release()
  }
}
