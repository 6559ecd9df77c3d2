import type { Absent, Flat, IsUnknown, NoOptions } from './basics.ts'

/** The column names of a select list in order, where the types can tell. */
export type Order = readonly string[] | Absent

/** `AnyRow<any>` and `AnyRow<unknown>` take every column name. A typed row stays as it is. */
export type AnyRow<Row> = 0 extends 1 & Row
  ? // biome-ignore lint/suspicious/noExplicitAny: an untyped table keeps the `any` that its host gives it
    Record<string, any>
  : IsUnknown<Row> extends true
    ? Record<string, unknown>
    : Row

/** `Name<{ id: number; 2024: number }>` is `'id' | '2024'`. */
// Behind a condition the result has no alias, which the declarations of an application could not name.
export type Name<Row> = [Row] extends [unknown] ? `${keyof Row & (string | number)}` : never

/** `Declared<{ a: 1 } & Record<string, 2>>` is `{ a: 1 }`: the columns that a row has beside its index signature. */
export type Declared<Row> = { [Key in keyof Row as NoOptions extends Record<Key, 1> ? never : Key]: Row[Key] }

/** `AnyName<{ a: 1 } & Record<string, 2>>` is `'a' | '*'`. The star is any other name: `string` would swallow `'a'`. */
export type AnyName<Row> = string extends keyof Row ? Name<Declared<Row>> | '*' : Name<Row>

/** `Cell<{ id: number }, 'id'>` is `number`. */
export type Cell<Row, Column> = Column extends keyof Row
  ? Row[Column]
  : Column extends `${infer Numeric extends number}`
    ? Row[Numeric & keyof Row]
    : never

export type Leaf =
  string | number | boolean | bigint | null | undefined | Date | Uint8Array | ((...args: never) => unknown)

/** `Methods<{ a: 1; save(): void }>` is `'save'`. */
type Methods<Value> = {
  [Key in keyof Value]-?: 0 extends 1 & Value[Key]
    ? never
    : Value[Key] extends (...args: never) => unknown
      ? Key
      : never
}[keyof Value]

/**
 * `Steps<{ a: { b: 1 } }>` is `'a' | 'a.b'`. Any text goes past four steps, since JSON types may be recursive, and
 * into an object with methods, since an ORM's model leads to millions of paths.
 */
type Steps<Json, Depth extends unknown[] = []> =
  IsUnknown<Json> extends true
    ? string
    : Json extends Leaf
      ? never
      : Depth['length'] extends 4
        ? string
        : Json extends readonly (infer Element)[]
          ? `${number}` | `${number}.${Steps<Element, [...Depth, 0]>}`
          : [string extends keyof Json ? 'any key' : Methods<Json>] extends [never]
            ? { [Key in Name<Json>]: Key | `${Key}.${Steps<Cell<Json, Key>, [...Depth, 0]>}` }[Name<Json>]
            : string

/** `Reference<{ id: number; profile: { city: string } }>` is `number | 'id' | 'profile' | 'profile.city'`. */
export type Reference<Row> =
  number | Name<Row> | { [Column in Name<Row>]: `${Column}.${Steps<Cell<Row, Column>>}` }[Name<Row>]

/** What `key` takes: a reference, or a function of the row. */
export type Key<Row> = Reference<Row> | ((row: Row) => unknown)

/** `Step<{ a?: 1 }, 'a'>` is `1 | null`: a missing step gives null. */
type Step<Json, Key extends string> =
  IsUnknown<Json> extends true
    ? Json
    : Json extends Leaf
      ? null
      : Json extends readonly (infer Element)[]
        ? Key extends keyof Json
          ? Json[Key]
          : Element | null
        : Key extends Name<Json>
          ?
              | Exclude<Cell<Json, Key>, undefined>
              | (undefined extends Cell<Json, Key> ? null : string extends keyof Json ? null : never)
          : null

/** `Dig<{ a: { b: 1 } }, 'a.b'>` is `1`. */
type Dig<Json, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Dig<Step<Json, Key>, Rest>
  : Step<Json, Path>

