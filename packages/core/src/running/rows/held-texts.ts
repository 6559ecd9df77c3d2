import { isObject } from '../../base/guards.ts'
import { looseName } from '../../base/names.ts'
import { unrounder } from '../../shaping/details/losses.ts'
import { doubtfulNumbers, longNumbersIn } from '../../shaping/exact/json-numbers.ts'
import { identityOf, sameKey } from '../../shaping/keys/identity.ts'
import { roundedTogether } from '../../shaping/keys/key-text.ts'
import type { Cells, Description, Detail } from '../../shaping/read/description.ts'
import type { Unround } from '../../shaping/read/purpose.ts'
import type { MakeSink } from '../../shaping/sink.ts'

interface HeldRow {
  readonly cells: Cells
  /** By the cell's position. */
  readonly texts: (string | undefined)[]
  /** What the driver has lost of each. Texts that agree in that may stand in for each other. */
  readonly losses: (string | undefined)[]
  readonly likenesses: (string | undefined)[]
}

/** A hook may rename or remove parts of a JSON cell, so that is known by its long numbers where it has any. */
function likeness(cell: unknown, { type }: Detail): string {
  return (type === 'json' && longNumbersIn(cell).sort().join()) || identityOf(cell)
}

/**
 * Keeps the server's texts of a batch's rounded cells while a hook has the rows. The hook may copy, drop or reorder
 * them, so a text is found again by its value. Where several texts have that value, the whole row has to match.
 */
export class HeldTexts {
  readonly #before: Description
  readonly #lossy: readonly { position: number; detail: Detail; unround: Unround }[]
  /** By their place in the batch, the rows that have a rounded cell. */
  #filling = new Map<number, HeldRow>()
  #filled = 0
  #rows = new Map<number, HeldRow>()
  #byValue = new Map<number, Map<string, HeldRow | null>>()
  #index = -1
  #cells: Cells = []

  /** `positions` are those of the columns whose texts may be needed. Of the others, only the types are passed on. */
  constructor(before: Description, positions: readonly number[]) {
    this.#before = before
    this.#lossy = positions.flatMap((position) => {
      const detail = before.detail?.(position)
      // An export needs the text of a day under the user's own parser too.
      const unround = detail && unrounder({ ...detail, custom: false })
      return unround ? [{ position, detail, unround }] : []
    })
  }

  get holdsAny(): boolean {
    return this.#lossy.length > 0
  }

  /** To be called with each row that goes to the hook. */
  hold(cells: Cells): void {
    let held: HeldRow | undefined
    for (const { position, detail, unround } of this.#lossy) {
      const loss = unround(cells[position])
      if (loss === undefined) continue
      const text = detail.text?.()
      held ??= { cells: [...cells], texts: [], losses: [], likenesses: [] }
      held.texts[position] = text
      held.losses[position] = detail.type === 'json' ? (doubtfulNumbers(text ?? '')?.numerals.join() ?? loss) : loss
      // The hook may change an object in place.
      if (detail.type === 'json') held.likenesses[position] = likeness(cells[position], detail)
    }
    if (held) this.#filling.set(this.#filled, held)
    this.#filled++
  }

  /** Ends a batch. Gives the function to call when the hook has returned its rows. */
  endBatch(): () => void {
    const rows = this.#filling
    this.#filling = new Map()
    this.#filled = 0
    return () => {
      this.#rows = rows
      this.#byValue = new Map()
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
    const source = objects?.doubt
      ? this.#before.names.findLastIndex((other) => looseName(other) === looseName(name))
      : position
    const detail = source >= 0 && source < this.#before.names.length ? this.#before.detail?.(source) : undefined
    if (!detail) return undefined
    const likenessIn = (row: HeldRow): string => row.likenesses[source] ?? likeness(row.cells[source], detail)
    const text: Detail['text'] = (optional) => {
      const cell = this.#cells[position]
      const byValue = this.#rowsByValue(source, likenessIn)
      const found = byValue.size > 0 ? byValue.get(likeness(cell, detail)) : undefined
      if (found !== null) return found?.texts[source]
      const row = this.#rows.get(this.#index)
      const kept = (other: unknown, at: number): boolean =>
        other == null || isObject(other) || sameKey(other, row?.cells[at] ?? other)
      if (row && likeness(cell, detail) === likenessIn(row) && this.#cells.every(kept)) return row.texts[source]
      if (optional) return undefined
      throw roundedTogether(name, detail, cell)
    }
    return { ...detail, wireCell: undefined, readAsUtc: undefined, text: this.holdsAny ? text : undefined }
  }

  /** The batch's rows by their value in one column. Null where that stands for several texts. */
  #rowsByValue(source: number, likenessIn: (row: HeldRow) => string): Map<string, HeldRow | null> {
    let byValue = this.#byValue.get(source)
    if (byValue) return byValue
    byValue = new Map()
    this.#byValue.set(source, byValue)
    for (const row of this.#rows.values()) {
      if (row.texts[source] === undefined) continue
      const key = likenessIn(row)
      const other = byValue.get(key)
      byValue.set(key, other === undefined || other?.losses[source] === row.losses[source] ? row : null)
    }
    return byValue
  }
}
