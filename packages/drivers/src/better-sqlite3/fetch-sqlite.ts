import type { Fetch } from '@fetchmode/core/host'
import { switchedOff } from '../adapting/direct-switch.ts'
import { SQL_READER } from '../adapting/sql-reader.ts'
import { wrapsStatement } from '../checks/wrappers.ts'
import { readAsHost, WRAPPED } from '../sqlite/as-host.ts'
import { readInBatches, shouldStep } from '../sqlite/stepping.ts'
import { StatementRows } from './rows.ts'
import { type Database, type Prepared, prepare, roundsIntegers, type SqliteCall } from './statement-cache.ts'

/**
 * Runs a statement and pushes its rows into `fetch`. A buffered fetch is over when this returns, and then it gives
 * no promise, unless it is both long and abortable.
 */
export function fetchSqlite(database: Database, call: SqliteCall, fetch: Fetch): Promise<void> | undefined {
  if (fetch.run.stopped) return undefined
  const { sql, parameters, safeIntegers } = call
  const prepared = prepare(database, sql, safeIntegers)
  if ('foreign' in prepared) {
    if (!call.arrays && !prepared.foreign.reader) return void prepared.foreign.run(...parameters)
    const read = (steps: boolean): Promise<void> =>
      readAsHost(prepared.foreign, { ...call, steps }, fetch, 'the database is not better-sqlite3')
    return shouldStep(prepared.foreign, fetch)
      ? SQL_READER.use(({ onlyReads }) => read(onlyReads(sql, 'sqlite')))
      : read(false)
  }
  if (!prepared.reader) return void prepared.statement.run(...parameters)
  const steps = prepared.readonly && shouldStep(prepared.statement, fetch)
  const wrapped = !fetch.needs.stored && wrapsStatement(prepared.statement, steps ? 'iterate' : 'all')
  const reason = wrapped ? WRAPPED : prepared.borrowed ? switchedOff() : undefined
  if (!reason && !prepared.borrowed) return readCells(database, prepared, call, steps, fetch)
  return readBorrowed(database, prepared, call, fetch, { steps, reason })
}

/** For a statement that the application may see or use too. It is left in the modes that the host would leave it in. */
async function readBorrowed(
  database: Database,
  prepared: Prepared,
  call: SqliteCall,
  fetch: Fetch,
  { steps, reason }: { steps: boolean; reason: string | undefined },
): Promise<void> {
  const { statement } = prepared
  let asked: boolean | undefined
  let widened = false
  const rounds = (): boolean => {
    asked ??= roundsIntegers(database, call.safeIntegers)
    return asked
  }
  const widen = (): boolean => {
    widened = rounds()
    if (widened) statement.safeIntegers(true)
    return widened
  }
  const toObjects = (): void => {
    statement.raw(false).pluck(false)
    prepared.form = 'objects'
  }
  // A statement that someone else is stepping through refuses this, before anything of it has changed.
  toObjects()
  try {
    const reading = reason
      ? readAsHost(
          statement,
          { ...call, steps, reads: prepared.readonly },
          fetch,
          reason,
          fetch.needs.texts ? widen : undefined,
        )
      : readCells(database, prepared, call, steps, fetch, { rounds, widen })
    if (reading) await reading
  } finally {
    if (widened) statement.safeIntegers(false)
    toObjects()
  }
}

/** A `borrowed` statement gives BigInts itself where they are needed. Any other has a second statement for that. */
function readCells(
  database: Database,
  plain: Prepared,
  { sql, parameters, safeIntegers }: SqliteCall,
  steps: boolean,
  fetch: Fetch,
  borrowed?: { rounds(): boolean; widen(): boolean },
): Promise<void> | undefined {
  const rounds = (): boolean => borrowed?.rounds() ?? roundsIntegers(database, safeIntegers)
  const widened = (): StatementRows => {
    borrowed?.widen()
    const wide = borrowed ? plain : prepare(database, sql, true)
    return 'foreign' in wide ? new StatementRows(plain, fetch) : new StatementRows(wide, fetch, 'narrows')
  }
  // Only a read that is taken whole can be repeated once it turns out to need every digit.
  const decidesNow = steps || !plain.readonly || plain.needsDigits
  const needsDigits = fetch.needs.stored || (fetch.needs.texts !== undefined && decidesNow && rounds())
  let reader = needsDigits
    ? widened()
    : new StatementRows(
        plain,
        fetch,
        fetch.needs.objects === 'preferred' && plain.readonly && !steps ? 'objects' : undefined,
      )
  if (steps) return readInBatches(reader.statement.iterate(...parameters), fetch, reader)

  // One call is about twice as fast as stepping from JavaScript. A write needs it too: better-sqlite3 drops
  // the error of a commit that comes from closing an iterator.
  fetch.notes.buffered = true
  let rows = reader.all(parameters)
  if (plain.readonly && reader.mayHaveMerged(rows) && rounds() && fetch.restart()) {
    plain.needsDigits = true
    reader = widened()
    rows = reader.all(parameters)
  }
  return void reader.deliver(rows)
}
