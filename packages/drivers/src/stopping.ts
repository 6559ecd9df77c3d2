/** The waits before each attempt to cancel. Most statements end within the first, and no request is needed. */
const WAITS_MS = [15, 100, 300, 1000]

interface Stoppable {
  ended(): boolean
  /** Asks the server to cancel the statement. Rejects if it could not be asked. */
  cancel(): Promise<void>
  /** The last resort, for a statement that does not end. */
  giveUp(): void
}

/**
 * Gets a statement to end. A request can arrive before the statement has started, so it is repeated.
 * The connection must not be reused while a request is under way, or that could hit
 * the next statement.
 */
export class Canceller {
  #pending: Promise<void> | undefined
  readonly #statement: Stoppable
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(statement: Stoppable) {
    this.#statement = statement
    this.#schedule(0)
  }

  /** To be called when the statement has ended. */
  async done(): Promise<void> {
    clearTimeout(this.#timer)
    await this.#pending
  }

  #schedule(attempt: number): void {
    if (this.#statement.ended()) return
    const wait = WAITS_MS[attempt]
    this.#timer = setTimeout(() => {
      if (this.#statement.ended()) return
      if (wait === undefined) return this.#statement.giveUp()
      this.#pending = this.#statement.cancel().then(
        () => this.#schedule(attempt + 1),
        () => this.#schedule(WAITS_MS.length),
      )
    }, wait ?? 200)
  }
}

/** How long a request to cancel may take. */
export const CANCEL_TIMEOUT_MS = 2000
