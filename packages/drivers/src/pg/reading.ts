import { isObject } from '../../../core/src/guards.ts'
import type { Fetch } from '../../../core/src/run/fetch.ts'
import { onlyReads } from '../../../core/src/sql/only-reads.ts'
import { Pacer } from '../pacer.ts'
import { Canceller } from '../stopping.ts'
import { requestCancel } from './cancel.ts'
import { guardErrors } from './error-guard.ts'
import {
  type Connection,
  mayBeInTransaction,
  type QueryConfig,
  type RowDescription,
  type WireClient,
} from './internals.ts'
import type { RowTarget } from './message-splitter.ts'
import { Portal } from './portal.ts'
import { RowDecoder } from './row-decoder.ts'
import { tapSocket } from './socket-tap.ts'
import { SocketValve } from './socket-valve.ts'

const ignore = (): void => {}

/** One statement on a pg client, from its submission to the moment the connection is free. */
export class Reading implements RowTarget {
  readonly #client: WireClient
  readonly #config: QueryConfig
  readonly #fetch: Fetch
  readonly #settle: (failure: { error: unknown } | undefined) => void
  readonly #pacer: Pacer | undefined
  readonly #unguard: () => void
  #tap: ReturnType<typeof tapSocket>
  #decoder: RowDecoder | undefined
  #portal: Portal | undefined
  #canceller: Canceller | undefined
  #parserFailure: { error: unknown } | undefined
  #inTransaction = true
  #submitted = false
  #ended = false
  #rows = 0
  #valve: SocketValve | undefined
  #cancelling = false

  constructor(
    client: WireClient,
    config: QueryConfig,
    fetch: Fetch,
    settle: (failure: { error: unknown } | undefined) => void,
  ) {
    this.#client = client
    this.#config = config
    this.#fetch = fetch
    this.#settle = settle
    this.#pacer = fetch.streaming ? new Pacer(fetch, () => this.#pace()) : undefined
    this.#unguard = guardErrors(client)
  }

  get streaming(): boolean {
    return this.#fetch.streaming
  }

  get usesPortal(): boolean {
    return this.#fetch.streaming && !this.#client.pipeline
  }

  /** Whether rows are still wanted. */
  get active(): boolean {
    return !this.#fetch.stopped && !this.#parserFailure && !this.#ended
  }

  /** It is the statement's turn on the connection. */
  start({ stream }: Connection): void {
    this.#submitted = true
    this.#inTransaction = mayBeInTransaction(this.#client)
    this.#fetch.interrupt = () => this.#interrupt()
    this.#tap = this.#client.pipeline ? undefined : tapSocket(stream)
  }

  openPortal(connection: Connection): void {
    this.#portal = new Portal(connection)
  }

  /** Tells whether the rows will be decoded here. If not, pg parses them and `cells` takes them. */
  describe({ fields, length }: RowDescription): boolean {
    if (!this.active) return this.#tap?.splitter.claimRows(length, this) ?? false
    const wanted = this.#fetch.open({ names: fields.map((field) => field.name) }, fields)
    if (fields.some((field) => field.format === 'binary') || !this.#tap?.splitter.claimRows(length, this)) return false
    const types = this.#config.types ?? this.#client
    this.guard(() => {
      this.#decoder = new RowDecoder(
        fields.map((field) => types.getTypeParser(field.dataTypeID, 'text')),
        wanted,
      )
    })
    return true
  }

  row(bytes: Buffer, start: number): void {
    if (!this.#decoder) return
    try {
      this.cells(this.#decoder.decode(bytes, start))
    } catch (error) {
      this.#parserFailed(error)
    }
  }

  cells(cells: readonly unknown[]): void {
    this.#rows++
    this.#fetch.row(cells)
    this.#pacer?.tick()
  }

  /** Runs code that calls the user's parsers, whose errors fail the statement as they do in pg. */
  guard(work: () => void): void {
    try {
      work()
    } catch (error) {
      this.#parserFailed(error)
    }
  }

  suspended(): void {
    this.#portal?.suspended(this.#rows)
    this.#pacer?.tick()
  }

  /** The server has sent the last row, or an error. */
  completed(): void {
    this.#portal?.close()
  }

  /** pg is done with the statement. After an error from the server, ReadyForQuery has yet to come. */
  end(error: unknown): void {
    if (this.#ended) return
    this.#ended = true
    this.#decoder = undefined
    this.#fetch.interrupt = undefined
    this.#portal?.close()
    this.#pace()
    const failure = this.#parserFailure ?? (error ? { error } : undefined)
    const fromServer = isObject(error) && typeof error.severity === 'string'
    if (error && !fromServer && this.#submitted) {
      // A client-side time-out: rows may go on arriving, and pg's parser must get no half message.
      this.#client.connection.prependOnceListener('readyForQuery', () => this.#tap?.release())
    } else {
      this.#tap?.release()
    }
    if (!error) this.#unguard()
    else if (this.#submitted && !this.#canceller) this.#fetch.mustReport = this.#inTransaction || !this.#onlyReads()
    if (!error && !this.#canceller) this.#settle(failure)
    else
      Promise.all([this.#canceller?.done(), error && this.#recover(fromServer)]).then(() =>
        this.#settle(this.#fetch.leftQuietly ? undefined : failure),
      )
  }

  /**
   * A fatal error is followed by the socket closing, and any other by ReadyForQuery. Waiting for either keeps a dying
   * connection out of the pool. The severity would tell them apart, but it is in the server's language.
   */
  #recover(fromServer: boolean): Promise<void> | undefined {
    const { connection } = this.#client
    if (!fromServer) {
      connection.once('readyForQuery', this.#unguard)
      return undefined
    }
    return new Promise((resolve) => {
      const done = (): void => {
        connection.off('readyForQuery', done).off('end', done)
        if (!connection.stream.destroyed) this.#unguard()
        resolve()
      }
      if (connection.stream.destroyed) resolve()
      else connection.on('readyForQuery', done).on('end', done)
    })
  }

  #parserFailed(error: unknown): void {
    if (!this.active) return
    this.#parserFailure = { error }
    this.#interrupt()
  }

  #pace(): void {
    const behind = this.active && this.#pacer?.behind === true
    if (behind || this.#cancelling) this.#valve ??= new SocketValve(this.#client.connection.stream, () => this.#pace())
    this.#valve?.set(behind, this.#portal !== undefined, this.#cancelling)
    if (this.active && !behind) this.#portal?.readOn()
  }

  #onlyReads(): boolean {
    return onlyReads(this.#config.text, 'postgres')
  }

  /** While the socket is paused, pg sees no ReadyForQuery, and so sends no other statement for the request to hit. */
  async #cancel(): Promise<void> {
    this.#cancelling = true
    this.#pace()
    try {
      await requestCancel(this.#client)
    } finally {
      this.#cancelling = false
      this.#pace()
    }
  }

  #interrupt(): void {
    this.#decoder = undefined
    this.#portal?.close()
    this.#pace()
    // A cancelled statement fails its transaction, which only an aborted buffered fetch may do. A write is
    // left to finish unless it is aborted, or its effect would depend on timing.
    const allowed = this.#fetch.aborted
      ? !(this.#inTransaction && this.#fetch.streaming)
      : !this.#inTransaction && this.#onlyReads()
    if (!allowed || this.#client.pipeline) return
    this.#canceller ??= new Canceller({
      ended: () => this.#ended,
      cancel: () => this.#cancel(),
      giveUp: () => {
        if (!this.#inTransaction) this.#client.end().catch(ignore)
      },
    })
  }
}
