import type { AwaitableShapedQuery } from '@fetchmode/core'
import type { AnyMode, Chosen, Given, ItemOf, Name, Names, NoOptions, OptionsOf, ResultOf } from '@fetchmode/core/types'
import type {} from 'drizzle-orm/query-builders/query-builder'

/** Only a select builder has these. */
interface Select<Row> {
  readonly _: { readonly result: Row[]; readonly selectMode: unknown }
}

/** `ColumnOf<{ id: 1; user: { id: 1 } }>` is `'id' | 'user' | 'user.id'`: what `by` may name. */
type ColumnOf<Row> =
  | Name<Row>
  | {
      [Key in keyof Row & string]: NonNullable<Row[Key]> extends Record<string, unknown>
        ? `${Key}.${Name<NonNullable<Row[Key]>>}`
        : never
    }[keyof Row & string]

type FetchUsing = <
  Row,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, Row, Options, Picked, Omitted> = NoOptions,
  const Picked extends Names<Row> = undefined,
  const Omitted extends Names<Row> = undefined,
>(
  this: Select<Row>,
  mode: Chosen<Mode, Options>,
  options?: Given<Row, Options, Picked, Omitted>,
) => AwaitableShapedQuery<ResultOf<Mode, Row, undefined, Options>, ItemOf<Mode, Row, undefined, Options>, ColumnOf<Row>>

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
