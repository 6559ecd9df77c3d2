import type { Readable } from 'node:stream'
import type { AwaitableShapedQuery, StreamOptions } from '@fetchmode/core'
import type {
  Absent,
  AnyMode,
  AnyRow,
  Box,
  ByFor,
  Chosen,
  Declared,
  Each,
  Given,
  HeaderOf,
  IsGeneric,
  ItemOf,
  Name,
  NoOptions,
  OptionsOf,
  ResultOf,
} from '@fetchmode/core/types'
import type { Knex } from 'knex'

/**
 * What `fetchUsing` returns on Knex: it can be awaited, and its stream is a `Readable`.
 *
 * @example
 * const ids: KnexShapedQuery<number[], number, 'id'> = knex<User>('users').select('id').fetchUsing('column')
 */
export interface KnexShapedQuery<Result, Item = unknown, Column extends string = string, Header extends string = string>
  extends AwaitableShapedQuery<Result, Item, Column, Header> {
  /**
   * Gives the result item by item over a cursor, as an object-mode `Readable`. It holds a connection from the
   * first read to its end. The rows of a group must be adjacent, so order by the key.
   *
   * @example
   * for await (const [role, users] of knex('users').orderBy('role').fetchUsing('group', { key: 'role' }).stream()) {
   *   console.log(role, users.length)
   * }
   */
  stream(options?: StreamOptions<Column>): ItemReadable<Item>
}

/**
 * An object-mode `Readable` whose items are typed in `for await`.
 *
 * @example
 * const ids: ItemReadable<number> = knex<User>('users').select('id').fetchUsing('column').stream()
 */
export interface ItemReadable<Item> extends Readable {
  [Symbol.asyncIterator](): NodeJS.AsyncIterator<Item>
}

/** `RowIn<User[]>`, `RowIn<{ rows: User[] }>`, `RowIn<[User[], Field[]]>` and `RowIn<User>` are all `User`. */
type RowIn<Response> = 0 extends 1 & Response
  ? Response
  : Response extends readonly [readonly (infer Row)[], ...unknown[]]
    ? Row
    : Response extends readonly (infer Row)[] | { readonly rows: readonly (infer Row)[] }
      ? Row
      : NonNullable<Response>

/** The row of a query builder or `raw`. */
type RowOf<Query> = Unplucked<RowIn<Awaited<Mended<Query>>>>

/** What Knex keeps of a select list until the query is awaited. Checked against Knex 2.5 and 3. */
interface Selection<Base = unknown, Keys = string, Selects = boolean, Aggregates = unknown> {
  _base: Base
  _keys: Keys
  _hasSelection: Selects
  _intersectProps: Aggregates
}

/** `Mended<Query>` is `Query`, with true types for the columns of `count`, `sum` and the like. */
type Mended<Query> =
  Query extends Knex.QueryBuilder<infer Table, infer Result>
    ? 0 extends 1 & Result
      ? Query
      : [Each<Result>] extends [Selection<infer Base, infer Keys, true, infer Given>]
        ? [keyof Given] extends [never]
          ? Query
          : Knex.QueryBuilder<Table, WithAggregates<Result, Aggregates<Given, Table> & Untyped<Base, Keys>>>
        : Query
    : Query

/** `WithAggregates<Selection[], { n: 1 }>` is that selection with the aggregates `{ n: 1 }`. */
type WithAggregates<Result, Columns> = Result extends (infer One)[]
  ? WithAggregates<One, Columns>[]
  : { [Part in keyof Result]: Part extends '_intersectProps' ? Columns : Result[Part] }

/** `Untyped<any, 'a'>` takes every name. Beside an aggregate, Knex forgets the columns of a table that has no type. */
type Untyped<Base, Keys> = [Keys] extends [never] ? unknown : unknown extends Base ? AnyRow<Base> : unknown

/**
 * Knex takes the argument of `count('id as n')`, `count(['id'])` or `count(raw)` for an object of aliases, and so its
 * methods for columns. `Mistaken<string>` is `'length' | 'charAt' | …`, and `Mistaken<{ n: 1 }>` is `never`.
 */
type Mistaken<Given> =
  | (Given extends string ? keyof string : never)
  | (Given extends unknown[] ? keyof unknown[] : never)
  | ('toSQL' extends keyof Declared<Given> ? keyof Knex.Raw : never)

/** `Aggregates<string & { n: 1 }, User>` is `{ n: 1 } & Record<string, AnyAggregate<User>>`. */
type Aggregates<Given, Table> = [Mistaken<Given>] extends [never]
  ? string extends keyof Given
    ? true extends Clashes<Given[string & keyof Given], Knex.ResolveTableType<Table>>
      ? Declared<Given> & Record<string, AnyAggregate<Table>>
      : Given
    : Given
  : Omit<Declared<Given>, Mistaken<Given>> & Record<string, AnyAggregate<Table>>

/** `string | number`, unless the application has told Knex another type. */
type Count =
  Knex.QueryBuilder['count'] extends Knex.AsymmetricAggregation<infer _Table, infer _Result, infer Cell> ? Cell : never

/** `AnyAggregate<{ a: Date }>` is `Count | Date`: the types do not tell `count('a as b')` from `max('a as b')`. */
type AnyAggregate<Table, Row = Knex.ResolveTableType<Table>> = Row extends unknown ? Count | Row[keyof Row] : never

