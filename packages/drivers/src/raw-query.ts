import { isObject } from '../../core/src/guards.ts'
import type { RawQuery } from '../../core/src/index.ts'
import { type Page, wrapRaw } from '../../core/src/keyset/page.ts'
import { invalidOption, type Options } from '../../core/src/options.ts'
import { Plan } from '../../core/src/plan.ts'
import type { Fetch } from '../../core/src/run/fetch.ts'
import { AwaitableRunner } from '../../core/src/run/runner.ts'
import type { Source } from '../../core/src/run/source.ts'
import type { Engine } from '../../core/src/sql/tokens.ts'
import { described } from '../../core/src/wording.ts'
import { NODE_RUNTIME } from './node-runtime.ts'

type Send = (sql: string, parameters: readonly unknown[], fetch: Fetch) => Promise<void>

/** What the bare drivers' `query` functions share. */
export function rawQuery<Row>(engine: Engine, sql: string, parameters: readonly unknown[], send: Send): RawQuery<Row>
export function rawQuery(engine: Engine, sql: string, parameters: readonly unknown[], send: Send): object {
  if (typeof sql !== 'string') throw invalidOption(`query() needs its SQL as a string, not ${described(sql)}.`)
  if (!Array.isArray(parameters))
    throw invalidOption(`query() needs its parameters as an array, not ${described(parameters)}.`)
  const own = [...parameters]
  const source: Source<Page> = {
    runtime: NODE_RUNTIME,
    statement: () => ({ sql, parameters: own, engine, raw: true }),
    run(fetch, page) {
      if (!page) return send(sql, own, fetch)
      const paged = wrapRaw(page, sql, own, { engine })
      page.verify(paged.sql, paged.parameters)
      return send(paged.sql, paged.parameters, fetch)
    },
  }
  return { fetchUsing: (mode: unknown, options?: Options) => new AwaitableRunner(source, new Plan(mode, options)) }
}

/** Refuses what is not a connection of the driver, such as a promise of one. */
export function requireMethod(connection: unknown, method: string, expected: string): void {
  if (isObject(connection) && method in connection) return
  throw invalidOption(`query() needs ${expected} first, not ${described(connection)}.`)
}
