/* Chooses how a query of postgres.js is to give its rows, and sends it. */
import { DEFAULT_MAX_ROWS, describeSql, type Fetch, UNNAMED } from '@fetchmode/core/host'
import type { Options, Query, QueryOptions, Sql } from './api.ts'
import { asBytes, asObjects, asValues, type Reading } from './cells.ts'
import { hasOwnParsers, isFatal, isStale, isVersion3, keepAlone, optionsOf } from './internals.ts'
import { type Link, PostgresStatement, type Way } from './statement.ts'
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
function needsArrays(text: string): boolean {
  const { names, doubt } = describeSql(text, 'postgres')
  return (
    doubt !== undefined ||
    names.includes('__proto__') ||
    new Set(names).size < names.length ||
    (names.length > 1 && names.includes(UNNAMED))
  )
}

/** Why the rows have to come as objects, if so. */
function objectsBecause(options: Options | undefined, request: Request, fetch: Fetch): string | undefined {
  if (request.arrays) return undefined
  if (options?.transform.row.from) return 'the transform.row of postgres.js needs whole rows'
  if (options || fetch.stored || needsArrays(request.text())) return undefined
  return 'postgres.js 3.4 shows only on its pool whether a transform needs whole rows'
}

function wayOf(query: Query, cursor: boolean, request: Request, fetch: Fetch): Way {
  const options = optionsOf(query, request.pool)
  if (request.reading) return { cursor, reader: request.reading(query, options, fetch) }
  const objects = objectsBecause(options, request, fetch)
  if (objects) return { cursor, objects, reader: asObjects(query, options, fetch) }
  const known = options?.transform.row.from || hasOwnParsers(query) ? undefined : options
  // In 3.4, bytes are the faster way to the server's text. And a parser that throws in its cursor upsets the connection.
  const bytes = fetch.stored || (known && isVersion3(query) && (fetch.exact || cursor))
  return { cursor, reader: (bytes ? asBytes : asValues)(query, known, fetch) }
}

/** Early versions of 3.4 report the end of a session before its socket has closed, and would send the next query to it. */
const CLOSING_MS = 50

const mayBeCancelled = (fetch: Fetch): boolean => fetch.signal !== undefined || fetch.stopsEarly

/** Settles when the connection is free. */
export function send(request: Request, fetch: Fetch): Promise<void> {
  return new Promise((resolve, reject) => {
    // A cursor can be left without a cancel, but takes one statement only.
    const cursor = fetch.streaming || (fetch.maxRows < DEFAULT_MAX_ROWS && !/;\s*\S/.test(request.text()))
    // For a statement that it has prepared, version 4 tells the columns of raw rows only after the last.
    const query = request.make(cursor || fetch.stored || request.reading ? { prepare: false } : {})
    if (mayBeCancelled(fetch)) keepAlone(query)
    const done = (error: unknown): void => {
      if (!error) resolve()
      else if (isStale(query, error) && !fetch.stopped) resolve(send(request, fetch))
      else if (isVersion3(query) && isFatal(error)) setTimeout(reject, CLOSING_MS, error)
      else reject(error)
    }
    new PostgresStatement(query, request.link, wayOf(query, cursor, request, fetch), fetch, done).start()
  })
}

const SHARED: Link = { transaction: 'none', held: false }
const HELD: Link = { transaction: 'none', held: true }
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
  const on = (target: Sql, link: Link): Promise<void> => {
    const make: Request['make'] = (more) => target.unsafe(text, [...values], { ...options, ...more })
    return send({ make, text: () => text, link, pool: sql, arrays, reading }, fetch)
  }
  if (!sql.reserve) return on(sql, sql.savepoint ? IN_TRANSACTION : UNKNOWN)
  if (isVersion3(sql.unsafe('', []))) {
    const { prepare, max = 1 } = sql.options ?? {}
    return prepare === false ? inTurn(sql, max, fetch, () => on(sql, SHARED)) : on(sql, SHARED)
  }
  if (!mayBeCancelled(fetch) || fetch.streaming) return on(sql, SHARED)
  // A cancel could hit a query that the pool has sent behind this one. In 3.4, `reserve()` may wait for ever.
  const reserving = sql.reserve()
  const reserved = await ((fetch.signal && reserving.signal?.(fetch.signal)) ?? reserving)
  try {
    await on(reserved, HELD)
  } finally {
    reserved.release?.()
  }
}
