import { type Fetch, isList, isObject, severalResults, toList } from '@fetchmode/core/host'
import { switchedOff } from '../adapting/direct-switch.ts'
import { hasPlainQuery } from '../checks/wrappers.ts'
import { type Answer, type Done, type Driver, promiseOf, QueryCall } from '../server/query-call.ts'
import { originOf, typeOf } from './cells.ts'
import { ClientState } from './client-state.ts'
import {
  asClient,
  isPool,
  neonSubclasses,
  type Pool,
  type PublicClient,
  type QueryConfig,
  sendsByHttp,
  type WireClient,
} from './internals.ts'
import { watchQueues } from './queue.ts'

type Callback = (error: unknown, result?: object) => void

const PG: Driver = { engine: 'postgres', answerOf, argumentsOf: (result) => [result], typeOf, originOf }

const emptyResult = (): object => ({ command: 'SELECT', rowCount: 0, rows: [], fields: [] })

/** The stand-in for a pg client or pool. */
export function pgStandIn(clientOrPool: object, fetch: Fetch): PgStandIn {
  return new PgStandIn(asClient(clientOrPool), fetch)
}

class PgStandIn {
  readonly #target: PublicClient
  readonly #fetch: Fetch

  constructor(target: PublicClient, fetch: Fetch) {
    this.#target = target
    this.#fetch = fetch
  }

  query(config: string | QueryConfig, second?: readonly unknown[] | Callback): Promise<object> | undefined {
    if (typeof second !== 'function') return promiseOf(emptyResult(), (done) => this.#run(config, second, false, done))
    this.#run(config, undefined, true, (error, failed) => (failed ? second(error) : second(null, emptyResult())))
    return undefined
  }

  #run(config: string | QueryConfig, values: unknown, byCallback: boolean, done: Done): void {
    const target = this.#target
    if (isPool(target) && !switchedOff()) {
      if (hasPlainQuery(target, neonSubclasses(target)) && !sendsByHttp(target)) {
        this.#borrow(target, config, values, done)
        return
      }
      if (target.Client) watchQueues(target.Client)
    }
    this.#send(target, config, values, byCallback, done)
  }

  /** What `pool.query` does, with the client in our hands. */
  #borrow(pool: Pool, config: string | QueryConfig, values: unknown, done: Done): void {
    const use = async (): Promise<void> => {
      const client = await pool.connect()
      const state = ClientState.of(client)
      state.noteFromPool()
      state.guardErrors()
      let discard = true
      try {
        await promiseOf(undefined, (sent) => this.#send(client, config, values, true, sent))
        discard = false
      } finally {
        // A statement that has failed may have left a failed transaction, or still be running after a time-out.
        client.release(discard)
      }
    }
    use().then(
      () => done(undefined, false),
      (error) => done(error, true),
    )
  }

  #send(target: PublicClient, config: string | QueryConfig, values: unknown, byCallback: boolean, done: Done): void {
    const fetch = this.#fetch
    if (fetch.run.stopped) {
      done(undefined, false)
      return
    }
    const state = ClientState.of(target)
    const off = switchedOff()
    const checked = off ? undefined : state.checked
    if (checked) watchQueues(checked.constructor)
    // As arrays, the driver's rows keep a repeated name. A wrapper may expect objects.
    const asArrays = off
      ? hasPlainQuery(target, isPool(target) ? neonSubclasses(target) : 0)
      : !checked && 'native' in target && !state.wrapped
    const given = typeof config === 'string' ? { text: config } : config
    const wrapper = checked ? (state.wrapped ? 'connection' : 'none') : asArrays && !off ? 'none' : 'outer'
    const call = new QueryCall(fetch, PG, given.text, values ?? given.values, wrapper)
    call.mismatch = off ?? state.mismatch
    call.asArrays = asArrays || given.rowMode === 'array'

    const timeout =
      checked && fetch.needs.streaming && (given.query_timeout || checked.connectionParameters.query_timeout)
    let sent = config
    if (timeout && typeof config !== 'string') sent = { ...config, query_timeout: undefined }
    else if (asArrays) sent = { ...given, rowMode: 'array' }
    const args = typeof sent === 'string' || values ? [sent, call.values] : [{ ...sent, values: call.values }]
    const style = byCallback ? 'callback' : 'promise'
    if (timeout) untilFirstRows(checked, call, timeout, (ended) => call.send(target, args, style, ended), done)
    else call.send(target, args, style, done)
  }
}

/**
 * pg's `query_timeout` runs to the last row, and so would fail a slow consumer. So the client's setting is switched off
 * while a stream is being sent, and the stream gets a timer of its own.
 */
function untilFirstRows(
  { connectionParameters }: WireClient,
  call: QueryCall,
  timeout: number,
  send: (done: Done) => void,
  done: Done,
): void {
  const timer = setTimeout(() => call.fetch.notes.rows > 0 || call.fail(new Error('Query read timeout')), timeout)
  const own = connectionParameters.query_timeout
  connectionParameters.query_timeout = false
  try {
    send((error, failed) => {
      clearTimeout(timer)
      done(error, failed)
    })
  } finally {
    connectionParameters.query_timeout = own
  }
}

function hasColumns(result: unknown): result is Answer {
  return isObject(result) && isList(result.rows) && (!isList(result.fields) || result.fields.length > 0)
}

/** Several statements give an array of results. */
function answerOf(results: unknown): Answer {
  if (hasColumns(results)) return results
  const [only, second] = toList(results).filter(hasColumns)
  if (second) throw severalResults()
  return only ?? { rows: undefined, fields: undefined }
}
