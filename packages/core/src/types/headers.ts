/* The columns of the table that an export writes. Where they cannot be known, they are any `string`. */

import type { Absent, Each, Lenient, Option, OrNone } from './basics.ts'
import type { Join, Nested, UnknownJoin } from './nest.ts'
import type { Certain, Leaf, Name, Order, Source } from './references.ts'
import type { KeyColumn, ValueColumn } from './results.ts'

/** `Properties<{ a: 1 } | { b: 2 }>` is `'a' | 'b'`. */
type Properties<Row> = Row extends { toJSON: unknown } ? string : [keyof Row] extends [never] ? string : Name<Row>

/** `Spread<{ a: 1 }>` is `'a'`, and `Spread<1>` is `'value'`. An instance may have properties that its type hides. */
type Spread<Made> = Made extends Leaf ? 'value' : Made extends Record<string, unknown> ? Properties<Made> : string

/** `Named<{ a: 1 }, ['a'], 0 | 'a.b'>` is `'a' | 'a.b'`. */
type Named<Row, Columns extends Order, Ref> = Ref extends string
  ? Ref
  : Ref extends number
    ? number extends Ref
      ? Name<Row>
      : Source<Row, Columns, Ref>
    : string

/** `Computed<{ a: 1 }, 2>` is `'key2'`. A name that a column has already gets underscores. */
type Computed<Row, Level extends number, Plain extends string = Level extends 1 ? 'key' : `key${Level}`> =
  Plain extends Name<Row> ? `${Plain}_${string}` : Plain

/** `KeyNames<{ a: 1 }, ['a'], ['a', () => 1]>` is `'a' | 'key2'`. */
type KeyNames<Row, Columns extends Order, Key, Level extends number = 1> = Key extends readonly []
  ? never
  : Key extends readonly [...infer Outer, infer Last]
    ? KeyNames<Row, Columns, Outer> | KeyNames<Row, Columns, Last, Key['length']>
    : Key extends (row: never) => unknown
      ? Computed<Row, Level>
      : Named<Row, Columns, Each<Key>>

/** `ValueNames<{ a: 1 }, ['a'], [0, 'a.b']>` is `'a' | 'a.b'`. */
type ValueNames<Row, Columns extends Order, Value> = Value extends (row: never) => infer Made
  ? Spread<Made>
  : Named<Row, Columns, Each<Value>>

/** `Left<'a' | 'b', ['a']>` is `'b'`. Only a name that the list is sure to have is dropped. */
type Left<Names, Dropped> = Dropped extends readonly unknown[] ? Exclude<Names, Certain<Dropped>> : Names

/** `KeptNames<{ a: 1; b: 2 }, { omit: ['a'] }>` is `'b'`. */
type KeptNames<Row, Options, Picked = Option<Options, 'pick'>> = Picked extends Absent
  ? Left<Left<Properties<Row>, Option<Options, 'omit'>>, Option<Options, 'exclude'>>
  : Each<Picked>

/** `Unsure<['a', 'b' | 'c']>` is `'b' | 'c'`: the names that a list may lack. */
type Unsure<List, Names = Each<List>> = List extends Absent ? never : Left<Extract<Names, string>, List>

/** One property a mode, so that only the chosen one is worked out. The keys come first, and then the value. */
interface Headers<
  Row,
  Columns extends Order,
  Options,
  Joined extends Join,
  Key = Option<Options, 'key'>,
  Value = Option<Options, 'value'>,
> {
  rowKeys: Key extends Absent ? Source<Row, Columns, 0> : KeyNames<Row, Columns, Key>
  cellKeys: Key extends Absent ? KeyColumn<Row, Columns, Value> : KeyNames<Row, Columns, Key>
  cell: Value extends Absent ? ValueColumn<Row, Columns, Key> : ValueNames<Row, Columns, Value>

  column: Value extends Absent ? Source<Row, Columns, 0> : ValueNames<Row, Columns, Value>
  set: this['column']
  keyPair: this['cellKeys'] | this['cell']
  groupColumn: this['keyPair']
  row: Value extends Absent ? KeptNames<Row, Options> : ValueNames<Row, Columns, Value>
  tuple: this['row']
  named: this['row']
  unique: this['rowKeys'] | this['row']
  group: this['unique']
  nest: Value extends Absent
    ? Properties<Nested<Row, Options, Joined>> | Unsure<Option<Options, 'omit'>> | Unsure<Option<Options, 'exclude'>>
    : ValueNames<Record<string, unknown>, Absent, Value>
}

type Tabular = keyof Headers<unknown, Absent, unknown, Join>

/**
 * `Settled<'row', 'a'>` is `'a'`. Names that wait for a type parameter are `string` at once, since the declarations
 * of a generic function could not spell them. `Mode` only puts that test off until the call.
 */
type Settled<Mode extends string, Names> =
  Record<Mode, true> extends Record<string, Lenient<Names, false, true>> ? string : Names & string

/** An instance may have properties that its type hides. After `exclude`, any column may be at a position. */
type HeaderIn<Mode extends Tabular, Row, Columns extends Order, Options, Joined extends Join> = Options extends unknown
  ? 'into' extends keyof Options
    ? string
    : Headers<Row, 'exclude' extends keyof Options ? Absent : Columns, Options, Joined>[Mode]
  : never

/** `HeaderOf<'group', { a: 1; b: 2 }, Absent, { key: 'a'; value: 'b' }>` is `'a' | 'b'`. */
export type HeaderOf<
  Mode,
  Row,
  Columns extends Order,
  Options,
  Joined extends Join = UnknownJoin<Row>,
> = Mode extends Tabular
  ? Settled<Mode, string extends keyof Row ? string : HeaderIn<Mode, Row, Columns, OrNone<Options>, Joined>>
  : string
