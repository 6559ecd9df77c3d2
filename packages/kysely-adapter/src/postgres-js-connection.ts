import { type Fetch, FetchModeError, isObject } from '@fetchmode/core/host'
import {
  backendOf,
  connectionClosed,
  endsSession,
  isInactive,
  isVersion3,
  type Query,
  type QueryOptions,
  type Reservation,
  type Result,
  reopen,
  requestCancel,
  type Sql,
  send,
} from '@fetchmode/drivers/postgres'
import { CompiledQuery, type DatabaseConnection, type QueryResult } from 'kysely'
import { FETCHES } from './connections.ts'

type ProvideConnection = (use: (connection: DatabaseConnection) => Promise<void>) => Promise<void>

const WRITES: readonly unknown[] = ['INSERT', 'UPDATE', 'DELETE', 'MERGE']
const ignore = (): void => {}

/** Only raw SQL without values may hold several statements. */
function optionsFor({ query, parameters }: CompiledQuery): QueryOptions {
  return query.kind.endsWith('QueryNode') || parameters.length > 0 ? { prepare: true, simple: false } : {}
}

/** After a session has ended in mid-result, the next result of 3.4 on that connection starts with empty slots. */
function rowsOf(result: Result): unknown[] {
  return 0 in result ? Array.from(result) : Array.from(result).filter((_, index) => index in result)
}

/** A reserved connection of postgres.js, or of Bun's `SQL`, from the moment that Kysely takes it to its release. */
export class PostgresJSConnection implements DatabaseConnection {
  readonly #reservation: Reservation
  readonly #pool: Sql
  readonly #control: Sql | undefined
  #running: Query | undefined
  #cancelling: Promise<unknown> | undefined
  #backend: unknown
  #inTransaction = false
  #knownLoss: { readonly error: unknown } | undefined

  constructor(reservation: Reservation, pool: Sql, control: Sql | undefined) {
    this.#reservation = reservation
    this.#pool = pool
    this.#control = control
  }

  get lost(): boolean {
    return this.#loss !== undefined
  }

