import type { Fetch } from '../run/fetch.ts'
import type { Engine } from '../sql/tokens.ts'
import type { Outline } from './outline.ts'
import { RowFeed } from './row-feed.ts'

/** Feeds a fetch with the row objects of a host whose driver we cannot reach. */
export class HostRows {
  readonly #fetch: Fetch
  readonly #feed: RowFeed

  /** `reason` says why the direct path cannot be had. */
  constructor(fetch: Fetch, outline: Outline, reason: string) {
    fetch.notePortable(reason)
    this.#fetch = fetch
    this.#feed = new RowFeed((description) => {
      const { wanted } = fetch.adopt(fetch.sink(description))
      return { wanted, row: (cells) => fetch.row(cells), end() {} }
    }, outline)
  }

  /** Takes a whole result. */
  all(rows: readonly unknown[]): void {
    this.#fetch.noteBuffered()
    this.push(rows)
    this.end()
  }

  push(rows: readonly unknown[]): void {
    this.#guarded(() => this.#feed.push(rows))
  }

  end(): void {
    this.#guarded(() => this.#feed.end())
  }

  /**
   * Takes a host's stream until it ends or the fetch stops. A MySQL stream is read to its end in any case:
   * older drivers leave the connection paused for good when their stream is destroyed.
   */
  async stream(batches: AsyncIterable<readonly unknown[]>, engine: Engine | undefined): Promise<void> {
    for await (const rows of batches) {
      this.push(rows)
      const behind = this.#fetch.flush()
      if (behind) await behind
      if (this.#fetch.stopped && engine !== 'mysql') return
    }
    this.end()
  }

  #guarded(work: () => void): void {
    try {
      if (!this.#fetch.stopped) this.#fetch.scope.runInAsyncScope(work)
    } catch (error) {
      this.#fetch.stop(error)
    }
  }
}
