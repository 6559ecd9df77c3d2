/*
 * Everything that we assume of Knex beyond its documented API. Checked against Knex 2.5 and 3.3.
 * `check.ts` tests these parts at run time.
 */
import { isList, isObject, type Sql } from '@fetchmode/core/host'
import { DeepCopier } from '@fetchmode/drivers'
import knex from 'knex'

/** What `toSQL()` gives, and what `client.query` takes. */
export interface QueryObject {
  sql: string
  bindings: unknown[]
  timeout?: number | false
  readonly method: string
  readonly options?: { readonly rowMode?: unknown; readonly rowsAsArray?: unknown }
  readonly __knexQueryUid: string
}

export interface Client {
  readonly driverName: string
  readonly dialect: string
  readonly transacting?: boolean
  readonly canCancelQuery?: boolean
  readonly config: { readonly postProcessResponse?: unknown; readonly wrapIdentifier?: unknown }
  /** A transaction's client has none. Knex's own pool asks `validate` before it lends a connection. */
  readonly pool?: { validate?: (connection: object) => unknown }
  runner(builder: Builder): Runner
  raw(sql: string, bindings?: readonly unknown[]): object
  queryCompiler(builder: BuilderState): Compiler
  query(connection: object, query: QueryObject): Promise<unknown>
  /** Each dialect's call of its driver. */
  _query(connection: object, query: QueryObject): Promise<unknown>
  stream(connection: object, query: QueryObject, stream: object, options: object): Promise<unknown>
  processResponse(response: unknown, runner: Runner): unknown
  postProcessResponse(response: unknown, queryContext: unknown): unknown
  wrapIdentifier(name: string, queryContext: unknown): string
  emit(...args: unknown[]): boolean
  releaseConnection(connection: object): Promise<unknown>
  cancelQuery(connection: object): Promise<unknown>
}

/** Knex makes one for each run of a builder. */
export interface Runner {
  client: Client
  readonly connection: object
  /** The callback emits `start`, compiles the builder and calls `query`, all without an `await`. */
  ensureConnection(callback: (runner: Runner, parameters: unknown) => unknown, parameters: unknown): Promise<unknown>
  query(query: QueryObject): Promise<unknown>
}

const ORIGINAL = Symbol('fetchmode.original')

export interface BuilderStatement {
  readonly grouping: string
  readonly value?: unknown
  readonly type?: string
  readonly distinct?: boolean
  readonly distinctOn?: boolean
  readonly direction?: unknown
  readonly nulls?: unknown
  /** On a copy: the builder's own statement. */
  [ORIGINAL]?: BuilderStatement
}

/** Each method writes one clause, and adds its values to `bindings`. */
export interface Compiler
  extends Record<'with' | 'columns' | 'join' | 'where' | 'group' | 'having' | 'order', () => string> {
  readonly tableName: string
  readonly bindings: unknown[]
}

/** All that a query builder or a `raw` knows of its query. */
export interface BuilderState {
  client: Client
  _statements?: BuilderStatement[] | undefined
  _single?: Record<string, unknown> | undefined
  _comments?: unknown[] | undefined
  _options?: unknown[] | undefined
  _method?: unknown
  _timeout?: unknown
  _cancelOnTimeout?: unknown
  _queryContext?: unknown
  _connection?: unknown
  sql?: unknown
  bindings?: unknown
  _wrappedBefore?: unknown
  _wrappedAfter?: unknown
}

export interface Builder extends BuilderState {
  toSQL(): QueryObject
  toQuery(): string
  then(): Promise<unknown>
  select(...columns: unknown[]): unknown
  where(condition: unknown): unknown
  orderByRaw(sql: unknown): unknown
  having(condition: unknown): unknown
  groupByRaw(sql: unknown): unknown
}

/** A compiler for a builder like this one, with another state. */
export function compilerFor(builder: Builder, state: BuilderState): Compiler {
  return state.client.queryCompiler(Object.assign(Object.create(Object.getPrototypeOf(builder)), state))
}

/** A `raw` whose text Knex does not search for placeholders again. */
export function compiledRaw(client: Client, { sql, parameters }: Sql): object {
  return Object.assign(client.raw(sql), { toSQL: () => ({ method: 'raw', sql, bindings: parameters }) })
}

/** Sets `__knex__disposed`, so that Knex's pool closes the connection. Used after a cancel that may still arrive. */
export function dispose(connection: object): void {
  Reflect.set(connection, '__knex__disposed', 'a cancel request may still be on its way')
}

export const CLIENT_PROTOTYPE = knex.Client.prototype as unknown as Client

