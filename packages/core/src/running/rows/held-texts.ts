import { isObject } from '../../base/guards.ts'
import { mayBeRounded } from '../../shaping/keys/exact.ts'
import { identityOf, sameKey } from '../../shaping/keys/identity.ts'
import type { Cells, Description, Detail } from '../../shaping/read/description.ts'
import { roundedTogether } from '../../shaping/read/rounding.ts'
import type { MakeSink } from '../../shaping/sink.ts'
import { looseName } from '../../sql/tokens.ts'

const LOSSY = ['int64', 'date', 'timestamp', 'instant']

interface HeldRow {
  readonly cells: Cells
  /** By the cell's position. */
  readonly texts: (string | undefined)[]
}

/**
 * Keeps the server's texts of a batch's rounded cells while a hook has the rows. The hook may copy, drop or reorder
 * them, so a text is found again by its value. Where several texts have that value, the whole row has to match.
 */
export class HeldTexts {
  readonly #before: Description
  readonly #lossy: readonly { position: number; text: () => string | undefined }[]
  /** By their place in the batch, the rows that have a rounded cell. */
  #filling = new Map<number, HeldRow>()
  #filled = 0
  #rows = new Map<number, HeldRow>()
  #byValue = new Map<string, string | null>()
  #index = -1
  #cells: Cells = []

  /** `positions` are those of the columns whose texts may be needed. Of the others, only the types are passed on. */
  constructor(before: Description, positions: readonly number[]) {
    this.#before = before
    this.#lossy = positions.flatMap((position) => {
      const { type = 'other', text } = before.detail?.(position) ?? {}
      return text && LOSSY.includes(type) ? [{ position, text }] : []
    })
  }

  get holdsAny(): boolean {
    return this.#lossy.length > 0
  }

  /** To be called with each row that goes to the hook. */
  hold(cells: Cells): void {
    let held: HeldRow | undefined
    for (const { position, text } of this.#lossy) {
      if (!(cells[position] instanceof Date || mayBeRounded(cells[position]))) continue
      held ??= { cells: [...cells], texts: [] }
      held.texts[position] = text()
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

  #detail({ names, doubt }: Description, position: number): Detail | undefined {
    const name = names[position] ?? ''
    const source = doubt ? this.#before.names.findLastIndex((other) => looseName(other) === looseName(name)) : position
    const detail = source >= 0 && source < this.#before.names.length ? this.#before.detail?.(source) : undefined
    if (!detail) return undefined
    const text = (): string | undefined => {
      const cell = this.#cells[position]
      const found = this.#textOf(source, cell)
      if (found !== null) return found
      const row = this.#rows.get(this.#index)
      const kept = (other: unknown, at: number): boolean =>
        other == null || isObject(other) || sameKey(other, row?.cells[at] ?? other)
      if (row && sameKey(cell, row.cells[source]) && this.#cells.every(kept)) return row.texts[source]
      throw roundedTogether(name, detail, cell)
    }
    return {
      type: detail.type,
      custom: detail.custom,
      cure: detail.cure,
      parts: detail.parts,
      text: this.holdsAny ? text : undefined,
    }
  }

  /** Null where several texts have the value. */
  #textOf(source: number, cell: unknown): string | null | undefined {
    const byValue = this.#byValue
    if (!byValue.has(String(source))) {
      byValue.set(String(source), null)
      for (const { cells, texts } of this.#rows.values()) {
        const text = texts[source]
        const key = text === undefined ? '' : `${source} ${identityOf(cells[source])}`
        if (text !== undefined) byValue.set(key, byValue.has(key) && byValue.get(key) !== text ? null : text)
      }
    }
    return byValue.get(`${source} ${identityOf(cell)}`)
  }
}
