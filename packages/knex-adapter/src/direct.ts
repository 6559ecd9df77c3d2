import type { Engine } from '../../core/src/sql/tokens.ts'
import { sqliteStandIn } from '../../drivers/src/better-sqlite3/stand-in.ts'
import { mysql2StandIn } from '../../drivers/src/mysql2/stand-in.ts'
import { isRetired } from '../../drivers/src/pg/internals.ts'
import { pgStandIn } from '../../drivers/src/pg/stand-in.ts'
import type { Job, StandIn } from '../../drivers/src/stand-in.ts'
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
const jobs = new Map<string, Job>()
const equipped = new WeakSet<object>()

/** Sends a query through the client with all its events and hooks. The driver's rows go to the job's fetch. */
export async function queryDirectly(
  client: Client,
  connection: object,
  query: QueryObject,
  job: Job,
): Promise<unknown> {
  equip(Object.getPrototypeOf(client))
  jobs.set(query.__knexQueryUid, job)
  try {
    return await client.query(connection, query)
  } finally {
    jobs.delete(query.__knexQueryUid)
    if (isRetired(connection)) dispose(connection)
  }
}

/** Wraps `_query` of Knex's own dialect, below any subclass: what those send beside the query is not ours. */
function equip(dialect: Client): void {
  const base: Client = Object.getPrototypeOf(dialect)
  if (isDirect(base)) {
    equip(base)
    return
  }
  if (equipped.has(dialect)) return
  equipped.add(dialect)
  const stock = dialect._query
  dialect._query = function (connection, query) {
    const job = jobs.size > 0 ? jobs.get(query.__knexQueryUid) : undefined
    const standIn = job && STAND_INS.get(this.driverName)?.(connection, job.fetch)
    if (!job || !standIn) return stock.call(this, connection, query)
    job.taken = true
    const response = stock.call(this, standIn, query)
    return 'done' in standIn ? response.then((result) => standIn.done?.then(() => result) ?? result) : response
  }
}
