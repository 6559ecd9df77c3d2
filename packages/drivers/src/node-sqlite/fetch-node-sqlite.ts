/*
 * The model for a new driver. Never import the driver, not even its types: declare the part that you use.
 * A driver's function runs one statement for a `Fetch`, and settles when the connection is free. Its rules:
 * - Choose how to read by `fetch.needs`. If `stored` is set there, give the server's text.
 * - Call `open` with a Description. It returns the cells to decode.
 * - Call `row` for each row, inside `fetch.run.scope`.
 * - In a stream, call `flush` between batches, and await its promise. If you read all rows first, set `notes.buffered`.
 * - Stop once `run.stopped` is set. `run.interruptBy` takes an object whose `interrupt` ends the statement soon.
 *
 * `stepping.ts` follows the last two rules for a synchronous driver. Subclass `ServerStatement` only to take rows from
 * a socket.
 */

import { type Detail, type Fetch, FetchModeError, isList, sqliteSortValue, sqliteType } from '@fetchmode/core/host'
import { columnTables, onlyReads, topLevel } from '@fetchmode/core/sql'
import { switchedOff } from '../adapting/direct-switch.ts'
import { givesNumbers } from '../better-sqlite3/statement-cache.ts'
import { wrapsStatement } from '../checks/wrappers.ts'
import { originOf, readAsHost, WRAPPED } from '../sqlite/as-host.ts'
import { readInBatches, shouldStep } from '../sqlite/stepping.ts'

/** The part of node:sqlite's documented API that we use. */
interface Statement {
  setReturnArrays?(on: boolean): void
  setReadBigInts(on: boolean): void
  columns(): { name: string; table: string | null; column: string | null; type: string | null }[]
  all(...parameters: unknown[]): unknown[]
  iterate(...parameters: unknown[]): Iterator<unknown>
}

interface Database {
  prepare(sql: string): Statement
}

export function asDatabase(database: object): Database {
  return database as Database
}

/** Runs a statement and pushes its rows into `fetch`. This driver rounds no integer: it raises an error. */
export async function fetchNodeSqlite(
  database: Database,
  sql: string,
  parameters: readonly unknown[],
  fetch: Fetch,
): Promise<void> {
  if (fetch.run.stopped) return
  // The driver would run the first, and skip the others without a word.
  if (sql.includes(';') && topLevel(sql, 'sqlite').some(({ kind, text }) => kind === 'sign' && text === ';'))
    throw new FetchModeError('UNSUPPORTED', 'The SQL has more than one statement. Run one at a time.')
  const statement = database.prepare(sql)
  if (!statement.setReturnArrays) {
    throw new FetchModeError('UNSUPPORTED', 'fetchmode/node-sqlite needs a DatabaseSync of Node 22.16 or later.')
  }
  const asArrays = statement.setReturnArrays.bind(statement)
  // A write is read whole, so that it has ended whatever the consumer does.
  const steps = shouldStep(statement, fetch) && onlyReads(sql, 'sqlite')
  // An export writes every digit of an integer that the driver would refuse as a number.
  const widens = fetch.needs.exports && givesNumbers(database)
  if (widens) statement.setReadBigInts(true)
  try {
    const reason = !fetch.needs.stored && wrapsStatement(statement, steps ? 'iterate' : 'all') ? WRAPPED : switchedOff()
    if (!reason) {
      asArrays(true)
      await readCells(statement, sql, parameters, fetch, { steps, narrows: widens || fetch.needs.stored })
    } else {
      const reader = {
        columns: () => statement.columns(),
        all: (...values: unknown[]) => statement.all(...values),
        iterate: (...values: unknown[]) => statement.iterate(...values),
        raw: () => asArrays(true),
      }
      await readAsHost(reader, { sql, parameters, steps }, fetch, reason, widens ? () => true : undefined)
    }
  } finally {
    // A wrapper of `prepare` may keep the statement, and hand it to others.
    if (widens) statement.setReadBigInts(false)
    asArrays(false)
  }
}

async function readCells(
  statement: Statement,
  sql: string,
  parameters: readonly unknown[],
  fetch: Fetch,
  { steps, narrows }: { steps: boolean; narrows: boolean },
): Promise<void> {
  let current: readonly unknown[] = []
  const start = (): void => {
    const columns = statement.columns()
    const detail = (column: number): Detail => ({
      ...sqliteType(columns[column]?.type),
      text: () => (typeof current[column] === 'bigint' ? String(current[column]) : undefined),
    })
    fetch.open({
      names: columns.map(({ name }) => name),
      selection: { sql, engine: 'sqlite', origin: (position) => originOf(columns[position]), columnTables },
      detail: fetch.needs.exports ? detail : undefined,
      sortValueReader: (column) => () => sqliteSortValue(current[column]),
    })
  }
  const row = (cells: unknown): void => {
    if (!isList(cells)) return
    current = cells
    fetch.row(narrows ? cells.map((cell) => narrowed(cell, fetch.needs.stored)) : cells)
  }
  if (steps) return readInBatches(statement.iterate(...parameters), fetch, { start, row })
  const rows = statement.all(...parameters)
  fetch.notes.buffered = true
  start()
  for (let index = 0; index < rows.length && !fetch.run.stopped; index++) row(rows[index])
}

/** JSON would make null of a stored infinity. */
function narrowed(cell: unknown, stored: boolean): unknown {
  if (typeof cell === 'bigint') return Number(cell)
  return stored && typeof cell === 'number' && !Number.isFinite(cell) ? String(cell) : cell
}
