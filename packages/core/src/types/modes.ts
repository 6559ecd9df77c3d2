/* The modes, and which options each takes. */
import type { CustomMode } from '../shaping/define-mode.ts'
import type { Absent, Option } from './basics.ts'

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
 * The name of a built-in mode. Where the types do not know the order of the columns, a cell that is read by position is
 * the union of all column types, a row without its key has optional properties, and `named` allows an array for each.
 *
 * @example
 * const mode: ModeName = 'keyPair'
 */
export type ModeName = keyof OptionNames

export type AnyMode = ModeName | CustomMode<unknown>

/** `Allowed<'column'>` is `'value' | 'maxRows'`. */
export type Allowed<Mode> = (Mode extends ModeName ? OptionNames[Mode] : never) | 'maxRows'

/** What a child of `nest` takes, beside its `prefix` or `table`. */
export type ChildOptionName = 'key' | 'one' | 'value' | 'children' | 'pick' | 'omit' | 'into'

/** `Has<{ pick: ['id'] }, 'pick'>` is `'pick'`. Without that option it is `never`. */
type Has<Options, Key extends string> = Option<Options, Key> extends Absent ? never : Key

/** `Rival<{ value: 'id' }, 'into'>` is `'value'`: the option that would leave this one without effect. */
export type Rival<Options, Key> = Key extends 'into'
  ? Has<Options, 'value'>
  : Key extends 'pick' | 'omit'
    ? Option<Options, 'value'> extends string | number | readonly unknown[]
      ? 'value'
      : Key extends 'omit'
        ? Has<Options, 'pick'>
        : never
    : never
