import type { Readable } from 'node:stream'
import type { AwaitableShapedQuery, StreamOptions } from '@fetchmode/core'
import type {
  Absent,
  AnyMode,
  AnyRow,
  Chosen,
  Given,
  HeaderOf,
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
type RowOf<Query> = Unplucked<RowIn<Awaited<Query>>>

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

type FetchUsing = <
  Query,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, RowOf<Query>, Options> = NoOptions,
  const Picked = unknown,
  const Omitted = unknown,
  const Claims = unknown,
  const Children = unknown,
  const Table = unknown,
>(
  this: Query,
  mode: Chosen<Mode, Options, Claims>,
  options?: Given<Mode, RowOf<Query>, Options, Picked, Omitted, Claims, Children, Table>,
) => KnexShapedQuery<
  ResultOf<Mode, RowOf<Query>, Absent, Options>,
  ItemOf<Mode, RowOf<Query>, Absent, Options>,
  ColumnOf<Query>,
  HeaderOf<Mode, RowOf<Query>, Absent, Options>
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
