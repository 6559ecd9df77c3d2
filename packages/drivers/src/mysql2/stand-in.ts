import { type Detail, type Fetch, isList, isObject, severalResults } from '@fetchmode/core/host'
import { isProxy } from '#platform'
import { switchedOff } from '../adapting/direct-switch.ts'
import { hasPlainQuery } from '../checks/wrappers.ts'
import {
  type Answer,
  type Done,
  type Driver,
  promiseOf,
  type Queryable,
  QueryCall,
  type Style,
  type Wrapper,
} from '../server/query-call.ts'
import { originOf, typeOf, zoneOf } from './column-kinds.ts'
import { ConnectionState } from './connection-state.ts'
import { asQueryable, type Connection, type Pool, type QueryOptions, unwrapped } from './internals.ts'
import { watchQueues } from './queue.ts'

type Callback = (error: unknown, rows?: [], fields?: []) => void

const READ_ONLY_ERRORS = [1290, 1792, 1836]

const MYSQL2: Driver = {
  engine: 'mysql',
  answerOf,
  argumentsOf: (result) => (isList(result) ? result : []),
  typeOf,
  originOf,
}

/**
 * The stand-in for a mysql2 connection or pool, of the callback or the promise API.
 * With no host to go by, `guessesStyle` lets an object that mysql2 has not made answer in either style.
 */
export function mysql2StandIn(connectionOrPool: object, fetch: Fetch, guessesStyle = false): Mysql2StandIn {
  return new Mysql2StandIn(asQueryable(connectionOrPool), fetch, guessesStyle)
}

class Mysql2StandIn {
  readonly #given: Queryable
  readonly #fetch: Fetch
  readonly #guessesStyle: boolean

  constructor(given: Queryable, fetch: Fetch, guessesStyle: boolean) {
    this.#given = given
    this.#fetch = fetch
    this.#guessesStyle = guessesStyle
  }

  query(options: string | QueryOptions, values: unknown, callback?: Callback): Promise<unknown> | undefined {
    if (!callback) return promiseOf([[], []], (done) => this.#run(options, values, 'promise', done))
    this.#run(options, values, 'callback', (error, failed) => (failed ? callback(error) : callback(null, [], [])))
    return undefined
  }

  #run(options: string | QueryOptions, values: unknown, hostsStyle: Style, done: Done): void {
    const given = this.#given
    const { kind, target, promised } = unwrapped(given)
    const plain = !promised || hasPlainQuery(given)
    const off = switchedOff()
    if (kind === 'connection' && plain) this.#sendOn(target, options, values, done)
    else if (kind === 'connection' && !off) {
      watchQueues(target)
      // A Proxy wraps every method alike. A `query` that is overridden by name is there to see the rows.
      const wrapper = isProxy?.(given) ? 'connection' : 'outer'
      this.#send(given, options, values, 'promise', wrapper, done, ConnectionState.of(target).mismatch)
    } else if (kind === 'pool' && plain && (hasPlainQuery(target) || !('query' in target))) {
      this.#borrow(target, options, values, done)
    } else {
      if (kind === 'pool' && !off) watchLoans(target)
      const style = promised ? 'promise' : kind === 'pool' ? 'callback' : this.#guessesStyle ? 'either' : hostsStyle
      this.#send(given, options, values, style, 'outer', done, off)
    }
  }

  /** What `pool.query` does, with the connection in our hands. */
  #borrow(pool: Pool, options: string | QueryOptions, values: unknown, done: Done): void {
    const { scope } = this.#fetch.run
    pool.getConnection((refusal, connection) => {
      if (refusal) return done(refusal, true)
      const release: Done = (error, failed) => {
        // So that the pool finds the new primary after a failover.
        if (isObject(error) && READ_ONLY_ERRORS.includes(Number(error.errno))) connection.destroy()
        connection.release()
        done(error, failed)
      }
      // mysql2 takes a dead connection out of its pool only after it has failed the command.
      const ended: Done = (error, failed) =>
        failed ? queueMicrotask(() => release(error, true)) : release(error, false)
      scope.runInAsyncScope(() => this.#sendOn(connection, options, values, ended))
    })
  }

  #sendOn(connection: Connection, options: string | QueryOptions, values: unknown, done: Done): void {
    const off = switchedOff()
    if (off) {
      this.#readWhole(connection, options, values, done, off)
      return
    }
    const { wrapped, mismatch } = ConnectionState.of(connection)
    watchQueues(connection)
    this.#send(connection, options, values, 'callback', wrapped ? 'connection' : 'none', done, mismatch)
  }

  /** By the documented API alone. As arrays, the driver's rows keep a repeated name. A wrapper may expect objects. */
  #readWhole(connection: Connection, options: string | QueryOptions, values: unknown, done: Done, off: string): void {
    const given: QueryOptions = typeof options === 'string' ? { sql: options } : options
    if (this.#fetch.run.stopped || !hasPlainQuery(connection) || (given.nestTables ?? connection.config.nestTables)) {
      this.#send(connection, options, values, 'callback', 'outer', done, off)
      return
    }
    const zone = zoneOf(given, connection.config)
    const zoned = (field: object): Detail => ({ ...typeOf(field), zone: zone === 'local' ? undefined : zone })
    const call = new QueryCall(this.#fetch, { ...MYSQL2, typeOf: zoned }, given.sql, values ?? given.values, 'outer')
    call.mismatch = off
    call.asArrays = true
    call.send(connection, [{ ...given, rowsAsArray: true }, call.values], 'callback', done)
  }

  #send(
    target: Queryable,
    options: string | QueryOptions,
    values: unknown,
    style: Style,
    wrapper: Wrapper,
    done: Done,
    mismatch: string | undefined,
  ): void {
    if (this.#fetch.run.stopped) {
      done(undefined, false)
      return
    }
    const isText = typeof options === 'string'
    const own = values ?? (isText ? undefined : options.values)
    const call = new QueryCall(this.#fetch, MYSQL2, isText ? options : options.sql, own, wrapper)
    call.mismatch = mismatch
    // A tracer writes its comment into the options.
    call.send(target, [isText ? options : { ...options }, call.values], style, done)
  }
}

const watchedPools = new WeakSet<Pool>()

/** A pool shows the class of its connections only by lending one. */
function watchLoans(pool: Pool): void {
  if (!watchedPools.has(pool)) pool.once?.('acquire', watchQueues)
  watchedPools.add(pool)
}

/** A procedure, or several statements, give an array of results and an array of their fields. */
function answerOf(rows: unknown, fields: unknown): Answer {
  if (!isList(rows)) return { rows: undefined, fields: undefined }
  if (!isList(fields)) return { rows, fields: undefined }
  if (fields.every(isNamed)) return { rows, fields }
  const [only, second] = rows.flatMap((part, index) => (isList(part) ? [answerOf(part, fields[index])] : []))
  if (second) throw severalResults()
  return only ?? answerOf(undefined, undefined)
}

function isNamed(field: unknown): field is { name: string } {
  return isObject(field) && typeof field.name === 'string'
}
