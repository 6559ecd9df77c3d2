import type { Absent, Each, Flat, Option } from './basics.ts'
import type { ChosenValue, Name, Trimmed, Without } from './references.ts'

/**
 * What a host knows of one selected column. `table` is `''` for an expression. `present` is its type in a row of its
 * table, which a left join has not made nullable, and `missed` is `null` where one may have. `maybe` marks a column that may not be selected at all.
 */
export interface Selected<Table = string, Column = string, Present = unknown, Maybe = boolean, Missed = null> {
  table: Table
  name: Column
  present: Present
  maybe: Maybe
  missed: Missed
}

/** `Meant<'app.a' | 'b', 'a' | 'app.b'>` is `'app.a' | 'b'`: either name of a table may lack its schema. */
type Meant<Tables, Named> = Named extends Tables
  ? Named
  : Tables extends `${string}.${Named & string}`
    ? Tables
    : Named extends `${string}.${Tables & string}`
      ? Tables
      : never

/** `TableName<'app.a' | 'b'>` is what `table` takes for those: `'app.a' | 'a' | 'b'`, and `b` after any schema. */
export type TableName<Table> = Table extends `${string}.${infer Bare}`
  ? Table | Bare
  : Table | `${string}.${Table & string}`

/** `Below<{ children: { a: { prefix: 'a_' } } }, 'prefix'>` is `'a_'`, with that option of every level below. */
type Below<Options, What extends string> = Options extends { readonly children: infer Children }
  ? {
      [Child in keyof Children]: (Each<Option<Children[Child], What>> & string) | Below<Children[Child], What>
    }[keyof Children]
  : never

/** `Camel<'my_album_'>` is `'myAlbum'`. */
type Camel<Text> = Text extends `${infer Head}_${infer Tail}` ? `${Head}${Capitalize<Camel<Tail>>}` : Text & string

/**
 * `Rest<'album_id' | 'albumId', 'album_'>`: what the prefix leaves of a column, or `never`. Camel case is second best.
 */
type Rest<Column, Prefix extends string, AllColumns> = [AllColumns & `${Prefix}${string}`] extends [never]
  ? Prefix extends `${string}_`
    ? Column extends `${Camel<Prefix>}${infer First}${infer Tail}`
      ? First extends Lowercase<First>
        ? First extends `${number}`
          ? `${First}${Tail}`
          : never
        : `${Lowercase<First>}${Tail}`
      : never
    : never
  : Column extends `${Prefix}${infer Left}`
    ? Left
    : never

/** `Claims<'a_b_id', 'a_' | 'c_', …>` is `'a_'`: those of the prefixes that a column has. */
type Claims<Column, Prefixes, AllColumns> = Prefixes extends string
  ? [Rest<Column, Prefixes, AllColumns>] extends [never]
    ? never
    : Prefixes
  : never

/** `OwnName<'a_id', 'a_', 'a_' | 'a_b_', …>` is `'id'`. It is `never` for a column of another level. */
type OwnName<Column, Prefix extends string, All, AllColumns> = [
  Claims<Column, Exclude<All, Prefix> & `${Prefix}${string}`, AllColumns>,
] extends [never]
  ? Prefix extends ''
    ? Column
    : Rest<Column, Prefix, AllColumns>
  : never

/** `Prefixed<{ id: 1; album_id: 2 }, 'album_', 'album_'>` is `{ id: 2 }`. */
export type Prefixed<Row, Prefix extends string, All> = string extends keyof Row
  ? Row
  : { [Column in keyof Row as OwnName<Column, Prefix, All, keyof Row>]: Row[Column] }

/** `RowOf<Selected<'t', 'id', 1, false>>` is `{ id: 1 }`. With `missed`, the columns keep the nulls of a left join. */
export type RowOf<Columns extends Selected, As extends 'present' | 'missed' = 'present'> = Flat<
  { [One in Columns as One['maybe'] extends true ? never : One['name']]: One[As] } & {
    [One in Columns as One['maybe'] extends true ? One['name'] : never]?: One[As]
  }
>

/** `IsOne<'a'>` is `true`, and `IsOne<'a' | 'b'>` is `false`. */
type IsOne<Table, Whole = Table> = Table extends unknown ? ([Whole] extends [Table] ? true : false) : never

