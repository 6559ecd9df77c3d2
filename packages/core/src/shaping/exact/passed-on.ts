/*
 * In an export, the user's code gets the driver's own values. Those that it passes on are known again when they are
 * written: a Date by its identity, any other by its name and value, and a long number by its value alone.
 */
import { isObject } from '../../base/guards.ts'
import { DATES, Typed, untyped, Verbatim } from './cells.ts'
import { isLong } from './numbers.ts'
import { dayOf } from './times.ts'

const HOLDERS = new WeakMap<object, PassedOn>()

/** The user's code may change the Date before it is written. */
function noteDate(date: Date, exact: unknown): void {
  const time = date.getTime()
  DATES.set(date, () => {
    if (Object.is(time, date.getTime())) return exact
    const day = untyped(exact)
    return typeof day === 'string' && !day.includes(':') ? dayOf(date) : date
  })
}

/** The exact cells of one row, or of one object or array in a cell. */
export class PassedOn {
  readonly #byName = new Map<string, { readonly cell: unknown; readonly exact: unknown }>()
  /** Null where several cells round to the number. */
  #byNumber: Map<number, Verbatim | null> | undefined
  /** The objects and arrays inside the cells, which have a record of their own. */
  #inner: Set<object> | undefined

  static of(holder: object): PassedOn | undefined {
    return HOLDERS.get(holder)
  }

  /** Notes a cell in the record of its row, and gives that. A row has none until a cell needs it. */
  static note(row: PassedOn | undefined, name: string, cell: unknown, exact: unknown): PassedOn | undefined {
    if (cell === exact) return row
    if (cell instanceof Date) {
      noteDate(cell, exact)
      return row
    }
    const record = row ?? new PassedOn()
    record.#add(name, cell, exact, record)
    return record
  }

  /** Leaves the record with what the user's code has made of the row. */
  attach(made: object): void {
    if (!this.#inner?.has(made)) HOLDERS.set(made, this)
  }

  /** For a part of what the user's code has made, which is written by itself. */
  lend(part: object): void {
    if (!HOLDERS.has(part)) HOLDERS.set(part, this)
  }

  /** Takes over the long numbers of a child, which the user's code may move into an object of its own. */
  include(child: PassedOn): void {
    for (const [cell, exact] of child.#byNumber ?? []) this.#setNumber(cell, exact)
  }

  recall(name: string, value: unknown): unknown {
    const known = this.#byName.get(name)
    if (known && known.cell === value) return known.exact
    const digits = typeof value === 'number' && this.#byNumber?.get(value)
    return digits && isLong(value) ? digits : value
  }

  /** For a value that is all that the user's code has made, and so has no name. */
  recallAlone(value: unknown): unknown {
    if (typeof value !== 'string') return this.recall('', value)
    const known = [...this.#byName.values()].find(({ cell }) => cell === value)?.exact
    return known instanceof Typed && known.type === 'notation' ? known : value
  }

  #add(name: string, cell: unknown, exact: unknown, row: PassedOn): void {
    if (cell === exact || cell instanceof Date) PassedOn.note(row, name, cell, exact)
    else if (isObject(cell) && isObject(exact) && !(exact instanceof Typed)) {
      const own = new PassedOn()
      HOLDERS.set(cell, own)
      row.#inner ??= new Set()
      row.#inner.add(cell)
      for (const part of Object.keys(cell)) own.#add(part, cell[part], exact[part], row)
    } else {
      this.#set(name, cell, exact)
      if (this !== row) row.#set(row.#byName.has(name) ? undefined : name, cell, exact)
    }
  }

  #set(name: string | undefined, cell: unknown, exact: unknown): void {
    if (name !== undefined) this.#byName.set(name, { cell, exact })
    if (typeof cell === 'number' && exact instanceof Verbatim) this.#setNumber(cell, exact)
  }

  #setNumber(cell: number, exact: Verbatim | null): void {
    this.#byNumber ??= new Map()
    const other = this.#byNumber.get(cell)
    this.#byNumber.set(cell, other === undefined || other?.text === exact?.text ? exact : null)
  }
}
