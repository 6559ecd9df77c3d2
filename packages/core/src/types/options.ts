import type { CustomMode } from '../shaping/define-mode.ts'
import type { ChildHints, Join, LevelOptions, Misspelt, Nested, UnknownJoin } from './nest.ts'
import type { Key, Name, Option, Reference, Trimmed } from './references.ts'

type RowOptionName = 'pick' | 'omit' | 'exclude' | 'into'

interface OptionNames {
  column: 'value'
  keyPair: 'key' | 'value' | 'onDuplicate' | 'as'
  unique: 'key' | 'value' | RowOptionName | 'onDuplicate' | 'as'
  group: 'key' | 'value' | RowOptionName | 'as' | 'dropNulls'
  groupColumn: 'key' | 'value' | 'as' | 'dropNulls'
  tuple: 'value' | 'pick' | 'omit' | 'exclude'
  row: 'value' | RowOptionName
  named: RowOptionName
  set: 'value'
  scalar: 'value' | 'optional'
  columnar: 'pick' | 'omit' | 'exclude'
  nest: 'key' | 'children' | 'table' | 'value' | RowOptionName
  tree: 'key' | 'parent' | 'childrenAs' | RowOptionName
}

/**
 * The name of a built-in mode.
 *
 * @example
 * const mode: ModeName = 'keyPair'
 */
export type ModeName = keyof OptionNames

export type AnyMode = ModeName | CustomMode<unknown>

/** `Allowed<'column'>` is `'value' | 'maxRows'`. */
type Allowed<Mode> = (Mode extends ModeName ? OptionNames[Mode] : never) | 'maxRows'

/** `Has<{ pick: ['id'] }, 'pick', 'omit'>` is `'omit'`. Without `pick` it is `never`. */
type Has<Options, Key extends string, Then> = Option<Options, Key> extends undefined ? never : Then

/** `Displaced<{ value: 'id' }>` is `'into' | 'pick' | 'omit'`: the options that would have no effect. */
type Displaced<Options> =
  | Has<Options, 'pick', 'omit'>
  | Has<Options, 'value', 'into'>
  | (Option<Options, 'value'> extends string | number | readonly unknown[] ? 'pick' | 'omit' : never)

export type Names<Row> = readonly Name<Row>[] | undefined

interface CommonOptions<Row> {
  /** Columns to drop from the row. The direct path does not decode them. */
  readonly omit?: Names<Row>
  /** Like `omit`, but the columns never leave the server. Not for raw SQL. */
  readonly exclude?: readonly Exclude<Reference<Row>, number>[] | undefined
  /** A buffered fetch fails with `TOO_MANY_ROWS` past this. Default 16,000,000. */
  readonly maxRows?: number | undefined
}

interface FlatOptions<Row, Kept> extends CommonOptions<Row> {
  /** A column name, position or JSON path, or a function of the row. An array of them nests Maps. */
  readonly key?: Key<Row> | readonly Key<Row>[] | undefined
  /** Where a row has the `key` of its parent. A row whose parent is null or not in the result is a root. */
  readonly parent?: Key<Row> | readonly Key<Row>[] | undefined
  /** The property that holds a row's children. Default `'children'`. */
  readonly childrenAs?: string | undefined
  /** What a row becomes: a column name, position or JSON path, an array of them, or a function of the row. */
  readonly value?: Reference<Row> | readonly Reference<Row>[] | ((row: Kept) => unknown) | undefined
  /** Columns to keep in the row, in this order. */
  readonly pick?: Names<Row>
  /** A class. Each row becomes an instance: the constructor runs, then the cells are assigned. */
  readonly into?: (new () => object) | undefined
  /** Which row a repeated key keeps. Default `'last'`. */
  readonly onDuplicate?: 'last' | 'first' | 'throw' | undefined
  /** No row gives `undefined`. */
  readonly optional?: boolean | undefined
  /** Leaves out a null value, or a row that is all null beside its keys. Its key stays. */
  readonly dropNulls?: boolean | undefined
  /** Gives a null-prototype record with text keys in place of a Map. */
  readonly as?: 'object' | undefined
}

/**
 * What the options of a mode may be, given what they are. `Picked` and `Omitted` are inferred on their own,
 * so that they are known by the time that a `value` function needs the type of its row.
 */
export type OptionsOf<
  Mode,
  Row,
  Options,
  Picked,
  Omitted,
  Joined extends Join = UnknownJoin<Row>,
> = (Mode extends 'nest'
  ? LevelOptions<Row, Options, Options, Joined> &
      Omit<CommonOptions<Row>, 'omit'> & {
        readonly omit?: readonly (Name<Row> | Joined['columns']['name'])[] | undefined
      }
  : FlatOptions<Row, Trimmed<Row, Picked, Omitted>>) &
  (Mode extends 'tuple' ? { readonly value?: readonly unknown[] | undefined } : unknown) &
  Misspelt<Options, Exclude<Allowed<Mode>, Displaced<Options>>>

/** Gives a function its row, before the rest of the options is known. */
type KeyOf<Row> = string | number | ((row: Row) => unknown)

/** The `options` parameter of `fetchUsing`. */
export type Given<
  Row,
  Options,
  Picked,
  Omitted,
  Claims,
  Children,
  Table,
  Joined extends Join = UnknownJoin<Row>,
> = Options & {
  readonly children?: Children & ChildHints<Row, Claims, Joined>
  readonly table?: Table
  readonly pick?: Picked
  readonly omit?: Omitted
  readonly key?: KeyOf<Row> | readonly KeyOf<Row>[] | undefined
  readonly parent?: KeyOf<Row> | readonly KeyOf<Row>[] | undefined
  readonly value?:
    | string
    | number
    | readonly unknown[]
    | ((row: Seen<Row, Picked, Omitted, Children, Table, Joined>) => unknown)
    | undefined
}

/** What a `value` function gets: the row, or in `nest` the parent with its children. */
type Seen<Row, Picked, Omitted, Children, Table, Joined extends Join> = [keyof Children] extends [never]
  ? Trimmed<Row, Picked, Omitted>
  : Nested<
      Row,
      { children: Children; pick: Picked; omit: Omitted } & (unknown extends Table ? unknown : { table: Table }),
      Joined
    >

/** The `mode` parameter of `fetchUsing`. */
export type Chosen<Mode, Options, Claims> = Mode &
  (Mode extends 'nest'
    ? 'children' extends keyof Options
      ? unknown
      : Claims extends NoClaims
        ? { 'needs the option': 'children' }
        : unknown
    : Mode extends 'tree'
      ? [keyof Options] extends [never]
        ? unknown
        : 'key' | 'parent' extends keyof Options
          ? unknown
          : { 'needs the options': 'key and parent' }
      : unknown)

/** `Claims` is the `prefix` or `table` of each child. It is inferred on its own, like `Picked`. */
export type NoClaims = { readonly '~none': '' }

export type NoOptions = Record<never, never>
