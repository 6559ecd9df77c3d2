import type { Fetch } from '@fetchmode/core/host'
import { readInBatches, shouldStep } from '../stepping.ts'
import { readLookalike } from './lookalike.ts'
import { StatementRows } from './rows.ts'
import { isRepeatable } from './second-reading.ts'
import { type Database, prepare, roundsIntegers, type SqliteCall } from './statement-cache.ts'

/**
 * Runs a statement and pushes its rows into `fetch`. A buffered fetch is over when this returns, and then it gives
 * no promise, unless it is both long and abortable.
 */
export function fetchSqlite(database: Database, call: SqliteCall, fetch: Fetch): Promise<void> | undefined {
  if (fetch.stopped) return undefined
  const { sql, parameters, safeIntegers } = call
  const plain = prepare(database, sql, safeIntegers)
  if ('foreign' in plain) return readLookalike(plain.foreign, call, fetch)
  if (!plain.reader) return void plain.statement.run(...parameters)

  const steps = plain.readonly && shouldStep(plain.statement, fetch)
  const widened = (): StatementRows => {
    const wide = prepare(database, sql, true)
    return 'foreign' in wide ? new StatementRows(plain, fetch) : new StatementRows(wide, fetch, 'narrows')
  }
  // A read can be repeated, once it turns out to need every digit. A stream's rows have to be the same then.
  const mayRepeat = (): boolean => plain.readonly && (!steps || isRepeatable(sql, plain.statement.columns()))
  const decidesNow = steps || !plain.readonly || plain.needsDigits
  const mayRound = fetch.exact && decidesNow && roundsIntegers(database, safeIntegers)
  const needsDigits = fetch.stored || (mayRound && (plain.needsDigits || !mayRepeat()))
  let reader = needsDigits
    ? widened()
    : new StatementRows(plain, fetch, fetch.wantsObjects && plain.readonly && !steps ? 'objects' : undefined)
  if (steps) {
    const rows = reader.statement.iterate(...parameters)
    const openExact = (): Iterator<unknown> => {
      plain.needsDigits = true
      return widened().statement.iterate(...parameters)
    }
    return readInBatches(mayRound && !needsDigits ? reader.watch(rows, openExact) : rows, fetch, reader)
  }

  // One call is about twice as fast as stepping from JavaScript. A write needs it too: better-sqlite3 drops
  // the error of a commit that comes from closing an iterator.
  fetch.noteBuffered()
  let rows = reader.all(parameters)
  if (plain.readonly && reader.mayHaveMerged(rows) && roundsIntegers(database, safeIntegers) && fetch.restart()) {
    plain.needsDigits = true
    reader = widened()
    rows = reader.all(parameters)
  }
  return void reader.deliver(rows)
}
