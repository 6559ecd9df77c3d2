/* pg's client calls the methods of the running `Query` for each message. These take their place on our own queries. */
import { neverSent } from '../server/server-statement.ts'
import { type Connection, type DataRow, type Query, type RowDescription, stock } from './internals.ts'
import type { PgStatement } from './statement.ts'

const STATEMENT = Symbol('fetchmode.statement')

interface Attached extends Query {
  [STATEMENT]: PgStatement
}

/** Has one of pg's own queries report to a statement. Only this instance changes. `Object.assign` would be slower. */
export function attach(query: Query & Partial<Attached>, statement: PgStatement): void {
  query[STATEMENT] = statement
  query.submit = submit
  query.handleError = handleError
  query.handleReadyForQuery = handleReadyForQuery
  query.handleDataRow = statement.takesRows ? takeDataRow : parseDataRow
  if (!statement.takesRows) return
  query.requiresPreparation = requiresPreparation
  query._getRows = getRows
  query.handleRowDescription = handleRowDescription
  query.handlePortalSuspended = handlePortalSuspended
  query.handleCommandComplete = handleCommandComplete
  query.handleEmptyQuery = handleEmptyQuery
}

export function isAttached(query: Query): boolean {
  return STATEMENT in query
}

function submit(this: Attached, connection: Connection): Error | null {
  return this[STATEMENT].start() ? stock(this).submit.call(this, connection) : neverSent()
}

function handleError(this: Attached, error: unknown): void {
  this[STATEMENT].end(error)
}

function handleReadyForQuery(this: Attached): void {
  this[STATEMENT].end(undefined)
}

/** pg builds the row for a wrapper to see, and the user's parsers run in the caller's context. */
function parseDataRow(this: Attached, message: DataRow): void {
  this[STATEMENT].scope.runInAsyncScope(stock(this).handleDataRow, this, message)
}

function takeDataRow(this: Attached, { fields }: DataRow): void {
  this[STATEMENT].takeParsed(fields)
}

function requiresPreparation(this: Attached): boolean {
  const required = stock(this).requiresPreparation.call(this)
  // pg asks for binary results only where it prepares by itself, and its values differ by that.
  if (!required && this.binary) this.binary = false
  return required || this[STATEMENT].usesPortal
}

function getRows(this: Attached, connection: Connection): void {
  if (this[STATEMENT].usesPortal) this[STATEMENT].openPortal()
  else stock(this)._getRows.call(this, connection, undefined)
}

function handleRowDescription(this: Attached, message: RowDescription): void {
  this[STATEMENT].describe(message)
}

function handlePortalSuspended(this: Attached): void {
  this[STATEMENT].suspended()
}

function handleCommandComplete(this: Attached, message: unknown): void {
  this[STATEMENT].completed(message)
}

function handleEmptyQuery(this: Attached): void {
  this[STATEMENT].completed(undefined)
}
