import type { Engine, Fetch, Lazy } from '@fetchmode/core/host'
import { DRIVERS, InFlight, runsOwnCode, type StandIn } from '@fetchmode/drivers'
import { CLIENT_PROTOTYPE, type Client, dispose, type QueryObject } from './internals.ts'

/** By Knex's name for the driver. */
const STAND_INS = new Map<string, Lazy<{ readonly standIn: StandIn }>>([
  ['pg', DRIVERS.pg],
  ['pgnative', DRIVERS.pg],
  ['mysql2', DRIVERS.mysql2],
  ['better-sqlite3', DRIVERS.sqlite],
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

/** The prototype of the dialect that Knex has for a client, below any subclass of the application's. */
export function stockOf(client: Client): Client {
  let dialect: Client = Object.getPrototypeOf(client)
  for (let base = Object.getPrototypeOf(dialect); base && base !== CLIENT_PROTOTYPE; base = Object.getPrototypeOf(base))
    if (isDirect(base)) dialect = base
  return dialect
}

/** Whether a method of the client is Knex's own. For a dialect that we do not know, that dialect's counts as such. */
export function isStock(client: Client, method: string): boolean {
  return runsOwnCode(client, stockOf(client), method)
}

const isRetired = (connection: object): boolean => DRIVERS.pg.module?.isRetired(connection) === true

/** By the id of their query, which survives a hook that copies the query. */
const fetches = new InFlight<string, Fetch>()
const patched = new WeakSet<object>()

/** Sends a query through the client with all its events and hooks. The driver's rows go to the fetch. */
export async function queryDirectly(
  client: Client,
  connection: object,
  query: QueryObject,
  fetch: Fetch,
  fromPool: boolean,
): Promise<unknown> {
  const driver = STAND_INS.get(client.driverName)
  if (!driver?.module) await driver?.load()
  if (fromPool && client.driverName === 'pg') DRIVERS.pg.loaded.noteFromPool(connection)
  patchQuery(stockOf(client))
  fetches.add(query.__knexQueryUid, fetch)
  try {
    return await client.query(connection, query)
  } finally {
    fetches.delete(query.__knexQueryUid)
    if (isRetired(connection)) dropFromPool(client, connection)
  }
}

/**
 * Has the pool close a connection that a cancel request may still reach. Knex logs its own way to do that as a
 * connection error. So from the first such case on, the pool's `validate` is wrapped, for the life of the pool.
 */
function dropFromPool({ pool }: Client, connection: object): void {
  const validate = pool?.validate
  if (!pool || !validate) dispose(connection)
  else if (!patched.has(pool)) {
    patched.add(pool)
    pool.validate = (candidate) => !isRetired(candidate) && validate.call(pool, candidate)
  }
}

/**
 * Wraps `_query` of Knex's own dialect, below any subclass: what those send beside the query is not ours.
 * The patch is made at the first fetch, and stays for the life of the process.
 */
function patchQuery(dialect: Client): void {
  if (patched.has(dialect)) return
  patched.add(dialect)
  const stock = dialect._query
  dialect._query = function (connection, query) {
    const fetch = fetches.isEmpty ? undefined : fetches.get(query.__knexQueryUid)
    const standIn = fetch && STAND_INS.get(this.driverName)?.loaded.standIn(connection, fetch)
    if (!fetch || !standIn) return stock.call(this, connection, query)
    fetch.claim()
    const response = stock.call(this, standIn, query)
    return 'done' in standIn ? response.then((result) => standIn.done?.then(() => result) ?? result) : response
  }
}
