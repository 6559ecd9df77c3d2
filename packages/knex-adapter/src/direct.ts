import { overriding } from '../../core/src/overriding.ts'
import type { Fetch } from '../../core/src/run/fetch.ts'
import type { Engine } from '../../core/src/sql/tokens.ts'
import { sqliteStandIn } from '../../drivers/src/better-sqlite3/stand-in.ts'
import { mysql2StandIn } from '../../drivers/src/mysql2/stand-in.ts'
import { pgStandIn } from '../../drivers/src/pg/stand-in.ts'
import type { StandIn } from '../../drivers/src/stand-in.ts'
import type { Client, QueryObject } from './internals.ts'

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

/** Fetches by the id of their query, which survives a hook that copies the query. */
const fetches = new Map<string, Fetch>()
const equipped = new WeakSet<Client>()

/** Sends a query through the client with all its events and hooks. The driver's rows go to `fetch`. */
export async function queryDirectly(
  client: Client,
  connection: object,
  query: QueryObject,
  fetch: Fetch,
): Promise<unknown> {
  if (!equipped.has(client)) equip(client)
  fetches.set(query.__knexQueryUid, fetch)
  try {
    return await client.query(connection, query)
  } finally {
    fetches.delete(query.__knexQueryUid)
  }
}

function equip(client: Client): void {
  equipped.add(client)
  const own = Object.hasOwn(client, '_query') ? client._query : undefined
  function _query(this: Client, connection: object, query: QueryObject): Promise<unknown> {
    // Looked up each time, so that a later change of the prototype still applies.
    const stock: Client['_query'] = own ?? Object.getPrototypeOf(client)._query
    const fetch = fetches.size > 0 ? fetches.get(query.__knexQueryUid) : undefined
    const standIn = fetch && STAND_INS.get(this.driverName)?.(connection, fetch)
    if (!standIn) return stock.call(this, connection, query)
    const response = stock.call(this, overriding(connection, standIn), query)
    return response.then((result) => standIn.done?.then(() => result) ?? result)
  }
  Object.defineProperty(client, '_query', { value: _query, writable: true, configurable: true })
}
