import { type Fetch, isObject, type Origin } from '@fetchmode/core/host'
import { columnTables, onlyReads } from '@fetchmode/core/sql'
import type { CancelOutcome } from '../server/canceller.ts'
import { ServerStatement } from '../server/server-statement.ts'
import { requestCancel } from './cancel.ts'
import { DataRowDecoder, originOf } from './cells.ts'
import type { ClientState } from './client-state.ts'
import { type Query, queueOf, type RowDescription, stock, type WireClient } from './internals.ts'
import type { MessageSplitter, RowTarget } from './message-splitter.ts'
import { Portal } from './portal.ts'
import { SocketValve } from './socket-valve.ts'

const QUERY_CANCELED = '57014'
const ignore = (): void => {}

type Hold = <Result>(client: WireClient, work: Promise<Result>) => Promise<Result>

/** One statement on a pg client. */
export class PgStatement extends ServerStatement implements RowTarget {
  readonly #client: WireClient
  readonly #query: Query
  readonly #hold: Hold
  readonly #state: ClientState
  #splitter: MessageSplitter | undefined
  #decoder: DataRowDecoder | undefined
  #portal: Portal | undefined
  #valve: SocketValve | undefined
  #fields: RowDescription['fields'] | undefined
  #inTransaction = true
  #cancelRequests = 0

  /** `hold` keeps the client's queue still until a promise has settled. */
  constructor(client: WireClient, state: ClientState, query: Query, fetch: Fetch, takesRows: boolean, hold: Hold) {
    super(fetch, takesRows)
    this.#client = client
    this.#query = query
    this.#hold = hold
    this.#state = state
    state.guardErrors()
  }

  get usesPortal(): boolean {
    return this.fetch.needs.streaming && !this.#client.pipeline
  }

  isOwnEmptyResult(rows: readonly unknown[]): boolean {
    return rows === this.#query._result.rows && rows.length === 0
  }

