import { FetchModeError } from '../../core/src/errors.ts'
import type { Page } from '../../core/src/keyset/page.ts'
import { HostRows } from '../../core/src/portable/host-rows.ts'
import { outlineOf } from '../../core/src/portable/outline.ts'
import type { Fetch } from '../../core/src/run/fetch.ts'
import type { Source, Statement } from '../../core/src/run/source.ts'
import { noteFromPool } from '../../drivers/src/pg/internals.ts'
import { engineOf } from './direct.ts'
import { type Builder, type BuilderState, CLIENT_PROTOTYPE, copyState, type Runner, withState } from './internals.ts'
import { addPage } from './paging.ts'
import { requireRows } from './responses.ts'
import { prepareRunner } from './shaped-run.ts'

let awaited: { builder: Builder; take: (runner: Runner) => void } | undefined

/** Lets us see the runner that `builder.then()` makes. */
export function installRunnerTap(): void {
  const { runner } = CLIENT_PROTOTYPE
  CLIENT_PROTOTYPE.runner = function (builder) {
    const made = runner.call(this, builder)
    if (awaited?.builder === builder) awaited.take(made)
    return made
  }
}

/** A query builder or `raw`, as it was when `fetchUsing` was called. */
export class KnexSource implements Source {
  readonly #builder: Builder
  readonly #snapshot: BuilderState

  constructor(builder: Builder) {
    this.#builder = builder
    this.#snapshot = copyState(builder)
  }

  statement(): Statement {
    const { sql, method } = withState(this.#builder, copyState(this.#snapshot), () => this.#builder.toSQL())
    return { sql, engine: engineOf(this.#snapshot.client), raw: method === 'raw' }
  }

  /** Runs the builder as `await` would, so that no hook on the way is bypassed. */
  run(fetch: Fetch, page?: Page): Promise<unknown> {
    const builder = this.#builder
    const state = copyState(this.#snapshot)
    let taken = false
    const take = (runner: Runner): void => {
      taken = true
      this.#steer(runner, state, fetch, page)
    }
    const outer = awaited
    awaited = { builder, take }
    try {
      const response = withState(builder, state, () => {
        if (page && state._statements) addPage(builder, page)
        return builder.then()
      })
      return taken ? response : response.then((result) => this.#takeFinished(result, fetch, page))
    } finally {
      awaited = outer
    }
  }

  #steer(runner: Runner, state: BuilderState, fetch: Fetch, page: Page | undefined): void {
    const builder = this.#builder
    const { ensureConnection, query } = runner
    runner.ensureConnection = (callback, parameters) => {
      const compileAndSend = async (): Promise<unknown> => {
        // With a connection of its own, Knex calls back while `run` still has the builder in the right state.
        if (awaited?.builder === builder) await undefined
        if (fetch.stopped) throw fetch.reason
        if (runner.client.driverName === 'pg' && !runner.client.transacting && !state._connection)
          noteFromPool(runner.connection)
        return withState(builder, state, () => callback(runner, parameters))
      }
      return ensureConnection.call(runner, compileAndSend, parameters)
    }
    runner.query = (compiled) => {
      prepareRunner(runner, compiled, builder._queryContext, fetch, page)
      return query.call(runner, compiled)
    }
  }

  /** A hook has replaced `then` with something that runs the query later or elsewhere. Its rows still serve. */
  #takeFinished(response: unknown, fetch: Fetch, page: Page | undefined): void {
    if (page)
      throw new FetchModeError(
        'UNSUPPORTED',
        'A hook runs this builder by itself, so it cannot be paged. Leave "by" out.',
      )
    const { sql, engine } = this.statement()
    new HostRows(fetch, { ...outlineOf(sql, engine), hooked: true }).all(requireRows(response))
  }
}
