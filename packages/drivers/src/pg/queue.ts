import { Errand } from '../errand.ts'
import { type Connection, isWireClass, isWireClient, ownerOf, queueOf, type WireClient } from './internals.ts'
import { attach, isAttached } from './query-hooks.ts'
import { PgReading } from './reading.ts'

const watched = new WeakSet<object>()
const held = new Set<Connection>()

/**
 * pg pulses its queue after it has made a query of the arguments of `query()`, and before it sends that. So this
 * is below every wrapper. With no fetch under way, an ordinary query pays two comparisons.
 */
export function watchQueues(Client: object | undefined): void {
  if (!Client || watched.has(Client)) return
  watched.add(Client)
  const prototype = isWireClass(Client) ? ownerOf(Client) : undefined
  if (!prototype || watched.has(prototype)) return
  watched.add(prototype)
  const pulse = prototype._pulseQueryQueue
  prototype._pulseQueryQueue = function (this: WireClient) {
    if (Errand.any) claimLatest(this)
    if (held.size === 0 || !held.has(this.connection)) pulse.call(this)
  }
}

function claimLatest(client: WireClient): void {
  const query = queueOf(client).at(-1)
  const errand = query && !isAttached(query) && Errand.of(query.values, query.text)
  if (!errand || !isWireClient(client) || !(query instanceof client.constructor.Query)) return
  const reading = new PgReading(client, query, errand.fetch, errand.mayDivert(query.callback), (work) =>
    holding(client, work),
  )
  errand.reading = reading
  attach(query, reading)
}

/** Keeps the client from sending its next statement until `work` is done. */
async function holding<Result>(client: WireClient, work: Promise<Result>): Promise<Result> {
  held.add(client.connection)
  try {
    return await work
  } finally {
    held.delete(client.connection)
    client._pulseQueryQueue()
  }
}
