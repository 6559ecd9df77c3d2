import type { Fetch } from '@fetchmode/core/host'
import { readInBatches } from './batches.ts'
import { Integers } from './integers.ts'
import { readLookalike } from './lookalike.ts'
import {
  columnNames,
  type Database,
  type Prepared,
  prepare,
  roundsIntegers,
  type SqliteCall,
} from './statement-cache.ts'

/**
 * Runs a statement and pushes its rows into `fetch`. A buffered fetch is over when this returns,
 * unless it is both long and abortable.
 */
export async function fetchSqlite(database: Database, call: SqliteCall, fetch: Fetch): Promise<void> {
  if (fetch.stopped) return
  let prepared = prepare(database, call.sql, call.safeIntegers)
  if ('foreign' in prepared) return readLookalike(prepared.foreign, call, fetch)
  const { reader, readonly } = prepared.statement
  if (!reader) return void prepared.statement.run(...call.parameters)

  const steps = readonly && (fetch.streaming || fetch.stopsEarly || fetch.signal !== undefined)
  const integers = new Integers()
  const widened = (plain: Prepared): Prepared => {
    const wide = prepare(database, call.sql, true)
    integers.startNarrowing()
    return 'foreign' in wide ? plain : wide
  }
  // Only a read that is taken whole can be repeated, once it turns out to need every digit.
  if (fetch.exact && (steps || !readonly || prepared.needsDigits) && roundsIntegers(database, call.safeIntegers)) {
    prepared = widened(prepared)
  }
  let { statement, plucks } = prepared
  const start = (): void => void fetch.open({ names: columnNames(statement), detail: integers.detail })
  const only: unknown[] = [null]
  const row = (value: unknown): void => {
    only[0] = value
    fetch.row(integers.narrowed(!plucks && Array.isArray(value) ? value : only))
  }
  if (steps) return readInBatches(statement.iterate(...call.parameters), fetch, { start, row })

  // One call is about twice as fast as stepping from JavaScript. A write needs it too: better-sqlite3 drops
  // the error of a commit that comes from closing an iterator.
  let rows = statement.all(...call.parameters)
  fetch.noteBuffered()
  start()
  if (!fetch.exact && plucks && fetch.takeColumn(rows)) return
  if (readonly && integers.mayHaveMerged(rows, plucks) && roundsIntegers(database, call.safeIntegers)) {
    prepared.needsDigits = true
    ;({ statement, plucks } = widened(prepared))
    rows = statement.all(...call.parameters)
    if (fetch.restart()) start()
  }
  for (let index = 0; index < rows.length && !fetch.stopped; index++) row(rows[index])
}
