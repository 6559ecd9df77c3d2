import { BoundedCache } from '../../../core/src/bounded-cache.ts'

/** What Kysely asks of a statement, and what libsql has beside that. */
export interface AnyStatement {
  readonly reader: boolean
  run(...parameters: unknown[]): unknown
  all(...parameters: unknown[]): unknown[]
  iterate?(...parameters: unknown[]): Iterator<unknown>
  get?(...parameters: unknown[]): unknown
  columns?(): { name: string }[]
  raw?(): unknown
  safeIntegers?(on: boolean): unknown
}

/** The part of better-sqlite3's documented API that we use. */
export interface Statement extends Required<AnyStatement> {
  readonly readonly: boolean
  readonly busy: boolean
  pluck(): unknown
}

function isBetterSqlite3(statement: AnyStatement): statement is Statement {
  const methods = ['columns', 'raw', 'pluck', 'iterate']
  return 'busy' in statement && 'readonly' in statement && methods.every((name) => name in statement)
}

/** A statement as the host would run it. */
export interface SqliteCall {
  readonly sql: string
  /** The arguments of `statement.all`. */
  readonly parameters: readonly unknown[]
  readonly safeIntegers?: boolean | undefined
  /** Whether the host reads its rows as arrays. */
  readonly arrays?: boolean
}

export interface Database {
  readonly open: boolean
  readonly inTransaction: boolean
  prepare(sql: string): AnyStatement
  defaultSafeIntegers(...on: boolean[]): unknown
}

/** A statement that gives each row as its only cell if `plucks`, and else as an array. */
export interface Prepared {
  readonly statement: Statement
  readonly plucks: boolean
}

const CAPACITY = 100
const LONGEST_CACHED_SQL = 10_000
/** A PRAGMA takes effect when it is prepared, so only these may be reused. */
const REUSABLE = /^\s*(select|with|values|insert|update|delete|replace)\b/i

const caches = new WeakMap<Database, BoundedCache<Prepared>>()

/**
 * The statements are ours alone, so their modes reach no other query. SQLite prepares one again by itself
 * after a change of the schema, at its next step.
 */
export function prepare(
  database: Database,
  sql: string,
  safeIntegers: boolean | undefined,
): Prepared | { foreign: AnyStatement } {
  const key = safeIntegers === undefined ? sql : `\0${safeIntegers}${sql}`
  const cached = caches.get(database)?.get(key)
  if (cached && !cached.statement.busy && database.open) return cached

  const statement = database.prepare(sql)
  if (safeIntegers !== undefined) statement.safeIntegers?.(safeIntegers)
  if (!isBetterSqlite3(statement)) return { foreign: statement }
  const names = statement.reader ? columnNames(statement) : []
  // A "*" may stand for more columns by the time that the statement runs.
  const plucks = names.length === 1 && !sql.includes('*')
  if (plucks) statement.pluck()
  else if (statement.reader) statement.raw()
  const prepared = { statement, plucks }
  if (!cached && sql.length <= LONGEST_CACHED_SQL && REUSABLE.test(sql)) {
    const cache = caches.get(database) ?? createCache(database)
    cache.set(key, prepared)
  }
  return prepared
}

export function columnNames(statement: Statement): string[] {
  return statement.columns().map((column) => column.name)
}

/** A statement keeps the integer setting that it was prepared under, and the database has no getter for it. */
function createCache(database: Database): BoundedCache<Prepared> {
  const cache = new BoundedCache<Prepared>(CAPACITY)
  caches.set(database, cache)
  const { defaultSafeIntegers } = database
  if (typeof defaultSafeIntegers === 'function') {
    const value = (...on: boolean[]): unknown => {
      cache.clear()
      return defaultSafeIntegers.apply(database, on)
    }
    Object.defineProperty(database, 'defaultSafeIntegers', { value, writable: true, configurable: true })
  }
  return cache
}

/** Hosts type their database loosely. */
export function asDatabase(database: object): Database {
  return database as Database
}
