import { type Fetch, FetchModeError, HostRows, Lazy, type Rewrite, type Source } from '@fetchmode/core/host'
import type { Tree } from '@fetchmode/core/sql'
import { NODE_RUNTIME, SQL_READER } from '@fetchmode/drivers'
import { engineOf } from './direct.ts'
import { type Builder, CLIENT_PROTOTYPE, isOrder, type QueryObject, type Runner } from './internals.ts'
import { requireRows } from './responses.ts'
import { prepareRunner } from './shaped-run.ts'
import { clausesOf, hasSnapshots, recordChange, Snapshot, WorkingCopy } from './snapshot.ts'

const REWRITER = new Lazy(() => import('./rewriting.ts'))

let starting: { builder: Builder; take: (runner: Runner) => void } | undefined

/**
 * Lets us see the runner that `builder.then()` makes. `Client.prototype.runner` is patched at the first `fetchUsing`, for the
 * life of the process. Once a builder has shaped queries, each of its later runners is watched too.
 */
export function installRunnerTap(): void {
  const { runner } = CLIENT_PROTOTYPE
  CLIENT_PROTOTYPE.runner = function (builder) {
    const made = runner.call(this, builder)
    if (starting?.builder === builder) starting.take(made)
    else if (hasSnapshots(builder)) watchHooks(made, builder)
    return made
  }
}

/** An ordinary run of a builder that also has shaped queries: they need what its hooks add. */
function watchHooks(runner: Runner, builder: Builder): void {
  const { ensureConnection } = runner
  runner.ensureConnection = (callback, parameters) => {
    const watched = (): unknown => {
      const before = clausesOf(builder)
      try {
        return callback(runner, parameters)
      } finally {
        recordChange(builder, before, builder)
      }
    }
    return ensureConnection.call(runner, watched, parameters)
  }
}

/** A query builder or `raw`, as it was when `fetchUsing` was called. */
export class KnexSource implements Source {
  readonly runtime = NODE_RUNTIME
  readonly rewriter = REWRITER
  readonly #builder: Builder
  readonly #snapshot: Snapshot

  constructor(builder: Builder) {
    this.#builder = builder
    this.#snapshot = new Snapshot(builder)
  }

  tree(): Tree {
    const { KnexTree, rawTree } = REWRITER.loaded
    const copy = new WorkingCopy(this.#snapshot)
    const { state } = copy
    if (state._statements) return new KnexTree(this.#builder, copy.current())
    const { sql, bindings } = copy.use(() => this.#builder.toSQL(), true)
    return rawTree({ sql, parameters: bindings }, state)
  }

  /** Runs the builder as `await` would, so that no hook on the way is bypassed. */
  run(fetch: Fetch, rewrite?: Rewrite): Promise<unknown> {
    const builder = this.#builder
    const copy = new WorkingCopy(this.#snapshot)
    const keepsChanges = fetch.run.countStatement() === 1
    let taken = false
    const outer = starting
    starting = {
      builder,
      take: (runner) => {
        taken = true
        this.#interceptRunner(runner, copy, fetch, rewrite, keepsChanges)
      },
    }
    try {
      const response = copy.use(() => builder.then(), keepsChanges)
      return taken ? response : response.then((result) => this.#takeFinished(result, fetch, rewrite !== undefined))
    } finally {
      starting = outer
    }
  }

  #interceptRunner(
    runner: Runner,
    copy: WorkingCopy,
    fetch: Fetch,
    rewrite: Rewrite | undefined,
    keepsChanges: boolean,
  ): void {
    const builder = this.#builder
    const { ensureConnection, query } = runner
    const connect: Runner['ensureConnection'] = (callback, parameters) => {
      const compileAndSend = (): unknown => {
        // With a connection of its own, Knex calls back while `run` is still using the builder.
        if (starting?.builder === builder) return Promise.resolve().then(compileAndSend)
        fetch.run.throwIfStopped()
        return copy.use(() => callback(runner, parameters), keepsChanges)
      }
      return ensureConnection.call(runner, compileAndSend, parameters)
    }
    const order = rewrite && copy.current()._statements?.filter(isOrder)
    const send: Runner['query'] = (compiled) => {
      const compile = (): QueryObject => (compiled.method === 'raw' ? compiled : builder.toSQL())
      const sent = rewrite ? REWRITER.loaded.rewritten(builder, compile, rewrite, order ?? []) : compiled
      prepareRunner(runner, sent, copy.state, fetch, rewrite?.describe)
      return query.call(runner, sent)
    }
    runner.ensureConnection = connect
    runner.query = send
  }

  /** A hook has replaced `then` with something that runs the query later or elsewhere. Its rows still serve. */
  async #takeFinished(response: unknown, fetch: Fetch, rewrites: boolean): Promise<void> {
    if (rewrites) {
      throw new FetchModeError(
        'UNSUPPORTED',
        'A hook runs this builder by itself, so its SQL cannot be changed for paging or "exclude".',
      )
    }
    const { describeSql } = await SQL_READER.load()
    const copy = new WorkingCopy(this.#snapshot)
    const [{ sql }, engine] = [copy.use(() => this.#builder.toSQL(), true), engineOf(copy.state.client)]
    new HostRows(fetch, 'a hook runs the builder by itself', describeSql(sql, engine), { hooked: true }).all(
      requireRows(response),
    )
  }
}
