import type { Fetch, Scope } from '@fetchmode/core/host'
import { Canceller, type Stoppable } from './canceller.ts'
import { Pacer } from './pacer.ts'

/**
 * - `queued`: the statement waits for its turn on the connection.
 * - `reading`: it has been sent, and its rows are wanted.
 * - `draining`: it has been sent, and its rows are no longer wanted.
 * - `delivered`: it has ended well, and the fetch has had all its rows.
 * - `over`: it has ended in any other way.
 */
type State = 'queued' | 'reading' | 'draining' | 'delivered' | 'over'

/** One statement on a server's connection, from the driver's queue to the moment that the connection is free. */
export abstract class ServerStatement implements Stoppable {
  protected readonly fetch: Fetch
  /** If not, the driver builds the rows for a wrapper to see, and this only serves to stop the statement. */
  readonly takesRows: boolean
  readonly #pacer: Pacer | undefined
  #state: State = 'queued'
  #canceller: Canceller | undefined
  #parserFailure: { error: unknown } | undefined

  constructor(fetch: Fetch, takesRows: boolean) {
    this.fetch = fetch
    this.takesRows = takesRows
    this.#pacer = takesRows && fetch.needs.streaming ? new Pacer(fetch, () => this.pace()) : undefined
  }

  abstract cancel(): ReturnType<Stoppable['cancel']>
  /** Ends the statement with an error of our own, such as a time-out. */
  abstract end(error: unknown): void
  abstract giveUp(): void
  /** Holds the server back while `behind`, and else lets it go on. */
  protected abstract pace(): void
  /** The rows are no longer wanted: lets the rest of them pass. */
  protected abstract discardRows(): void
  /** A write is cancelled only on an abort. Otherwise, whether it took effect would depend on timing. */
  protected abstract mayCancel(): boolean
  /** Calls the callback of the driver's command. */
  protected abstract report(error: unknown): void

  /** Whether rows are wanted, or will be. */
  get active(): boolean {
    return this.#state === 'reading' || (this.#state === 'queued' && !this.fetch.run.stopped)
  }

  get queued(): boolean {
    return this.#state === 'queued'
  }

  get delivered(): boolean {
    return this.#state === 'delivered'
  }

  get ended(): boolean {
    return this.#state === 'delivered' || this.#state === 'over'
  }

  protected get behind(): boolean {
    return this.active && this.#pacer?.behind === true
  }

  protected get cancelling(): boolean {
    return this.#canceller !== undefined
  }

  /** Takes a row. To be called in the fetch's scope. */
  pushRow(cells: readonly unknown[]): void {
    this.fetch.row(cells)
    this.#pacer?.tick()
  }

  /** A user's parser has thrown. That fails the statement, as it does in the driver. */
  parserFailed(error: unknown): void {
    if (!this.active) return
    this.#parserFailure = { error }
    this.interrupt()
  }

  get scope(): Scope {
    return this.fetch.run.scope
  }

  /** Runs code that calls the user's parsers or takes rows. */
  inScope(work: () => void): void {
    try {
      this.fetch.run.scope.runInAsyncScope(work)
    } catch (error) {
      this.parserFailed(error)
    }
  }

  protected endBatch(): void {
    this.#pacer?.tick()
  }

  /** It is the statement's turn. Tells whether it is still to be sent. */
  protected begin(): boolean {
    if (this.#state !== 'queued' || this.fetch.run.stopped) return false
    this.#state = 'reading'
    this.fetch.run.interruptBy(this)
    return true
  }

  /**
   * The driver is done with the statement. Its caller hears of that once `recovery` is over and no cancel is under way.
   */
  protected conclude(error: unknown, recovery: Promise<void> | undefined): void {
    this.#state = !error && this.takesRows && this.#state === 'reading' ? 'delivered' : 'over'
    this.fetch.run.interruptBy(undefined)
    if (!recovery && !this.#canceller) this.report(this.#errorToReport(error))
    else Promise.all([recovery, this.#canceller?.done()]).then(() => this.report(this.#errorToReport(error)))
  }

  interrupt(): void {
    if (this.ended) return
    if (this.#state === 'reading') this.#state = 'draining'
    this.discardRows()
    if (this.mayCancel()) this.#canceller ??= new Canceller(this)
  }

  /** A wrapper that gets the rows also gets the error of our cancel, or it would take a part of them for all. */
  #errorToReport(error: unknown): unknown {
    if (this.#parserFailure) return this.#parserFailure.error
    return error && this.takesRows && this.fetch.run.hidesError ? undefined : error
  }
}

/** The error of a statement whose fetch was stopped while it waited in the driver's queue. */
export function neverSent(): Error {
  return new Error('The statement was stopped before it was sent.')
}
