import { FetchModeError } from '../../base/errors.ts'
import { isList, isObject } from '../../base/guards.ts'
import { nextTurn } from '../../base/next-turn.ts'
import { described } from '../../base/wording.ts'
import { invalidOption } from '../../shaping/options.ts'
import type { Plan } from '../../shaping/plan.ts'
import { BatchSize } from '../batch-size.ts'
import type { Fetch } from '../fetch.ts'
import { HostRows } from './host-rows.ts'
import { masked } from './model-rows.ts'

export type Rows = Iterable<unknown> | AsyncIterable<unknown>
export type RowsSource = (options: { signal: AbortSignal }) => unknown

const REASON = 'the rows come from from()'
/** Unless the rows are an array, the first batch settles the columns. So it has this many, however wide they are. */
const BATCH_ROWS = 1000
/** How long a row may wait for its batch to fill, and how long a source may keep the event loop to itself. */
const SLICE_MS = 10

export function isRows(value: unknown): value is Rows {
  return isObject(value) && (Symbol.asyncIterator in value || Symbol.iterator in value)
}

/** Generators and streams give their rows once. A second run would find none, and take that for the result. */
const spent = new WeakSet<object>()

function iteratorOf(rows: unknown): Iterator<unknown> | AsyncIterator<unknown> {
  if (!isRows(rows))
    throw invalidOption(
      `The function of from() must give an iterable or async iterable of rows, not ${described(rows)}.`,
    )
  if (spent.has(rows)) {
    throw new FetchModeError(
      'UNSUPPORTED',
      'These rows have been read already. Give from() a function that makes them anew for each run.',
    )
  }
  const iterator = Symbol.asyncIterator in rows ? rows[Symbol.asyncIterator]() : rows[Symbol.iterator]()
  if (Object.is(iterator, rows) || 'pipe' in rows || 'getReader' in rows) spent.add(rows)
  return iterator
}

/**
 * A Node stream's iterator closes only after the read that it is waiting for. Like that iterator, this ends the stream
 * with an error: TypeORM releases its connection on `end` and `error`, and not on `close`.
 */
function destroyStream(rows: unknown): void {
  if (!isObject(rows) || typeof rows.destroy !== 'function' || typeof rows.on !== 'function' || rows.destroyed) return
  rows.on('error', () => {})
  rows.destroy(Object.assign(new Error('The rows are no longer wanted.'), { name: 'AbortError', code: 'ABORT_ERR' }))
}

/** Feeds a fetch from any iterable, a batch at a time. */
export async function feedFrom(source: Rows | RowsSource, fetch: Fetch, plan: Plan): Promise<void> {
  fetch.notePortable(REASON)
  const controller = new AbortController()
  let rows: unknown
  let iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined
  let ended = false
  fetch.run.interruptBy({
    interrupt() {
      controller.abort(fetch.run.signal?.reason)
      destroyStream(rows)
    },
  })
  try {
    rows = typeof source === 'function' ? await source({ signal: controller.signal }) : source
    iterator = iteratorOf(rows)
    const models = {
      names: (property: string) => plan.names(property),
      mask: fetch.needs.exports && !plan.runsUserCode ? masked : undefined,
    }
    const settings = {
      models,
      varies: true,
      ignoresLate: plan.namesItsColumns,
      sample: isList(rows) ? rows : undefined,
    }
    const feed = new HostRows(fetch, REASON, { names: [] }, settings)
    if (isList(rows) && !fetch.needs.streaming && !fetch.run.signal && !fetch.needs.stopsEarly) feed.all(rows)
    else await pump(iterator, feed, fetch, settings.sample !== undefined)
    ended = !fetch.run.stopped
  } finally {
    if (!ended) {
      controller.abort()
      destroyStream(rows)
      await iterator?.return?.()
    }
    fetch.run.interruptBy(undefined)
  }
}

async function pump(
  iterator: Iterator<unknown> | AsyncIterator<unknown>,
  feed: HostRows,
  fetch: Fetch,
  knowsColumns: boolean,
): Promise<void> {
  const batch: unknown[] = []
  const size = fetch.needs.streaming ? new BatchSize(BATCH_ROWS, BATCH_ROWS) : undefined
  let behind: Promise<void> | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let yieldAt = performance.now() + SLICE_MS
  const deliver = (): void => {
    clearTimeout(timer)
    timer = undefined
    size?.endBatch()
    feed.push(batch.splice(0))
    behind = fetch.flush()
  }
  try {
    while (!fetch.run.stopped) {
      const pending = iterator.next()
      const next = 'then' in pending ? await pending : pending
      if (next.done) break
      size?.add(next.value)
      if (batch.push(next.value) < (size?.rows ?? BATCH_ROWS) && !(size?.overflows && (knowsColumns || fetch.opened))) {
        // A slow source must not keep back the rows that it has given.
        if (fetch.needs.streaming || fetch.needs.stopsEarly) timer ??= setTimeout(deliver, SLICE_MS)
      } else {
        deliver()
        if (performance.now() > yieldAt && (fetch.needs.streaming || fetch.run.signal)) {
          await nextTurn()
          yieldAt = performance.now() + SLICE_MS
        }
      }
      if (behind) await behind
      behind = undefined
    }
  } finally {
    deliver()
  }
  feed.end()
}
