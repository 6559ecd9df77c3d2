import type { Fetch } from '../../../core/src/run/fetch.ts'
import { readInBatches } from './batches.ts'
import { readLookalike } from './lookalike.ts'
import { columnNames, type Database, prepare, type SqliteCall } from './statement-cache.ts'

/**
 * Runs a statement and pushes its rows into `fetch`. A buffered fetch is over when this returns,
 * unless it is both long and abortable.
 */
export async function fetchSqlite(database: Database, call: SqliteCall, fetch: Fetch): Promise<void> {
  if (fetch.stopped) return
  const prepared = prepare(database, call.sql, call.safeIntegers)
  if ('foreign' in prepared) return readLookalike(prepared.foreign, call, fetch)
  const { statement, plucks } = prepared
  const start = (): void => void fetch.open({ names: columnNames(statement) })
  const only: unknown[] = [null]
  const row = (value: unknown): void => {
    only[0] = value
    fetch.row(!plucks && Array.isArray(value) ? value : only)
  }
  if (!statement.reader) {
    statement.run(...call.parameters)
  } else if (statement.readonly && (fetch.streaming || fetch.stopsEarly || fetch.signal)) {
    await readInBatches(statement.iterate(...call.parameters), fetch, { start, row })
  } else {
    // One call is about twice as fast as stepping from JavaScript. A write needs it too: better-sqlite3 drops
    // the error of a commit that comes from closing an iterator.
    const rows = statement.all(...call.parameters)
    fetch.noteBuffered()
    start()
    if (plucks && fetch.takeColumn(rows)) return
    for (let index = 0; index < rows.length && !fetch.stopped; index++) row(rows[index])
  }
}
