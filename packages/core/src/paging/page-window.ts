import type { BatchSize } from '../running/batch-size.ts'
import type { HeldRow } from '../running/rows/held-row.ts'
import type { SplitWatch } from '../shaping/collect/split-parent.ts'
import type { Cells } from '../shaping/read/description.ts'
import { digest, MANY_TIES, type Place, type Position, samePosition, twinDigest } from './cursor.ts'
import type { SharedSink } from './shared-sink.ts'

export interface WindowSettings {
  /** How many positions the page takes, behind how many that it skips. */
  readonly size: number
  readonly skip: number
  /** Whether several rows may share a position. */
  readonly shared: boolean
  /** Set where rows come in reverse: `all`, or only the `positions` while the rows of each keep their order. */
  readonly reversed: 'all' | 'positions' | undefined
  /** Where the page starts. `given` stands for values of the user's, whose sort values are not known. */
  readonly from: Place | 'given' | undefined
  /** A position from further back, by which a cycle of pages is noticed. */
  readonly landmark: Position | undefined
  readonly repeated: () => Error
  readonly split: SplitWatch | undefined
  /** For a stream: measures the rows. The page ends early if they overflow. */
  readonly batch?: BatchSize | undefined
}

/** Decides which rows belong to one page, by their positions, and passes those on in the query's order. */
export class PageWindow {
  /** In the order of reading. */
  readonly positions: Position[] = []
  rows = 0
  /** The position after the page, which is read only to learn that there is one. */
  ahead: Position | undefined
  readonly #settings: WindowSettings
  readonly #sink: SharedSink
  readonly #start: Position | undefined
  /** Where rows may share one: the rows up to the end of each position. */
  readonly #counts: number[] = []
  /** The latest position. Its rows are `#waiting` until it is known that they are all. */
  #latest: Position | undefined
  #waiting: HeldRow[] = []
  readonly #runs: HeldRow[][] = []

  constructor(settings: WindowSettings, sink: SharedSink) {
    this.#settings = settings
    this.#sink = sink
    this.#start = typeof settings.from === 'object' ? settings.from.sortValues : undefined
  }

  /** The position that the next row comes behind. */
  get latest(): Position | undefined {
    return this.#latest ?? this.#start
  }

  /** The positions that the page still lacks. */
  get lacking(): number {
    return this.#settings.size + this.#settings.skip - this.positions.length
  }

  /** The positions of the page itself. */
  get length(): number {
    return Math.max(this.positions.length - this.#settings.skip, 0)
  }

  row(position: Position, cells: Cells): void {
    const { shared, reversed, landmark, repeated, split, batch } = this.#settings
    if (samePosition(position, this.#latest)) {
      if (!shared) throw repeated()
    } else {
      if (this.#waiting.length > 0) this.closeRun()
      if (samePosition(position, this.#start) || samePosition(position, landmark)) throw repeated()
      if (this.lacking === 0 || (batch?.overflows && this.length > 0)) {
        this.ahead = position
        split?.nextRow(cells)
        return
      }
      if (this.lacking === 1) split?.lastRow(cells)
      this.#latest = position
    }
    batch?.add(cells)
    if (shared || reversed) this.#waiting.push(this.#sink.hold(cells))
    else {
      this.positions.push(position)
      this.rows++
      this.#sink.row(cells)
    }
  }

  /** Accepts the latest position, now that all its rows have come. */
  closeRun(): void {
    const [run, { skip, reversed }] = [this.#waiting, this.#settings]
    if (run.length === 0 || !this.#latest) return
    this.#waiting = []
    const skipped = this.positions.push(this.#latest) <= skip
    if (!skipped) this.rows += run.length
    this.#counts.push(this.rows)
    if (skipped) return
    if (reversed) this.#runs.push(reversed === 'all' ? run.reverse() : run)
    else this.#sink.replay(run)
  }

  /** Forgets the latest position, which has to be read again. Gives it, if there was one. */
  dropRun(): Position | undefined {
    const dropped = this.#waiting.length > 0 ? this.#latest : undefined
    this.#waiting = []
    this.#latest = this.positions.at(-1)
    return dropped
  }

  /** Passes on the rows that were read backward. */
  end(): void {
    for (const run of this.#runs.reverse()) this.#sink.replay(run)
  }

  /** Whether a position from `since` on, or the one ahead, has a digest. */
  has(awaited: string, since: number, dropped: Position | undefined): boolean {
    const isIt = (position: Position | undefined): boolean =>
      position !== undefined && digest(JSON.stringify(position)) === awaited
    for (let index = since; index < this.positions.length; index++) if (isIt(this.positions[index])) return true
    return isIt(this.ahead) || isIt(dropped)
  }

  /** Takes an index in the order of reading. `next` is what follows the last position, if not `ahead`. */
  placeAt(index: number, needs: { ties: boolean; rows: boolean }, key = '', next = this.ahead): Place {
    const { from, reversed } = this.#settings
    const sortValues = this.positions[index] ?? []
    const later = twinDigest(this.positions[index + 1] ?? next, sortValues)
    const earlier = twinDigest(this.positions[index - 1] ?? this.#start, sortValues)
    return {
      sortValues,
      behind: reversed ? earlier : later,
      before: reversed ? later : earlier,
      ties: needs.ties ? this.#tiesAt(index) : [],
      rows: needs.rows ? (typeof from === 'object' ? from.rows : 0) + (this.#counts[index] ?? index + 1) : 0,
      key,
    }
  }

  #tiesAt(index: number): number[] {
    const { from } = this.#settings
    const sortValues = this.positions[index] ?? []
    const ties: number[] = []
    for (let depth = 0, most = Math.min(index, MANY_TIES); depth < sortValues.length - 1; depth++) {
      let count = 0
      while (count < most && this.positions[index - count - 1]?.[depth] === sortValues[depth]) count++
      most = count
      const goesOn =
        count === index && sortValues.slice(0, depth + 1).every((sortValue, at) => sortValue === this.#start?.[at])
      if (goesOn && typeof from === 'object') count += 1 + (from.ties[depth] ?? 0)
      else if (count === index && index > 0 && from === 'given') count = MANY_TIES
      if (count === 0) break
      ties.push(Math.min(count, MANY_TIES))
    }
    return ties
  }
}
