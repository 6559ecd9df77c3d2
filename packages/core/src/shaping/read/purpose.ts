import type { ColumnTables } from '../../sql/column-tables.ts'
import type { Options } from '../options.ts'
import type { Cells, Description, Detail } from './description.ts'
import type { Field, KeyPlaces, LevelValue, Read } from './readers.ts'

/** What a result is read for. It brings the code that this needs, so that `shape` is bundled without any of it. */
export interface Purpose {
  /** Set where the rows come from a driver or a host, which may tell more of a column than its name. */
  readonly details?: DetailReader | undefined
  /** Set where the cells are to be written as text, which can be more exact than the driver's values. */
  readonly exports?: Exporter
  /** The format tells numbers, times and text apart, and so needs to know what a string or a Date stands for. */
  readonly typed?: boolean
  /** If false, no record of the keys is kept. */
  readonly checkOrder?: boolean | undefined
}

/** Gives a cell as the database has it. */
export type Correct = (cell: unknown) => unknown

/** Gives what tells a cell from others that the driver has made equal to it, in the row that is being delivered. */
export type Unround = (cell: unknown) => string | undefined

export interface Correction {
  readonly name: string
  readonly cell: number
  readonly correct: Correct
}

/** A column that `nest` reads, where that is not simply one of the result. */
export interface FlatColumn {
  readonly name: string
  /** In the result. */
  readonly position: number
  readonly detail: Detail | undefined
  /** Set where the cell there is an object, which has this column as a property. */
  readonly isPart?: true
}

export interface LevelTables extends ColumnTables {
  readonly flat?: readonly FlatColumn[]
}

/** What is needed of a result to tell its tables. */
export interface TablesSource {
  readonly description: Description
  readonly listed: readonly string[]
  requireOrder(): void
}

/** `details/` has the one reader. */
export interface DetailReader {
  unrounder(detail: Detail | undefined): Unround | undefined
  roundingGuard(
    keys: readonly KeyPlaces[],
    result: Description,
    remembers?: boolean,
  ): ((cells: Cells) => Cells) | undefined
  ofPath(whole: Detail | undefined, steps: readonly string[], unparsed: () => string | undefined): Detail | undefined
  withTables(result: TablesSource, asked: readonly string[], options: Options): LevelTables | undefined
}

/** `details/exported.ts` has the one exporter. */
export interface Exporter {
  corrector(detail: Detail | undefined, purpose: Purpose): Correct | undefined
  throughUser(corrections: readonly Correction[], make: Read): Read
  noting(plain: LevelValue, exact: readonly Field[], outermost: boolean): LevelValue
}
