import { type Fetch, FetchModeError, nextTurn, toList } from '@fetchmode/core/host'
import type { Statement } from './statement-cache.ts'

const ROWS_A_SLICE = 4096

/**
 * Steps through a statement whose integers come as doubles, which is a sixth faster than BigInts. If a row turns out
 * to need every digit, the statement is run again with BigInts. The first run is still open then, so both see the same
 * data. They go on side by side, and each row has to be the same in both.
 */
export class RowsWithSecondReading implements Iterator<unknown> {
  readonly #openExact: () => Iterator<unknown>
  #rounded: Iterator<unknown> | undefined
  #exact: Iterator<unknown> | undefined
  #rows = 0

  constructor(rounded: Iterator<unknown>, openExact: () => Iterator<unknown>) {
    this.#rounded = rounded
    this.#openExact = openExact
  }

  next(): IteratorResult<unknown> {
    this.#rows++
    const rounded = this.#rounded?.next()
    if (rounded && (rounded.done || !this.#exact)) return rounded
    const exact = this.#exact?.next() ?? { done: true, value: undefined }
    if (rounded) requireSame(rounded.value, exact)
    return exact
  }

  return(): IteratorResult<unknown> {
    this.#exact?.return?.()
    this.#rounded?.return?.()
    return { done: true, value: undefined }
  }

  /** Gives the latest row again, with BigInts, as `next` does from now on. Gives nothing if the fetch has stopped. */
  async readAgain(row: unknown, fetch: Fetch): Promise<unknown> {
    const exact = this.#openExact()
    this.#exact = exact
    for (let skipped = 1; skipped < this.#rows; skipped++) {
      exact.next()
      if (skipped % ROWS_A_SLICE === 0) await nextTurn()
      if (fetch.stopped) return undefined
    }
    const again = exact.next()
    requireSame(row, again)
    // While no row has been passed on, the second run can simply take the place of the first.
    if (this.#rows === 1) {
      this.#rounded?.return?.()
      this.#rounded = undefined
    }
    return again.value
  }
}

/**
 * Whether a statement may be relied on to give the same rows twice: it calls no function, and reads only tables. A view
 * shows in that its columns come from a table that the SQL does not name, and a virtual table in that its have no type.
 */
export function isRepeatable(sql: string, columns: ReturnType<Statement['columns']>): boolean {
  if (/\w\(|\brandom|\bcurrent_/i.test(sql) || !columns.every(({ table, type }) => table && type)) return false
  const words = sql.toLowerCase().split(/\W+/)
  const tables = new Set(columns.map(({ table }) => table?.toLowerCase() ?? ''))
  const sources = words.filter((word) => word === 'from' || word === 'join').length
  return sources <= tables.size && [...tables].every((table) => words.includes(table))
}

function requireSame(rounded: unknown, exact: IteratorResult<unknown>): void {
  const cells = toList(exact.value)
  const isSame = (cell: unknown, column: number): boolean => {
    const other = cells[column]
    if (cell instanceof Uint8Array && other instanceof Uint8Array)
      return cell.length === other.length && cell.every((byte, at) => byte === other[at])
    return cell === (typeof other === 'bigint' ? Number(other) : other)
  }
  if (!exact.done && toList(rounded).every(isSame)) return
  throw new FetchModeError(
    'UNSUPPORTED',
    'The statement was read again for the digits of a 64-bit integer, and gave other rows. ' +
      "Run the query again, or use better-sqlite3's defaultSafeIntegers(), or safeIntegers.",
  )
}
