/* What reads cells, keys and values from a row. */
import type { ColumnType } from '../../sql/column-types.ts'
import type { Cells, Description, Detail } from './description.ts'

export type Read = (cells: Cells) => unknown

/** One cell of a row, or a part of a JSON cell. */
export interface Field {
  readonly name: string
  readonly position: number
  /** False for a JSON path. */
  readonly whole: boolean
  readonly read: Read
  /** A field may serve many results with the same names, and each has its own details. */
  readonly detail: (result: Description) => Detail | undefined
}

/** The type of the column that a property has its name from. */
export type TypeOf = (name: string) => ColumnType | undefined

/** What a table needs to know of a value to spread it over columns. */
export type Layout =
  | { readonly form: 'cell' | 'tuple'; readonly fields: readonly Field[] }
  | {
      readonly form: 'row'
      readonly names: readonly string[]
      readonly typeOf: TypeOf
      readonly fields?: readonly Field[] | undefined
    }
  /** The user's code makes the value. `names` is a guess, for the header of an empty export. */
  | { readonly form: 'custom'; readonly names: readonly string[]; readonly typeOf: TypeOf }

/** What a row becomes. */
export type Value = Layout & { readonly read: Read }

/** Where a row holds one kind of key. Each place is the cells of a key: a tree has a row's own, and its parent's. */
export type KeyPlaces = readonly (readonly Field[])[]

/** What one level of `nest` becomes. It is begun from its first row, and completed once its children are. */
export interface LevelValue {
  readonly layout: Layout
  readonly build: Read
  /** Takes what `build` has made, and the finished children of each kind. The outer array is reused. */
  readonly complete: ((draft: unknown, children: readonly (readonly unknown[])[]) => unknown) | undefined
  /** The cells that go into it. */
  readonly sources: readonly Field[]
}
