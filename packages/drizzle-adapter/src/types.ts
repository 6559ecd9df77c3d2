import type { AwaitableShapedQuery } from '@fetchmode/core'
import type {
  Absent,
  AnyMode,
  ByFor,
  Chosen,
  Flat,
  Given,
  HeaderOf,
  ItemOf,
  Join,
  Name,
  NoOptions,
  OptionsOf,
  ResultOf,
  Selected,
} from '@fetchmode/core/types'
import type { MySqlRelationalQuery } from 'drizzle-orm/mysql-core/query-builders/query'
import type { PgRelationalQuery } from 'drizzle-orm/pg-core/query-builders/query'
import type {} from 'drizzle-orm/query-builders/query-builder'
import type {} from 'drizzle-orm/query-promise'
import type { SQLiteRelationalQuery } from 'drizzle-orm/sqlite-core/query-builders/query'

/** Only a select builder, and a write that returns rows, have these. */
type Query<Row, Fields, About> = {
  readonly _: About & { readonly result: Row[]; readonly selectedFields?: Fields } & (
      | { readonly selectMode: unknown }
      | { readonly returning: object; readonly dialect: 'pg' | 'sqlite' }
    )
}

/** Any query of `db.query`. The type parameters of these classes differ between versions. */
type Relational = (typeof PgRelationalQuery | typeof MySqlRelationalQuery | typeof SQLiteRelationalQuery)['prototype']

/** What `findMany` gives, and `findFirst` does not. */
type FindMany<Row> = Relational & { execute(): Promise<Row[]> }

/** The column behind one key of a selection, under the table that it is to be found by. */
type Known<Field, Column, Value, Table, Missed = never> = Field extends { _: { tableName: infer Own } }
  ? Selected<(Table extends string ? Table : Own) & string, Column & string, Value, false, Missed>
  : Selected<Table extends string ? Table : '', Column & string, Value, false, Missed>

/** The keys of a selection that hold a table or a nested selection. */
type Groups<Row, Fields> = {
  [Key in keyof Row & keyof Fields]: Fields[Key] extends { getSQL: unknown }
    ? Fields[Key] extends { _: { brand: 'Table' } }
      ? Key
      : never
    : Key
}[keyof Row & keyof Fields]

type ColumnsOf<Row, Fields> = {
  [Key in keyof Row]: Key extends Groups<Row, Fields>
    ? {
        [Part in keyof NonNullable<Row[Key]>]: Known<
          Fields[Key][Part & keyof Fields[Key]],
          Part,
          NonNullable<Row[Key]>[Part],
          Key,
          Extract<Row[Key], null>
        >
      }[keyof NonNullable<Row[Key]>]
    : Known<Fields[Key & keyof Fields], Key, Row[Key], Absent>
}[keyof Row]

/** The keys that the children's tables leave. If that is one nested selection, its columns are the parent's. */
type Left<Row, Fields, Claimed, Keys extends keyof Row = Unclaimed<Row, Fields, Claimed>> = {
  [Key in Keys]: [Keys] extends [Key & Groups<Row, Fields>] ? Unwrapped<Row[Key]> : Flat<Pick<Row, Keys>>
}[Keys]

type Unclaimed<Row, Fields, Claimed> = {
  [Key in keyof Row]: Key extends Claimed
    ? never
    : Fields[Key & keyof Fields] extends { _: { tableName: Claimed } }
      ? never
      : Key
}[keyof Row]

/** `Unwrapped<{ a: 1 } | null>` is `{ a: 1 | null }`. */
type Unwrapped<Group> = { [Part in keyof NonNullable<Group>]: NonNullable<Group>[Part] | Extract<Group, null> }

interface DrizzleJoin<Row, Fields> extends Join {
  columns: Extract<ColumnsOf<Row, Fields>, Selected>
  rest: Left<Row, Fields, this['claimed']>
}

