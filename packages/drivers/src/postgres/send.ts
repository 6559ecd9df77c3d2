/* Chooses how a query of postgres.js is to give its rows, and sends it. */

import { DEFAULT_MAX_ROWS, type Fetch, HostRows, type Needs, noColumns, severalResults } from '@fetchmode/core/host'
import { describeFields, onlyReads, topLevel } from '@fetchmode/core/sql'
import { switchedOff } from '../adapting/direct-switch.ts'
import { type Column, columnsOf, type Options, type Query, type QueryOptions, resultsOf, type Sql } from './api.ts'
import { asBytes, showsCellsInPlace } from './bytes.ts'
import { asObjects, asValues, type Reading } from './cells.ts'
import { originOf, typeOf } from './columns.ts'
import {
  beforeFirstRow,
  endsSession,
  hasOwnParsers,
  hasTimeout,
  isPoolOfVersion3,
  isStale,
  isVersion3,
  keepAlone,
  optionsOf,
} from './internals.ts'
import { type Link, PostgresStatement, type ReadStrategy } from './statement.ts'
import { inTurn } from './turns.ts'

export interface Request {
  /** Makes the query, with these options over its own. */
  make(options: QueryOptions): Query
  /** As much of the statement as is known before it is sent. */
  text(): string
  readonly link: Link
  /** Where the options of version 3.4 are to be found. */
  readonly pool?: Sql | undefined
  /** Set where the host would ask for arrays itself, so that `transform.row` gets those in any case. */
  readonly arrays?: boolean | undefined
  /** Set where the host would ask for bytes, and parse them in a way of its own. */
  readonly reading?: Reading | undefined
}

/** Whether a row object could lose a cell. */
function needsArrays(columns: readonly Column[]): boolean {
  const names = new Set(columns.map(({ name }) => name))
  return names.size < columns.length || names.has('__proto__')
}

/** Has the rows come as objects if they have to. */
function askForObjects(query: Query, options: Options | undefined, needs: Needs): ReadStrategy['objects'] {
  if (options?.transform.row.from) return () => 'the transform.row of postgres.js needs whole rows'
  if (options || needs.stored) return undefined
  beforeFirstRow(query, (columns) => needsArrays(columns) && query.values())
  return (columns) =>
    needsArrays(columns) ? undefined : 'postgres.js 3.4 shows only on its pool whether a transform needs whole rows'
}

function strategyOf(query: Query, cursor: boolean, request: Request, needs: Needs): ReadStrategy {
  const options = optionsOf(query, request.pool)
  if (request.reading) return { cursor, reader: request.reading(query, options, needs) }
  const objects = request.arrays ? undefined : askForObjects(query, options, needs)
  if (objects) return { cursor, objects, reader: asObjects(query, options, needs) }
  const known = options?.transform.row.from || hasOwnParsers(query) ? undefined : options
  // Bytes are the faster way to the server's text. For plain values, version 4's own reader is faster than ours.
  const gains = isVersion3(query)
    ? needs.texts || cursor
    : (needs.exports || request.arrays) && showsCellsInPlace(query)
  const bytes = needs.stored || (known && gains)
  return { cursor, reader: (bytes ? asBytes : asValues)(query, known, needs) }
}

/** Early versions of 3.4 report the end of a session before its socket has closed, and would send the next query to it. */
const CLOSING_MS = 50

const mayBeCancelled = (fetch: Fetch): boolean => fetch.run.signal !== undefined || fetch.needs.stopsEarly

/** Settles when the connection is free. */
export function send(request: Request, fetch: Fetch): Promise<void> {
  const off = switchedOff()
  if (off) return readWhole(request, fetch, off)
  return new Promise((resolve, reject) => {
    const { needs } = fetch
    // A cursor can be left without a cancel. But it takes one statement only, and a write runs to its end anyway.
    const limited = needs.maxRows < DEFAULT_MAX_ROWS && onlyReads(request.text(), 'postgres')
    // For a statement that it has prepared, version 4 tells the columns of raw rows only after the last.
    const query = request.make(needs.streaming || limited || needs.stored || request.reading ? { prepare: false } : {})
    // A cursor over no statement at all never ends.
    const cursor = needs.streaming ? topLevel(request.text(), 'postgres').length > 0 : limited && !hasTimeout(query)
    if (mayBeCancelled(fetch)) keepAlone(query)
    const done = (error: unknown): void => {
      if (!error) resolve()
      else if (isStale(query, error) && !fetch.run.stopped) resolve(send(request, fetch))
      else if (isVersion3(query) && endsSession(error)) setTimeout(reject, CLOSING_MS, error)
      else reject(error)
    }
    new PostgresStatement(query, request.link, strategyOf(query, cursor, request, needs), fetch, done).start()
  })
}

/** By the documented API alone. Its cursors are not safe on 3.4, so a stream reads the whole result too. */
async function readWhole(request: Request, fetch: Fetch, reason: string): Promise<void> {
  fetch.notePortable(reason)
  if (fetch.run.stopped) return
  const query = request.make({})
  const options = optionsOf(query, request.pool)
  // As arrays, the rows keep a repeated name. A `transform.row` expects objects.
  const hooked = !request.arrays && (!options || options.transform.row.from !== undefined)
  if (!hooked) query.values()
  const reader = request.reading?.(query, options, fetch.needs)
  const [result, second] = resultsOf(await query)
  if (second) throw severalResults()
  const fields = result && columnsOf(result)
  if (!result || !fields) throw noColumns()
  reader?.(fields)
  const expected = describeFields(fields, request.text(), 'postgres', { typeOf, originOf })
  new HostRows(fetch, reason, expected, { fromDriver: true, hooked }).all(result)
}

const SHARED: Link = { transaction: 'none', held: false }
const IN_TRANSACTION: Link = { transaction: 'open', held: false }
export const UNKNOWN: Link = { transaction: 'unknown', held: false }

/** Sends a text on the pool, a transaction or a reserved connection. */
export async function sendText(
  sql: Sql,
  text: string,
  values: readonly unknown[],
  { arrays, reading, ...options }: QueryOptions & Pick<Request, 'arrays' | 'reading'>,
  fetch: Fetch,
): Promise<void> {
  const on = (link: Link): Promise<void> => {
    // Always this `unsafe`, and never that of a reserved connection: the application may have wrapped it.
    const make: Request['make'] = (more) => sql.unsafe(text, [...values], { ...options, ...more })
    return send({ make, text: () => text, link, pool: sql, arrays, reading }, fetch)
  }
  if (!sql.reserve) return on(sql.savepoint ? IN_TRANSACTION : UNKNOWN)
  const { prepare, max = 1 } = sql.options ?? {}
  return prepare === false && isPoolOfVersion3(sql) ? inTurn(sql, max, fetch, () => on(SHARED)) : on(SHARED)
}
