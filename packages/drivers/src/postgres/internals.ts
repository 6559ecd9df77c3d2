/*
 * What we use of postgres.js beyond its documented API to run a query. Checked against 3.4 and 4. Each function does
 * without a part that is absent, and no prototype is patched. Rows, cursors and cancels go through the documented API.
 * A connection of 3.4 is changed only where that version would crash, or would send a query to the wrong session.
 *
 * That API cannot run a template twice, give the server's text beside a value in 3.4, or give bytes without a copy in
 * 4. Version 3.4 also mismatches queries and answers after some errors. So this file and `template-internals.ts` read
 * fields of a query, and set some on our own queries and their columns.
 *
 * No `check.ts` guards these fields. The closed peer range does, with the tests on 3.4.0, 3.4.11 and 4.3.
 */
import { isObject } from '@fetchmode/core/host'
import { switchedOff } from '../adapting/direct-switch.ts'
import type { ChooseParser, Column, Options, Parser, Query, QueryOptions, Sql } from './api.ts'

/** 4: one request to the server. A cursor's first request has the size of all its batches. */
interface Exchange {
  readonly query?: unknown
  rows?: number
}

/** 3.4: one place in the pool. It opens a new session each time that it is needed after a loss. */
interface Connection {
  readonly id?: unknown
  /** Set by a transaction or by `reserve()`. It is called when a query has ended, and the pool then is not. */
  reserved?: ((() => void) & { readonly release?: boolean }) | null
  /** Called when the socket has closed. Early versions never call it. */
  onclose?: ((error: unknown) => void) | null
  /** Tells whether the connection can take a further query. */
  execute(query: Query): unknown
  connect(first: Query): void
}

