import type { Caller } from './caller.ts'
import type { Scope } from './runtime.ts'

/** What takes the rows of a run. */
interface Receiver {
  /** Gives the result, or a promise of it, once the statement has ended well. */
  finish(): unknown
  /** Called when the run is stopped or has given its result. No more rows are wanted. */
  release(): void
}

interface Interruptible {
  /** Has the statement end soon. */
  interrupt(): void
}

/** How long the caller of a stopped run waits for its connection to be free. The clean-up goes on after that. */
const PATIENCE_MS = 1000

/** The life of one statement as its caller sees it: it settles once, and may be stopped before that. */
export class Run {
  readonly signal: AbortSignal | undefined
  /** The caller's async context, in which the user's code has to run. */
  readonly scope: Scope
  readonly #caller: Caller
  readonly #receiver: Receiver
  /** `stopped` is by an error in the sink or a consumer that has left, and `aborted` by the caller's signal. */
  #state: 'going' | 'stopped' | 'aborted' = 'going'
  #reason: unknown
  #rolledBack = false
  #statement: Interruptible | undefined
  /** What settles the promise of `start`, until that has happened. */
  #resolve: ((result: unknown) => void) | undefined
  #reject: ((reason: unknown) => void) | undefined
  #patience: ReturnType<typeof setTimeout> | undefined

  constructor(caller: Caller, receiver: Receiver) {
    this.signal = caller.signal
    this.scope = caller.scope
    this.#caller = caller
    this.#receiver = receiver
  }

  /** Also true when aborted. */
  get stopped(): boolean {
    return this.#state !== 'going'
  }

  get aborted(): boolean {
    return this.#state === 'aborted'
  }

  /**
   * Whether the caller has to hear of the statement's error even though it has left, since the error has undone work.
   * After an abort, the caller gets the signal's reason in any case.
   */
  get mustReportError(): boolean {
    return this.#rolledBack && !this.aborted
  }

  /** Whether the statement's error is only a result of our stopping it, which the host need not log. */
  get hidesError(): boolean {
    return this.#state === 'stopped' && !this.#rolledBack
  }

  /** Sends the statement, and gives the result. Rejects with the first thing that went wrong. */
  start(send: () => Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const { signal } = this
      if (signal?.aborted) throw signal.reason
      this.#resolve = resolve
      this.#reject = reject
      signal?.addEventListener('abort', this)
      const fail = (error: unknown): void => this.#settle(error, true)
      try {
        this.scope.runInAsyncScope(send).then(() => this.#sent(fail), fail)
      } catch (error) {
        fail(error)
      }
    })
  }

  /** The signal calls this: the run is its listener. */
  handleEvent(): void {
    this.#stop('aborted', this.signal?.reason)
  }

  /** To be called once, by the source. Gives how many statements the caller has sent, this one included. */
  countStatement(): number {
    return ++this.#caller.statements
  }

  /** Says whom to interrupt if the run is stopped while a statement is being read. `undefined` ends that. */
  interruptBy(statement: Interruptible | undefined): void {
    this.#statement = statement
  }

  stop(reason: unknown): void {
    this.#stop('stopped', reason)
  }

  throwIfStopped(): void {
    if (this.stopped) throw this.#reason
  }

  /** Notes that the statement's error undid a write or failed a transaction. Leaving early must not hide that. */
  noteRollback(): void {
    this.#rolledBack = true
  }

  /** The host is done with the statement. */
  #sent(fail: (error: unknown) => void): void {
    try {
      const result = this.#receiver.finish()
      if (result instanceof Promise) result.then((hooked) => this.#settle(hooked, false), fail)
      else this.#settle(result, false)
    } catch (error) {
      fail(error)
    }
  }

  #settle(outcome: unknown, failed: boolean): void {
    const resolve = this.#resolve
    const reject = this.#reject
    if (!resolve || !reject) return
    this.#resolve = undefined
    this.#reject = undefined
    if (this.#patience) clearTimeout(this.#patience)
    this.signal?.removeEventListener('abort', this)
    // An abort can also come while a host's hook is at work on the result.
    if (this.stopped && !(failed && this.mustReportError)) reject(this.#reason)
    else if (failed) reject(outcome)
    else {
      this.#receiver.release()
      resolve(outcome)
    }
  }

  #stop(state: 'stopped' | 'aborted', reason: unknown): void {
    if (this.stopped) return
    this.#state = state
    this.#reason = reason
    this.#receiver.release()
    this.#statement?.interrupt()
    // With no statement to end, the run is waiting for the pool or for a hook, and that may take any time.
    if (this.#reject)
      this.#patience = setTimeout(() => this.#settle(undefined, false), this.#statement ? PATIENCE_MS : 0)
  }
}
