/*
 * What we use of postgres.js beyond its documented API to run a query. Checked against 3.4 and 4. Only queries that
 * we have made are changed, and each function does without a part that is absent. No prototype, pool or connection
 * is patched, and rows, cursors and cancels go through the documented API.
 *
 * That API cannot run a template twice, give the server's text beside a value in 3.4, or give bytes without a copy in
 * 4. Version 3.4 also mismatches queries and answers after some errors. So this file and `template-internals.ts` read
 * fields of a query, and set some on our own queries and their columns.
 *
 * No `check.ts` guards these fields. The closed peer range does, with the tests on 3.4.0, 3.4.11 and 4.3.
 */
import { isObject } from '@fetchmode/core/host'
import type { ChooseParser, Column, Options, Parser, Query, QueryOptions, Sql } from './api.ts'

/** 4: one request to the server. A cursor's first request has the size of all its batches. */
interface Exchange {
  readonly query?: unknown
  rows?: number
}

export interface Inner {
  strings?: readonly string[]
  args?: readonly unknown[]
  readonly options?: QueryOptions
  readonly handler?: { readonly options?: Sql['options'] }
  /** 3.4: what `cancel()` calls. It drops the promise, whose failure would then end the process. */
  readonly canceller?: (query: Query) => Promise<unknown>
  /** 3.4: null until the query is written to a connection, and its text from then on. */
  readonly state?: { readonly pid?: number } | null
  readonly string?: string
  /** 3.4: shared with other queries if it is prepared. */
  statement?: { readonly columns?: readonly Column[] | null } | null
  readonly isRaw?: boolean | 'values'
  /** 3.4: a cursor's callback, and what the connection calls with each error. */
  cursorFn?: (() => unknown) | undefined
  reject?: (error: unknown) => void
  cursorRows?: number
  /** 4: the connection that has the query, with the server's last word on its transaction. */
  readonly connection?: { readonly status?: string; readonly sent?: readonly Exchange[] }
  /** Whether the server is at this query, and not at one before it on the connection. */
  readonly active?: boolean
  /** 4: what `transform(false)` and `parsers()` have set. */
  untransformed?: boolean
  ownParsers?: ChooseParser | Readonly<Record<number, Parser | null>> | null
  /** 4: the statement as it is sent. */
  readonly text?: string
}

const NOTHING = 'select where false'

const inner = (query: Query): Inner => query as Inner

export const asSql = (sql: object): Sql => sql as Sql

/** Bun's `SQL` has `unsafe` too, but tells no columns and has no cursor. */
export function isQuery(query: unknown): query is Query {
  return query instanceof Promise && ['values', 'raw', 'forEach', 'cursor', 'cancel'].every((name) => name in query)
}

export const isVersion3 = (query: Query): boolean => query.parsers === undefined

const POOLS = new WeakMap<Sql, boolean>()

/** Only a query shows the version, so each pool makes one that is never sent. Bun's `SQL` is neither version. */
export function isPoolOfVersion3(pool: Sql): boolean {
  if (!POOLS.has(pool)) POOLS.set(pool, pool.options?.adapter === undefined && isVersion3(pool.unsafe('', [])))
  return POOLS.get(pool) === true
}

const NO_TRANSFORM: Options['transform'] = { column: {}, value: {}, row: {} }

/** The options under which a query's rows are made. In 3.4 only the pool shows them. */
export function optionsOf(query: Query, pool: Sql | undefined): Options | undefined {
  const { handler, untransformed } = inner(query)
  const options = handler?.options ?? pool?.options
  if (!isObject(options?.types) || !options.transform?.value || !options.transform.row) return undefined
  return untransformed ? { types: options.types, transform: NO_TRANSFORM } : options
}

/** Whether version 4's `query_timeout` is set. It does not apply to a cursor. */
export const hasTimeout = (query: Query): boolean => Boolean(inner(query).handler?.options?.query_timeout)

