import type { ShapedQuery } from '@fetchmode/core'
import type {
  Absent,
  AnyMode,
  AnyRow,
  ByFor,
  Chosen,
  Given,
  HeaderOf,
  ItemOf,
  Lenient,
  Name,
  NoOptions,
  OptionsOf,
  ResultOf,
  RowFor,
} from '@fetchmode/core/types'
import type {
  AnyColumn,
  AnyColumnWithTable,
  Compilable,
  Expression,
  ExpressionBuilder,
  QueryExecutorProvider,
  SelectExpression,
  Selection,
} from 'kysely'
import type { KyselyJoin, NamesOf } from './select-types.ts'

/*
 * How select order reaches `fetchUsing`: `Listed<Row, List>` has exactly the members of `Row`, but the compiler
 * remembers the arguments of a type alias and can infer them back. Whatever changes the row (another `select`,
 * `$if`, `clearSelect`, `$castTo`) makes a new type without them, so an order is never stale.
 * The alias must stay unexported: declaration emit then writes out the plain row.
 */
type Listed<Row, _List> = { [Column in keyof Row]: Row[Column] }

/** `ListOf<Listed<{ a: 1 }, ['t.a']>>` is `['t.a']`. */
type ListOf<Row> = Row extends Listed<infer _Plain, infer List> ? List : unknown

/** `OrderOf<Listed<{ a: 1 }, ['t.a']>>` is `['a']`. */
type OrderOf<Row> = Row extends Listed<infer _Plain, infer List> ? NamesOf<List> : Absent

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
     * Chooses the shape of the result. The order of an array literal in the first `select` reaches its type, through
     * `where`, `orderBy`, `limit`, unions, and inner and left joins. A ternary between two builders that differ only in
     * that order takes one order for both.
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

type Select<DB, TB extends keyof DB, Row> = import('kysely').SelectQueryBuilder<DB, TB, Row>

/**
 * The arguments after the options: none while the row is a type parameter. For a known row it asks for too many,
 * which keeps these overloads out of the way and out of error messages.
 */
type OnlyGeneric<Row> = Lenient<keyof Row, [never, never], []>

/** None for a known row. While the row is a type parameter, no arguments fit a condition that infers. */
type OnlyKnown<Row> = keyof Row extends infer _Column ? [] : never

interface Arity<Row> {
  known: OnlyKnown<Row>
  generic: OnlyGeneric<Row>
}

/** The compiler moves an overload to the front if the type of a parameter is written as a literal. */
type InPlace<Mode> = Mode

type JoinOf<DB, TB extends keyof DB, Row> = KyselyJoin<DB, TB, AnyRow<Row>, ListOf<Row>>

/** Refuses the other options, also in an object that is no literal. */
type Just<Options> = Options & {
  readonly [Other in Exclude<
    'key' | 'value' | 'pick' | 'omit' | 'exclude' | 'into' | 'as' | 'dropNulls',
    keyof Options
  >]?: undefined
} & { readonly maxRows?: number | undefined; readonly onDuplicate?: 'last' | 'first' | 'throw' | undefined }

/** The general signature works a result out by conditions, which say nothing of a row that is not known yet. */
interface FetchUsingOnGenericRow {
  <DB, TB extends keyof DB, Row>(
    this: Select<DB, TB, Row>,
    mode: InPlace<'row'>,
    ...none: OnlyGeneric<Row>
  ): ShapedQuery<Row[], Row>
  <DB, TB extends keyof DB, Row, Value extends keyof Row>(
    this: Select<DB, TB, Row>,
    mode: InPlace<'column'>,
    options: Just<{ readonly value: Value }>,
    ...none: OnlyGeneric<Row>
  ): ShapedQuery<Row[Value][], Row[Value]>
  <DB, TB extends keyof DB, Row, Key extends keyof Row>(
    this: Select<DB, TB, Row>,
    mode: InPlace<'unique'>,
    options: Just<{ readonly key: Key }>,
    ...none: OnlyGeneric<Row>
  ): ShapedQuery<Map<Row[Key], Row>, [Row[Key], Row]>
  <DB, TB extends keyof DB, Row, Key extends keyof Row>(
    this: Select<DB, TB, Row>,
    mode: InPlace<'group'>,
    options: Just<{ readonly key: Key }>,
    ...none: OnlyGeneric<Row>
  ): ShapedQuery<Map<Row[Key], Row[]>, [Row[Key], Row[]]>
  <DB, TB extends keyof DB, Row, Key extends keyof Row, Value extends keyof Row>(
    this: Select<DB, TB, Row>,
    mode: InPlace<'keyPair'>,
    options: Just<{ readonly key: Key; readonly value: Value }>,
    ...none: OnlyGeneric<Row>
  ): ShapedQuery<Map<Row[Key], Row[Value]>, [Row[Key], Row[Value]]>
}

