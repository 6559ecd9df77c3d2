import type { RawQuery } from '@fetchmode/core'
import {
  AwaitableShapedQuery,
  described,
  type Engine,
  type Fetch,
  invalidOption,
  isObject,
  type Page,
  Plan,
  type Source,
  wrapRaw,
} from '@fetchmode/core/host'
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
  return { fetchUsing: (mode: unknown, options?: object) => new AwaitableShapedQuery(source, Plan.for(mode, options)) }
}

/** Refuses what is not a connection of the driver, such as a promise of one. */
export function requireMethod(connection: unknown, method: string, expected: string): void {
  if (isObject(connection) && method in connection) return
  throw invalidOption(`query() needs ${expected} first, not ${described(connection)}.`)
}
