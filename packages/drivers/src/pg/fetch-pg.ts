import { type Fetch, isList, isObject, severalResults, toList } from '@fetchmode/core/host'
import { type Answer, Errand } from '../errand.ts'
import { hasPlainQuery, overridesQuery } from '../wrappers.ts'
import { typeOf } from './cells.ts'
import { guardErrors } from './error-guard.ts'
import {
  isNative,
  isPool,
  isWireClient,
  neonSubclasses,
  noteFromPool,
  type Pool,
  type PublicClient,
  type QueryConfig,
  sendsByHttp,
  type WireClient,
} from './internals.ts'
import { watchQueues } from './queue.ts'

/** The arguments of `query`, in the form that the host chose. */
interface PgCall {
  readonly config: string | QueryConfig
  readonly values: unknown
  readonly byCallback: boolean
}

/** Runs a statement on a pg client or pool and pushes its rows into `fetch`. Settles when the client is free again. */
export function fetchPg(target: PublicClient, call: PgCall, fetch: Fetch): Promise<void> {
  if (!isPool(target)) return send(target, call, fetch)
  if (hasPlainQuery(target, neonSubclasses(target)) && !sendsByHttp(target)) return borrow(target, call, fetch)
  watchQueues(target.Client)
  return send(target, call, fetch)
}

/** What `pool.query` does, with the client in our hands. */
async function borrow(pool: Pool, call: PgCall, fetch: Fetch): Promise<void> {
  const client = await pool.connect()
  noteFromPool(client)
  guardErrors(client)
  let discard = false
  try {
    await send(client, { ...call, byCallback: true }, fetch)
  } catch (error) {
    // The statement may have left a failed transaction, or still be running after a time-out.
    discard = true
    throw error
  } finally {
    client.release(discard)
  }
}

function send(target: PublicClient, call: PgCall, fetch: Fetch): Promise<void> {
  if (fetch.stopped) return Promise.resolve()
  const wire = isWireClient(target)
  const plainNative = !wire && isNative(target)
  if (wire) watchQueues(target.constructor)
  const given = typeof call.config === 'string' ? { text: call.config } : call.config
  const wrapper = wire ? (overridesQuery(target) ? 'connection' : 'none') : plainNative ? 'none' : 'outer'
  const errand = new Errand(fetch, 'postgres', given.text, call.values ?? given.values, wrapper)

  const invoke = (config: string | QueryConfig): Promise<unknown> => {
    const { values } = errand
    const args = typeof config === 'string' || call.values ? [config, values] : [{ ...config, values }]
    if (!call.byCallback) return Promise.resolve(target.query(...args))
    return new Promise((resolve, reject) => {
      const callback = (error: unknown, result: unknown): void => (error ? reject(error) : resolve(result))
      errand.callback = callback
      target.query(...args, callback)
    })
  }
  const timeout = wire && fetch.streaming && (given.query_timeout || target.connectionParameters.query_timeout)
  if (timeout) {
    const config = typeof call.config === 'string' ? call.config : { ...given, query_timeout: undefined }
    return errand.run(() => untilFirstRows(target, errand, timeout, () => invoke(config)), answerOf)
  }
  // As arrays, pg-native's rows keep a repeated name.
  return errand.run(() => invoke(plainNative ? { ...given, rowMode: 'array' } : call.config), answerOf)
}

/** pg's `query_timeout` runs to the last row, and so would fail a slow consumer. A stream gets a timer of its own. */
function untilFirstRows(
  { connectionParameters }: WireClient,
  errand: Errand,
  timeout: number,
  invoke: () => Promise<unknown>,
): Promise<unknown> {
  const timer = setTimeout(() => errand.fetch.rows > 0 || errand.fail(new Error('Query read timeout')), timeout)
  const own = connectionParameters.query_timeout
  connectionParameters.query_timeout = false
  try {
    return invoke().finally(() => clearTimeout(timer))
  } finally {
    connectionParameters.query_timeout = own
  }
}

/** Several statements give an array of results. */
function answerOf(results: unknown): Answer {
  const hasColumns = (result: unknown): result is Answer =>
    isObject(result) && isList(result.rows) && (!isList(result.fields) || result.fields.length > 0)
  const [only, second] = toList(results).filter(hasColumns)
  if (second) throw severalResults()
  return only
    ? { rows: only.rows, fields: only.fields, rowAsArray: only.rowAsArray, typeOf }
    : { rows: undefined, fields: undefined }
}
