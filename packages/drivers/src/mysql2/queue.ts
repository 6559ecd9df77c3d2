import { QueryCall } from '../server/query-call.ts'
import { commandMismatch } from './check.ts'
import { ConnectionState } from './connection-state.ts'
import { type Command, type Connection, ownerOf, type QueryCommand } from './internals.ts'
import { serverProbe } from './server-identity.ts'
import { Mysql2Statement } from './statement.ts'

const watched = new WeakSet<object>()

/**
 * mysql2 adds a command to its queue after it has made one of the arguments of `query()`. So this is below every
 * wrapper. With no fetch under way, an ordinary query pays two comparisons.
 * The patch of `Connection.prototype.addCommand` is made at the first fetch, and stays for the life of the process.
 */
export function watchQueues(connection: Connection): void {
  if (watched.has(connection)) return
  watched.add(connection)
  const prototype = ownerOf(connection)
  if (!prototype || watched.has(prototype)) return
  watched.add(prototype)
  const add = prototype.addCommand
  prototype.addCommand = function (this: Connection, command: QueryCommand) {
    const probe = QueryCall.any ? claim(this, command) : undefined
    if (probe) add.call(this, probe)
    return add.call(this, command)
  }
}

/** Attaches a statement to a command if that is ours. Gives a command that has to go before it, if there is one. */
function claim(connection: Connection, command: QueryCommand): Command | undefined {
  const call = QueryCall.of(command.values, command._queryOptions?.sql)
  if (!call || typeof command.onResult !== 'function') return undefined
  const state = ConnectionState.of(connection)
  call.mismatch = state.mismatch ?? commandMismatch(command, connection)
  if (call.mismatch !== undefined) return undefined
  const { fetch } = call
  const mayBeKilled = fetch.run.signal !== undefined || fetch.needs.streaming || fetch.needs.stopsEarly
  call.statement = new Mysql2Statement(connection, state, command, fetch, call.mayTakeRows(command.onResult))
  return mayBeKilled ? serverProbe(connection, state, command) : undefined
}
