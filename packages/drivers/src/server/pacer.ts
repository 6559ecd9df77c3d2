import type { Fetch } from '@fetchmode/core/host'

/** Ends a stream's batch after each network chunk, and tells a driver when to hold back and when to go on. */
export class Pacer {
  /** The consumer has yet to take the last batch. */
  behind = false
  readonly #fetch: Fetch
  readonly #onChange: () => void
  #scheduled = false
  #latest: Promise<void> | undefined

  constructor(fetch: Fetch, onChange: () => void) {
    this.#fetch = fetch
    this.#onChange = onChange
  }

  /** Notes that rows have come. The microtask runs when the socket's `data` event is over. */
  tick(): void {
    if (this.#scheduled) return
    this.#scheduled = true
    queueMicrotask(() => this.#flush())
  }

  #flush(): void {
    this.#scheduled = false
    const wait = this.#fetch.flush()
    if (wait) {
      this.#latest = wait
      this.behind = true
      wait.then(() => {
        if (this.#latest !== wait) return
        this.behind = false
        this.#onChange()
      })
    }
    this.#onChange()
  }
}
