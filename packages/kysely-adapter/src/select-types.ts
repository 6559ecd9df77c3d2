import type { Absent, Join, RowOf, Selected } from '@fetchmode/core/types'
import type { AliasedExpression, Nullable, Selectable } from 'kysely'

/** `NameOf<'users.id as key'>` is `'key'`. */
type NameOf<Item> = Item extends `${string} as ${infer Alias}`
  ? Alias
  : Item extends `${string}.${infer Rest}`
    ? NameOf<Rest>
    : Item extends string
      ? Item
      : Item extends AliasedExpression<unknown, infer Alias> | ((eb: never) => AliasedExpression<unknown, infer Alias>)
        ? Alias
        : string

/** `NamesOf<['a', 't.b']>` is `['a', 'b']`. It is `Absent` if the list's length, or a name in it, is not known. */
export type NamesOf<List, Names extends string[] = []> = List extends readonly []
  ? Names
  : List extends readonly [infer First, ...infer Rest]
    ? string extends NameOf<First>
      ? Absent
      : IsUnion<NameOf<First>> extends true
        ? Absent
        : NamesOf<Rest, [...Names, NameOf<First>]>
    : Absent

/** `IsUnion<'a' | 'b'>` is `true`. */
type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never

/**
 * `Original<{ a: Nullable<A> }, 'a'>` is `A`: the compiler remembers the argument of Kysely's alias. Of any other table
 * it would guess one without nulls. The second place to infer from outranks that guess.
 */
type Original<DB, Table extends keyof DB> = [DB[Table], Unjoined] extends [Nullable<infer Found>, infer Found]
  ? [Exclude<Found, Unjoined>] extends [never]
    ? DB[Table]
    : Exclude<Found, Unjoined>
  : DB[Table]

interface Unjoined {
  '~unjoined': true
}

/** `ColumnOf<DB, 'a', 'title', 'name'>` is the column `title` of `a`, selected as `name`. */
type ColumnOf<DB, Table, Column, As, Maybe = false> = Table extends keyof DB
  ? Column extends keyof Selectable<Original<DB, Table>>
    ? Selected<
        Table & string,
        As & string,
        Selectable<Original<DB, Table>>[Column],
        Maybe,
        DB[Table] extends Original<DB, Table> ? never : null
      >
    : never
  : never

/** What is known of one item of a select list. */
type ItemOf<DB, TB, Row, Item> = Item extends `${infer Source} as ${infer Alias}`
  ? SourceOf<DB, TB, Source, Alias>
  : Item extends string
    ? SourceOf<DB, TB, Item, NameOf<Item>>
    : Selected<'', NameOf<Item>, Row[NameOf<Item> & keyof Row], false, never>

/** The source may be `column`, `table.column` or `schema.table.column`. */
type SourceOf<DB, TB, Source, As> = Source extends `${infer First}.${infer Rest}`
  ? Rest extends `${infer Table}.${infer Column}`
    ? ColumnOf<DB, `${First}.${Table}`, Column, As>
    : ColumnOf<DB, First, Rest, As>
  : ColumnOf<DB, TB, Source, As>

/** Without the list: a table is taken for selected whole if the row has all its names. */
type Guessed<DB, TB extends keyof DB, Row> =
  | (TB extends unknown
      ? ColumnsIn<DB, TB, keyof DB[TB] & keyof Row, keyof DB[TB] extends keyof Row ? false : true>
      : never)
  | Others<Row, Exclude<keyof Row, TB extends unknown ? keyof DB[TB] : never>>

type ColumnsIn<DB, Table, Column, Maybe> = Column extends unknown ? ColumnOf<DB, Table, Column, Column, Maybe> : never
type Others<Row, Column> = Column extends keyof Row & string ? Selected<'', Column, Row[Column], false, never> : never

type ColumnsOf<DB, TB extends keyof DB, Row, List> = Extract<
  string extends keyof Row
    ? never
    : NamesOf<List> extends Absent
      ? Guessed<DB, TB, Row>
      : ItemOf<DB, TB, Row, List[number & keyof List]>,
  Selected
>

type Unclaimed<Columns, Table> = Exclude<Columns, { table: Table }>

/** What the types know of the tables behind a row. */
export interface KyselyJoin<DB, TB extends keyof DB, Row, List> extends Join {
  columns: ColumnsOf<DB, TB, Row, List>
  /** A left join may have missed the parent's tables too, so its columns keep their nulls. */
  rest: string extends keyof Row ? Row : RowOf<Unclaimed<this['columns'], this['claimed']>, 'present' | 'missed'>
}
