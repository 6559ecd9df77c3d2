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

const NEXT: Record<State, readonly State[]> = {
  queued: ['reading', 'over'],
  reading: ['draining', 'delivered', 'over'],
  draining: ['over'],
  delivered: [],
  over: [],
}

/** One statement on a server's connection, from the driver's queue to the moment that the connection is free. */
export abstract class Reading implements Stoppable {
  protected readonly fetch: Fetch
  /** If not, the driver builds the rows for a wrapper to see, and the reading only serves to stop the statement. */
  readonly diverts: boolean
  readonly #pacer: Pacer | undefined
  #state: State = 'queued'
  #canceller: Canceller | undefined
  #parserFailure: { error: unknown } | undefined

  constructor(fetch: Fetch, diverts: boolean) {
    this.fetch = fetch
    this.diverts = diverts
    this.#pacer = diverts && fetch.streaming ? new Pacer(fetch, () => this.pace()) : undefined
  }

  /** Whether this is the empty array that the driver has in place of the diverted rows. */
  abstract gave(rows: readonly unknown[]): boolean
  abstract cancel(): ReturnType<Stoppable['cancel']>
  /** Ends the reading with an error of our own, such as a time-out. */
  abstract end(error: unknown): void
  abstract giveUp(): void
  /** Holds the server back while `behind`, and else lets it go on. */
  protected abstract pace(): void
  /** The rows are no longer wanted. Tells whether the statement may be cancelled. */
  protected abstract drain(): boolean

  /** Whether rows are wanted, or will be. */
  get active(): boolean {
    return this.#state === 'reading' || (this.#state === 'queued' && !this.fetch.stopped)
  }

  get queued(): boolean {
    return this.#state === 'queued'
  }

  get delivered(): boolean {
    return this.#state === 'delivered'
  }

  get ended(): boolean {
    return NEXT[this.#state].length === 0
  }

  protected get behind(): boolean {
    return this.active && this.#pacer?.behind === true
  }

  protected get cancelling(): boolean {
    return this.#canceller !== undefined
  }

  /** Takes a row. To be called in the fetch's scope. */
  cells(cells: readonly unknown[]): void {
    this.fetch.row(cells)
    this.#pacer?.tick()
  }

  /** A user's parser has thrown. That fails the statement, as it does in the driver. */
  parserFailed(error: unknown): void {
    if (!this.active) return
    this.#parserFailure = { error }
    this.#interrupt()
  }

  get scope(): Scope {
    return this.fetch.scope
  }

  /** Runs code that calls the user's parsers or takes rows. */
  inScope(work: () => void): void {
    try {
      this.fetch.scope.runInAsyncScope(work)
    } catch (error) {
      this.parserFailed(error)
    }
  }

  protected endBatch(): void {
    this.#pacer?.tick()
  }

  /** It is the statement's turn. Tells whether it is still to be sent. */
  protected begin(): boolean {
    if (!this.active || !this.#move('reading')) return false
    this.fetch.interruptBy(() => this.#interrupt())
    return true
  }

  /**
   * The driver is done with the statement. Calls `report` with the error that the driver's caller is to get, once
   * `recovery` is over and no cancel is under way.
   */
  protected conclude(error: unknown, recovery: Promise<void> | undefined, report: (error: unknown) => void): void {
    if (error || !this.diverts || !this.#move('delivered')) this.#move('over')
    this.fetch.interruptBy(undefined)
    // A wrapper must never take a cut-off result for a whole one.
    const outcome = (): unknown =>
      this.#parserFailure ? this.#parserFailure.error : this.diverts && this.fetch.leftQuietly ? undefined : error
    if (recovery || this.#canceller) Promise.all([recovery, this.#canceller?.done()]).then(() => report(outcome()))
    else report(outcome())
  }

  #interrupt(): void {
    if (this.ended) return
    this.#move('draining')
    if (this.drain()) this.#canceller ??= new Canceller(this)
  }

  #move(to: State): boolean {
    if (!NEXT[this.#state].includes(to)) return false
    this.#state = to
    return true
  }
}

/** The error of a statement whose fetch was stopped while it waited in the driver's queue. */
export function neverSent(): Error {
  return new Error('The statement was stopped before it was sent.')
}
