import type { Engine, Fetch } from '@fetchmode/core/host'
import { InFlight, type StandIn } from '@fetchmode/drivers'
import { sqliteStandIn } from '@fetchmode/drivers/better-sqlite3'
import { mysql2StandIn } from '@fetchmode/drivers/mysql2'
import { isRetired, pgStandIn } from '@fetchmode/drivers/pg'
import { type Client, dispose, type QueryObject } from './internals.ts'

const STAND_INS = new Map<string, StandIn>([
  ['pg', pgStandIn],
  ['pgnative', pgStandIn],
  ['mysql2', mysql2StandIn],
  ['better-sqlite3', sqliteStandIn],
])

const ENGINES = new Map<string, Engine>([
  ['postgresql', 'postgres'],
  ['mysql', 'mysql'],
  ['sqlite3', 'sqlite'],
])

export function engineOf(client: Client): Engine | undefined {
  return ENGINES.get(client.dialect)
}

export function isDirect(client: Client): boolean {
  return STAND_INS.has(client.driverName)
}

/** By the id of their query, which survives a hook that copies the query. */
const fetches = new InFlight<string, Fetch>()
const patched = new WeakSet<object>()

/** Sends a query through the client with all its events and hooks. The driver's rows go to the fetch. */
export async function queryDirectly(
  client: Client,
  connection: object,
  query: QueryObject,
  fetch: Fetch,
): Promise<unknown> {
  patchQuery(Object.getPrototypeOf(client))
  fetches.add(query.__knexQueryUid, fetch)
  try {
    return await client.query(connection, query)
  } finally {
    fetches.delete(query.__knexQueryUid)
    if (isRetired(connection)) dispose(connection)
  }
}

/**
 * Wraps `_query` of Knex's own dialect, below any subclass: what those send beside the query is not ours.
 * The patch is made at the first fetch, and stays for the life of the process.
 */
function patchQuery(dialect: Client): void {
  if (patched.has(dialect)) return
  patched.add(dialect)
  const base: Client = Object.getPrototypeOf(dialect)
  if (isDirect(base)) {
    patchQuery(base)
    return
  }
  const stock = dialect._query
  dialect._query = function (connection, query) {
    const fetch = fetches.isEmpty ? undefined : fetches.get(query.__knexQueryUid)
    const standIn = fetch && STAND_INS.get(this.driverName)?.(connection, fetch)
    if (!fetch || !standIn) return stock.call(this, connection, query)
    fetch.claim()
    const response = stock.call(this, standIn, query)
    return 'done' in standIn ? response.then((result) => standIn.done?.then(() => result) ?? result) : response
  }
}
