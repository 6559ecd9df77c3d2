import { QueryCall } from '../server/query-call.ts'
import { classMismatch } from './check.ts'
import { ClientState } from './client-state.ts'
import { type Connection, ownerOf, queueOf, type WireClient } from './internals.ts'
import { attach, isAttached } from './query-hooks.ts'
import { PgStatement } from './statement.ts'

const watched = new WeakSet<object>()
const held = new Set<Connection>()

/**
 * pg pulses its queue after it has made a query of the arguments of `query()`, and before it sends that. So this
 * is below every wrapper. With no fetch under way, an ordinary query pays a few comparisons.
 * The patch of `Client.prototype._pulseQueryQueue` is made at the first fetch, and stays for the life of the process.
 */
export function watchQueues(Client: object): void {
  if (watched.has(Client)) return
  watched.add(Client)
  const prototype = classMismatch(Client) === undefined ? ownerOf(Client) : undefined
  if (!prototype || watched.has(prototype)) return
  watched.add(prototype)
  const pulse = prototype._pulseQueryQueue
  prototype._pulseQueryQueue = function (this: WireClient) {
    if (QueryCall.any) claimLatest(this)
    if (held.size === 0 || !held.has(this.connection)) pulse.call(this)
  }
}

function claimLatest(client: WireClient): void {
  const query = queueOf(client)?.at(-1)
  const call = query && !isAttached(query) && QueryCall.of(query.values, query.text)
  if (!call) return
  const state = ClientState.of(client)
  if (!state.checked || !(query instanceof client.constructor.Query)) return
  const statement = new PgStatement(client, state, query, call.fetch, call.mayTakeRows(query.callback), holding)
  call.statement = statement
  attach(query, statement)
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
