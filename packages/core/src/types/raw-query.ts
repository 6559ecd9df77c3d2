import type { AnyMode, Chosen, Given, Names, NoClaims, NoOptions, OptionsOf } from './options.ts'
import type { Name } from './references.ts'
import type { ItemOf, ResultOf } from './results.ts'
import type { AwaitableShapedQuery } from './shaped-query.ts'

/**
 * Hand-written SQL on a bare driver, or the rows of `from`, waiting for a mode.
 *
 * @example
 * const users: RawQuery<{ id: number }> = query(pool, 'select id from users')
 */
export interface RawQuery<Row> {
  /**
   * Chooses the shape of the result.
   *
   * @example
   * const names = await query(pool, 'select id, name from users').fetchUsing('keyPair')
   */
  fetchUsing<
    Mode extends AnyMode,
    const Options extends OptionsOf<Mode, Row, Options, Picked, Omitted> = NoOptions,
    const Picked extends Names<Row> = undefined,
    const Omitted extends Names<Row> = undefined,
    const Claims = NoClaims,
    const Children = unknown,
    const Table = unknown,
  >(
    mode: Chosen<Mode, Options, Claims>,
    options?: Given<Row, Options, Picked, Omitted, Claims, Children, Table>,
  ): AwaitableShapedQuery<ResultOf<Mode, Row, undefined, Options>, ItemOf<Mode, Row, undefined, Options>, Name<Row>>
}
