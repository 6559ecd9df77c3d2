import type { Reducer } from './define-mode.ts'
import type { OrderChecks } from './keys/order-check.ts'
import type { Options } from './options.ts'
import type { Columns } from './read/columns.ts'
import type { Cells } from './read/description.ts'
import type { Field, KeyPlaces, Layout, Read } from './read/readers.ts'

export type { Reducer }

export type Emit = (item: unknown) => void

/** A mode's result as a sequence of entries, which an export writes one at a time. */
export interface Entries {
  readonly keys: readonly Field[]
  readonly value: Layout
  /** Makes the value of an entry. */
  readonly read: Read
  /** Set where an entry is one row, and its value just these of its cells. Then it need not be made. */
  readonly fields: readonly Field[] | undefined
  /** Whether the last key holds an array of values. */
  readonly grouped: boolean
  start(write: WriteEntry, checks: OrderChecks, textFrom: number): Reducer<void>
}

/**
 * `level` is the first key that differs from the entry before: `keys.length` within one group. With no entry, only the
 * keys are there.
 */
export type WriteEntry = (entry: Cells | undefined, keys: readonly unknown[], level: number) => void

/** A mode bound to the columns of one result. */
export interface Shaper {
  /** Whether `collect` gives just the cells of the first column, in an array. A driver may have that array ready. */
  readonly isFirstColumn?: boolean
  /** The keys by which rows are told apart, and which a driver must therefore not have rounded into one. */
  readonly distinct?: readonly KeyPlaces[]
  /** What the rows of one outermost key or parent agree in. */
  readonly unit?: readonly Read[]
  /** For `nest`: rows that agree in the cells at these positions have one parent. */
  readonly parentCells?: () => readonly number[]
  collect(): Reducer<unknown>
  stream(emit: Emit, checks: OrderChecks): Reducer<void>
  entries(): Entries
}

export type Method = 'execute' | 'stream' | 'chunks' | 'page' | 'export'

export interface Mode {
  readonly name: string
  /** The options that the mode takes beside `maxRows`. */
  readonly options: readonly (keyof Options)[]
  /** Methods that make no sense for the mode, and what to use instead. */
  readonly refuses?: { readonly methods: readonly Method[]; readonly remedy: string }
  /** Set where the mode can fail long before the last row, so that a driver reads row by row. */
  readonly stopsEarly?: boolean
  /** Set where several rows make one item, which `whole` keeps together. */
  readonly gathers?: boolean
  /** Set where the mode tells cells apart although it takes no `key`. */
  readonly compares?: boolean
  /** Refuses what the shared option rules let through. */
  check?(options: Options): void
  /** Gives the options that the mode runs with, where those differ from the ones that were checked. */
  settle?(options: Options): Options
  bind(columns: Columns, options: Options): Shaper
}
