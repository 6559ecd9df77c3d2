import { type Detail, mayBeRounded } from '@fetchmode/core/host'

/**
 * By default better-sqlite3 rounds an integer to a double. Where the digits matter, the statement is run with
 * BigInts. This rounds those in the same way, and remembers their digits.
 */
export class Integers {
  /** The columns whose digits the sink may ask for. */
  readonly #watched = new Set<number>()
  #digits: (bigint | undefined)[] | undefined

  readonly detail = (column: number): Detail => {
    this.#watched.add(column)
    const text = (): string | undefined => this.#digits?.[column]?.toString()
    return { type: 'int64', text, cure: "better-sqlite3's defaultSafeIntegers(), or safeIntegers" }
  }

  startNarrowing(): void {
    this.#digits = []
  }

  narrowed(cells: unknown[]): unknown[] {
    const digits = this.#digits
    if (!digits) return cells
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column]
      digits[column] = typeof cell === 'bigint' ? cell : undefined
      if (typeof cell === 'bigint') cells[column] = Number(cell)
    }
    return cells
  }

  /** Whether rows that were read without BigInts have one large number twice in a watched column. */
  mayHaveMerged(rows: readonly unknown[], plucked: boolean): boolean {
    if (this.#digits) return false
    for (const column of this.#watched) {
      let seen: Set<number> | undefined
      for (const row of rows) {
        const cell: unknown = !plucked && Array.isArray(row) ? row[column] : row
        if (!mayBeRounded(cell)) continue
        seen ??= new Set()
        if (seen.has(cell)) return true
        seen.add(cell)
      }
    }
    return false
  }
}
