import { isList } from '../../base/guards.ts'
import type { Engine } from '../../sql/dialects/dialect.ts'
import type { Fetch } from '../fetch.ts'
import type { Outline } from './outline.ts'
import { RowFeed } from './row-feed.ts'

/** The portable path: feeds a fetch with the rows that a host or a driver has built. */
export class HostRows {
  readonly #fetch: Fetch
  readonly #outline: Outline
  readonly #feed: RowFeed

  /** `reason` says why the direct path cannot be had. */
  constructor(fetch: Fetch, outline: Outline, reason: string) {
    fetch.notePortable(reason)
    this.#fetch = fetch
    this.#outline = outline
    this.#feed = new RowFeed(
      (description) => ({
        wanted: fetch.openOrThrow(description, outline.fields),
        row: (cells) => fetch.row(cells),
        end() {},
      }),
      outline,
    )
  }

  /** Takes a whole result. */
  all(rows: readonly unknown[]): void {
    this.#fetch.noteBuffered()
    this.push(rows)
    this.end()
  }

  /** A driver's rows may also be arrays. */
  push(rows: readonly unknown[]): void {
    const fetch = this.#fetch
    const [first] = rows
    this.#guarded(() => {
      if (!isList(first) || !('fields' in this.#outline)) return this.#feed.push(rows)
      if (!fetch.opened) this.#openAsDescribed(Object.keys(first))
      for (const cells of rows) if (isList(cells) && !fetch.stopped) fetch.row(cells)
    })
  }

  end(): void {
    if (this.#fetch.opened) return
    const { fields, hooked } = this.#outline
    this.#guarded(() => (fields && !hooked ? this.#openAsDescribed([]) : this.#feed.end()))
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

  #openAsDescribed(otherwise: readonly string[]): void {
    const { fields, detail, selection } = this.#outline
    this.#fetch.open({ names: fields?.map(({ name }) => name) ?? otherwise, detail, selection }, fields)
  }

  #guarded(work: () => void): void {
    try {
      if (!this.#fetch.stopped) this.#fetch.scope.runInAsyncScope(work)
    } catch (error) {
      this.#fetch.stop(error)
    }
  }
}
