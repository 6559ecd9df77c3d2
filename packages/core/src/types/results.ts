import type { CustomMode } from '../shaping/define-mode.ts'
import type { Absent, Each, Flat, Option, OrNone } from './basics.ts'
import type { Box, GenericObject, IsGeneric, Read } from './generic.ts'
import type { ModeName } from './modes.ts'
import type { Join, Nested, UnknownJoin } from './nest.ts'
import type {
  AnyName,
  At,
  Cell,
  Cells,
  ChosenValue,
  Declared,
  Name,
  Order,
  Source,
  Trimmed,
  Without,
} from './references.ts'
import type { NodeOf } from './tree.ts'

/** `Dropping<['a', 'b'], 'a'>` is `['b']`. */
type Dropping<Columns, Dropped> = Columns extends readonly [infer First, ...infer Rest]
  ? First extends Dropped
    ? Dropping<Rest, Dropped>
    : [First, ...Dropping<Rest, Dropped>]
  : []

/** `Beside<{ a: 1; b: 2 }, ['a', 'b'], 'a'>` is `'b'`: the first column that the references do not read. */
type Beside<Row, Columns extends Order, Refs> = Columns extends readonly [string, ...infer Rest]
  ? [Refs, 0] extends [0, Refs]
    ? Rest[0]
    : Dropping<Columns, Source<Row, Columns, Refs>>[0]
  : string extends keyof Row
    ? Exclude<AnyName<Row>, Extract<Refs, Name<Declared<Row>>>>
    : Exclude<Name<Row>, Source<Row, Columns, Exclude<Refs, number>>>

/** `KeyColumn<{ a: 1; b: 2 }, ['a', 'b'], 'a'>` is `'b'`: the key of `keyPair` where at most `value` is given. */
export type KeyColumn<Row, Columns extends Order, Value> = Value extends string | number
  ? Beside<Row, Columns, Value>
  : Source<Row, Columns, 0>

/** `ValueColumn<{ a: 1; b: 2 }, ['a', 'b'], 'b'>` is `'a'`: the value of `keyPair` where at most `key` is given. */
export type ValueColumn<Row, Columns extends Order, Key> = Beside<
  Row,
  Columns,
  Key extends Absent ? 0 : Extract<Each<Key>, string | number>
>

/** What `pick`, `omit` and `into` make of a row. `Rest` is the row that `pick` does not choose from. */
type ObjectOfRow<Row, Options, Rest = Row, Gone = Exclude<keyof Row, keyof Rest>> = Options extends {
  readonly into: new () => infer Instance
}
  ? [Gone & keyof Instance, Option<Options, 'pick'>] extends [never, unknown] | [unknown, readonly unknown[]]
    ? Instance
    : Omit<Instance, Gone & keyof Instance>
  : Options extends { readonly pick: infer Picked extends readonly unknown[] }
    ? Trimmed<Row, Picked, Absent>
    : Trimmed<Rest, Option<Options, 'pick'>, Option<Options, 'omit'>>

/** `AfterFirst<{ a: 1; b: 2 }, ['a', 'b']>` is `{ b: 2 }`. Without an order, any column may be the missing one. */
type AfterFirst<Row, Columns extends Order> = Columns extends readonly [infer First, ...infer Rest]
  ? Without<Row, Exclude<First, Rest[number]>>
  : string extends keyof Row
    ? Loosened<Row>
    : Partial<Row>

/** `Loosened<{ a: 1 } & Record<string, 2>>` is `{ a?: 1 } & Record<string, 2>`. */
type Loosened<Row> = [keyof Declared<Row>] extends [never]
  ? Row
  : Partial<Declared<Row>> & Record<string, Row[string & keyof Row]>

/** `Repeated<['a', 'b', 'a']>` is `'a'`. */
type Repeated<Columns> = Columns extends readonly [infer First, ...infer Rest]
  ? (First & Rest[number]) | Repeated<Rest>
  : never

/** `NamedRow<{ a: 1 }, ['a', 'a']>` is `{ a: 1[] }`. Without an order, any name may be repeated. */
type NamedRow<Row, Columns extends Order> = {
  [Key in keyof Row]: Columns extends Absent
    ? Row[Key] | Row[Key][]
    : Key extends Repeated<Columns>
      ? Row[Key][]
      : Row[Key]
}