/** Whether the user has called `parsers()` on the query. */
export const hasOwnParsers = (query: Query): boolean => Boolean(inner(query).ownParsers)

/**
 * For a statement that it has prepared, version 4 puts the columns on the result only after the last row. It does ask
 * for their parsers before the first, and the list that this gives is filled then.
 */
export function watchColumns(query: Query): readonly Column[] {
  const columns: Column[] = []
  const own = inner(query).ownParsers
  query.parsers?.((column, position) => {
    columns[position] = column
    if (typeof own === 'function') return own(column, position)
    return own && column.type in own ? own[column.type] : column.parser
  })
  return columns
}

/** 3.4 reads `isRaw` at the start of a row. Call this after `values()`. */
export function beforeFirstRow(query: Query, work: (columns: readonly Column[]) => void): void {
  const own = inner(query)
  const before = Object.getOwnPropertyDescriptor(query, 'isRaw') ?? { value: undefined, writable: true }
  function get(): unknown {
    const columns = own.statement?.columns
    if (!columns) return before.value
    Object.defineProperty(query, 'isRaw', before)
    work(columns)
    return own.isRaw
  }
  Object.defineProperty(query, 'isRaw', { get, configurable: true })
}

/** Version 4's `parsers()`, for 3.4 too. There the query takes a copy of its columns. */
export function chooseParsers(query: Query, choose: ChooseParser): void {
  if (!isVersion3(query)) return void query.parsers?.(choose)
  const own = inner(query)
  beforeFirstRow(query, (shared) => {
    const columns = shared.map((column, position) => ({ ...column, parser: choose(column, position) }))
    own.statement = { ...own.statement, columns }
  })
}

type Decode = (bytes: Buffer, start: number, end: number) => unknown

/** Whether a query of version 4 has columns of its own. Those of a prepared statement serve other queries too. */
export const ownsColumns = (query: Query): boolean =>
  !isVersion3(query) && (inner(query).options?.prepare === false || inner(query).handler?.options?.prepare === false)

/** Gives each column of such a query the `decode` that version 4 documents for a type. */
export function decodeBy(query: Query, decodeOf: (position: number) => Decode): void {
  query.parsers?.((column, position) => Object.assign(column, { decode: decodeOf(position) }).parser)
}

/** In 3.4 the parser of an array takes its text without the first brace. */
export const parse = (parser: Parser, text: string): unknown => parser(parser.array === true ? text.slice(1) : text)

/** The text of a query that has been sent. Version 4 builds it on request, and throws for a value that it refuses. */
export function sentText(query: Query): string | undefined {
  try {
    return inner(query).string ?? inner(query).text
  } catch {
    return undefined
  }
}

export const backendOf = (query: Query): number | undefined => inner(query).state?.pid

/** Whether the query still waits for its turn, or is over. */
export const isInactive = (query: Query): boolean => inner(query).active === false

/** Only version 4 tells. */
export const isInTransaction = (query: Query): boolean => inner(query).connection?.status === 'T'

/** In 3.4, cancelling a query that the server is not yet at loses a connection or another query's answer. */
export async function requestCancel(query: Query): Promise<void> {
  const { canceller } = inner(query)
  await (canceller ? canceller(query) : query.cancel())
}

/** Has no query sent behind this one. The server signals a cancel twice, and the second would hit that query. */
export function keepAlone(query: Query): void {
  const { options } = inner(query)
  if (!isVersion3(query)) Object.defineProperty(query, 'alone', { get: () => true, set() {} })
  else if (options) Object.assign(options, { onexecute: () => false })
}

const cursors = new WeakMap<Query, Exchange>()

/** Notes where version 4 keeps the size of a cursor's batches. To be called while the query's first rows arrive. */
export function findCursor(query: Query): void {
  const [current] = inner(query).connection?.sent ?? []
  if (current?.query === query && current.rows) cursors.set(query, current)
}

