import {
  type Detail,
  type Fetch,
  isList,
  isObject,
  mayBeRounded,
  type Origin,
  type ReadSortValue,
  sqliteSortValue,
  sqliteType,
} from '@fetchmode/core/host'
import { SQL_READER } from '../adapting/sql-reader.ts'
import { CURE, fitsObjects, originOf } from '../sqlite/as-host.ts'
import type { Form, Prepared, Statement } from './statement-cache.ts'

const LARGEST_SET = 2 ** 24
const WHOLE_OBJECTS = { extra: 'object' } as const

/**
 * Hands the rows of one run of a statement to a fetch.
 * By default better-sqlite3 rounds an integer to a double. Where the digits matter, the statement is run with
 * BigInts, and this `narrows` those in the same way and remembers their digits.
 */
export class StatementRows {
  readonly statement: Statement
  readonly #prepared: Prepared
  readonly #fetch: Fetch
  #digits: (bigint | undefined)[] | undefined
  /** The columns whose digits the sink may ask for. */
  readonly #watched: number[] = []
  readonly #cells: unknown[] = []
  #columns: ReturnType<Statement['columns']> | undefined
  #names: readonly string[] = []
  #wanted: number[] = []
  #form: Form = 'arrays'

  constructor(prepared: Prepared, fetch: Fetch, reading?: 'narrows' | 'objects') {
    this.statement = prepared.statement
    this.#prepared = prepared
    this.#fetch = fetch
    this.#digits = reading === 'narrows' ? [] : undefined
    this.#use(reading === 'objects' && fitsObjects(prepared.names) ? 'objects' : prepared.plucks ? 'cells' : 'arrays')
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
    if (this.#form === 'cells' && !fetch.needs.texts && fetch.takeColumn(rows)) return
    for (let index = 0; index < rows.length && !fetch.run.stopped; index++) this.row(rows[index])
  }

  row(row: unknown): void {
    let cells = this.#cells
    if (this.#form === 'cells') cells[0] = row
    else if (Array.isArray(row)) cells = row
    else if (isObject(row)) {
      const [names, wanted] = [this.#names, this.#wanted]
      cells[names.length] = row
      for (let index = 0; index < wanted.length; index++)
        cells[wanted[index] ?? 0] = row[names[wanted[index] ?? 0] ?? '']
    }
    if (this.#digits) this.#narrow(cells, this.#digits)
    this.#fetch.row(cells)
  }

  /**
   * Whether reading without BigInts may have made two keys equal: one large number comes twice in the watched columns.
   * In a page once is enough, since its twin may be in another statement. The columns count together, because a tree
   * compares the cells of one with those of another.
   */
  mayHaveMerged(rows: readonly unknown[]): boolean {
    if (this.#digits) return false
    const seen = new Set<number>()
    for (const column of this.#watched) {
      const name = this.#form === 'objects' ? (this.#names[column] ?? '') : undefined
      for (let index = 0; index < rows.length; index++) {
        const row = rows[index]
        const cell = isList(row) ? row[column] : name !== undefined && isObject(row) ? row[name] : row
        if (!mayBeRounded(cell)) continue
        if (this.#fetch.needs.partial || seen.has(cell) || seen.size === LARGEST_SET) return true
        seen.add(cell)
      }
    }
    return false
  }

  /** Makes the numbers of a row that better-sqlite3 would have made, and keeps the digits of the large ones. */
  #narrow(cells: unknown[], digits: (bigint | undefined)[]): void {
    const { stored } = this.#fetch.needs
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column]
      if (digits[column] !== undefined) digits[column] = undefined
      if (typeof cell === 'bigint') {
        const small = int32Of(cell)
        cells[column] = small ?? Number(cell)
        if (small === undefined) digits[column] = cell
      } else if (stored && typeof cell === 'number' && !Number.isFinite(cell)) {
        // JSON would make null of an infinity.
        cells[column] = String(cell)
      }
    }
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
    // The sink of a page also gets the rows of later statements, and those may be read with BigInts.
    const mayHaveDigits = this.#digits !== undefined || this.#fetch.needs.partial
    const detail = (column: number): Detail => {
      if (!this.#watched.includes(column)) this.#watched.push(column)
      const text = (): string | undefined => this.#digits?.[column]?.toString()
      // Only an export is worth the time that it takes to ask for the columns.
      if (this.#fetch.needs.exports) this.#columns ??= this.statement.columns()
      return {
        ...sqliteType(this.#fetch.needs.exports ? this.#columns?.[column]?.type : undefined),
        text: mayHaveDigits ? text : undefined,
        cure: CURE,
      }
    }
    // A stored infinity has become text.
    const sortValueReader = (column: number): ReadSortValue | undefined =>
      this.#fetch.needs.stored ? undefined : (cells) => sqliteSortValue(this.#digits?.[column] ?? cells[column])
    const objects = this.#form === 'objects' ? WHOLE_OBJECTS : undefined
    const origin = (position: number): Origin | undefined => {
      this.#columns ??= this.statement.columns()
      return originOf(this.#columns[position])
    }
    // Each source that cannot tell the tables by itself has loaded the reader.
    const columnTables = SQL_READER.module?.columnTables
    const selection = columnTables && ({ sql: this.#prepared.sql, engine: 'sqlite', origin, columnTables } as const)
    const wanted = this.#fetch.open({ names: this.#names, selection, detail, sortValueReader, objects })
    if (objects) this.#wanted = [...this.#names.keys()].filter((column) => wanted[column])
  }
}

const WIDE = new BigInt64Array([1n])
const HALVES = new Int32Array(WIDE.buffer)
const [LOW, HIGH] = HALVES[0] === 1 ? [0, 1] : [1, 0]

/** `Number()` of a BigInt is a call into V8's runtime, and takes three times as long. */
function int32Of(integer: bigint): number | undefined {
  WIDE[0] = integer
  const low = HALVES[LOW] ?? 0
  return HALVES[HIGH] === low >> 31 ? low : undefined
}
