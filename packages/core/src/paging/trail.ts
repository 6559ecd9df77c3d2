import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'
import { invalidOption } from '../shaping/options.ts'
import type { CellType } from '../shaping/read/description.ts'
import type { Stage } from '../shaping/sink.ts'
import { looseName } from '../sql/tokens.ts'
import { markOf, type Position } from './marks.ts'

/** Letters only, so that no mapper between snake case and camel case changes it. */
export function addedAlias(kind: 'cursor' | 'type', index: number): string {
  return `fetchmode${kind}${'x'.repeat(index)}`
}

function samePosition(a: Position, b: Position | undefined): boolean {
  return b !== undefined && a.every((mark, index) => mark === b[index])
}

export function nullPosition(by: readonly string[]): FetchModeError {
  return invalidOption(
    `Paging found a null in ${quoted(by)}, and would lose such rows. Page by columns without nulls, or filter them out.`,
  )
}

export function repeatedPosition(by: readonly string[], wholeMayHelp = false): FetchModeError {
  return new FetchModeError(
    'DUPLICATE_KEY',
    `Paging found rows that ${quoted(by)} does not tell apart, and would lose or repeat some. ` +
      (wholeMayHelp ? 'To page by parents or keys, set "whole". To page by rows, add' : 'Add') +
      ' a unique column to "by". A collation that ignores case, and a single-precision FLOAT, have this effect too.',
  )
}

interface TrailSettings {
  readonly by: readonly string[]
  /** How many positions the page takes. */
  readonly size: number
  /** Whether several rows may share one. */
  readonly whole?: boolean
  /** Whether the mode would take `whole`. */
  readonly gathers?: boolean
  /** Hand-written SQL that the page wraps. */
  readonly rawSql?: string | undefined
  /** The row that the page before saw coming. */
  readonly awaited?: Position | undefined
  /** Tells whether a position shows that the query has to be sent in another form. */
  readonly givesUpAt?: ((position: Position) => boolean) | undefined
  /** Tells whether an earlier page had a position. */
  readonly isPast?: (position: string) => boolean
}

/** What one query has shown of its rows' positions. */
export class Trail {
  /** The rows that belong to the page. */
  rows = 0
  /** Its positions, each as one text. */
  readonly seen = new Set<string>()
  last: Position | undefined
  /** The row after the page, which is read only to learn that there is one. */
  ahead: Position | undefined
  /** The row that the page before saw coming, until it comes. */
  awaited: Position | undefined
  /** Whether the driver has told the types of the `by` columns. */
  typed = false
  gaveUp = false
  readonly #settings: TrailSettings

  constructor(settings: TrailSettings) {
    this.#settings = settings
    this.awaited = settings.awaited
  }

  /** Takes the added columns out of each row, before the host's hooks and the mode can see them. */
  readonly stage: Stage = (makeSink) => (description) => {
    const all = description.names
    const find = (kind: 'cursor' | 'type'): number[] =>
      this.#settings.by.map((_, index) => all.findLastIndex((name) => looseName(name) === addedAlias(kind, index)))
    const [marks, samples] = [find('cursor'), find('type')]
    if (all.length > 0 && marks.includes(-1)) {
      throw new FetchModeError(
        'UNSUPPORTED',
        'A hook of the host removed the columns that paging adds. Leave "by" out.',
      )
    }
    // Only a driver's own word counts, and that comes with the text.
    const details = samples.map((position) => (position < 0 ? undefined : description.detail?.(position)))
    const types = details.map((detail) => detail?.text && detail.type)
    this.typed = !types.includes(undefined)
    const kept = [...all.keys()].filter((position) => !marks.includes(position) && !samples.includes(position))
    const names = kept.map((position) => all[position] ?? '')
    checkNotRenamed(names)
    const { selection } = description
    const { rawSql } = this.#settings
    const sink = makeSink({
      ...description,
      names,
      detail: (position) => description.detail?.(kept[position] ?? -1),
      selection: selection && {
        ...selection,
        ...(rawSql ? { sql: rawSql, width: names.length } : { width: all.length }),
      },
      lost: description.lost && new Set([...description.lost].map((position) => kept.indexOf(position))),
      sparse: description.sparse && { ...description.sparse, present: undefined },
    })
    return {
      ...sink,
      wanted: all.map((_, position) => marks.includes(position) || sink.wanted[kept.indexOf(position)] === true),
      row: (cells) => {
        if (
          this.ahead ||
          !this.#note(
            marks.map((position) => cells[position]),
            types,
          )
        )
          return
        sink.row(kept.map((position) => cells[position]))
      },
    }
  }

  /** Tells whether the row belongs to the page. */
  #note(cells: readonly unknown[], types: readonly (CellType | undefined)[]): boolean {
    const { by, size, whole, gathers, isPast, givesUpAt } = this.#settings
    if (cells.some((cell) => cell === null || cell === undefined)) throw nullPosition(by)
    const position = cells.map((cell, index) => markOf(String(cell), types[index]))
    this.gaveUp ||= givesUpAt?.(position) === true
    if (this.gaveUp) return false
    if (!(whole && samePosition(position, this.last))) {
      const text = textOf(position)
      if (this.seen.has(text) || isPast?.(text)) throw repeatedPosition(by, gathers && !whole)
      if (samePosition(position, this.awaited)) this.awaited = undefined
      if (this.seen.size === size) {
        this.ahead = position
        return false
      }
      this.seen.add(text)
      this.last = position
    }
    this.rows++
    return true
  }
}

export function textOf(position: Position): string {
  return position.length === 1 ? (position[0] ?? '') : JSON.stringify(position)
}

/** SQLite renames the second `id` of a subquery to `id:1`. */
function checkNotRenamed(names: readonly string[]): void {
  const repeated = names
    .map((name) => (/:\d+$/.test(name) ? name.slice(0, name.lastIndexOf(':')) : undefined))
    .find((name) => name !== undefined && names.includes(name))
  if (repeated === undefined) return
  throw new FetchModeError(
    'UNSUPPORTED',
    `To page raw SQL, give each column its own name. ${quoted([repeated])} comes twice.`,
  )
}