/** The general signature. Its `For` says whether it applies to a known row, or to one that is a type parameter. */
type FetchUsingOnAnyRow<For extends keyof Arity<unknown>> = <
  DB,
  TB extends keyof DB,
  Row,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, RowFor<Mode, Row>, Options, JoinOf<DB, TB, Row>> = NoOptions,
  const Picked = unknown,
  const Omitted = unknown,
  const Claims = unknown,
  const Children = unknown,
  const Table = unknown,
>(
  this: Select<DB, TB, Row>,
  mode: Chosen<Mode, Options, Claims>,
  options?: Given<Mode, RowFor<Mode, Row>, Options, Picked, Omitted, Claims, Children, Table, JoinOf<DB, TB, Row>>,
  ...none: Arity<Row>[For]
) => ShapedQuery<
  ResultOf<Mode, RowFor<Mode, Row>, OrderOf<Row>, Options, JoinOf<DB, TB, Row>>,
  ItemOf<Mode, RowFor<Mode, Row>, OrderOf<Row>, Options, JoinOf<DB, TB, Row>>,
  Name<RowFor<Mode, Row>> | AnyColumn<DB, TB> | AnyColumnWithTable<DB, TB>,
  [],
  HeaderOf<Mode, RowFor<Mode, Row>, OrderOf<Row>, Options, JoinOf<DB, TB, Row>>
>

/** While a call is unfinished, the editor takes its suggestions from the first overload. */
type FetchUsingOnSelect = FetchUsingOnAnyRow<'known'> & FetchUsingOnGenericRow & FetchUsingOnAnyRow<'generic'>

type FetchUsingOnWrite = <
  Row,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, RowFor<Mode, Row>, Options> = NoOptions,
  const Picked = unknown,
  const Omitted = unknown,
  const Claims = unknown,
  const Children = unknown,
  const Table = unknown,
>(
  this: Compilable<Row>,
  mode: Chosen<Mode, Options, Claims>,
  options?: Given<Mode, RowFor<Mode, Row>, Options, Picked, Omitted, Claims, Children, Table>,
) => ShapedQuery<
  ResultOf<Mode, RowFor<Mode, Row>, Absent, Options>,
  ItemOf<Mode, RowFor<Mode, Row>, Absent, Options>,
  never,
  [],
  HeaderOf<Mode, RowFor<Mode, Row>, Absent, Options>
>

type FetchUsingOnTemplate = <
  Row,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, RowFor<Mode, Row>, Options> = NoOptions,
  const Picked = unknown,
  const Omitted = unknown,
  const Claims = unknown,
  const Children = unknown,
  const Table = unknown,
>(
  this: import('kysely').RawBuilder<Row>,
  mode: Chosen<Mode, Options, Claims>,
  options?: Given<Mode, RowFor<Mode, Row>, Options, Picked, Omitted, Claims, Children, Table>,
) => ShapedQuery<
  ResultOf<Mode, RowFor<Mode, Row>, Absent, Options>,
  ItemOf<Mode, RowFor<Mode, Row>, Absent, Options>,
  ByFor<Mode, Row, Name<AnyRow<Row>>>,
  [db: QueryExecutorProvider],
  HeaderOf<Mode, RowFor<Mode, Row>, Absent, Options>
>
