/** The column names of a select list in order, or `undefined` where the types cannot tell. */
export type Order = readonly string[] | undefined

/** `AnyRow<any>` and `AnyRow<unknown>` take every column name. A typed row stays as it is. */
export type AnyRow<Row> = 0 extends 1 & Row
  ? // biome-ignore lint/suspicious/noExplicitAny: an untyped table keeps the `any` that its host gives it
    Record<string, any>
  : unknown extends Row
    ? Record<string, unknown>
    : Row

/** `Name<{ id: number; 2024: number }>` is `'id' | '2024'`. */
export type Name<Row> = `${keyof Row & (string | number)}`

/** `Cell<{ id: number }, 'id'>` is `number`. */
export type Cell<Row, Column> = Column extends keyof Row
  ? Row[Column]
  : Column extends `${infer Numeric extends number}`
    ? Row[Numeric & keyof Row]
    : never

type Leaf = string | number | boolean | bigint | null | undefined | Date | Uint8Array | ((...args: never) => unknown)

/** `Steps<{ a: { b: 1 } }>` is `'a' | 'a.b'`. Past four steps any text goes, since JSON types may be recursive. */
type Steps<Json, Depth extends unknown[] = []> = unknown extends Json
  ? string
  : Json extends Leaf
    ? never
    : Depth['length'] extends 4
      ? string
      : Json extends readonly (infer Element)[]
        ? `${number}` | `${number}.${Steps<Element, [...Depth, 0]>}`
        : string extends keyof Json
          ? string
          : { [Key in Name<Json>]: Key | `${Key}.${Steps<Cell<Json, Key>, [...Depth, 0]>}` }[Name<Json>]

/** `Reference<{ id: number; profile: { city: string } }>` is `number | 'id' | 'profile' | 'profile.city'`. */
export type Reference<Row> =
  number | Name<Row> | { [Column in Name<Row>]: `${Column}.${Steps<Cell<Row, Column>>}` }[Name<Row>]

/** `Step<{ a?: 1 }, 'a'>` is `1 | null`: a missing step gives null. */
type Step<Json, Key extends string> = unknown extends Json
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
    : Name<Row>
  : Ref extends Name<Row>
    ? Ref
    : { [Column in Name<Row>]: Ref extends `${Column}.${string}` ? Column : never }[Name<Row>]

/** `At<{ id: 1; name: 'a' }, ['id', 'name'], 1>` is `'a'`. Without an order it is `1 | 'a'`. */
export type At<Row, Columns extends Order, Ref> = Ref extends number | Name<Row>
  ? Cell<Row, Source<Row, Columns, Ref>>
  : { [Column in Name<Row>]: Ref extends `${Column}.${infer Path}` ? Dig<Cell<Row, Column>, Path> : never }[Name<Row>]

/** `Flat<{ a: 1 } & { b: 2 }>` is `{ a: 1; b: 2 }`. */
export type Flat<Row> = { [Column in keyof Row]: Row[Column] } & {}

/** `Option<{ as: 'object' }, 'key'>` is `undefined`. */
export type Option<Options, Key extends string> = Key extends keyof Options ? Options[Key] : undefined

/** `Trimmed<{ a: 1; b: 2 }, undefined, ['b']>` is `{ a: 1 }`. A `pick` list of unknown length may leave any out. */
export type Trimmed<Row, Picked, Omitted> = Picked extends readonly (infer Column)[]
  ? string extends keyof Row
    ? { [Key in Column & string]: Row[Key & keyof Row] }
    : number extends Picked['length']
      ? { [Key in keyof Row as `${Key & (string | number)}` extends Column ? Key : never]?: Row[Key] }
      : { [Key in keyof Row as `${Key & (string | number)}` extends Column ? Key : never]: Row[Key] }
  : Omitted extends readonly (infer Column)[]
    ? Without<Row, Column>
    : Flat<Row>

/** `Without<{ a: 1; b: 2 }, 'b'>` is `{ a: 1 }`. */
export type Without<Row, Column> = string extends keyof Row
  ? Row
  : { [Key in keyof Row as `${Key & (string | number)}` extends Column ? never : Key]: Row[Key] }