/** Sets the size of a cursor's next batches. Where these fields are absent, the size stays as it is. */
export function resizeCursor(query: Query, rows: number): void {
  const [own, cursor] = [inner(query), cursors.get(query)]
  if (own.cursorRows) own.cursorRows = rows
  if (cursor) cursor.rows = rows
}

/**
 * 3.4 ends a cursor with a Sync after the last row, and with one more for each error: for every row whose parser or
 * transform throws, and for a commit that fails. The server answers each, and later queries take those answers for
 * their own. It does so only for a query with a `cursorFn`, so this takes that away once a Sync is on its way.
 */
export function syncOnce(query: Query): void {
  const own = inner(query)
  const { options, reject } = own
  if (!options || !reject || !isVersion3(query)) return
  let failed = false
  const forget = (): void => {
    own.cursorFn = undefined
  }
  // Once there are columns, `simple` is read after the last row. If it is true, no Sync follows.
  function isSimple(): boolean {
    if (own.statement?.columns) queueMicrotask(forget)
    return failed
  }
  Object.defineProperty(options, 'simple', { get: isSimple })
  own.reject = (error) => {
    failed = true
    // The end of the batch needs a callback. Each row before it fails at its start, and finds none.
    own.cursorFn = () => new Promise(() => {})
    function failRow(): never {
      forget()
      throw error
    }
    Object.defineProperty(query, 'isRaw', { get: failRow, configurable: true })
    reject(error)
  }
}

/**
 * 3.4 takes a reserved connection back without a word when its socket closes. A further query would then end the
 * process, or run in another's session. Once this query is sent, `found` may get what tells whether that has happened.
 */
export function watchReservation(query: Query, found: (isLost: () => boolean) => void): void {
  const { options } = inner(query)
  function onexecute(connection: { readonly reserved?: unknown }): boolean {
    const { reserved } = connection
    found(() => connection.reserved !== reserved)
    return true
  }
  if (options && isVersion3(query)) Object.assign(options, { onexecute })
}

/** Has a query of 3.4 that still waits for a connection do nothing when it gets one. Tells whether it was in time. */
export function withdraw(query: Query): boolean {
  const own = inner(query)
  if (own.state !== null || !own.strings?.length || !own.args) return false
  own.strings = [NOTHING]
  own.args = []
  return true
}

export const isFatal = (error: unknown): error is { query?: unknown } => isObject(error) && error.severity === 'FATAL'

/**
 * When the server ends a session in mid-query, 3.4 keeps the error, and gives it to whatever next opens that
 * connection. This is such an error, and the query has not been sent.
 */
export function isStale(query: Query, error: unknown): boolean {
  return isVersion3(query) && inner(query).state === null && isFatal(error) && error.query !== undefined
}

/**
 * Has plain queries take that error, on each connection that is closed. A `reserve()` that got it would keep the
 * connection out of the pool for good.
 */
export function reopen(pool: Sql): void {
  if (!isPoolOfVersion3(pool)) return
  for (let left = pool.options?.max ?? 1; left > 0; left--) pool.unsafe(NOTHING, []).catch(() => {})
}

/** Early versions of 3.4 learn the types of arrays, and report a failure to connect, only for a plain query. */
export async function warmUp(pool: Sql): Promise<void> {
  if (isPoolOfVersion3(pool)) await pool.unsafe(NOTHING, [])
}

/**
 * What a cursor's callback gives to end the query. It is `sql.CLOSE`, which only the pool has. An iterator hands the
 * same to its own callback when it is left, so this leaves one that belongs to no query.
 */
export function closeToken(query: Query): unknown {
  const nothing = { options: {}, execute() {}, cursorFn: (_: unknown): unknown => undefined }
  const batches: AsyncIterable<unknown> = Reflect.apply(query.cursor, nothing, [1])
  const iterator = batches[Symbol.asyncIterator]()
  iterator.next()
  const token = nothing.cursorFn([])
  iterator.return?.()
  return token
}
