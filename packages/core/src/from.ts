import { FetchModeError } from './base/errors.ts'
import { isObject } from './base/guards.ts'
import { described } from './base/wording.ts'
import { feedFrom, isRows, type Rows, type RowsSource } from './running/rows/iterable-rows.ts'
import { ambientRuntime } from './running/runtime.ts'
import type { Source } from './running/source.ts'
import { AwaitableShapedQuery } from './shaped-query.ts'
import { invalidOption } from './shaping/options.ts'
import { Plan } from './shaping/plan.ts'
import type { RowFor } from './types/generic.ts'
import type { RawQuery } from './types/raw-query.ts'

/**
 * Gives `fetchUsing` to anyone's row objects. They are read as they are needed, and leaving early closes the source.
 * A function is called for each run, with a signal that is aborted when its rows are no longer wanted.
 *
 * @example
 * const csv = from(() => repository.createQueryBuilder().stream()).fetchUsing('row').export('csv')
 */
export function from<Row, Call = unknown>(
  source:
    | Iterable<Row>
    | AsyncIterable<Row>
    | ((options: {
        signal: AbortSignal
      }) => Iterable<Row> | AsyncIterable<Row> | PromiseLike<Iterable<Row> | AsyncIterable<Row>>),
): RawQuery<RowFor<Call, Row>>
export function from(rows: Rows | RowsSource): object {
  if (typeof rows !== 'function' && !isRows(rows)) {
    const given = isObject(rows) && 'then' in rows ? 'a promise. Pass a function that gives it' : described(rows)
    throw invalidOption(
      `from() needs an iterable or async iterable of rows, or a function that gives one, not ${given}.`,
    )
  }
  const fetchUsing = (mode: unknown, options?: object): object => {
    const plan = Plan.for(mode, options)
    const source: Source = {
      runtime: ambientRuntime(),
      run: (fetch) => feedFrom(rows, fetch, plan),
      tree() {
        throw new FetchModeError(
          'UNSUPPORTED',
          'from() has no SQL to change, so it takes no "by" and no "exclude". Use chunks(size) and "omit".',
        )
      },
    }
    return new AwaitableShapedQuery(source, plan)
  }
  return { fetchUsing }
}
