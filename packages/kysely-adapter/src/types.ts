import type { ShapedQuery } from '@fetchmode/core'
import type {
  AnyMode,
  AnyRow,
  Chosen,
  Given,
  ItemOf,
  Name,
  Names,
  NoOptions,
  OptionsOf,
  ResultOf,
} from '@fetchmode/core/types'
import type {
  AliasedExpression,
  AnyColumn,
  AnyColumnWithTable,
  Compilable,
  Expression,
  ExpressionBuilder,
  QueryExecutorProvider,
  SelectExpression,
  Selection,
} from 'kysely'

/*
 * How select order reaches `fetchUsing`: `Listed<Row, List>` has exactly the members of `Row`, but the compiler
 * remembers the arguments of a type alias and can infer them back. Whatever changes the row (another `select`,
 * `$if`, `clearSelect`, `$castTo`) makes a new type without them, so an order is never stale.
 * The alias must stay unexported: declaration emit then writes out the plain row.
 */
type Listed<Row, _List> = { [Column in keyof Row]: Row[Column] }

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

/** `NamesOf<['a', 't.b']>` is `['a', 'b']`. It is `undefined` if the list's length, or a name in it, is not known. */
type NamesOf<List, Names extends string[] = []> = List extends readonly []
  ? Names
  : List extends readonly [infer First, ...infer Rest]
    ? string extends NameOf<First>
      ? undefined
      : IsUnion<NameOf<First>> extends true
        ? undefined
        : NamesOf<Rest, [...Names, NameOf<First>]>
    : undefined

/** `IsUnion<'a' | 'b'>` is `true`. */
type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never

/** `OrderOf<Listed<{ a: 1 }, ['t.a']>>` is `['a']`. */
type OrderOf<Row> = Row extends Listed<infer _Plain, infer List> ? NamesOf<List> : undefined

/**
 * The arguments after the list: none for an array literal in the first `select` on known tables. Anything else,
 * generic code too, asks for one more and so is left to Kysely's own overloads. Failing by the number of
 * arguments keeps this overload out of the error message for a misspelt column.
 */
type OnlyFirst<DB, Before, List> = [keyof Before, List] extends [never, readonly [unknown, ...unknown[]]]
  ? string extends keyof DB
    ? [never]
    : [Spelling<List[number & keyof List]>] extends [never]
      ? [never]
      : []
  : [never]

/** `Spelling<'a as b'>` is `'a as b'`, and an expression's is its alias. It stays unresolved if either is generic. */
type Spelling<Item> = Item extends string
  ? Item
  : Item extends { readonly alias: infer Alias } | ((eb: never) => { readonly alias: infer Alias })
    ? Alias
    : never

declare module 'kysely' {
  interface SelectQueryBuilder<DB, TB extends keyof DB, O> {
    select<
      Before,
      const List extends readonly SelectExpression<DB, TB>[] = readonly [
        SelectExpression<DB, TB>,
        ...SelectExpression<DB, TB>[],
      ],
    >(
      this: Expression<Before>,
      selections: List | ((eb: ExpressionBuilder<DB, TB>) => List),
      ...none: OnlyFirst<DB, Before, List>
    ): SelectQueryBuilder<DB, TB, Listed<Selection<DB, TB, List[number]>, List>>

    /**
     * Chooses the shape of the result.
     *
     * @example
     * const names = await db.selectFrom('users').select(['id', 'name']).fetchUsing('keyPair').execute()
     * // Map<number, string>
     */
    fetchUsing: FetchUsingOnSelect
  }

  interface InsertQueryBuilder<DB, TB extends keyof DB, O> {
    /**
     * Chooses the shape of what `returning` gives.
     *
     * @example
     * const ids = await db.insertInto('users').values(users).returning('id').fetchUsing('column').execute()
     */
    fetchUsing: FetchUsingOnWrite
  }

  interface UpdateQueryBuilder<DB, UT extends keyof DB, TB extends keyof DB, O> {
    /**
     * Chooses the shape of what `returning` gives.
     *
     * @example
     * const ids = await db.updateTable('users').set({ role: 'guest' }).returning('id').fetchUsing('set').execute()
     */
    fetchUsing: FetchUsingOnWrite
  }

  interface DeleteQueryBuilder<DB, TB extends keyof DB, O> {
    /**
     * Chooses the shape of what `returning` gives.
     *
     * @example
     * const ids = await db.deleteFrom('users').returning('id').fetchUsing('column').execute()
     */
    fetchUsing: FetchUsingOnWrite
  }

  interface RawBuilder<O> {
    /**
     * Chooses the shape of the result. Each method of the shaped query takes `db` first.
     *
     * @example
     * const names = await sql<User>`select * from users`.fetchUsing('keyPair', { key: 'id', value: 'name' }).execute(db)
     */
    fetchUsing: FetchUsingOnTemplate
  }
}

// These infer the row from `this`. Mentioning a builder's own type parameters would change its variance.

type FetchUsingOnSelect = <
  DB,
  TB extends keyof DB,
  Row,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, AnyRow<Row>, Options, Picked, Omitted> = NoOptions,
  const Picked extends Names<AnyRow<Row>> = undefined,
  const Omitted extends Names<AnyRow<Row>> = undefined,
>(
  this: import('kysely').SelectQueryBuilder<DB, TB, Row>,
  mode: Chosen<Mode, Options>,
  options?: Given<AnyRow<Row>, Options, Picked, Omitted>,
) => ShapedQuery<
  ResultOf<Mode, AnyRow<Row>, OrderOf<Row>, Options>,
  ItemOf<Mode, AnyRow<Row>, OrderOf<Row>, Options>,
  Name<AnyRow<Row>> | AnyColumn<DB, TB> | AnyColumnWithTable<DB, TB>
>

type FetchUsingOnWrite = <
  Row,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, AnyRow<Row>, Options, Picked, Omitted> = NoOptions,
  const Picked extends Names<AnyRow<Row>> = undefined,
  const Omitted extends Names<AnyRow<Row>> = undefined,
>(
  this: Compilable<Row>,
  mode: Chosen<Mode, Options>,
  options?: Given<AnyRow<Row>, Options, Picked, Omitted>,
) => ShapedQuery<ResultOf<Mode, AnyRow<Row>, undefined, Options>, ItemOf<Mode, AnyRow<Row>, undefined, Options>, never>

type FetchUsingOnTemplate = <
  Row,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, AnyRow<Row>, Options, Picked, Omitted> = NoOptions,
  const Picked extends Names<AnyRow<Row>> = undefined,
  const Omitted extends Names<AnyRow<Row>> = undefined,
>(
  this: import('kysely').RawBuilder<Row>,
  mode: Chosen<Mode, Options>,
  options?: Given<AnyRow<Row>, Options, Picked, Omitted>,
) => ShapedQuery<
  ResultOf<Mode, AnyRow<Row>, undefined, Options>,
  ItemOf<Mode, AnyRow<Row>, undefined, Options>,
  Name<AnyRow<Row>>,
  [db: QueryExecutorProvider]
>
