/** One row, in column order. */
export type Cells = readonly unknown[]

/**
 * The types whose values a driver may round or shift, and those that paging has to tell from text.
 * A `timestamp` has no zone, and an `instant` has one. `date` and `interval` stand for arrays of them too.
 */
export type CellType = 'int64' | 'decimal' | 'date' | 'timestamp' | 'instant' | 'interval' | 'enum' | 'other'

/** What a driver knows of a column beside its name. */
export interface Detail {
  readonly type: CellType
  /** The server's text of the cell, in the row that is being delivered. */
  readonly text?: (() => string | undefined) | undefined
  /** Set where the user's code makes the value, and so may merge different texts on purpose. */
  readonly custom?: boolean | undefined
  /** The setting under which the driver keeps every digit. */
  readonly cure?: string | undefined
  /** For a cell that a host has put together from several: the columns that its properties came from. */
  readonly parts?: ReadonlyMap<string, Detail> | undefined
}

/** What is known of a result's columns. */
export interface Description {
  /** Empty for a result without rows whose columns nobody reported. */
  readonly names: readonly string[]
  /** Asked only for keys and in exports, so that other queries do not pay for it. */
  readonly detail?: ((position: number) => Detail | undefined) | undefined
  /** Why the names may be out of order or incomplete, if so. */
  readonly doubt?: string | undefined
  /** Positions whose cells a later column of the same name has overwritten. */
  readonly lost?: ReadonlySet<number> | undefined
  /** Set where a row may lack some of the columns. Its cell is then `undefined`. */
  readonly sparse?: Sparse | undefined
  /** The host's option that asks for arrays, and so rules out a mode that makes row objects. */
  readonly arraysBy?: string | undefined
}

export interface Sparse {
  /** How many rows showed the columns, and how many cells they had in all. */
  readonly rows: number
  readonly cells: number
  /** The positions that the current row has. Absent once a stage has moved the cells. */
  readonly present?: (() => readonly number[]) | undefined
}
