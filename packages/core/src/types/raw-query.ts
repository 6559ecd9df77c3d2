import type { Absent, NoOptions } from './basics.ts'
import type { OptionsOf } from './checks.ts'
import type { ByFor } from './generic.ts'
import type { HeaderOf } from './headers.ts'
import type { AnyMode } from './modes.ts'
import type { Chosen, Given } from './parameters.ts'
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
    const Options extends OptionsOf<Mode, Row, Options> = NoOptions,
    const Picked = unknown,
    const Omitted = unknown,
    const Claims = unknown,
    const Children = unknown,
    const Table = unknown,
  >(
    mode: Chosen<Mode, Options, Claims>,
    options?: Given<Mode, Row, Options, Picked, Omitted, Claims, Children, Table>,
  ): AwaitableShapedQuery<
    ResultOf<Mode, Row, Absent, Options>,
    ItemOf<Mode, Row, Absent, Options>,
    ByFor<Mode, Row, Name<Row>>,
    HeaderOf<Mode, Row, Absent, Options>
  >
}
