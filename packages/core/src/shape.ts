import { notExcludable } from './base/errors.ts'
import { isObject } from './base/guards.ts'
import { described } from './base/wording.ts'
import { RowFeed } from './running/rows/row-feed.ts'
import { invalidOption } from './shaping/options.ts'
import { Plan, tooManyRows } from './shaping/plan.ts'
import type { Absent, NoOptions } from './types/basics.ts'
import type { OptionsOf } from './types/checks.ts'
import type { RowFor } from './types/generic.ts'
import type { AnyMode } from './types/modes.ts'
import type { Chosen, Given } from './types/parameters.ts'
import type { AnyRow } from './types/references.ts'
import type { ResultOf } from './types/results.ts'

type Rows = Iterable<unknown> | AsyncIterable<unknown>

/** `RowIn<'row', { id: 1 }[]>` is `{ id: 1 }`. */
type RowIn<Mode, Source> = RowFor<
  Mode,
  0 extends 1 & Source
    ? Source
    : Source extends Iterable<infer Row>
      ? Row
      : Source extends AsyncIterable<infer Row>
        ? Row
        : never
>

/**
 * Applies a mode to row objects from anywhere. An iterable gives the result, an async iterable a promise of it.
 * The columns are the rows' own enumerable properties, in first-seen order.
 *
 * @example
 * shape([{ id: 1, name: 'Ada' }], 'keyPair', { key: 'id', value: 'name' }) // Map { 1 => 'Ada' }
 */
export function shape<
  Source extends Rows,
  Mode extends AnyMode,
  const Options extends OptionsOf<Mode, RowIn<Mode, Source>, Options> = NoOptions,
  const Picked = unknown,
  const Omitted = unknown,
  const Claims = unknown,
  const Children = unknown,
  const Table = unknown,
>(
  rows: Source,
  mode: Chosen<Mode, Options, Claims>,
  options?: Given<Mode, RowIn<Mode, Source>, Options, Picked, Omitted, Claims, Children, Table>,
): 0 extends 1 & Source
  ? ResultOf<Mode, AnyRow<Source>, Absent, Options>
  : Source extends Iterable<unknown>
    ? ResultOf<Mode, RowIn<Mode, Source>, Absent, Options>
    : Promise<ResultOf<Mode, RowIn<Mode, Source>, Absent, Options>>
export function shape(rows: Rows, mode: unknown, options?: object): unknown {
  const plan = Plan.for(mode, options)
  if (plan.exclude) throw notExcludable('rows that are read already')
  // All rows are gathered first: rows from an API may differ in their properties, and none may be dropped.
  const gathered: unknown[] = []
  const gather = (row: unknown): void => {
    if (gathered.push(row) > plan.maxRows) throw tooManyRows(plan.maxRows)
  }
  const reduce = (): unknown => {
    const feed = new RowFeed(plan.collector({}), 'refused', { names: [] }, { models: plan })
    feed.push(gathered)
    return feed.end()
  }
  if (typeof rows === 'object' && rows !== null) {
    if (Symbol.iterator in rows) {
      for (const row of rows) gather(row)
      return reduce()
    }
    if (Symbol.asyncIterator in rows) {
      return (async () => {
        for await (const row of rows) gather(row)
        return reduce()
      })()
    }
  }
  const given = isObject(rows) && 'then' in rows ? 'a promise. Await it first' : described(rows)
  throw invalidOption(`shape() needs an iterable or async iterable of rows, not ${given}.`)
}
