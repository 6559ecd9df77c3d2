import { isObject } from '../../base/guards.ts'
import { looseName } from '../../base/names.ts'
import { unrounder } from '../../shaping/details/losses.ts'
import { doubtfulNumbers, longNumbersIn } from '../../shaping/exact/json-numbers.ts'
import { identityOf, sameKey } from '../../shaping/keys/identity.ts'
import { roundedTogether } from '../../shaping/keys/key-text.ts'
import type { Cells, Description, Detail } from '../../shaping/read/description.ts'
import type { Unround } from '../../shaping/read/purpose.ts'
import type { MakeSink } from '../../shaping/sink.ts'
import { type HeldRow, heldDetail, holdRow } from './held-row.ts'

/** A row with a rounded cell, as it went into the hook. The arrays are by the cell's position. */
interface Candidate {
  readonly row: HeldRow
  /** What the driver has lost of each cell. Texts that agree in that may stand in for each other. */
  readonly losses: readonly (string | undefined)[]
  /** The likeness of each JSON cell, taken before the hook could change it in place. */
  readonly likenesses: readonly (string | undefined)[]
}

/** What a cell is known again by. A hook may rename or remove parts of JSON, so its long numbers serve if it has any. */
function likeness(cell: unknown, { type }: Detail): string {
  return (type === 'json' && longNumbersIn(cell).sort().join()) || identityOf(cell)
}

/**
 * Finds the held row that a cell came from, after a host's hook has had its batch. The hook may copy, drop or reorder
 * rows, so a cell is found by its value. Where several texts have that value, the whole row has to match.
 */
export class RowMatcher {
  /** Whether any of the columns can be rounded. */
  readonly holdsAny: boolean
  readonly #before: Description
  readonly #lossy: readonly { position: number; detail: Detail; unround: Unround }[]
  /** By position, the details of the cells that are rounded in the row that is going in. */
  readonly #rounded: (Detail | undefined)[] = []
  /** The candidates of the batch that is going in, by their place in it, and the number of all its rows. */
  #filling = new Map<number, Candidate>()
  #filled = 0
  /** Those of the batch that is coming out, and the place and cells of its current row. */
  #candidates = new Map<number, Candidate>()
  #index = -1
  #cells: Cells = []
  #byLikeness = new Map<number, Map<string, Candidate | null>>()

  /** `positions` are those of the columns whose texts may be needed. Of the others, only the types are passed on. */
  constructor(before: Description, positions: readonly number[]) {
    this.#before = before
    this.#lossy = positions.flatMap((position) => {
      const detail = before.detail?.(position)
      // An export needs the text of a day under the user's own parser too.
      const unround = detail && unrounder({ ...detail, custom: false })
      return unround ? [{ position, detail, unround }] : []
    })
    this.holdsAny = this.#lossy.length > 0
  }

  /** To be called with each row that goes to the hook. Only a row with a rounded cell is held. */
  add(cells: Cells): void {
    const place = this.#filled++
    let losses: (string | undefined)[] | undefined
    for (const { position, detail, unround } of this.#lossy) {
      const loss = unround(cells[position])
      this.#rounded[position] = loss === undefined ? undefined : detail
      if (loss === undefined) continue
      losses ??= []
      losses[position] = loss
    }
    if (!losses) return
    const row = holdRow(cells, this.#rounded)
    const likenesses: string[] = []
    for (const { position, detail } of this.#lossy) {
      if (detail.type !== 'json' || losses[position] === undefined) continue
      losses[position] = doubtfulNumbers(row.texts[position] ?? '')?.numerals.join() ?? losses[position]
      likenesses[position] = likeness(cells[position], detail)
    }
    this.#filling.set(place, { row, losses, likenesses })
  }

  /** Ends a batch. Gives the function to call when the hook has returned its rows. */
  endBatch(): () => void {
    const candidates = this.#filling
    this.#filling = new Map()
    this.#filled = 0
    return () => {
      this.#candidates = candidates
      this.#byLikeness = new Map()
      this.#index = -1
    }
  }

  /** Gives the columns that come out of the hook the details of those that went in. */
  behindHook(makeSink: MakeSink): MakeSink {
    return (description) => {
      const sink = makeSink({ ...description, detail: (position) => this.#detail(description, position) })
      const row = (cells: Cells): void => {
        this.#index++
        this.#cells = cells
        sink.row(cells)
      }
      return this.holdsAny ? { ...sink, row } : sink
    }
  }

  #detail({ names, objects }: Description, position: number): Detail | undefined {
    const name = names[position] ?? ''
    const before = this.#before.names
    const source = objects?.doubt ? before.findLastIndex((other) => looseName(other) === looseName(name)) : position
    const detail = source >= 0 && source < before.length ? this.#before.detail?.(source) : undefined
    if (!detail) return undefined
    return heldDetail(detail, (optional) => {
      const cell = this.#cells[position]
      const found = this.#find(cell, source, detail)
      if (found === null && !optional) throw roundedTogether(name, detail, cell)
      return found?.row.texts[source]
    })
  }

  /** `source` is the position of the cell's column before the hook. Null if several texts fit the cell. */
  #find(cell: unknown, source: number, detail: Detail): Candidate | null | undefined {
    const byLikeness = this.#byLikeness.get(source) ?? this.#indexBy(source, detail)
    if (byLikeness.size === 0) return undefined
    const key = likeness(cell, detail)
    const found = byLikeness.get(key)
    if (found !== null) return found
    // The row that went in at the same place will do, if the hook has left its plain cells as they were.
    const atPlace = this.#candidates.get(this.#index)
    if (!atPlace || key !== likenessIn(atPlace, source, detail)) return null
    const isKept = (other: unknown, at: number): boolean =>
      other == null || isObject(other) || sameKey(other, atPlace.row.cells[at] ?? other)
    return this.#cells.every(isKept) ? atPlace : null
  }

  /** Indexes the batch by the likeness of one column. Null marks a likeness that stands for several texts. */
  #indexBy(source: number, detail: Detail): Map<string, Candidate | null> {
    const index = new Map<string, Candidate | null>()
    for (const candidate of this.#candidates.values()) {
      if (candidate.row.texts[source] === undefined) continue
      const key = likenessIn(candidate, source, detail)
      const other = index.get(key)
      index.set(key, other === undefined || other?.losses[source] === candidate.losses[source] ? candidate : null)
    }
    this.#byLikeness.set(source, index)
    return index
  }
}

function likenessIn({ row, likenesses }: Candidate, source: number, detail: Detail): string {
  return likenesses[source] ?? likeness(row.cells[source], detail)
}