// `QueryBuilder.extend` would refuse a second copy of this package, and there is no such method for `raw`.
const bare = Object.create(CLIENT_PROTOTYPE)
export const BUILDER_PROTOTYPE: object = Object.getPrototypeOf(bare.queryBuilder())
export const RAW_PROTOTYPE: object = Object.getPrototypeOf(bare.raw(''))

function readState(builder: BuilderState): BuilderState {
  const { client, _statements, _single, _comments, _options, _method, _timeout, _cancelOnTimeout } = builder
  const { _queryContext, _connection, sql, bindings, _wrappedBefore, _wrappedAfter } = builder
  return {
    client,
    _statements,
    _single,
    _comments,
    _options,
    _method,
    _timeout,
    _cancelOnTimeout,
    _queryContext,
    _connection,
    sql,
    bindings,
    _wrappedBefore,
    _wrappedAfter,
  }
}

/** Writes only what differs, so that the builder gains no properties. A loop over names would be much slower. */
function writeState(to: BuilderState, from: BuilderState): void {
  if (to.client !== from.client) to.client = from.client
  if (to._statements !== from._statements) to._statements = from._statements
  if (to._single !== from._single) to._single = from._single
  if (to._comments !== from._comments) to._comments = from._comments
  if (to._options !== from._options) to._options = from._options
  if (to._method !== from._method) to._method = from._method
  if (to._timeout !== from._timeout) to._timeout = from._timeout
  if (to._cancelOnTimeout !== from._cancelOnTimeout) to._cancelOnTimeout = from._cancelOnTimeout
  if (to._queryContext !== from._queryContext) to._queryContext = from._queryContext
  if (to._connection !== from._connection) to._connection = from._connection
  if (to.sql !== from.sql) to.sql = from.sql
  if (to.bindings !== from.bindings) to.bindings = from.bindings
  if (to._wrappedBefore !== from._wrappedBefore) to._wrappedBefore = from._wrappedBefore
  if (to._wrappedAfter !== from._wrappedAfter) to._wrappedAfter = from._wrappedAfter
}

/** A copy of a builder's state that later calls on the builder do not change. */
export function copyState(builder: BuilderState): BuilderState {
  const state = readState(builder)
  state._statements &&= [...state._statements]
  state._single &&= { ...state._single }
  state._comments &&= [...state._comments]
  state._options &&= [...state._options]
  return state
}

/** What a nested builder, a `raw` or a join holds of its query. */
function partsOf(instance: object): readonly string[] | undefined {
  if (instance instanceof BUILDER_PROTOTYPE.constructor) return ['_statements', '_single', '_comments']
  if (instance instanceof RAW_PROTOTYPE.constructor) return ['bindings']
  return Reflect.get(instance, 'grouping') === 'join' ? ['table', 'clauses'] : undefined
}

/** The same, and changes to a nested builder or to an array of values do not reach it either. */
export function deepCopyState(builder: BuilderState): BuilderState {
  const state = readState(builder)
  const copier = new DeepCopier(partsOf)
  state._statements &&= state._statements.map((statement) => copyStatement(statement, copier))
  state._single &&= holdsObjects(state._single) ? copier.copy(state._single) : { ...state._single }
  state.bindings &&= copier.copy(state.bindings)
  state._comments &&= [...state._comments]
  state._options &&= [...state._options]
  return state
}

function holdsObjects(members: object): boolean {
  for (const name in members) if (isObject(Reflect.get(members, name))) return true
  return false
}

/** Only Knex has the statement itself, so one that holds no object is shared. A plain select list is the usual case. */
function copyStatement(statement: BuilderStatement, copier: DeepCopier): BuilderStatement {
  const { grouping, value, type, distinct, distinctOn } = statement
  if (grouping === 'columns' && isList(value) && !type && !distinct && !distinctOn)
    return { grouping, value: copier.copy(value), [ORIGINAL]: originalOf(statement) }
  if (!holdsObjects(statement)) return statement
  const copy = copier.copy(statement)
  if (copy !== statement) copy[ORIGINAL] = originalOf(statement)
  return copy
}

export function originalOf(statement: BuilderStatement): BuilderStatement {
  return statement[ORIGINAL] ?? statement
}

/**
 * Runs `work` while the builder has `state`, which takes up whatever `work` changes. A clone would not do:
 * hooks such as tenant filters listen on the builder itself, or hold on to it.
 */
export function withState<Result>(builder: Builder, state: BuilderState, work: () => Result): Result {
  const own = readState(builder)
  writeState(builder, state)
  try {
    return work()
  } finally {
    writeState(state, builder)
    writeState(builder, own)
  }
}

export const isOrder = ({ grouping }: BuilderStatement): boolean => grouping === 'order'
