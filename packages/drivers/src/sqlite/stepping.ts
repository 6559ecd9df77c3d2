import { type Fetch, nextTurn, sizeOf } from '@fetchmode/core/host'
import { wrapsStatement } from '../checks/wrappers.ts'

const BATCH_ROWS = 1024
const BATCH_BYTES = 256 * 1024
/** A batch's size and time are looked at once in this many rows. A prime, as rows may alternate in width. */
const SAMPLE_EVERY = 31
/** How long a stream may keep the event loop to itself. */
const SLICE_MS = 5
/** While a statement is open, better-sqlite3 refuses writes. So a buffered fetch lets others in only if it is long. */
const FIRST_BUFFERED_SLICE_MS = 100

interface RowTaker {
  /** Called after the first step, which is when SQLite notices a changed schema. */
  start(): void
  row(row: unknown): void
  endBatch?(): void
}

/**
 * Whether to read a statement row by row, so that it can be left early. For a buffered result a host would call `all`.
 * So where a tracer has wrapped that, we call it too, and the statement runs to its end.
 */
export function shouldStep(statement: object, { needs, run }: Fetch): boolean {
  return needs.streaming || ((needs.stopsEarly || run.signal !== undefined) && !wrapsStatement(statement, 'all'))
}

/** Steps through an open statement, and lets the consumer and the event loop in between batches. */
export async function readInBatches(rows: Iterator<unknown>, fetch: Fetch, taker: RowTaker): Promise<void> {
  let yieldAt = performance.now() + (fetch.needs.streaming ? SLICE_MS : FIRST_BUFFERED_SLICE_MS)
  fetch.run.interruptBy({ interrupt() {} })
  try {
    let next = rows.next()
    taker.start()
    while (!next.done && !fetch.run.stopped) {
      let bytes = 0
      for (let count = 1; !next.done && count <= BATCH_ROWS && bytes < BATCH_BYTES; count++) {
        const row = next.value
        taker.row(row)
        if (fetch.run.stopped) return
        next = rows.next()
        if (count % SAMPLE_EVERY !== 1) continue
        bytes += sizeOf(row) * SAMPLE_EVERY
        if (performance.now() > yieldAt) break
      }
      taker.endBatch?.()
      if (next.done) return
      if (fetch.needs.streaming) await fetch.flush()
      if (performance.now() <= yieldAt) continue
      if (fetch.needs.streaming || fetch.run.signal) await nextTurn()
      yieldAt = performance.now() + SLICE_MS
    }
  } finally {
    fetch.run.interruptBy(undefined)
    rows.return?.()
  }
}
