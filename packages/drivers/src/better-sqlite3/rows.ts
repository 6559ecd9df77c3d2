import {
  type Detail,
  type Fetch,
  isList,
  isObject,
  type Marker,
  mayBeRounded,
  type Origin,
  sqliteMark,
} from '@fetchmode/core/host'
import type { Form, Prepared, Statement } from './statement-cache.ts'

/**
 * Hands the rows of one run of a statement to a fetch.
 * By default better-sqlite3 rounds an integer to a double. Where the digits matter, the statement is run with
 * BigInts, and this `narrows` those in the same way and remembers their digits.
 */
export class StatementRows {
  readonly statement: Statement
  readonly #prepared: Prepared
  readonly #fetch: Fetch
  readonly #digits: (bigint | undefined)[] | undefined
  /** The columns whose digits the sink may ask for. */
  readonly #watched: number[] = []
  readonly #cells: unknown[] = []
  #columns: ReturnType<Statement['columns']> | undefined
  #names: readonly string[] = []
  #wanted: number[] = []
  #form: Form = 'arrays'

  constructor(prepared: Prepared, fetch: Fetch, way?: 'narrows' | 'objects') {
    this.statement = prepared.statement
    this.#prepared = prepared
    this.#fetch = fetch
    this.#digits = way === 'narrows' ? [] : undefined
    this.#use(way === 'objects' && fitsObjects(prepared.names) ? 'objects' : prepared.plucks ? 'cells' : 'arrays')
  }

  /** Reads all rows, and describes them. */
  all(parameters: readonly unknown[]): unknown[] {
    let rows = this.statement.all(...parameters)
    this.#names = this.#showsNames(rows[0]) ? this.#prepared.names : this.#currentNames()
    if (this.#form === 'objects' && !fitsObjects(this.#names)) {
      // The schema has changed under the statement.
      this.#use('arrays')
      rows = this.statement.all(...parameters)
    }
    this.#open()
    return rows
  }

  /** To be called after the first step, which is when SQLite notices a changed schema. */
  start(): void {
    this.#names = this.#currentNames()
    this.#open()
  }

  deliver(rows: unknown[]): void {
    const fetch = this.#fetch
    if (this.#form === 'cells' && !fetch.exact && fetch.takeColumn(rows)) return
    for (let index = 0; index < rows.length && !fetch.stopped; index++) this.row(rows[index])
  }

  row(row: unknown): void {
    let cells = this.#cells
    if (this.#form === 'cells') cells[0] = row
    else if (Array.isArray(row)) cells = row
    else if (isObject(row)) {
      cells[this.#names.length] = row
      for (const column of this.#wanted) cells[column] = row[this.#names[column] ?? '']
    }
    const digits = this.#digits
    for (let column = 0; digits && column < cells.length; column++) {
      const cell = cells[column]
      digits[column] = typeof cell === 'bigint' ? cell : undefined
      if (typeof cell === 'bigint') cells[column] = Number(cell)
      // JSON would make null of an infinity.
      else if (this.#fetch.stored && typeof cell === 'number' && !Number.isFinite(cell)) cells[column] = String(cell)
    }
    this.#fetch.row(cells)
  }

  /** Whether rows that were read without BigInts have one large number twice in a watched column, or may have. */
  mayHaveMerged(rows: readonly unknown[]): boolean {
    if (this.#digits || this.#watched.length === 0) return false
    const watched = this.#watched
    const seen = new Set<string>()
    for (const row of rows) {
      for (let index = 0; index < watched.length; index++) {
        const column = watched[index] ?? 0
        const cell = isList(row)
          ? row[column]
          : this.#form === 'objects' && isObject(row)
            ? row[this.#names[column] ?? '']
            : row
        if (!mayBeRounded(cell)) continue
        if (this.#fetch.partial || seen.has(`${column} ${cell}`)) return true
        seen.add(`${column} ${cell}`)
      }
    }
    return false
  }

  #use(form: Form): void {
    this.#form = form
    if (form === this.#prepared.form) return
    this.#prepared.form = form
    if (form === 'cells') this.statement.pluck(true)
    else if (form === 'arrays') this.statement.raw(true)
    else this.statement.raw(false).pluck(false)
  }

  /** Asking for the columns costs as much as reading ten rows. Without a "*", their number cannot have changed. */
  #showsNames(row: unknown): boolean {
    const { names, sql } = this.#prepared
    if (this.#form !== 'objects' || !isObject(row) || sql.includes('*')) return false
    const shown = Object.keys(row)
    return shown.length === names.length && shown.every((name, position) => name === names[position])
  }

  #currentNames(): readonly string[] {
    this.#columns = this.statement.columns()
    this.#prepared.names = this.#columns.map(({ name }) => name)
    return this.#prepared.names
  }

  #open(): void {
    const detail = (column: number): Detail => {
      if (!this.#watched.includes(column)) this.#watched.push(column)
      const text = (): string | undefined => this.#digits?.[column]?.toString()
      return { type: 'int64', text, cure: "better-sqlite3's defaultSafeIntegers(), or safeIntegers" }
    }
    // A stored infinity has become text.
    const marker = (column: number): Marker | undefined =>
      this.#fetch.stored ? undefined : (cells) => sqliteMark(this.#digits?.[column] ?? cells[column])
    const objectAt = this.#form === 'objects' ? this.#names.length : undefined
    const origin = (position: number): Origin | undefined => {
      this.#columns ??= this.statement.columns()
      const { table, column } = this.#columns[position] ?? {}
      return table && column ? { table, column } : undefined
    }
    const selection = { sql: this.#prepared.sql, engine: 'sqlite', origin } as const
    const wanted = this.#fetch.open({ names: this.#names, selection, detail, marker, objectAt })
    if (objectAt !== undefined) this.#wanted = [...wanted.keys()].filter((column) => wanted[column])
  }
}

/** An object keeps a repeated name once. */
function fitsObjects(names: readonly string[]): boolean {
  return new Set(names).size === names.length && !names.includes('__proto__')
}
