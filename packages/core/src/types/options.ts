import type { CustomMode } from '../shaping/define-mode.ts'
import type { LevelOptions, Misspelt, Prefixes } from './nest.ts'
import type { Name, Option, Reference, Trimmed } from './references.ts'

type RowOptionName = 'pick' | 'omit' | 'into'

interface OptionNames {
  column: 'value'
  keyPair: 'key' | 'value' | 'onDuplicate' | 'as'
  unique: 'key' | 'value' | RowOptionName | 'onDuplicate' | 'as'
  group: 'key' | 'value' | RowOptionName | 'as'
  groupColumn: 'key' | 'value' | 'as'
  tuple: 'value' | 'pick' | 'omit'
  row: 'value' | RowOptionName
  named: RowOptionName
  set: 'value'
  scalar: 'value'
  columnar: 'pick' | 'omit'
  nest: 'key' | 'children' | RowOptionName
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
  /** A buffered fetch fails with `TOO_MANY_ROWS` past this. Default 16,000,000. */
  readonly maxRows?: number | undefined
}

interface FlatOptions<Row, Seen> extends CommonOptions<Row> {
  /** A column name, position or JSON path. An array of them nests Maps. */
  readonly key?: Reference<Row> | readonly Reference<Row>[] | undefined
  /** What a row becomes: a column name, position or JSON path, an array of them, or a function of the row. */
  readonly value?: Reference<Row> | readonly Reference<Row>[] | ((row: Seen) => unknown) | undefined
  /** Columns to keep in the row, in this order. */
  readonly pick?: Names<Row>
  /** A class. Each row becomes an instance: the constructor runs, then the cells are assigned. */
  readonly into?: (new () => object) | undefined
  /** Which row a repeated key keeps. Default `'last'`. */
  readonly onDuplicate?: 'last' | 'first' | 'throw' | undefined
  /** Gives a null-prototype record with text keys in place of a Map. */
  readonly as?: 'object' | undefined
}

/**
 * What the options of a mode may be, given what they are. `Picked` and `Omitted` are inferred on their own,
 * so that they are known by the time that a `value` function needs the type of its row.
 */
export type OptionsOf<Mode, Row, Options, Picked, Omitted> = (Mode extends 'nest'
  ? LevelOptions<Row, Options, '', Prefixes<Options>> & CommonOptions<Row>
  : FlatOptions<Row, Trimmed<Row, Picked, Omitted>>) &
  (Mode extends 'tuple' ? { readonly value?: readonly unknown[] | undefined } : unknown) &
  Misspelt<Options, Exclude<Allowed<Mode>, Displaced<Options>>>

/** The `options` parameter of `fetchUsing`. */
export type Given<Row, Options, Picked, Omitted> = Options & {
  readonly pick?: Picked
  readonly omit?: Omitted
  readonly value?: string | number | readonly unknown[] | ((row: Trimmed<Row, Picked, Omitted>) => unknown) | undefined
}

/** The `mode` parameter of `fetchUsing`. */
export type Chosen<Mode, Options> = Mode &
  (Mode extends 'nest' ? ('children' extends keyof Options ? unknown : { 'needs the option': 'children' }) : unknown)

export type NoOptions = Record<never, never>
