import { setImmediate } from 'node:timers/promises'
import type { Fetch } from '../../../core/src/run/fetch.ts'
import { columnNames, type Database, type Prepared, prepare } from './statement-cache.ts'

const BATCH_ROWS = 1024
const BATCH_BYTES = 256 * 1024
/** A batch's size and time are looked at once in this many rows. */
const SAMPLE_EVERY = 32
/** How long a stream may keep the event loop to itself. */
const SLICE_MS = 5
/** While a statement is open, better-sqlite3 refuses writes. So a buffered fetch lets others in only if it is long. */
const FIRST_BUFFERED_SLICE_MS = 100

interface SqliteQuery {
  readonly sql: string
  /** The arguments of `statement.all`. */
  readonly parameters: readonly unknown[]
  readonly safeIntegers?: boolean | undefined
}

/**
 * Runs a statement and pushes its rows into `fetch`. A buffered fetch is over when this returns,
 * unless it is both long and abortable.
 */
export async function fetchSqlite(database: Database, query: SqliteQuery, fetch: Fetch): Promise<void> {
  if (fetch.stopped) return
  const prepared = prepare(database, query.sql, query.safeIntegers)
  const { statement } = prepared
  if (!statement.reader) {
    statement.run(...query.parameters)
  } else if (statement.readonly && (fetch.streaming || fetch.stopsEarly || fetch.signal)) {
    await readInBatches(prepared, statement.iterate(...query.parameters), fetch)
  } else {
    // One call is about twice as fast as stepping from JavaScript. A write needs it too: better-sqlite3 drops
    // the error of a commit that comes from closing an iterator.
    const rows = statement.all(...query.parameters)
    // Names are asked for after the first step, which is when SQLite notices a changed schema.
    fetch.open({ names: columnNames(statement) })
    if (prepared.plucks && fetch.takeColumn(rows)) return
    const only: unknown[] = [null]
    for (let index = 0; index < rows.length && !fetch.stopped; index++) fetch.row(cellsOf(rows[index], prepared, only))
  }
}

function cellsOf(row: unknown, { plucks }: Prepared, only: unknown[]): readonly unknown[] {
  if (!plucks && Array.isArray(row)) return row
  only[0] = row
  return only
}

async function readInBatches(prepared: Prepared, rows: IterableIterator<unknown>, fetch: Fetch): Promise<void> {
  const only: unknown[] = [null]
  let yieldAt = performance.now() + (fetch.streaming ? SLICE_MS : FIRST_BUFFERED_SLICE_MS)
  fetch.interrupt = () => {}
  try {
    let next = rows.next()
    fetch.open({ names: columnNames(prepared.statement) })
    while (!next.done && !fetch.stopped) {
      let bytes = 0
      for (let count = 1; !next.done && count <= BATCH_ROWS && bytes < BATCH_BYTES; count++) {
        const cells = cellsOf(next.value, prepared, only)
        fetch.row(cells)
        if (fetch.stopped) return
        next = rows.next()
        if (count % SAMPLE_EVERY !== 1) continue
        bytes += sizeOf(cells) * SAMPLE_EVERY
        if (performance.now() > yieldAt) break
      }
      if (next.done) return
      if (fetch.streaming) await fetch.flush()
      if (performance.now() <= yieldAt) continue
      if (fetch.streaming || fetch.signal) await setImmediate()
      yieldAt = performance.now() + SLICE_MS
    }
  } finally {
    fetch.interrupt = undefined
    rows.return?.()
  }
}

function sizeOf(cells: readonly unknown[]): number {
  let size = 0
  for (const cell of cells) if (typeof cell === 'string' || cell instanceof Uint8Array) size += cell.length
  return size
}
