import { FetchModeError } from '../errors.ts'
import { invalidOption } from '../options.ts'
import type { Stage } from '../sink.ts'
import { looseName } from '../sql/tokens.ts'
import { quoted } from '../wording.ts'

/** The exact text of a row's `by` values. */
export type Cursor = readonly string[]

/** Letters only, so that no mapper between snake case and camel case changes it. */
export function cursorAlias(index: number): string {
  return `fetchmodecursor${'x'.repeat(index)}`
}

function sameCursor(a: Cursor, b: Cursor | undefined): boolean {
  return b !== undefined && a.every((text, index) => text === b[index])
}

export function nullCursor(by: readonly string[]): FetchModeError {
  return invalidOption(
    `chunks() found a null in ${quoted(by)}, and paging would lose such rows. Page by columns without nulls, or filter them out.`,
  )
}

export function repeatedCursor(by: readonly string[]): FetchModeError {
  return new FetchModeError(
    'DUPLICATE_KEY',
    `chunks() found rows that ${quoted(by)} does not tell apart, and paging would lose or repeat some. ` +
      'Add a unique column to "by". A collation that ignores case, and a single-precision FLOAT, have this effect too.',
  )
}

/** What one page has shown of its rows' cursors. */
export class PageTrail {
  rows = 0
  /** The last row of the chunk. */
  last: Cursor | undefined
  /** The row after the chunk, which is read only to learn that there is one. */
  ahead: Cursor | undefined
  /** The row that the page before saw coming, until it comes. */
  awaited: Cursor | undefined

  readonly #by: readonly string[]
  readonly #size: number

  constructor(by: readonly string[], size: number, before?: PageTrail) {
    this.#by = by
    this.#size = size
    this.last = before?.last
    this.awaited = before?.ahead
  }

  /** Takes the cursor columns out of each row, before the host's hooks and the mode can see them. */
  readonly stage: Stage = (sink) => (description) => {
    const all = description.names
    const cursors = this.#by.map((_, index) => all.findLastIndex((name) => looseName(name) === cursorAlias(index)))
    if (all.length > 0 && cursors.includes(-1)) {
      throw new FetchModeError(
        'UNSUPPORTED',
        'A hook of the host removed the columns that paging adds. Leave "by" out.',
      )
    }
    const kept = [...all.keys()].filter((position) => !cursors.includes(position))
    const names = all.filter((_, position) => kept.includes(position))
    checkNotRenamed(names)
    const lost = description.lost && new Set([...description.lost].map((position) => kept.indexOf(position)))
    const intake = sink({
      ...description,
      names,
      lost,
      sparse: description.sparse && { ...description.sparse, present: undefined },
      detail: (position) => description.detail?.(kept[position] ?? -1),
    })
    return {
      ...intake,
      wanted: all.map((_, position) => cursors.includes(position) || intake.wanted[kept.indexOf(position)] === true),
      row: (cells) => {
        if (this.#note(cursors.map((position) => cells[position]))) intake.row(kept.map((position) => cells[position]))
      },
    }
  }

  /** Tells whether the row belongs to the chunk. */
  #note(cells: readonly unknown[]): boolean {
    if (cells.some((cell) => cell === null || cell === undefined)) throw nullCursor(this.#by)
    const cursor = cells.map(String)
    if (sameCursor(cursor, this.last)) throw repeatedCursor(this.#by)
    if (sameCursor(cursor, this.awaited)) this.awaited = undefined
    if (this.rows === this.#size) {
      this.ahead = cursor
      return false
    }
    this.last = cursor
    this.rows++
    return true
  }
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
