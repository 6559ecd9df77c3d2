import { isList, isObject, toList } from '../../../core/src/guards.ts'
import type { Fetch } from '../../../core/src/run/fetch.ts'
import { isWireClient, type PublicClient, type QueryConfig } from './internals.ts'
import { Reading } from './reading.ts'
import { shapingQuery } from './shaping-query.ts'

/** Runs a statement on a pg client and pushes its rows into `fetch`. Settles when the client is free again. */
export function fetchPg(client: PublicClient, config: QueryConfig, fetch: Fetch): Promise<void> {
  if (fetch.stopped) return Promise.resolve()
  if (!isWireClient(client)) return throughPublicApi(client, config, fetch)
  return new Promise((resolve, reject) => {
    const reading = new Reading(client, config, fetch, (failure) => (failure ? reject(failure.error) : resolve()))
    client.query(shapingQuery(client, config, reading))
  })
}

/** The documented API has no cursor, so even a stream reads its whole result first. */
async function throughPublicApi(client: PublicClient, config: QueryConfig, fetch: Fetch): Promise<void> {
  for (const result of toList(await client.query({ ...config, rowMode: 'array' }))) {
    if (!isObject(result) || !isList(result.fields) || !isList(result.rows)) continue
    fetch.open({ names: result.fields.map((field) => (isObject(field) ? String(field.name) : '')) }, result.fields)
    for (const [index, cells] of result.rows.entries()) {
      if (isList(cells)) fetch.row(cells)
      if (fetch.streaming && index % 1024 === 1023) await fetch.flush()
      if (fetch.stopped) return
    }
  }
}