/** A child by prefix exists only if its table has a row. That says something only if all its columns are from one. */
type Existing<
  Row,
  Prefix extends string,
  All,
  Known extends Selected,
  Own extends Selected = Taken<Row, Prefix, All, Known>,
> = [
  IsOne<Own['table']>,
  Extract<Own['table'], ''>,
  Exclude<Name<Prefixed<Row, Prefix, All>>, OwnName<Own['name'], Prefix, All, keyof Row>>,
] extends [true, never, never]
  ? [Own] extends [never]
    ? Prefixed<Row, Prefix, All>
    : { [One in Own as OwnName<One['name'], Prefix, All, keyof Row> & string]: One['present'] }
  : Prefixed<Row, Prefix, All>

/** The known columns that a prefix takes. */
type Taken<Row, Prefix extends string, All, Known> =
  Known extends Selected<string, infer Column extends keyof Row & string, unknown, false>
    ? [OwnName<Column, Prefix, All, keyof Row>] extends [never]
      ? never
      : Known
    : never

/** What a host tells of a join: its columns, and for a parent the row that the children's tables leave. */
export interface Join {
  columns: Selected
  claimed: unknown
  rest: unknown
}

/** Where nothing is known, any column may be a child's. */
export interface UnknownJoin<Row> extends Join {
  columns: never
  rest: string extends keyof Row ? Row : Partial<Row>
}

/** A level of several tables exists if any of them has a row, so the columns of each may be null. */
type TablesRow<Columns extends Selected, Named, Also> = RowOf<
  Extract<Columns, { table: Meant<Columns['table'], Named> | Also }>,
  false extends IsOne<Named> ? 'present' | 'missed' : 'present'
>

/** The columns of the level with these options, under the names that it gives them. `Top` are the parent's. */
export type LevelRow<Row, Options, Top, Joined extends Join> = Options extends { readonly table: infer Table }
  ? [Joined['columns']] extends [never]
    ? Joined['rest']
    : TablesRow<Joined['columns'], Each<Table>, Options extends Top ? '' : never>
  : Options extends { readonly prefix: infer Prefix extends string }
    ? Existing<Row, Prefix, Below<Top, 'prefix'>, Joined['columns']>
    : Prefixed<
        [Below<Top, 'table'>] extends [never]
          ? Row
          : (Joined & { claimed: Meant<Joined['columns']['table'], Below<Top, 'table'>> })['rest'],
        '',
        Below<Top, 'prefix'>
      >

/** `Nested<{ id: 1; a_id: 2 }, { children: { as: { prefix: 'a_' } } }, …>` is `{ id: 1; as: { id: 2 }[] }`. */
export type Nested<Row, Options, Joined extends Join> = Level<
  Trimmed<Row, Absent, Option<Options, 'omit'>>,
  Options,
  Options,
  Joined
>

type Level<Row, Options, Top, Joined extends Join, Own = LevelRow<Row, Options, Top, Joined>> = ChosenValue<
  Referable<Own, Children<Row, Option<Options, 'children'>, Top, Joined>>,
  Absent,
  Option<Options, 'value'>,
  Options extends { readonly into: new () => infer Instance }
    ? Instance & Children<Row, Option<Options, 'children'>, Top, Joined>
    : Flat<
        Trimmed<Without<Own, Excluded<Top>>, Option<Options, 'pick'>, Option<Options, 'omit'>> &
          Children<Row, Option<Options, 'children'>, Top, Joined>
      >
>

/** What the `value` of a level may name: its columns and its children. */
export type Referable<Own, Below> = unknown extends Below ? Own : Own & Below

type Excluded<Top> = Top extends { readonly exclude: readonly (infer Column)[] } ? Column : never

export type Children<Row, All, Top, Joined extends Join> = All extends object
  ? {
      -readonly [Child in keyof All]: Many<Level<Row, All[Child], Top, Joined>, Option<All[Child], 'one'>>
    }
  : unknown

/** `Many<1, true>` is `1 | null`, and `Many<1, Absent>` is `1[]`. */
type Many<Child, One> = One extends true ? Child | null : Child[]