  /** It is the statement's turn on the connection. Tells whether it is still to be sent. */
  start(): boolean {
    if (!this.begin()) return false
    this.#inTransaction = this.#state.mayBeInTransaction
    if (this.takesRows && !this.#client.pipeline) this.#splitter = this.#state.splitter()
    this.#splitter?.start()
    return true
  }

  openPortal(): void {
    const { connection } = this.#client
    this.#portal = new Portal(connection, () => this.#splitter?.bytesRead ?? connection.stream.bytesRead)
  }

  describe(message: RowDescription): void {
    if (this.#portal && this.#fields) return
    const { fields } = message
    this.#fields = fields
    const textual = fields.every((field) => field.format !== 'binary')
    const claimed = textual && this.#splitter?.claimRows(message.length, this) === true
    const { fetch } = this
    if (!textual && fetch.needs.stored) fetch.notePortable('the client reads binary results')
    if (!this.active) return
    const decoder = new DataRowDecoder(fields, this.#query.types ?? this.#client, fetch.needs)
    const decodes = claimed || fetch.needs.stored
    this.#decoder = decoder
    this.inScope(() => {
      const names = fields.map((field) => field.name)
      const origin = (column: number): Origin | undefined => originOf(fields[column] ?? {})
      const selection = { sql: this.#query.text, engine: 'postgres', origin, columnTables } as const
      const wanted = fetch.open({
        names,
        fields,
        selection,
        detail: (column) => decoder.detail(column, decodes),
        sortValueReader: (column) => decoder.sortValueReader(column, decodes),
      })
      if (decodes) decoder.want(wanted)
      // Named by position, the properties of pg's row objects are our cells, and no name can come twice.
      else this.#query._result.addFields(fields.map((field, position) => ({ ...field, name: String(position) })))
    })
  }

  row(bytes: Buffer, start: number): void {
    if (!this.#decoder) return
    try {
      this.pushRow(this.#decoder.decode(bytes, start))
    } catch (error) {
      this.parserFailed(error)
    }
  }

  /** Takes a row that pg has split into the texts of its cells. */
  takeParsed(texts: readonly (string | null)[]): void {
    const decoder = this.#decoder
    if (!decoder) return
    this.inScope(() => {
      if (this.fetch.needs.stored) return this.pushRow(decoder.decodeSplit(texts))
      decoder.note(texts)
      const row = this.#query._result.parseRow(texts)
      this.pushRow(texts.map((text, position) => decoder.parsed(position, row[position], text)))
    })
  }

  suspended(): void {
    this.#portal?.suspended(this.fetch.notes.rows)
    this.endBatch()
  }

  /** A statement has sent its last row. The result that wrappers get says all that pg's would, but has no rows. */
  completed(message: unknown): void {
    this.#portal?.close()
    const result = this.#query._result
    if (!message || (this.#fields && result.fields === this.#fields)) return
    result.addCommandComplete(message)
    if (!this.#fields) return
    result.fields = this.#fields
    // The server counts only the rows of a portal's last batch.
    if (this.#portal) result.rowCount = this.fetch.notes.rows
  }

  /** pg is done with the statement. After an error from the server, ReadyForQuery has yet to come. */
  end(error: unknown): void {
    if (this.ended) return
    const sent = !this.queued
    const fromServer = isObject(error) && typeof error.severity === 'string'
    this.#decoder = undefined
    this.#portal?.close()
    // After a client-side time-out, rows may go on arriving, and pg's parser must get no half message.
    if (error && !fromServer && sent)
      this.#client.connection.prependOnceListener('readyForQuery', () => this.#splitter?.stop())
    else this.#splitter?.stop()
    if (!error) this.#state.unguardErrors()
    else if (sent && !this.cancelling && (this.#inTransaction || !this.#onlyReads())) this.fetch.run.noteRollback()
    // A proxy may acknowledge a request before it passes that on. Only its effect shows that it has arrived.
    if (this.#cancelRequests > (fromServer && error.code === QUERY_CANCELED ? 1 : 0)) this.#state.retire()
    this.conclude(error, error ? this.#recover(fromServer) : undefined)
    if (this.#valve) this.pace()
  }

  cancel(): Promise<CancelOutcome> {
    const client = this.#client
    // Losing a connection costs a pool little. Whoever has a session, a transaction or a query on it waits longer.
    const worthWaiting = (): boolean => !this.#state.pooled || this.#inTransaction || Boolean(queueOf(client)?.length)
    this.#cancelRequests++
    const attempt = async (): Promise<CancelOutcome> => {
      const outcome = await requestCancel(client, worthWaiting)
      if (outcome === 'unconfirmed') await this.#discard()
      return outcome
    }
    return this.#hold(client, attempt())
  }

  giveUp(): void {
    if (!this.#inTransaction) this.#discard()
  }

  protected pace(): void {
    const { behind } = this
    if (behind) this.#valve ??= new SocketValve(this.#client.connection.stream, () => this.pace())
    this.#valve?.set(behind, this.#portal !== undefined)
    if (this.active && !behind) this.#portal?.readOn()
  }

  protected discardRows(): void {
    this.#decoder = undefined
    this.#portal?.close()
    this.pace()
  }

  /** A cancelled statement fails its transaction, which only an aborted buffered fetch may do. */
  protected mayCancel(): boolean {
    if (this.#client.pipeline) return false
    if (this.fetch.run.aborted) return !(this.#inTransaction && this.fetch.needs.streaming)
    return !this.#inTransaction && this.#onlyReads()
  }

  #discard(): Promise<void> {
    const ended = this.#client.end().catch(ignore)
    // An idle client would say goodbye and wait for the answer, which a stalled proxy may never give.
    this.#client.connection.stream.destroy()
    return ended
  }

  /** pg's own methods call the callback, and so end the spans of tracers. */
  protected report(error: unknown): void {
    const query = this.#query
    // pg keeps the error of a parser that it ran itself for this moment.
    const failure = query._canceledDueToError || error
    if (failure) stock(query).handleError.call(query, failure, this.#client.connection)
    else stock(query).handleReadyForQuery.call(query, this.#client.connection)
  }

  /**
   * A fatal error is followed by the socket closing, and any other by ReadyForQuery. Waiting for either keeps a dying
   * connection out of the pool. The severity would tell them apart, but it is in the server's language.
   */
  #recover(fromServer: boolean): Promise<void> | undefined {
    const { connection } = this.#client
    if (!fromServer) {
      connection.once('readyForQuery', () => this.#state.unguardErrors())
      return undefined
    }
    return new Promise((resolve) => {
      const done = (): void => {
        connection.off('readyForQuery', done).off('end', done)
        if (!connection.stream.destroyed) this.#state.unguardErrors()
        resolve()
      }
      if (connection.stream.destroyed) resolve()
      else connection.on('readyForQuery', done).on('end', done)
    })
  }

  #onlyReads(): boolean {
    return onlyReads(this.#query.text, 'postgres')
  }
}