export interface Inner {
  strings?: readonly string[]
  args?: readonly unknown[]
  /** 3.4 calls `onexecute` when it has written the query. That tells whether another may be written behind it. */
  readonly options?: QueryOptions & { onexecute?: (connection: Connection) => unknown }
  readonly handler?: { readonly options?: Sql['options'] }
  /** 3.4: what `cancel()` calls. It drops the promise, whose failure would then end the process. */
  readonly canceller?: (query: Query) => Promise<unknown>
  /** 3.4: null until the query is written to a connection, and its text from then on. */
  readonly state?: { readonly pid?: number; secret?: number | null } | null
  readonly string?: string
  /** 3.4: shared with other queries if it is prepared. */
  statement?: { readonly columns?: readonly Column[] | null } | null
  readonly isRaw?: boolean | 'values'
  /** 3.4: a cursor's callback, and what the connection calls with each error. */
  cursorFn?: (() => unknown) | undefined
  reject?: (error: unknown) => void
  cursorRows?: number
  /** 3.4: whether the query has to learn the types of its values before it can send them. */
  describeFirst?: unknown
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
const ignore = (): void => {}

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

const connections = new WeakMap<Query, Connection>()

/**
 * Has a query of 3.4 tell its connection, once it has been written to one. It never does if it is so long that it fills
 * the socket's buffer.
 */
function watchConnection(query: Query, found: (connection: Connection) => void = ignore): void {
  const own = inner(query)
  const { options } = own
  if (!options || !isVersion3(query) || switchedOff()) return
  const before = options.onexecute ?? askForOnexecute(own)
  options.onexecute = (connection) => {
    connections.set(query, connection)
    found(connection)
    return before(connection)
  }
}

/**
 * 3.4 calls no `onexecute` for a cursor, or for a query that is described first. It reads `describeFirst` once to write
 * the query, and once more for that decision. From then until the call, both are hidden. Gives the `onexecute` to use.
 */
function askForOnexecute(own: Inner): () => boolean {
  const original: object = Object.getPrototypeOf(own)
  const hiding = hidingPrototypes.get(original) ?? Object.create(original, { describeFirst: HIDING })
  hidingPrototypes.set(original, hiding)
  Object.setPrototypeOf(own, hiding)
  hidden.set(own, { reads: 0 })
  return () => {
    restore(own)
    return !own.describeFirst && !own.cursorFn
  }
}

const hidden = new WeakMap<Inner, { reads: number; describeFirst?: unknown; cursorFn?: Inner['cursorFn'] }>()
const hidingPrototypes = new WeakMap<object, object>()

/** On a prototype, because an accessor on the query itself would slow down 3.4, which reads the query for each cell. */
const HIDING: PropertyDescriptor & ThisType<Inner> = {
  set(value: unknown) {
    Object.assign(hidden.get(this) ?? {}, { describeFirst: value })
    queueMicrotask(() => restore(this))
  },
  get() {
    const state = hidden.get(this)
    if (!state || ++state.reads !== 2) return state?.describeFirst
    state.cursorFn = this.cursorFn
    this.cursorFn = undefined
    return false
  },
}

function restore(own: Inner): void {
  const state = hidden.get(own)
  if (!state) return
  hidden.delete(own)
  Object.defineProperty(own, 'describeFirst', { value: state.describeFirst, writable: true })
  if (state.cursorFn) own.cursorFn = state.cursorFn
}

/** In 3.4, this is known only of a query that is kept alone, and only for a transaction of `begin()`. */
export function isInTransaction(query: Query): boolean {
  const reserved = connections.get(query)?.reserved
  return reserved ? !reserved.release : inner(query).connection?.status === 'T'
}

/** In 3.4, cancelling a query that the server is not yet at loses a connection or another query's answer. */
export async function requestCancel(query: Query): Promise<void> {
  const { canceller } = inner(query)
  await (canceller ? canceller(query) : query.cancel())
}

/** Has no query sent behind this one. The server signals a cancel twice, and the second would hit that query. */
export function keepAlone(query: Query): void {
  if (!isVersion3(query)) {
    if ('alone' in query) Object.defineProperty(query, 'alone', { get: () => true, set() {} })
    return
  }
  watchConnection(query)
  const { options } = inner(query)
  const before = options?.onexecute
  if (!options) return
  options.onexecute = (connection) => {
    before?.(connection)
    return false
  }
}

/** Whether `cancelAlone` cannot hit another query. Version 4 sends nothing while a cancel is under way. */
export function isAlone(query: Query): boolean {
  return isVersion3(query) ? connections.has(query) : Reflect.get(query, 'alone') === true
}

/** If the query ends while the cancel is on its way, 3.4 would start the next. This holds the connection that long. */
export async function cancelAlone(query: Query): Promise<void> {
  const connection = connections.get(query)
  if (!connection) return requestCancel(query)
  const { reserved } = connection
  let isIdle = false
  const hold = (): void => {
    isIdle = true
  }
  connection.reserved = Object.assign(hold, { release: true })
  try {
    await requestCancel(query)
  } finally {
    if (connection.reserved === hold) {
      connection.reserved = reserved ?? null
      if (isIdle) reserved ? reserved() : giveBack(connection, query)
    }
  }
}

/** The pool of 3.4 takes a connection back only at the end of a query. So this runs one, of the class of `sample`. */
function giveBack(connection: Connection, sample: Query): void {
  const Class = sample.constructor as new (...args: unknown[]) => Query
  new Class([NOTHING], [], (query: Query) => connection.execute(query), null, { simple: true }).catch(ignore)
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

/** What has become of a reserved connection of 3.4. */
export interface Lent {
  /** As the pool's `onclose` gets it. */
  readonly id: unknown
  isTakenBack(): boolean
}

/**
 * 3.4 takes a reserved connection back without a word when its socket closes. A further query would then end the
 * process, or run in another's session. Once this query is sent, `found` may get what tells whether that has happened.
 */
export function watchReservation(query: Query, found: (connection: Lent) => void): void {
  watchConnection(query, (connection) => {
    const { id, reserved } = connection
    found({ id, isTakenBack: () => connection.reserved !== reserved })
  })
}

/** A transaction, a savepoint or a reserved connection of 3.4. */
interface Borrower {
  lost: boolean
  guard: Guard | undefined
  /** Our statements that have not ended. Those that wait their turn would wait for ever after a loss. */
  readonly running: Set<Query>
}

/** By the `handler` of their queries. That of a pool has `null`. */
const borrowers = new WeakMap<object, Borrower | null>()
const guards = new WeakMap<Connection, Guard>()

export const connectionClosed = (): Error =>
  Object.assign(new Error('The connection has closed.'), { code: 'CONNECTION_CLOSED' })

/**
 * A borrower of 3.4 goes on writing to its connection after the session has ended, if only its `rollback`. That ends
 * the process, or runs in the next user's session. After a loss, this has the connection refuse such queries.
 */
class Guard {
  readonly #connection: Connection
  #reserved: Connection['reserved']
  #borrowers: Borrower[] = []
  #onclose: Connection['onclose']
  /** The session's key for cancels. The next session writes its own over it, and so shows that it has started. */
  #key: Inner['state']
  #erasedKey: Inner['state']
  #reconnects = false
  #refuses = false

  constructor(connection: Connection) {
    this.#connection = connection
  }

  watch(borrower: Borrower, key: Inner['state']): void {
    const connection = this.#connection
    if (connection.reserved !== this.#reserved) this.#borrowers = []
    this.#reserved = connection.reserved
    this.#key = key
    this.#borrowers.push(borrower)
    borrower.guard = this
    const { onclose } = connection
    if (onclose && onclose === this.#onclose) return
    this.#onclose = (error) => {
      this.lose()
      onclose?.(error)
    }
    connection.onclose = this.#onclose
  }

  lose(): void {
    if (this.#borrowers.length === 0) return
    for (const borrower of this.#borrowers.splice(0)) {
      borrower.lost = true
      for (const query of borrower.running) if (inner(query).state === null) inner(query).reject?.(connectionClosed())
    }
    this.#erasedKey = typeof this.#key?.secret === 'number' ? Object.assign(this.#key, { secret: null }) : undefined
    this.#reconnects = false
    if (!this.#refuses) this.#refuse()
    this.#refuses = true
  }

  #refuse(): void {
    const connection = this.#connection
    const { execute, connect } = connection
    connection.connect = (first) => {
      const { handler } = inner(first ?? {})
      if (handler) borrowers.set(handler, null)
      this.#reconnects = true
      connect(first)
    }
    connection.execute = (query) => {
      const { handler, reject } = inner(query)
      const isLost = handler && borrowers.get(handler)?.lost
      if (!isLost && this.#erasedKey?.secret !== null) return execute(query)
      // After `release()` the pool takes the connection for an open one.
      if (!isLost && this.#reserved?.release && connection.reserved !== this.#reserved && !this.#reconnects) {
        connection.connect(query)
        return false
      }
      reject?.(connectionClosed())
      return true
    }
  }
}

/** Whether an error is the last that a session gives. */
export function endsSession(error: unknown): boolean {
  if (!isObject(error)) return false
  return 'syscall' in error || error.severity === 'FATAL' || /^CONNECTION_(CLOSED|DESTROYED)$/.test(String(error.code))
}

/**
 * If a query of 3.4 is one of a transaction or a reserved connection, guards that from now on. Gives what to
 * call when the query has ended.
 */
export function guardSession(query: Query): ((error: unknown) => void) | undefined {
  const { handler } = inner(query)
  const known = handler && isVersion3(query) ? borrowers.get(handler) : null
  if (!handler || known === null) return undefined
  const borrower = known ?? { lost: false, guard: undefined, running: new Set() }
  borrowers.set(handler, borrower)
  borrower.running.add(query)
  if (!borrower.guard) {
    watchConnection(query, (connection) => {
      if (!connection.reserved) return void borrowers.set(handler, null)
      const guard = guards.get(connection) ?? new Guard(connection)
      guards.set(connection, guard)
      if (!borrower.guard) guard.watch(borrower, inner(query).state)
    })
  }
  return (error) => {
    borrower.running.delete(query)
    if (!borrower.lost && endsSession(error)) borrower.guard?.lose()
  }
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

/** Has plain queries take that error, on each connection that is closed, so that the application's do not get it. */
export function reopen(pool: Sql): void {
  if (!isPoolOfVersion3(pool)) return
  for (let left = pool.options?.max ?? 1; left > 0; left--) pool.unsafe(NOTHING, []).catch(ignore)
}

/**
 * Runs a plain query, which opens a connection if none is idle. Gives the id of its connection. Early versions of 3.4
 * learn the types of arrays, and report a failure to connect, only for such a query.
 */
export async function warmUp(pool: Sql): Promise<unknown> {
  if (!isPoolOfVersion3(pool)) return undefined
  const query = pool.unsafe(NOTHING, [])
  watchConnection(query)
  return query.then(
    () => connections.get(query)?.id,
    (error) => (isStale(query, error) ? warmUp(pool) : Promise.reject(error)),
  )
}

/** Has a pool of 3.4 call `listener` too when a connection has closed. It reads its `onclose` anew each time. */
export function listenForClose(pool: Sql, listener: (id: unknown) => void): void {
  const { options } = pool
  if (!options) return
  const { onclose } = options
  Reflect.set(options, 'onclose', (id: unknown) => {
    listener(id)
    onclose?.call(options, id)
  })
}

/**
 * Finds `sql.CLOSE`, which a cursor's callback returns to end the query. Only the pool exposes it. But a cursor's
 * iterator also produces it when it is left, so we take it from an iterator over a dummy query.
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