/** Knex intersects the types of aggregates that have no name. `Clashes<number & Date, { a: Date }>` is `true`. */
type Clashes<Cell, Row> = 0 extends 1 & Cell
  ? false
  : [Cell] extends [null | undefined]
    ? true
    : Cell extends unknown
      ? [Extract<Count, Cell> | { [Key in keyof Row]-?: Extract<Row[Key], Cell> }[keyof Row]] extends [never]
        ? true
        : false
      : never

/** `pluck` has lost the name of its column: `Unplucked<string>` is `Record<string, string>`. */
type Unplucked<Row> = 0 extends 1 & Row
  ? AnyRow<Row>
  : [Row] extends [string | number | boolean | bigint | Date | Uint8Array | null | undefined]
    ? Record<string, Row>
    : AnyRow<Row>

/** What `by` may name: a column of the result or of the table, or any `table.column`. */
// Behind a condition the result has no alias, so an error lists the names.
type ColumnOf<Query> = [Query] extends [unknown]
  ?
      | Name<RowOf<Query>>
      | (Query extends Knex.QueryBuilder<infer Table, infer _Result>
          ? Name<AnyRow<Knex.ResolveTableType<Table>>> | `${string}.${string}`
          : never)
  : never

/** The row of `knex<Row>(…)`, of its `select('id')` and of a `QueryBuilder<Row, Row[]>`, while `Row` is a type parameter. */
type GenericRow<Mode, Query, Otherwise> =
  Query extends Knex.QueryBuilder<infer Table, infer Result>
    ? IsGeneric<Mode, Each<Result>> extends true
      ? Box<Each<Result>> extends Box<infer Row extends Table>
        ? Row
        : Otherwise
      : Each<Result> extends PlainSelection<infer Base, infer Keys, infer Selects>
        ? Selects extends false
          ? Base
          : Box<Keys> extends Box<infer Column extends keyof Table>
            ? Pick<Table, Column>
            : Otherwise
        : Otherwise
    : Otherwise

/** A selection without aliases or aggregates. */
interface PlainSelection<Base, Keys, Selects> extends Selection<Base, Keys, Selects, Record<string, never>> {
  _aliases: Record<string, never>
  _single: false
}

/** `Stated<Knex.Raw<Row>>` and `Stated<Knex.Raw<Row[]>>` are `Row`. */
type Stated<Mode, Query> =
  Query extends Knex.QueryBuilder<infer _Table, infer Result>
    ? IsGeneric<Mode, Each<Result>> extends true
      ? Each<Result>
      : GenericRow<Mode, Query, RowOf<Query>>
    : Query extends Knex.Raw<infer Result>
      ? IsGeneric<Mode, Result> extends true
        ? Result
        : RowIn<Result>
      : RowOf<Query>

/** The row whose columns the options name. */
type NamedRow<Mode, Query> = IsGeneric<Mode, keyof RowOf<Query>> extends true ? Stated<Mode, Query> : RowOf<Query>

/** `NamesColumns<'column', { value: 'id' }>` is `true`. For a position or a function it is `false`. */
type NamesColumns<
  Mode,
  Options,
  Refs = Each<Options[keyof Options & ('key' | 'value' | 'pick' | 'omit' | 'exclude')]>,
> = IsGeneric<Mode, Refs> extends true ? true : [Extract<Refs, string>] extends [never] ? false : true

/** A type parameter may yet be a whole response, or one of Knex's selections. To name its columns shows that it is a row. */
type ResultRow<Mode, Query, Options> =
  IsGeneric<Mode, keyof RowOf<Query>> extends true
    ? NamesColumns<Mode, Options> extends false
      ? GenericRow<Mode, Query, RowOf<Query>>
      : Stated<Mode, Query>
    : RowOf<Query>

type FetchUsing = <
  Query,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, NamedRow<Mode, Query>, Options> = NoOptions,
  const Picked = unknown,
  const Omitted = unknown,
  const Claims = unknown,
  const Children = unknown,
  const Table = unknown,
>(
  this: Query,
  mode: Chosen<Mode, Options, Claims>,
  options?: Given<Mode, NamedRow<Mode, Query>, Options, Picked, Omitted, Claims, Children, Table>,
) => KnexShapedQuery<
  ResultOf<Mode, ResultRow<Mode, Query, Options>, Absent, Options>,
  ItemOf<Mode, ResultRow<Mode, Query, Options>, Absent, Options>,
  ByFor<Mode, RowOf<Query>, ColumnOf<Query>>,
  HeaderOf<Mode, ResultRow<Mode, Query, Options>, Absent, Options>
>

declare module 'knex' {
  namespace Knex {
    // biome-ignore lint/suspicious/noExplicitAny: a merged interface must repeat Knex's own type parameters
    interface QueryBuilder<TRecord extends {} = any, TResult = any> {
      /**
       * Chooses the shape of the result. The builder stays as it is.
       *
       * @example
       * const byRole = await knex('users').fetchUsing('group', { key: 'role', omit: ['password'] })
       */
      fetchUsing: FetchUsing
    }

    // biome-ignore lint/suspicious/noExplicitAny: a merged interface must repeat Knex's own type parameters
    interface Raw<TResult = any> {
      /**
       * Chooses the shape of the result. The type argument of `raw` is the type of a row.
       *
       * @example
       * const names = await knex.raw<User>('select * from users').fetchUsing('keyPair', { key: 'id', value: 'name' })
       */
      fetchUsing: FetchUsing
    }
  }
}