  async executeQuery<Row>(compiled: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.#cancelling) await this.#cancelling
    try {
      const fetch = FETCHES.get(compiled)
      if (fetch && !this.#isBun) return await this.#shape(compiled, fetch)
      fetch?.notePortable("Bun's SQL gives whole results")
      return this.#resultOf(compiled, await this.#start(compiled, optionsFor(compiled)))
    } catch (error) {
      throw this.#noted(error)
    } finally {
      this.#running = undefined
    }
  }

  async *streamQuery<Row>(compiled: CompiledQuery, rows = 1): AsyncIterableIterator<QueryResult<Row>> {
    const fetch = FETCHES.get(compiled)
    if (fetch) {
      if (this.#isBun) fetch.notes.buffered = true
      yield await this.executeQuery(compiled)
      return
    }
    if (this.#isBun) throw new FetchModeError('UNSUPPORTED', "Bun's SQL cannot stream.")
    if (!Number.isInteger(rows) || rows <= 0) throw new RangeError('chunkSize must be a positive integer')
    if (this.#cancelling) await this.#cancelling
    try {
      const query = this.#start(compiled, {})
      const batches = query.cursor(rows)[Symbol.asyncIterator]()
      for (let next = await batches.next(); !next.done; next = await batches.next()) {
        let left = true
        try {
          yield { rows: rowsOf(next.value) as Row[] }
          left = false
        } finally {
          // After the connection has closed, a cursor of 3.4 ends as if it had given all rows, and leaving it crashes.
          if (isVersion3(query) && !next.value.command && isInactive(query)) this.#noted(connectionClosed())
          else if (left) await batches.return?.()
        }
        if (this.#loss) throw this.#loss.error
      }
    } catch (error) {
      throw this.#noted(error)
    } finally {
      this.#running = undefined
    }
  }

  /** Bun's `SQL` does not tell its server process, and cannot cancel by itself. */
  async collectSessionInfo(): Promise<void> {
    if (!this.#isBun || this.#backend !== undefined) return
    const [row] = await this.#reservation.sql.unsafe('select pg_backend_pid() as pid', [])
    this.#backend = isObject(row) ? row.pid : undefined
  }

  async cancelQuery(provide: ProvideConnection): Promise<void> {
    const running = this.#running
    if (!running) return
    if (this.#isBun) return this.#signalBackend('cancel', provide)
    const request = requestCancel(running)
    this.#cancelling = request.catch(ignore)
    await request
  }

  async killSession(provide: ProvideConnection): Promise<void> {
    if (!this.#running) return
    this.#backend ??= backendOf(this.#running)
    // The cancel frees this connection, which may be the only one that `provide` has.
    if (this.#backend === undefined || (!this.#control && this.#pool.options?.max === 1))
      return this.cancelQuery(provide)
    await this.#signalBackend('terminate', provide)
  }

  async release(): Promise<void> {
    if (this.#cancelling) await this.#cancelling
    this.#reservation.release(this.lost)
  }

  get #loss(): { readonly error: unknown } | undefined {
    if (this.#reservation.connection?.isTakenBack()) this.#knownLoss ??= { error: connectionClosed() }
    return this.#knownLoss
  }

  get #isBun(): boolean {
    return this.#pool.options?.adapter !== undefined
  }

  #start({ sql, parameters }: CompiledQuery, options: QueryOptions): Query {
    if (this.#loss) throw this.#loss.error
    this.#running = this.#reservation.sql.unsafe(sql, [...parameters], options)
    this.#reservation.watch(this.#running)
    return this.#running
  }

  async #shape(compiled: CompiledQuery, fetch: Fetch): Promise<QueryResult<never>> {
    fetch.claim()
    const link = { transaction: this.#inTransaction ? 'open' : 'none', held: true } as const
    const make = (more: QueryOptions): Query => this.#start(compiled, { ...optionsFor(compiled), ...more })
    try {
      await send({ make, text: () => compiled.sql, link, pool: this.#pool }, fetch)
    } catch (error) {
      if (this.#running && isVersion3(this.#running) && !endsSession(error)) await this.#untilReady()
      throw error
    }
    return { rows: [] }
  }

  /**
   * Early versions of 3.4 report an error before the server is ready again. A prepared statement that is sent just then
   * never settles if one of its values cannot be encoded. An empty statement succeeds even in a failed transaction.
   */
  async #untilReady(): Promise<void> {
    if (!this.lost) await this.#reservation.sql.unsafe('', []).catch((error) => this.#noted(error))
  }

  #resultOf<Row>({ sql, query }: CompiledQuery, result: Result): QueryResult<Row> {
    const { command, count } = result
    if (query.kind === 'RawNode') this.#inTransaction ||= /\b(begin|start)\b/i.test(sql)
    // By this row, Kysely knows that the server has rolled a failed transaction back in place of committing it.
    const rows = sql === 'commit' && command === 'ROLLBACK' ? [{ command }] : rowsOf(result)
    return { numAffectedRows: WRITES.includes(command) ? BigInt(count ?? 0) : undefined, rows: rows as Row[] }
  }

  #noted(error: unknown): unknown {
    if (!endsSession(error) || this.#knownLoss) return error
    this.#knownLoss = { error }
    reopen(this.#pool)
    return error
  }

  async #signalBackend(action: 'cancel' | 'terminate', provide: ProvideConnection): Promise<void> {
    const running = this.#running
    const text = `select pg_${action}_backend(${Number(this.#backend)})`
    const request = async (run: () => Promise<unknown>): Promise<void> => {
      if (this.#running !== running) return
      const sent = run()
      this.#cancelling = sent.catch(ignore)
      await sent
      // The query fails when the session ends, unless it was done just before.
      if (action === 'terminate' && !this.#running)
        this.#knownLoss ??= { error: new Error('The session has been ended.') }
    }
    const control = this.#control
    if (control) await request(() => control.unsafe(text, []))
    else await provide((connection) => request(() => connection.executeQuery(CompiledQuery.raw(text))))
  }
}
