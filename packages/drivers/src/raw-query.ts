import type { RawQuery } from '@fetchmode/core'
import {
  AwaitableShapedQuery,
  described,
  dialectOf,
  type Engine,
  type Fetch,
  invalidOption,
  isObject,
  Plan,
  RawTree,
  rewrittenRaw,
  type Source,
} from '@fetchmode/core/host'
import { DeepCopier } from './deep-copy.ts'
import { NODE_RUNTIME } from './node-runtime.ts'

type Send = (sql: string, parameters: readonly unknown[], fetch: Fetch) => Promise<void>

/** What the bare drivers' `query` functions share. */
export function rawQuery<Row>(
  engine: Engine,
  owner: object,
  sql: string,
  parameters: readonly unknown[],
  send: Send,
): RawQuery<Row>
export function rawQuery(
  engine: Engine,
  owner: object,
  sql: string,
  parameters: readonly unknown[],
  send: Send,
): object {
  if (typeof sql !== 'string') throw invalidOption(`query() needs its SQL as a string, not ${described(sql)}.`)
  if (!Array.isArray(parameters))
    throw invalidOption(`query() needs its parameters as an array, not ${described(parameters)}.`)
  const own = new DeepCopier().copy([...parameters])
  let read: RawTree | undefined
  const tree = (): RawTree => {
    read ??= new RawTree({ sql, parameters: own }, dialectOf(engine), { owner })
    return read
  }
  const source: Source = {
    runtime: NODE_RUNTIME,
    tree,
    run(fetch, rewrite) {
      if (!rewrite) return send(sql, own, fetch)
      const changed = rewrittenRaw(tree(), rewrite)
      return send(changed.sql, changed.parameters, fetch)
    },
  }
  return { fetchUsing: (mode: unknown, options?: object) => new AwaitableShapedQuery(source, Plan.for(mode, options)) }
}

/** Refuses what is not a connection of the driver, such as a promise of one. */
export function requireMethod(connection: unknown, method: string, expected: string): void {
  if (isObject(connection) && method in connection) return
  throw invalidOption(`query() needs ${expected} first, not ${described(connection)}.`)
}
