import { isObject } from '../../base/guards.ts'
import { mayBeRounded } from '../../shaping/keys/exact.ts'
import { identityOf, sameKey } from '../../shaping/keys/identity.ts'
import type { Cells, Description, Detail } from '../../shaping/read/description.ts'
import { roundedTogether } from '../../shaping/read/rounding.ts'
import type { MakeSink } from '../../shaping/sink.ts'
import { looseName } from '../../sql/tokens.ts'

const LOSSY = ['int64', 'date', 'timestamp', 'instant']

/** By the cell's position. */
type Texts = (string | undefined)[]

/**
 * Keeps the server's texts of a batch's rounded cells while a hook has the rows. The hook may copy, drop or reorder
 * them, so a text is found again by its value. Where several texts have that value, the whole row has to match.
 */
export class HeldTexts {
  readonly #before: Description
  readonly #lossy: readonly { position: number; text: () => string | undefined }[]
  #filling: { cells: Cells; texts: Texts }[] = []
  #rows: readonly { cells: Cells; texts: Texts }[] = []
  #byValue = new Map<string, string | null>()
  #index = -1
  #cells: Cells = []

  /** Without `needed`, only the types are passed on. */
  constructor(before: Description, needed: boolean) {
    this.#before = before
    this.#lossy = (needed ? before.names : []).flatMap((_, position) => {
      const { type = 'other', text } = before.detail?.(position) ?? {}
      return text && LOSSY.includes(type) ? [{ position, text }] : []
    })
  }

  /** To be called with each row that goes to the hook. */
  hold(cells: Cells): void {
    if (this.#lossy.length === 0) return
    const texts: Texts = []
    for (const { position, text } of this.#lossy) {
      if (cells[position] instanceof Date || mayBeRounded(cells[position])) texts[position] = text()
    }
    this.#filling.push({ cells: texts.length > 0 ? [...cells] : [], texts })
  }

  /** Ends a batch. Gives the function to call when the hook has returned its rows. */
  endBatch(): () => void {
    const rows = this.#filling
    this.#filling = []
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
      return { ...sink, row }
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
      const row = this.#rows[this.#index]
      const kept = (other: unknown, at: number): boolean =>
        other == null || isObject(other) || sameKey(other, row?.cells[at] ?? other)
      if (row && sameKey(cell, row.cells[source]) && this.#cells.every(kept)) return row.texts[source]
      throw roundedTogether(name, detail, cell)
    }
    return { type: detail.type, custom: detail.custom, cure: detail.cure, parts: detail.parts, text }
  }

  /** Null where several texts have the value. */
  #textOf(source: number, cell: unknown): string | null | undefined {
    const byValue = this.#byValue
    if (!byValue.has(String(source))) {
      byValue.set(String(source), null)
      for (const { cells, texts } of this.#rows) {
        const text = texts[source]
        const key = text === undefined ? '' : `${source} ${identityOf(cells[source])}`
        if (text !== undefined) byValue.set(key, byValue.has(key) && byValue.get(key) !== text ? null : text)
      }
    }
    return byValue.get(`${source} ${identityOf(cell)}`)
  }
}
