import { neverSent } from '../reading.ts'
import { type Connection, type DataRow, type Query, type RowDescription, stock } from './internals.ts'
import type { PgReading } from './reading.ts'

const READING = Symbol('fetchmode.reading')

interface Attached extends Query {
  [READING]: PgReading
}

/** Has one of pg's own queries report to a reading. Only this instance changes. */
export function attach(query: Query, reading: PgReading): void {
  Object.assign(query, reading.diverts ? DIVERTING : WATCHING, { [READING]: reading })
}

export function isAttached(query: Query): boolean {
  return READING in query
}

const WATCHING = {
  submit(this: Attached, connection: Connection): Error | null {
    return this[READING].start() ? stock(this).submit.call(this, connection) : neverSent()
  },
  handleDataRow(this: Attached, message: DataRow): void {
    this[READING].scope.runInAsyncScope(stock(this).handleDataRow, this, message)
  },
  handleError(this: Attached, error: unknown): void {
    this[READING].end(error)
  },
  handleReadyForQuery(this: Attached): void {
    this[READING].end(undefined)
  },
}

const DIVERTING = {
  ...WATCHING,
  requiresPreparation(this: Attached): boolean {
    const required = stock(this).requiresPreparation.call(this)
    // pg asks for binary results only where it prepares by itself, and its values differ by that.
    if (!required) this.binary = false
    return required || this[READING].usesPortal
  },
  _getRows(this: Attached, connection: Connection): void {
    if (this[READING].usesPortal) this[READING].openPortal()
    else stock(this)._getRows.call(this, connection, undefined)
  },
  handleRowDescription(this: Attached, message: RowDescription): void {
    this[READING].describe(message)
  },
  handleDataRow(this: Attached, { fields }: DataRow): void {
    this[READING].takeParsed(fields)
  },
  handlePortalSuspended(this: Attached): void {
    this[READING].suspended()
  },
  handleCommandComplete(this: Attached, message: unknown): void {
    this[READING].completed(message)
  },
  handleEmptyQuery(this: Attached): void {
    this[READING].completed(undefined)
  },
}
