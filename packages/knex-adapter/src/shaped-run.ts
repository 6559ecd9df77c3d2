import { PassThrough, type Readable } from 'node:stream'
import { type Fetch, HostRows, hookStage, isObject, looseName, type Rewrite, sameNeeds } from '@fetchmode/core/host'
import { Facade, SQL_READER } from '@fetchmode/drivers'
import { engineOf, isDirect, queryDirectly, stockOf } from './direct.ts'
import type { BuilderState, Client, QueryObject, Runner } from './internals.ts'
import { requireReturningRows, requireRows, responseHook, responseHooksOf } from './responses.ts'
import { selectedNames } from './select-items.ts'

const FOREIGN_CLIENT = 'the client is not pg, mysql2 or better-sqlite3'

/**
 * Has Knex's own runner send a query, so that its events, time-outs and errors are as ever, while the rows
 * go to `fetch`. The runner then resolves to the shaped result, which is what `query-response` listeners get.
 */
export function prepareRunner(
  runner: Runner,
  query: QueryObject,
  state: BuilderState,
  fetch: Fetch,
  describe: Rewrite['describe'],
): void {
  const { client } = runner
  const queryContext = state._queryContext
  requireReturningRows(query)
  // Knex applies no time-out to its own streams either.
  if (fetch.needs.streaming) query.timeout = false
  const { rowMode, rowsAsArray } = query.options ?? {}
  const arraysBy = rowMode === 'array' ? "rowMode: 'array'" : rowsAsArray === true ? 'rowsAsArray' : undefined
  if (arraysBy)
    fetch.use({ needs: sameNeeds, wrap: (makeSink) => (description) => makeSink({ ...description, arraysBy }) })
  const { processes, postProcesses } = responseHooksOf(client)
  if (processes || postProcesses) {
    const asWritten = (name: string): string =>
      selectedNames(state).find((written) => looseName(written) === looseName(name)) ?? name
    fetch.notePortable(`${postProcesses ? 'postProcessResponse' : 'processResponse'} needs whole rows`)
    fetch.use(hookStage(responseHook(client, query, queryContext, processes ? runner : undefined), asWritten))
  }

  runner.client = new RunnerClient(client, query, fetch, describe, !client.transacting && !state._connection).asTarget()
}

/** The client as the runner sees it for this one query. */
class RunnerClient extends Facade<Client> {
  readonly #query: QueryObject
  readonly #fetch: Fetch
  readonly #describe: Rewrite['describe']
  readonly #fromPool: boolean

  constructor(client: Client, query: QueryObject, fetch: Fetch, describe: Rewrite['describe'], fromPool: boolean) {
    super(client)
    this.#query = query
    this.#fetch = fetch
    this.#describe = describe
    this.#fromPool = fromPool
  }

  query(connection: object): Promise<unknown> {
    const [client, query, fetch] = [this.target, this.#query, this.#fetch]
    if (!SQL_READER.module) return SQL_READER.load().then(() => this.query(connection))
    if (isDirect(client)) return queryDirectly(client, connection, query, fetch, this.#fromPool)
    fetch.notePortable(FOREIGN_CLIENT)
    if (fetch.needs.streaming && engineOf(client) === 'sqlite') fetch.notes.buffered = true
    return fetch.needs.streaming
      ? streamPortably(client, connection, query, this.#hostRows(), fetch)
      : queryPortably(client, connection, query, fetch)
  }

  processResponse(response: unknown, runner: Runner): void {
    if (!this.#fetch.unclaimed) return
    // The driver was not ours, or a hook answered in its place.
    const whole =
      isObject(response) && /^(first|pluck)$/.test(this.#query.method) ? { ...response, method: 'select' } : response
    // An application's own `processResponse` is among the hooks that these rows have yet to go through.
    const { processResponse } = isDirect(this.target) ? stockOf(this.target) : this.target
    this.#orStop(() => this.#hostRows().all(requireRows(processResponse.call(this.target, whole, runner))))
  }

  postProcessResponse(): unknown {
    return this.#fetch.needs.streaming || this.#fetch.run.stopped ? [] : this.#orStop(() => this.#fetch.finish())
  }

  /** The statement has ended well, so Knex is to report a response, whatever the mode makes of its rows. */
  #orStop(work: () => unknown): unknown {
    try {
      return work()
    } catch (error) {
      this.#fetch.run.stop(error)
      return []
    }
  }

  emit(...args: unknown[]): boolean {
    return this.target.emit(...args)
  }

  releaseConnection(connection: object): Promise<unknown> {
    return this.target.releaseConnection(connection)
  }

  #hostRows(): HostRows {
    const expected = this.#describe?.() ?? SQL_READER.loaded.describeSql(this.#query.sql, engineOf(this.target))
    return new HostRows(this.#fetch, isDirect(this.target) ? 'a hook answered the query' : FOREIGN_CLIENT, expected)
  }
}

async function queryPortably(client: Client, connection: object, query: QueryObject, fetch: Fetch): Promise<unknown> {
  let cancelling: Promise<unknown> | undefined
  fetch.run.interruptBy({
    interrupt() {
      if (fetch.run.aborted && client.canCancelQuery) cancelling = client.cancelQuery(connection).catch(() => {})
    },
  })
  try {
    return await client.query(connection, query)
  } finally {
    fetch.run.interruptBy(undefined)
    await cancelling
  }
}

async function streamPortably(
  client: Client,
  connection: object,
  query: QueryObject,
  rows: HostRows,
  fetch: Fetch,
): Promise<void> {
  const stream = new PassThrough({ objectMode: true })
  stream.on('error', () => {})
  stream.on('pipe', (source: Readable) => stream.once('close', () => source.destroy()))
  const engine = engineOf(client)
  fetch.run.interruptBy({
    interrupt() {
      if (engine !== 'mysql') stream.destroy()
    },
  })
  try {
    client.stream(connection, query, stream, {}).catch((error: Error) => stream.destroy(error))
    await rows.stream(batchesOf(stream), engine)
  } finally {
    fetch.run.interruptBy(undefined)
    stream.destroy()
  }
}

async function* batchesOf(stream: Readable): AsyncIterable<unknown[]> {
  for await (const first of stream) {
    const batch: unknown[] = [first]
    while (stream.readableLength > 0) batch.push(stream.read())
    yield batch
  }
}
