import { isList } from '@fetchmode/core/host'
import type { ConnectionState } from './connection-state.ts'
import { type Command, type Connection, type QueryCommand, siblingCommand } from './internals.ts'

/** Differs between any two servers. A UUID ends in a number drawn at start-up, and the machine's address. */
export const SERVER_IDENTITY =
  'hex(concat_ws(0x00, hex(@@hostname), hex(@@socket), @@port, @@server_id, hex(right(uuid(), 17))))'

/** Options under which a row is an array of texts, whatever the connection's are. */
export const AS_TEXTS = {
  rowsAsArray: true,
  nestTables: false,
  typeCast: (cell: { string(): unknown }) => cell.string(),
}

/** These read what the statement before has left, and that must not be ours. */
const LOOKS_BACK = /\b(?:found_rows|row_count|warning_count|error_count)\b|^\s*(?:show|get)\b/i

/**
 * A thread id means something only on its own server, and behind a proxy a second connection may reach another.
 * A busy connection cannot be asked where it is, so this command asks once, ahead of the first that may be killed.
 */
export function serverProbe(connection: Connection, state: ConnectionState, next: QueryCommand): Command | undefined {
  if (state.askedForServer || connection.config.pipelining || LOOKS_BACK.test(next._queryOptions.sql)) return undefined
  state.askedForServer = true
  return siblingCommand(next, { ...AS_TEXTS, sql: `select connection_id(), ${SERVER_IDENTITY}` }, (_error, rows) => {
    const [thread, identity] = isList(rows) && isList(rows[0]) ? rows[0] : []
    // A proxy that shares out server threads shows its clients ids of its own.
    if (Number(thread) === connection.threadId) state.server = identity
  })
}