/** Any name. Unlike `string`, it leaves the names beside it for the editor to suggest. */
type AnyKey = string & {}

/** `WholeTable<{ all: typeof users }, 'users'>` is `'id' | 'name'`. It is `never` if no field is that table. */
type WholeTable<Fields, Table, Field = Fields[keyof Fields]> = Field extends {
  _: { brand: 'Table'; name: Table; columns: infer Columns }
}
  ? Name<Columns>
  : never

/** `KeysIn<'single', { id: Column }, 'users'>` is `'id'`. With a select list, Drizzle keeps only the name of a table. */
type KeysIn<SelectMode, Fields, Table> = SelectMode extends 'single'
  ? Name<Fields>
  : SelectMode extends 'multiple'
    ? Name<Fields[Table & keyof Fields]>
    : [WholeTable<Fields, Table>] extends [never]
      ? AnyKey
      : WholeTable<Fields, Table>

/** For `from(users).innerJoin(posts, …)` it is `'id' | 'users.id' | 'posts.id' | …`, whether these are selected or not. */
type TableColumn<About> = About extends {
  tableName: infer From
  selectMode: infer SelectMode
  selection: infer Fields
  nullabilityMap: infer Tables
}
  ?
      | (From extends string ? KeysIn<SelectMode, Fields, From> : never)
      | { [Table in keyof Tables & string]: `${Table}.${KeysIn<SelectMode, Fields, Table>}` }[keyof Tables & string]
  : never

/** `ColumnOf<{ id: 1; user: { id: 1 } }, unknown>` is `'id' | 'user' | 'user.id'`: what `by` may name. */
// Behind a condition the result has no alias, so an error lists the names.
type ColumnOf<Row, About> = [Row] extends [unknown]
  ?
      | Name<Row>
      | TableColumn<About>
      | {
          [Key in keyof Row & string]: NonNullable<Row[Key]> extends Record<string, unknown>
            ? `${Key}.${Name<NonNullable<Row[Key]>>}`
            : never
        }[keyof Row & string]
  : never

type FetchUsing = <
  Row,
  Fields,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, Row, Options, DrizzleJoin<Row, Fields>> = NoOptions,
  const Picked = unknown,
  const Omitted = unknown,
  const Claims = unknown,
  const Children = unknown,
  const Table = unknown,
  About = unknown,
>(
  this: Query<Row, Fields, About> | FindMany<Row>,
  mode: Chosen<Mode, Options, Claims>,
  options?: Given<Mode, Row, Options, Picked, Omitted, Claims, Children, Table, DrizzleJoin<Row, Fields>>,
) => AwaitableShapedQuery<
  ResultOf<Mode, Row, Absent, Options, DrizzleJoin<Row, Fields>>,
  ItemOf<Mode, Row, Absent, Options, DrizzleJoin<Row, Fields>>,
  ByFor<Mode, Row, ColumnOf<Row, About>>,
  HeaderOf<Mode, Row, Absent, Options, DrizzleJoin<Row, Fields>>
>

// The base class of all three engines' select builders. Their own type parameters change between versions.
declare module 'drizzle-orm/query-builders/query-builder' {
  interface TypedQueryBuilder<TSelection, TResult, TConfig> {
    /**
     * Chooses the shape of the result. Columns are the keys of the selection.
     *
     * @example
     * const byRole = await db.select().from(users).fetchUsing('group', { key: 'role' })
     */
    fetchUsing: FetchUsing
  }
}

// The base class of the writes, and of the relational queries.
declare module 'drizzle-orm/query-promise' {
  interface QueryPromise<T> {
    /**
     * Chooses the shape of the result, or of what `returning` or `findMany` gives.
     *
     * @example
     * const ids = await db.insert(users).values(rows).returning({ id: users.id }).fetchUsing('column')
     * const byId = await db.query.users.findMany({ with: { posts: true } }).fetchUsing('unique', { key: 'id' })
     */
    fetchUsing: FetchUsing
  }
}