/** `Source<{ id: 1; json: { a: 1 } }, ['id', 'json'], 'json.a' | 0>` is `'json' | 'id'`: the columns that are read. */
export type Source<Row, Columns extends Order, Ref> = Ref extends number
  ? Columns extends readonly string[]
    ? Columns[Ref] & string
    : AnyName<Row>
  : Ref extends Name<Row>
    ? Ref
    : { [Column in Name<Row>]: Ref extends `${Column}.${string}` ? Column : never }[Name<Row>]

/** `At<{ id: 1; name: 'a' }, ['id', 'name'], 1>` is `'a'`. Without an order it is `1 | 'a'`. */
export type At<Row, Columns extends Order, Ref> = Ref extends number | Name<Row>
  ? string extends keyof Row
    ? AtOpen<Row, Columns, Ref>
    : Cell<Row, Source<Row, Columns, Ref>>
  : AtPath<Row, Ref>

/** `AtPath<{ a: { b: 1 } }, 'a.b'>` is `1`. */
type AtPath<Row, Ref> = Ref extends unknown
  ? {
      [Column in Name<Row>]: Ref extends `${Column}.${infer Path}` ? Dig<Cell<Row, Column>, Path> : never
    }[Name<Row>]
  : never

/** `AtOpen<{ a: { b: 1 } } & Record<string, 2>, Absent, 'a.b'>` is `1`, although the index signature takes that name. */
type AtOpen<Row, Columns extends Order, Ref> =
  Ref extends Name<Declared<Row>>
    ? Cell<Row, Ref>
    : Ref extends `${Name<Declared<Row>>}.${string}`
      ? AtPath<Declared<Row>, Ref>
      : Cell<Row, string extends Ref ? AnyName<Row> : Source<Row, Columns, Ref>>

/** `Cells<{ a: 1; b: 2 }, Absent, ['b', 'a']>` is `[2, 1]`. A function stands for what it gives. */
export type Cells<Row, Columns extends Order, Refs> = {
  -readonly [Index in keyof Refs]: Refs[Index] extends (row: never) => infer Made ? Made : At<Row, Columns, Refs[Index]>
} extends infer List
  ? List
  : never

/** What the `value` option makes of a row. `Otherwise` stands in where there is none. */
export type ChosenValue<Row, Columns extends Order, Value, Otherwise> = Value extends Absent
  ? Otherwise
  : Value extends (row: never) => infer Made
    ? Made
    : Value extends readonly unknown[]
      ? Cells<Row, Columns, Value>
      : At<Row, Columns, Value>

/** `Certain<['a', 'b' | 'c']>` is `'a'`: the names that a list is sure to have. */
export type Certain<List, Each = List[number & keyof List]> = List extends readonly [infer First, ...infer Rest]
  ? (Each extends unknown ? ([First] extends [Each] ? Each : never) : never) | Certain<Rest>
  : never

/** `Only<{ a: 1; b: 2 }, 'a'>` is `{ a: 1 }`. */
type Only<Row, Column> = { [Key in keyof Row as `${Key & (string | number)}` extends Column ? Key : never]: Row[Key] }

/** `Trimmed<{ a: 1; b: 2 }, Absent, ['b']>` is `{ a: 1 }`. A name that `pick` may lack is optional. */
export type Trimmed<Row, Picked, Omitted> = Picked extends readonly (infer Column)[]
  ? string extends keyof Row
    ? { [Key in Column & string]: Row[Key & keyof Row] }
    : Flat<Only<Row, Certain<Picked>> & Partial<Only<Row, Exclude<Column, Certain<Picked>>>>>
  : Omitted extends readonly (infer Column)[]
    ? Without<Row, Column>
    : Flat<Row>

/** `Without<{ a: 1; b: 2 }, 'b'>` is `{ a: 1 }`. */
export type Without<Row, Column> = string extends keyof Row
  ? [Extract<Column, Name<Declared<Row>>>] extends [never]
    ? Row
    : { [Key in keyof Row as `${Key & (string | number)}` extends Column ? never : Key]: Row[Key] }
  : { [Key in keyof Row as `${Key & (string | number)}` extends Column ? never : Key]: Row[Key] }