/** `Tuple<{ a: 1; b: 2 }, ['a', 'b'], { omit: ['a'] }>` is `[2]`. */
type Tuple<Row, Columns extends Order, Options, Omitted = Option<Options, 'omit'>> = Options extends {
  readonly pick: infer Picked
}
  ? Cells<Row, Columns, Picked>
  : [Columns, Option<Options, 'pick'>, Omitted] extends [
        readonly string[],
        Absent,
        Absent | readonly [] | readonly [unknown, ...unknown[]],
      ]
    ? Cells<Row, Columns, Dropping<Columns, Omitted extends readonly unknown[] ? Omitted[number] : never>>
    : Cell<Row, AnyName<Row>>[]

/** `Maps<[1, 2], 'v', Absent>` is `Map<1, Map<2, 'v'>>`. */
type Maps<Keys, Value, As> = Keys extends readonly [infer Key, ...infer Rest]
  ? As extends 'object'
    ? Record<string, Maps<Rest, Value, As>>
    : Map<Key, Maps<Rest, Value, As>>
  : Keys extends readonly []
    ? Value
    : unknown

interface Shape<Result, Item> {
  result: Result
  item: Item
}

type List<Item> = Shape<Item[], Item>

type Keyed<Keys, Value, As> = Shape<
  Maps<Keys, Value, As>,
  Keys extends readonly [infer Key, ...infer Rest]
    ? [As extends 'object' ? string : Key, Maps<Rest, Value, As>]
    : [unknown, unknown]
>

/** `KeysOf<{ a: 1 }, Absent, 'a'>` is `[1]`. */
type KeysOf<Row, Columns extends Order, Key> = Key extends readonly unknown[]
  ? Cells<Row, Columns, Key>
  : [ChosenValue<Row, Columns, Key, never>]

/** One property a mode, so that only the chosen one is worked out. Each is made of the parts at the top. */
interface Shapes<Options> {
  single: unknown
  cellKeys: unknown
  cell: unknown
  rowKeys: unknown
  keyedRow: unknown
  object: unknown
  wholeRow: unknown
  cells: unknown
  arrays: unknown

  column: List<this['single']>
  keyPair: Keyed<this['cellKeys'], this['cell'], Option<Options, 'as'>>
  unique: Keyed<this['rowKeys'], this['keyedRow'], Option<Options, 'as'>>
  group: Keyed<this['rowKeys'], Kept<this['keyedRow'], Options>[], Option<Options, 'as'>>
  groupColumn: Keyed<this['cellKeys'], Kept<this['cell'], Options>[], Option<Options, 'as'>>
  tuple: List<this['cells']>
  row: List<this['wholeRow']>
  set: Shape<Set<this['single']>, this['single']>
  scalar: Shape<this['single'] | (true extends Option<Options, 'optional'> ? undefined : never), never>
  columnar: Shape<this['arrays'], never>
  tree: Shape<NodeOf<this['object'], Options>[], never>
}

/** The parts for a row whose columns are known. */
interface KnownShapes<
  Row,
  Columns extends Order,
  Options,
  Joined extends Join,
  Key = Option<Options, 'key'>,
  Value = Option<Options, 'value'>,
> extends Shapes<Options> {
  single: Value extends Absent ? At<Row, Columns, 0> : ChosenValue<Row, Columns, Value, never>
  cellKeys: Key extends Absent ? [Cell<Row, KeyColumn<Row, Columns, Value>>] : KeysOf<Row, Columns, Key>
  cell: Value extends Absent ? Cell<Row, ValueColumn<Row, Columns, Key>> : ChosenValue<Row, Columns, Value, never>
  rowKeys: Key extends Absent ? [At<Row, Columns, 0>] : KeysOf<Row, Columns, Key>
  keyedRow: ChosenValue<
    Row,
    Columns,
    Value,
    ObjectOfRow<Row, Options, Key extends Absent ? AfterFirst<Row, Columns> : Row>
  >
  object: ObjectOfRow<Row, Options>
  wholeRow: ChosenValue<Row, Columns, Value, ObjectOfRow<Row, Options>>
  cells: ChosenValue<Row, Columns, Value, Tuple<Row, Columns, Options>>
  arrays: Flat<Arrays<ObjectOfRow<Row, Options>>>

  named: List<ObjectOfRow<NamedRow<Row, Columns>, Options>>
  nest: List<Nested<Row, Options, Joined>>
}

