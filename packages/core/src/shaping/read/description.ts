import type { columnTables, Selection } from '../../sql/column-tables.ts'
import type { ColumnType } from '../../sql/column-types.ts'
import type { SortValue } from '../../sql/dialects/dialect.ts'

/** One row, in column order. */
export type Cells = readonly unknown[]

/** A column whose values follow from its bytes in a known way. */
export interface WireCell {
  /**
   * The value is: the UTF-8 `text`; the `integer`; a `boolean`, from "t" or "f"; a Date, from a `day` or a `moment`.
   * A `numeral` and a `letter` are a number and a boolean that are to be written as they are stored.
   */
  readonly form: 'text' | 'integer' | 'boolean' | 'day' | 'moment' | 'numeral' | 'letter'
  /** The row that is being delivered, with the start and the end of each cell. The start of a null is -1. */
  readonly row: { readonly bytes: Uint8Array; readonly bounds: readonly number[] }
  readonly column: number
  /** The time of the Date, or NaN where only `value` knows it. */
  readonly time: (start: number, end: number) => number
  /** The same, with a time that has no offset read as UTC. */
  readonly clock?: ((start: number, end: number) => number) | undefined
  /** Decodes the cell after all. */
  readonly value: () => unknown
}

/** What a driver knows of a column beside its name. */
export interface Detail extends ColumnType {
  /**
   * The server's text of the cell, in the row that is being delivered. Behind a hook, several texts may fit the cell.
   * That is an error, unless the caller can do without the text and says `optional`.
   */
  readonly text?: ((optional?: boolean) => string | undefined) | undefined
  /** For a part of a JSON cell: the steps that lead to it from `text`. */
  readonly within?: readonly string[] | undefined
  /** How many milliseconds ahead of UTC a time without a zone is read. By default it is read in the process's zone. */
  readonly zone?: number | undefined
  /** Set where the user's code makes the value, and so may merge different texts on purpose. */
  readonly custom?: boolean | undefined
  /** The setting under which the driver keeps every digit. */
  readonly cure?: string | undefined
  /** Offers the column's bytes to an export. A stage that changes the cells must not pass this on. */
  readonly wireCell?: (() => WireCell | undefined) | undefined
  /** For a host that gets dates as text and reads them as UTC: has the driver make those Dates where it can. */
  readonly readAsUtc?: (() => void) | undefined
  /** For a cell that a host has put together from several: the columns that its properties came from. */
  readonly parts?: ReadonlyMap<string, Detail> | undefined
  /** For one of those, where the server has gathered them in one cell of JSON: its step in the `text` of that cell. */
  readonly storedAs?: string | undefined
  /** Set where a host may have made a BigInt or a string of a number that the driver has rounded. */
  readonly converted?: boolean | undefined
}

export type ReadSortValue = (cells: Cells) => SortValue | undefined

/**
 * Stands for a name that the engine makes up, as for `count(*)`, until a row shows it. No engine allows it as a name.
 */
export const UNNAMED = '\0'

/** What is known of a result's columns. */
export interface Description {
  /** Empty where they are not known, as for a result without rows whose columns nobody reported. */
  readonly names: readonly string[]
  /** Asked only for keys and in exports, so that other queries do not pay for it. */
  readonly detail?: ((position: number) => Detail | undefined) | undefined
  /**
   * For paging: what reads a wanted column's sort value from a row, if the driver can. It gives nothing for an inexact
   * cell.
   */
  readonly sortValueReader?: ((position: number) => ReadSortValue | undefined) | undefined
  /** For `table` in `nest`: the statement, from which the table of each column is worked out. */
  readonly selection?:
    | (Omit<Selection, 'width'> & { readonly width?: number; readonly columnTables: typeof columnTables })
    | undefined
  /** The same from a host that knows it: the name of a column's table, after that of its schema if it has one. */
  readonly tableOf?: ((position: number) => readonly string[] | undefined) | undefined
  /** Set where the detail of some column has `parts`. */
  readonly hasParts?: boolean | undefined
  /** The driver's own list of the columns, which a host may show to its hooks. */
  readonly fields?: readonly { readonly name: string }[] | undefined
  /** The host's option that asks for arrays, and so rules out a mode that makes row objects. */
  readonly arraysBy?: string | undefined
  /** Set where the cells are taken from row objects. */
  readonly objects?: RowObjects | undefined
}

/** Row objects tell less of their columns than a driver does, and may have more than their cells. */
export interface RowObjects {
  /** Set for a result without rows, whose names come from the select list. A hook might have given it others. */
  readonly guessed?: boolean | undefined
  /** Why the names may be out of order or incomplete, if so. */
  readonly doubt?: string | undefined
  /** Positions whose cells a later column of the same name has overwritten. */
  readonly lost?: ReadonlySet<number> | undefined
  /** Set where a row may lack some of the columns. Its cell is then `undefined`. */
  readonly sparse?: Sparse | undefined
  /**
   * What each row has behind its last cell, at `names.length`. That is the `object` itself, which a result may keep
   * unless `Needs.objects` refuses it, or an object of the properties that a model keeps `hidden` from JSON.
   */
  readonly extra?: 'object' | 'hidden' | undefined
}

export interface Sparse {
  /** How many rows showed the columns, and how many cells they had in all. */
  readonly rows: number
  readonly cells: number
  /** The positions that the current row has. Absent once a stage has moved the cells. */
  readonly present?: (() => readonly number[]) | undefined
}
