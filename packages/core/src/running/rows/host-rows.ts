import { isList, isObject, type RowObject } from '../../base/guards.ts'
import type { Description } from '../../shaping/read/description.ts'
import type { MakeSink } from '../../shaping/sink.ts'
import type { Engine } from '../../sql/dialects/dialect.ts'
import type { Fetch } from '../fetch.ts'
import { describeRows } from './describe-rows.ts'
import { RowFeed, type RowSettings } from './row-feed.ts'

interface Settings extends RowSettings {
  /** Set where the rows come straight from a driver, which may give them as arrays. */
  readonly fromDriver?: boolean
}

/** The portable path: feeds a fetch with the rows that a host or a driver has built. */
export class HostRows {
  readonly #fetch: Fetch
  readonly #expected: Description
  readonly #settings: Settings
  readonly #feed: RowFeed

  /** `reason` says why the direct path cannot be had. */
  constructor(fetch: Fetch, reason: string, expected: Description, settings: Settings = {}) {
    fetch.notePortable(reason)
    this.#fetch = fetch
    this.#expected = expected
    this.#settings = settings
    const makeSink: MakeSink = (description) => ({
      wanted: fetch.openOrThrow(description),
      row: (cells) => fetch.row(cells),
      end() {},
    })
    this.#feed = new RowFeed(makeSink, fetch.needs.objects, expected, settings)
  }

  /** Takes a whole result. */
  all(rows: readonly unknown[]): void {
    this.#fetch.notes.buffered = true
    this.push(rows)
    this.end()
  }

  push(rows: readonly unknown[]): void {
    const fetch = this.#fetch
    const [first] = rows
    this.#guarded(() => {
      if (this.#hasHiddenCells(first)) return this.#pushHidden(rows, Object.keys(first))
      if (!isList(first) || !this.#settings.fromDriver) return this.#feed.push(rows)
      if (!fetch.opened) this.#openAsDescribed(Object.keys(first))
      for (const cells of rows) if (isList(cells) && !fetch.run.stopped) fetch.row(cells)
    })
  }

  end(): void {
    if (this.#fetch.opened) return
    const knowsColumns = this.#expected.fields && !this.#settings.hooked
    this.#guarded(() => (knowsColumns ? this.#openAsDescribed([]) : this.#feed.end()))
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
      if (this.#fetch.run.stopped && engine !== 'mysql') return
    }
    this.end()
  }

  /** A row of libsql has each cell under its position too. Of a repeated name it shows the first, and not the last. */
  #hasHiddenCells(row: unknown): row is RowObject {
    const width = this.#expected.names.length
    if (!isObject(row) || isList(row) || row.length !== width || !Object.hasOwn(row, width - 1)) return false
    return (
      !this.#settings.hooked &&
      !Object.prototype.propertyIsEnumerable.call(row, 'length') &&
      Object.keys(row).length < width
    )
  }

  #pushHidden(rows: readonly unknown[], properties: readonly string[]): void {
    const fetch = this.#fetch
    if (!fetch.opened) {
      // No cell is lost here, whatever names come twice.
      const description = describeRows(properties, this.#expected, false)
      fetch.open({ ...description, objects: { doubt: description.objects?.doubt } })
    }
    for (const row of rows) if (!fetch.run.stopped) fetch.row(Array.from(Object(row)))
  }

  #openAsDescribed(otherwise: readonly string[]): void {
    const { detail, selection, fields } = this.#expected
    this.#fetch.open({ names: fields?.map(({ name }) => name) ?? otherwise, detail, selection, fields })
  }

  #guarded(work: () => void): void {
    try {
      if (!this.#fetch.run.stopped) this.#fetch.run.scope.runInAsyncScope(work)
    } catch (error) {
      this.#fetch.run.stop(error)
    }
  }
}
