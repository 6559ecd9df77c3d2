/** The waits before each attempt to cancel. Most statements end within the first, and no request is needed. */
const WAITS_MS = [15, 100, 300, 1000]
const LAST_WAIT_MS = 200

/** How long a request to cancel may take. */
export const CANCEL_TIMEOUT_MS = 2000

/**
 * - `done`: the request has had its effect, or has had none and never will.
 * - `refused`: the server could not be asked.
 * - `unconfirmed`: the request was sent, and may yet arrive at any time.
 */
export type CancelOutcome = 'done' | 'refused' | 'unconfirmed'

export interface Stoppable {
  readonly ended: boolean
  /**
   * Asks the server to cancel the statement. No other may start on the connection before this settles. After an
   * unconfirmed request it closes the connection, so that the request finds nothing to hit.
   */
  cancel(): Promise<CancelOutcome>
  /** The last resort, for a statement that does not end. */
  giveUp(): void
}

/** Gets a statement to end. A request can arrive before the statement has started, so it is repeated. */
export class Canceller {
  #pending: Promise<void> | undefined
  readonly #statement: Stoppable
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(statement: Stoppable) {
    this.#statement = statement
    this.#schedule(0)
  }

  /** To be called when the statement has ended. The connection may be reused once this resolves. */
  async done(): Promise<void> {
    clearTimeout(this.#timer)
    await this.#pending
  }

  #schedule(attempt: number): void {
    if (this.#statement.ended) return
    const wait = WAITS_MS[attempt]
    this.#timer = setTimeout(() => {
      if (wait === undefined) this.#statement.giveUp()
      else this.#pending = this.#attempt(attempt)
    }, wait ?? LAST_WAIT_MS)
  }

  async #attempt(attempt: number): Promise<void> {
    const outcome = await this.#statement.cancel()
    if (outcome !== 'unconfirmed') this.#schedule(outcome === 'done' ? attempt + 1 : WAITS_MS.length)
  }
}
