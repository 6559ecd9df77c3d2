import type { Connection } from './internals.ts'

const FIRST_BATCH_ROWS = 128
const MOST_BATCH_ROWS = 16_384
const BATCH_BYTES = 512 * 1024
/** One batch is being read while the server makes the next. */
const IN_FLIGHT = 2

/**
 * The server-side cursor of a stream: the unnamed portal, read by Execute messages with a row limit.
 * No Sync is sent before the end, so PgBouncer keeps the server connection, and closing the portal early
 * neither drains the result nor harms a transaction.
 */
export class Portal {
  readonly #connection: Connection
  #batchRows = FIRST_BATCH_ROWS
  #inFlight = 0
  #closed = false
  #rows = 0
  readonly #bytesRead: () => number
  readonly #bytesAtStart: number

  constructor(connection: Connection, bytesRead: () => number) {
    this.#connection = connection
    this.#bytesAtStart = bytesRead()
    this.#bytesRead = bytesRead
    // Only a statement with rows may be executed twice, so reading ahead waits for the first batch.
    this.#request(1)
  }

  /** A batch has come in full, and more rows may follow. `rows` counts from the start of the result. */
  suspended(rows: number): void {
    this.#inFlight--
    this.#rows = rows
    const bytesPerRow = (this.#bytesRead() - this.#bytesAtStart) / this.#rows
    const fitting = bytesPerRow > 0 ? Math.ceil(BATCH_BYTES / bytesPerRow) : this.#batchRows
    this.#batchRows = Math.min(fitting, this.#batchRows * 8, MOST_BATCH_ROWS)
  }

  /** Asks for more rows, unless enough are on their way. */
  readOn(): void {
    if (this.#rows > 0) this.#request(IN_FLIGHT)
  }

  close(): void {
    if (this.#closed) return
    this.#closed = true
    this.#corked(() => {
      this.#connection.close({ type: 'P', name: '' })
      this.#connection.sync()
    })
  }

  #request(inFlight: number): void {
    if (this.#closed || this.#inFlight >= inFlight) return
    this.#corked(() => {
      for (; this.#inFlight < inFlight; this.#inFlight++) {
        this.#connection.execute({ portal: '', rows: this.#batchRows })
        // Pgpool-II 4.3 holds back the end of a batch in spite of the Flush, until a description follows.
        this.#connection.describe({ type: 'P', name: '' })
        this.#connection.flush()
      }
    })
  }

  #corked(write: () => void): void {
    this.#connection.stream.cork?.()
    write()
    this.#connection.stream.uncork?.()
  }
}
