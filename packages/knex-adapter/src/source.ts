import type { Edit } from '@fetchmode/core/host'
import {
  type Fetch,
  FetchModeError,
  HostRows,
  outlineOf,
  type Page,
  type Source,
  type Statement,
} from '@fetchmode/core/host'
import { NODE_RUNTIME } from '@fetchmode/drivers'
import { noteFromPool } from '@fetchmode/drivers/pg'
import { engineOf } from './direct.ts'
import { type Builder, CLIENT_PROTOTYPE, copyState, type QueryObject, type Runner, withState } from './internals.ts'
import { addPage } from './paging.ts'
import { requireRows } from './responses.ts'
import { prepareRunner } from './shaped-run.ts'
import { hasSnapshots, type Lease, marksOf, recordChange, Snapshot } from './snapshot.ts'

let awaited: { builder: Builder; take: (runner: Runner) => void } | undefined

/** Lets us see the runner that `builder.then()` makes. */
export function installRunnerTap(): void {
  const { runner } = CLIENT_PROTOTYPE
  CLIENT_PROTOTYPE.runner = function (builder) {
    const made = runner.call(this, builder)
    if (awaited?.builder === builder) awaited.take(made)
    else if (hasSnapshots(builder)) watchHooks(made, builder)
    return made
  }
}

/** An ordinary run of a builder that also has shaped queries: they need what its hooks add. */
function watchHooks(runner: Runner, builder: Builder): void {
  const { ensureConnection } = runner
  runner.ensureConnection = (callback, parameters) => {
    const watched = (): unknown => {
      const before = marksOf(builder)
      try {
        return callback(runner, parameters)
      } finally {
        recordChange(builder, before, builder)
      }
    }
    return ensureConnection.call(runner, watched, parameters)
  }
}

function paged(builder: Builder, page: Page): QueryObject {
  return withState(builder, copyState(builder), () => {
    addPage(builder, page)
    return builder.toSQL()
  })
}

/** A query builder or `raw`, as it was when `fetchUsing` was called. */
export class KnexSource implements Source<Page> {
  readonly runtime = NODE_RUNTIME
  readonly #builder: Builder
  readonly #snapshot: Snapshot

  constructor(builder: Builder) {
    this.#builder = builder
    this.#snapshot = new Snapshot(builder)
  }

  statement(page?: Page): Statement {
    const lease = this.#snapshot.lease()
    const { sql, bindings, method } = lease.use(
      () => (page ? paged(this.#builder, page) : this.#builder.toSQL()),
      !page,
    )
    return { sql, parameters: bindings, engine: engineOf(lease.state.client), raw: method === 'raw' }
  }

  /** Runs the builder as `await` would, so that no hook on the way is bypassed. */
  run(fetch: Fetch, page?: Page, edit?: Edit): Promise<unknown> {
    const builder = this.#builder
    const lease = this.#snapshot.lease()
    let taken = false
    const outer = awaited
    awaited = {
      builder,
      take: (runner) => {
        taken = true
        this.#steer(runner, lease, fetch, page, edit)
      },
    }
    try {
      const response = lease.use(() => builder.then(), page?.first ?? true)
      return taken
        ? response
        : response.then((result) => this.#takeFinished(result, fetch, page ? 'by' : edit && 'exclude'))
    } finally {
      awaited = outer
    }
  }

  #steer(runner: Runner, lease: Lease, fetch: Fetch, page: Page | undefined, edit: Edit | undefined): void {
    const builder = this.#builder
    const { ensureConnection, query } = runner
    const connect: Runner['ensureConnection'] = (callback, parameters) => {
      const compileAndSend = (): unknown => {
        // With a connection of its own, Knex calls back while `run` is still using the builder.
        if (awaited?.builder === builder) return Promise.resolve().then(compileAndSend)
        fetch.throwIfStopped()
        const { driverName, transacting } = runner.client
        if (driverName === 'pg' && !transacting && !lease.state._connection) noteFromPool(runner.connection)
        return lease.use(() => callback(runner, parameters), page?.first ?? true)
      }
      return ensureConnection.call(runner, compileAndSend, parameters)
    }
    // By now the hooks have run, so a page's clauses go around their filters too.
    const send: Runner['query'] = (compiled) => {
      const sent = page && compiled.method !== 'raw' ? paged(builder, page) : compiled
      prepareRunner(runner, sent, lease.state, fetch, page)
      if (edit) {
        const { sql, parameters } = edit({ sql: sent.sql, parameters: sent.bindings })
        sent.sql = sql
        sent.bindings = [...parameters]
      }
      return query.call(runner, sent)
    }
    runner.ensureConnection = connect
    runner.query = send
  }

  /** A hook has replaced `then` with something that runs the query later or elsewhere. Its rows still serve. */
  #takeFinished(response: unknown, fetch: Fetch, option: string | undefined): void {
    if (option) {
      throw new FetchModeError(
        'UNSUPPORTED',
        `A hook runs this builder by itself, so its SQL cannot be changed. Leave "${option}" out.`,
      )
    }
    const { sql, engine } = this.statement()
    new HostRows(fetch, { ...outlineOf(sql, engine), hooked: true }, 'a hook runs the builder by itself').all(
      requireRows(response),
    )
  }
}
