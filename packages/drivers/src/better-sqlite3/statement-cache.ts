import { BoundedCache, isObject } from '@fetchmode/core/host'
import { isProxy } from '#platform'
import { switchedOff } from '../adapting/direct-switch.ts'

/** What Kysely asks of a statement, and what libsql has beside that. */
export interface AnyStatement {
  readonly reader: boolean
  run(...parameters: unknown[]): unknown
  all(...parameters: unknown[]): unknown[]
  iterate?(...parameters: unknown[]): Iterator<unknown>
  get?(...parameters: unknown[]): unknown
  columns?(): { name: string; table?: string | null; column?: string | null; type?: string | null }[]
  raw?(): unknown
  safeIntegers?(on: boolean): unknown
}

/** The part of better-sqlite3's documented API that we use. */
export interface Statement extends Required<AnyStatement> {
  readonly readonly: boolean
  readonly busy: boolean
  pluck(on: boolean): Statement
  raw(on?: boolean): Statement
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
}

/** What a statement gives for a row: its only cell, an array or an object. */
export type Form = 'cells' | 'arrays' | 'objects'

/** A statement, with what would cost a call into C++ to learn again. */
export interface Prepared {
  readonly sql: string
  readonly statement: Statement
  readonly reader: boolean
  readonly readonly: boolean
  /** Whether it has one column, and always will. */
  readonly plucks: boolean
  /** Set where it has come through a wrapper of `prepare`, which may keep it and hand it to others. */
  readonly borrowed: boolean
  names: readonly string[]
  form: Form
  /** Its keys have been seen to be too large for a double. */
  needsDigits?: boolean
}

const CAPACITY = 100
const LONGEST_CACHED_SQL = 10_000
/** A PRAGMA takes effect when it is prepared, so only these may be reused. */
const REUSABLE = /^\s*(select|with|values|insert|update|delete|replace)\b/i

/** After a call of one of these, the same SQL may be prepared to something else, and SQLite does not notice. */
const REDEFINING = ['function', 'aggregate', 'table', 'loadExtension', 'pragma', 'defaultSafeIntegers']

/**
 * The statements of one database. They are ours alone, so their modes reach no other query.
 * For the life of the database, the `REDEFINING` methods are wrapped on the instance to clear the cache. `exec` and
 * `prepare` are wrapped to notice an ATTACH, which turns the cache off.
 */
class Statements {
  readonly cache = new BoundedCache<Prepared>(CAPACITY)
  /** Our wrapper on the instance. */
  readonly prepare: unknown
  readonly #database: Database
  #attaches = false
  #roundsIntegers: boolean | undefined

  constructor(database: Database) {
    this.#database = database
    for (const name of REDEFINING) {
      this.#beforeEach(name, () => {
        this.cache.clear()
        if (name === 'defaultSafeIntegers') this.#roundsIntegers = undefined
      })
    }
    for (const name of ['exec', 'prepare']) {
      this.#beforeEach(name, (sql) => {
        if (typeof sql === 'string' && /\battach\b/i.test(sql)) this.#attaches = true
      })
    }
    this.prepare = database.prepare
  }

  /**
   * SQLite prepares a statement again by itself when the schema of a database that it reads has changed. It misses
   * a new table in another database that takes over the name. So nothing is reused beside an attached database.
   */
  get reusable(): boolean {
    this.#ask()
    return !this.#attaches
  }

  get roundsIntegers(): boolean {
    return this.#ask()
  }

  /** The database has a getter for neither fact. One pragma shows both. */
  #ask(): boolean {
    if (this.#roundsIntegers === undefined) {
      const attached = prepareUnseen(this.#database, 'pragma database_list').all()
      this.#attaches ||= attached.some((row) => isObject(row) && row.name !== 'main' && row.name !== 'temp')
      this.#roundsIntegers = attached.every((row) => isObject(row) && typeof row.seq === 'number')
    }
    return this.#roundsIntegers
  }

  #beforeEach(name: string, notice: (first: unknown) => void): void {
    const database = this.#database
    const own: unknown = Object.hasOwn(database, name) ? Reflect.get(database, name) : undefined
    function value(this: unknown, ...args: unknown[]): unknown {
      notice(args[0])
      return Reflect.apply(own ?? Object.getPrototypeOf(database)[name], this, args)
    }
    Object.defineProperty(database, name, { value, writable: true, configurable: true })
  }
}

/** Past our own wrapper on the instance. */
function prepareUnseen(database: Database, sql: string): AnyStatement {
  return Object.getPrototypeOf(database).prepare.call(database, sql)
}

const known = new WeakMap<Database, Statements>()

/** All that better-sqlite3's own `prepare` says, without its blanks. Checked against versions 8 to 13, minified too. */
const DRIVERS_PREPARE = /^function[\w$]*\(([\w$]+)\)\{returnthis\[[\w$]+\]\.prepare\(\1,this(,false|,!1)*\);?\}$/
const driversPrepares = new WeakSet<object>()

function isDriversPrepare(method: unknown): boolean {
  if (typeof method !== 'function') return false
  if (driversPrepares.has(method)) return true
  if (DRIVERS_PREPARE.test(Function.prototype.toString.call(method).replace(/\s/g, ''))) driversPrepares.add(method)
  return driversPrepares.has(method)
}

/**
 * Nothing where `prepare` has a wrapper: on the instance, in a class, or through a Proxy. That may change the SQL or
 * choose another database, and do so differently for each caller.
 */
function statementsOf(database: Database): Statements | undefined {
  const own: unknown = Object.getPrototypeOf(database)?.prepare
  let statements = known.get(database)
  if (database.prepare !== (statements?.prepare ?? own) || !isDriversPrepare(own) || switchedOff()) return undefined
  if (!statements && isProxy?.(database) === false) {
    statements = new Statements(database)
    known.set(database, statements)
  }
  return statements
}

export function prepare(
  database: Database,
  sql: string,
  safeIntegers: boolean | undefined,
): Prepared | { foreign: AnyStatement } {
  const key = safeIntegers === undefined ? sql : `\0${safeIntegers}${sql}`
  const statements = statementsOf(database)
  const cached = statements?.cache.get(key)
  if (cached && !cached.statement.busy && database.open && statements?.reusable) return cached

  const statement = database.prepare(sql)
  if (safeIntegers !== undefined) statement.safeIntegers?.(safeIntegers)
  if (!isBetterSqlite3(statement)) return { foreign: statement }
  const { reader, readonly } = statement
  const names = reader ? statement.columns().map(({ name }) => name) : []
  // A "*" may stand for more columns by the time that the statement runs.
  const plucks = names.length === 1 && !sql.includes('*') && statements !== undefined
  const prepared: Prepared = { sql, statement, reader, readonly, plucks, borrowed: !statements, names, form: 'objects' }
  if (!cached && sql.length <= LONGEST_CACHED_SQL && REUSABLE.test(sql)) statements?.cache.set(key, prepared)
  return prepared
}

/** Whether the host would get an integer as a double. Behind a wrapper, only a statement of its making can tell. */
export function roundsIntegers(database: Database, safeIntegers: boolean | undefined): boolean {
  if (safeIntegers !== undefined) return !safeIntegers
  return statementsOf(database)?.roundsIntegers ?? givesNumbers(database)
}

export function givesNumbers(database: { prepare(sql: string): Pick<AnyStatement, 'all'> }): boolean {
  return Object.values(Object(database.prepare('select 1').all()[0])).includes(1)
}

/** Hosts type their database loosely. */
export function asDatabase(database: object): Database {
  return database as Database
}
