import { type Fetch, isList, isObject, severalResults } from '@fetchmode/core/host'
import { type Answer, Errand, type Wrapper } from '../errand.ts'
import { hasPlainQuery, overridesQuery } from '../wrappers.ts'
import { typeOf } from './column-kinds.ts'
import {
  type Connection,
  type Pool,
  type PoolConnection,
  type Queryable,
  type QueryOptions,
  unwrapped,
} from './internals.ts'
import { watchQueues } from './queue.ts'

const READ_ONLY_ERRORS = [1290, 1792, 1836]

/** The arguments of `query`. */
interface Mysql2Call {
  readonly options: string | QueryOptions
  readonly values: unknown
  /** How to call something that is not mysql2's own. Without a host to tell, it may answer either way. */
  readonly byCallback: boolean | undefined
}

/**
 * Runs a statement on a mysql2 connection or pool, of the callback or the promise API, and pushes its rows into
 * `fetch`. Settles when the connection is free.
 */
export function fetchMysql2(given: Queryable, call: Mysql2Call, fetch: Fetch): Promise<void> {
  const { kind, target, promised } = unwrapped(given)
  if (!promised || hasPlainQuery(given)) {
    if (kind === 'connection') return sendOn(target, call, fetch)
    if (kind === 'pool' && (hasPlainQuery(target) || !('query' in target))) return borrow(target, call, fetch)
  }
  if (kind === 'connection') watchQueues(target)
  else if (kind === 'pool') watchLoans(target)
  return send(given, { ...call, byCallback: kind === 'other' ? call.byCallback : !promised }, fetch, 'outer')
}

/** What `pool.query` does, with the connection in our hands. */
async function borrow(pool: Pool, call: Mysql2Call, fetch: Fetch): Promise<void> {
  const connection = await new Promise<PoolConnection>((resolve, reject) => {
    pool.getConnection((error, borrowed) => (error ? reject(error) : resolve(borrowed)))
  })
  try {
    await sendOn(connection, call, fetch)
  } catch (error) {
    // So that the pool finds the new primary after a failover.
    if (isObject(error) && READ_ONLY_ERRORS.includes(Number(error.errno))) connection.destroy()
    throw error
  } finally {
    connection.release()
  }
}

const watchedPools = new WeakSet<Pool>()

/** A pool shows the class of its connections only by lending one. */
function watchLoans(pool: Pool): void {
  if (!watchedPools.has(pool)) pool.once?.('acquire', watchQueues)
  watchedPools.add(pool)
}

function sendOn(connection: Connection, call: Mysql2Call, fetch: Fetch): Promise<void> {
  watchQueues(connection)
  return send(connection, { ...call, byCallback: true }, fetch, overridesQuery(connection) ? 'connection' : 'none')
}

function send(target: Queryable, call: Mysql2Call, fetch: Fetch, wrapper: Wrapper): Promise<void> {
  if (fetch.stopped) return Promise.resolve()
  // A tracer writes its comment into the options.
  const options = typeof call.options === 'string' ? call.options : { ...call.options }
  const [sql, own] = typeof options === 'string' ? [options] : [options.sql, options.values]
  const errand = new Errand(fetch, 'mysql', sql, call.values ?? own, wrapper)
  const invoke = (): Promise<unknown> => {
    if (call.byCallback === false) return Promise.resolve(target.query(options, errand.values))
    return new Promise((resolve, reject) => {
      const callback = (error: unknown, ...result: unknown[]): void => (error ? reject(error) : resolve(result))
      errand.callback = callback
      const returned = target.query(options, errand.values, callback)
      if (returned instanceof Promise) returned.then(call.byCallback ? undefined : resolve, reject)
    })
  }
  return errand.run(invoke, answerOf)
}

/** A procedure, or several statements, give an array of results and an array of their fields. */
function answerOf(result: unknown): Answer {
  const [rows, fields] = isList(result) ? result : []
  if (!isList(rows)) return { rows: undefined, fields: undefined }
  if (!isList(fields)) return { rows, fields: undefined }
  if (fields.every(isNamed)) return { rows, fields, typeOf }
  const [only, second] = rows.flatMap((part, index) => (isList(part) ? [answerOf([part, fields[index]])] : []))
  if (second) throw severalResults()
  return only ?? answerOf(undefined)
}

function isNamed(field: unknown): field is { name: string } {
  return isObject(field) && typeof field.name === 'string'
}
