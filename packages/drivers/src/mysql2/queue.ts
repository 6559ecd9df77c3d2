import { Errand } from '../errand.ts'
import { type Command, type Connection, isQueryCommand, ownerOf } from './internals.ts'
import { Mysql2Reading } from './reading.ts'
import { serverProbe } from './server-identity.ts'

const watched = new WeakSet<object>()

/**
 * mysql2 adds a command to its queue after it has made one of the arguments of `query()`. So this is below every
 * wrapper. With no fetch under way, an ordinary query pays one comparison.
 */
export function watchQueues(connection: Connection): void {
  if (watched.has(connection)) return
  watched.add(connection)
  const prototype = ownerOf(connection)
  if (!prototype || watched.has(prototype)) return
  watched.add(prototype)
  const add = prototype.addCommand
  prototype.addCommand = function (this: Connection, command: Command) {
    const errand = Errand.any && isQueryCommand(command) && Errand.of(command.values, command._queryOptions.sql)
    if (errand) {
      const { fetch } = errand
      const probe = fetch.signal || fetch.streaming || fetch.stopsEarly ? serverProbe(this, command) : undefined
      errand.reading = new Mysql2Reading(this, command, fetch, errand.mayDivert(command.onResult))
      if (probe) add.call(this, probe)
    }
    return add.call(this, command)
  }
}