/** `IfAbsent<'row', Absent, 1, 2>` is `1`. An option that is a type parameter counts as given. */
type IfAbsent<Mode, Given, Then, Else> = IsGeneric<Mode, Given> extends true ? Else : Given extends Absent ? Then : Else

/** `KeyList<'group', 'a'>` and `KeyList<'group', ['a']>` are `['a']`. */
type KeyList<Mode, Key> =
  IsGeneric<Mode, Key> extends true
    ? Box<Key> extends Box<infer Column extends PropertyKey>
      ? [Column]
      : Listed<Key>
    : Listed<Key>

/** `Listed<'a'>` is `['a']`. */
type Listed<Key> = Key extends readonly unknown[] ? Key : [Key]

/** The parts for a row that is a type parameter. What no option names is as in `Known`, and waits for the row. */
interface GenericShapes<
  Mode,
  Row,
  Columns extends Order,
  Options,
  Known extends Record<'single' | 'cellKeys' | 'cell' | 'rowKeys' | 'keyedRow' | 'cells', unknown>,
  Key = Option<Options, 'key'>,
  Value = Option<Options, 'value'>,
> extends Shapes<Options> {
  keys: Read<Mode, Row, Columns, KeyList<Mode, Key>, never>
  single: Read<Mode, Row, Columns, Value, Known['single']>
  cellKeys: IfAbsent<Mode, Key, Known['cellKeys'], this['keys']>
  cell: Read<Mode, Row, Columns, Value, Known['cell']>
  rowKeys: IfAbsent<Mode, Key, Known['rowKeys'], this['keys']>
  keyedRow: Read<Mode, Row, Columns, Value, IfAbsent<Mode, Key, Known['keyedRow'], this['object']>>
  object: GenericObject<Row, Options>
  wholeRow: Read<Mode, Row, Columns, Value, this['object']>
  cells: Read<Mode, Row, Columns, Value, Read<Mode, Row, Columns, Option<Options, 'pick'>, Known['cells']>>
  arrays: Arrays<this['object']>
}

/** `Kept<1 | null, { dropNulls: true }>` is `1`. */
type Kept<Value, Options> = Options extends { readonly dropNulls: true } ? Exclude<Value, null | undefined> : Value

/** `Arrays<{ a: 1 }>` is `{ a: 1[] }`. */
type Arrays<Row> = { [Key in keyof Row]: Row[Key][] }

/** The columns that `exclude` names are in no result. */
type KnownOf<Row, Columns extends Order, Options, Joined extends Join> = Options extends {
  readonly exclude: infer Names extends readonly unknown[]
}
  ? KnownShapes<Without<Row, Names[number]>, OrderWithout<Columns, Names>, Options, Joined>
  : KnownShapes<Row, Columns, Options, Joined>

/** `ShapeOf<'column', { a: 1 }, Absent, {}, …>` is `Shape<1[], 1>`. */
type ShapeOf<Mode, Row, Columns extends Order, Options, Joined extends Join> = Mode extends ModeName
  ? [IsGeneric<Mode, keyof Row>, Mode & ('named' | 'nest')] extends [true, never]
    ? Options extends unknown
      ? GenericShapes<Mode, Row, Columns, Options, KnownOf<Row, Columns, Options, Joined>>[Mode & keyof Shapes<Options>]
      : never
    : KnownOf<Row, Columns, Options, Joined>[Mode]
  : Mode extends CustomMode<infer Result, infer Item>
    ? Shape<Result, Item>
    : never

/** `OrderWithout<['a', 'b'], ['a']>` is `['b']`. */
type OrderWithout<Columns, Names extends readonly unknown[]> = Columns extends Absent
  ? Absent
  : number extends Names['length']
    ? Absent
    : Extract<Dropping<Columns, Names[number]>, Order>

/** `ResultOf<'keyPair', { a: 1; b: 2 }, ['a', 'b'], {}>` is `Map<1, 2>`. */
export type ResultOf<Mode, Row, Columns extends Order, Options, Joined extends Join = UnknownJoin<Row>> =
  ShapeOf<Mode, Row, Columns, OrNone<Options>, Joined> extends { result: infer Result } ? Result : never

/** `ItemOf<'keyPair', { a: 1; b: 2 }, ['a', 'b'], {}>` is `[1, 2]`. */
export type ItemOf<Mode, Row, Columns extends Order, Options, Joined extends Join = UnknownJoin<Row>> =
  ShapeOf<Mode, Row, Columns, OrNone<Options>, Joined> extends { item: infer Item } ? Item : never
