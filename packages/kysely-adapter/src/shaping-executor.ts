import { BatchSize, type Fetch, HostRows, Lazy, noColumns, type Rewrite } from '@fetchmode/core/host'
import { SQL_READER } from '@fetchmode/drivers'
import type {
  CompiledQuery,
  ConnectionProvider,
  DatabaseConnection,
  DialectAdapter,
  KyselyPlugin,
  QueryExecutor,
  QueryId,
  QueryResult,
  RootOperationNode,
} from 'kysely'
import { type CancellableConnection, canStream, changingSize, engineOf, fetchesOf } from './internals.ts'
import { applyResultPlugins } from './plugins.ts'
import type { RewritingSteps } from './rewriting.ts'

export const REWRITER = new Lazy(() => import('./rewriting.ts'))

const PORTABLE_BATCH_ROWS = 1000

/** The adapters of the dialects that have refused to stream. */
const wholeOnly = new WeakSet<DialectAdapter>()

/** What the dialects for libsql, D1 and the HTTP drivers throw before they send anything. A server's error has a code. */
function refusesStreams(error: unknown): boolean {
  if (!(error instanceof Error) || 'code' in error) return false
  return /\bstream/i.test(error.message) && /(not|n't) (yet )?(support|implement)|unsupported/i.test(error.message)
}

/** Refuses a write that returns nothing, before it is sent. */
export function requireReturningRows({ query }: CompiledQuery): void {
  if (query.kind === 'SelectQueryNode' || query.kind === 'RawNode') return
  if (!Reflect.get(query, 'returning') && !Reflect.get(query, 'output')) throw noColumns()
}

/** Takes the place of a builder's executor for one `execute()`. It has the methods that this calls, and no more. */
export class ShapingExecutor {
  readonly #inner: QueryExecutor
  readonly #fetch: Fetch
  readonly #rewrite: Rewrite | undefined
  readonly #steps: Pick<RewritingSteps, 'transformQuery' | 'compileQuery'>

  constructor(inner: QueryExecutor, fetch: Fetch, rewrite: Rewrite | undefined) {
    this.#inner = inner
    this.#fetch = fetch
    this.#rewrite = rewrite
    this.#steps = rewrite ? new REWRITER.loaded.RewritingSteps(inner, rewrite) : inner
  }

  get adapter(): DialectAdapter {
    return this.#inner.adapter
  }

  provideConnection<Result>(use: (connection: DatabaseConnection) => Promise<Result>): Promise<Result> {
    return this.#inner.provideConnection(use)
  }

  withConnectionProvider(provider: ConnectionProvider): ShapingExecutor {
    return new ShapingExecutor(this.#inner.withConnectionProvider(provider), this.#fetch, this.#rewrite)
  }

  withPlugins(plugins: readonly KyselyPlugin[]): ShapingExecutor {
    return new ShapingExecutor(this.#inner.withPlugins(plugins), this.#fetch, this.#rewrite)
  }

  transformQuery(node: RootOperationNode, queryId: QueryId): RootOperationNode {
    return this.#steps.transformQuery(node, queryId)
  }

  compileQuery(node: RootOperationNode, queryId: QueryId): CompiledQuery {
    return this.#steps.compileQuery(node, queryId)
  }

  executeQuery(query: CompiledQuery): Promise<QueryResult<never>> {
    requireReturningRows(query)
    applyResultPlugins(this.#inner.plugins, query, this.#fetch)
    return this.#inner.provideConnection((connection) => this.#read(connection, query))
  }

  async #read(connection: DatabaseConnection, query: CompiledQuery): Promise<QueryResult<never>> {
    const fetch = this.#fetch
    const fetches = fetchesOf(this.adapter)
    // The connection is ours by now, so no later statement of a transaction can overtake this one.
    if (!SQL_READER.module) await SQL_READER.load()
    if (fetch.run.stopped) return { rows: [] }
    fetches?.add(query, fetch)
    try {
      if (!fetches) await this.#readPortably(connection, query)
      else if (fetch.needs.streaming) await this.#streamDirectly(connection, query)
      else {
        const { rows } = await connection.executeQuery(query)
        // Rows come back only if a wrapper around the dialect has answered by itself, or sent a copy of the query.
        if (fetch.unclaimed) this.#hostRows(query).all(rows)
      }
    } finally {
      fetches?.delete(query)
    }
    return { rows: [] }
  }

  #hostRows(query: CompiledQuery): HostRows {
    const reason = fetchesOf(this.adapter) ? 'the dialect has a wrapper' : 'the dialect is not from fetchmode/kysely'
    const expected = this.#rewrite?.describe?.() ?? SQL_READER.loaded.describeSql(query.sql, engineOf(this.adapter))
    return new HostRows(this.#fetch, reason, expected)
  }

  async #streamDirectly(connection: DatabaseConnection, query: CompiledQuery): Promise<void> {
    const fetch = this.#fetch
    const batches = batchesOf(connection, query)
    const first = await batches.next()
    // A connection of ours has streamed every row by now, and the generator only has to end. Otherwise a wrapper has
    // answered in its place, or the fetch has stopped.
    if (!fetch.unclaimed && !fetch.run.stopped) await batches.next()
    else await this.#hostRows(query).stream(startingWith(first.value ?? [], batches), engineOf(this.adapter))
  }

  async #readPortably(connection: CancellableConnection, query: CompiledQuery): Promise<void> {
    const fetch = this.#fetch
    const rows = this.#hostRows(query)
    const streams = fetch.needs.streaming && canStream(this.#inner, query) && !wholeOnly.has(this.adapter)
    // Elsewhere, cancelling a stream would fail the transaction that it may be in.
    const cancellable = !streams || engineOf(this.adapter) === 'mysql'
    if (fetch.run.signal) await connection.collectSessionInfo?.()
    if (fetch.run.stopped) return
    const interrupt = (): void => {
      // Not awaited: it may need a connection from the pool that this query is holding up.
      if (fetch.run.aborted && cancellable)
        connection.cancelQuery?.((use) => this.#inner.provideConnection(use)).catch(() => {})
    }
    fetch.run.interruptBy({ interrupt })
    try {
      if (!streams || !(await this.#streamed(rows, connection, query)))
        rows.all((await connection.executeQuery(query)).rows)
    } finally {
      fetch.run.interruptBy(undefined)
    }
  }

  /** False for a driver that gives only whole results. Kysely has no way to ask that but to try. */
  async #streamed(rows: HostRows, connection: DatabaseConnection, query: CompiledQuery): Promise<boolean> {
    try {
      await rows.stream(batchesOf(connection, query), engineOf(this.adapter))
      return true
    } catch (error) {
      if (this.#fetch.opened || this.#fetch.run.stopped || !refusesStreams(error)) throw error
      wholeOnly.add(this.adapter)
      return false
    }
  }
}

async function* batchesOf(
  connection: DatabaseConnection,
  query: CompiledQuery,
): AsyncGenerator<readonly unknown[], undefined> {
  const size = new BatchSize(PORTABLE_BATCH_ROWS)
  const changing = changingSize(connection, () => size.rows)
  let held: unknown[] = []
  for await (const { rows } of connection.streamQuery(query, changing ?? PORTABLE_BATCH_ROWS)) {
    if (changing === undefined) {
      yield rows
      continue
    }
    for (const row of rows) size.add(row)
    size.endBatch()
    held = held.concat(rows)
    if (!size.starting) yield held.splice(0)
  }
  if (held.length > 0) yield held
}

async function* startingWith<Batch>(first: Batch, rest: AsyncGenerator<Batch, undefined>): AsyncIterable<Batch> {
  try {
    yield first
    yield* rest
  } finally {
    await rest.return(undefined)
  }
}
