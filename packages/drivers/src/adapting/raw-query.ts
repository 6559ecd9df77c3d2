import type { RawQuery } from '@fetchmode/core'
import {
  AwaitableShapedQuery,
  described,
  type Engine,
  type Fetch,
  invalidOption,
  isObject,
  Plan,
  type Source,
  type Sql,
} from '@fetchmode/core/host'
import * as reader from '@fetchmode/core/sql'
import { DeepCopier } from './deep-copy.ts'
import { NODE_RUNTIME } from './node-runtime.ts'
import { SQL_READER } from './sql-reader.ts'

type Send = (sql: string, parameters: readonly unknown[], fetch: Fetch) => Promise<void>

export interface Names {
  /** What the driver makes of a name in an option. */
  readonly nameOf?: ((name: string) => string) | undefined
  readonly pending?: Source['pendingNames']
}

interface RawSource {
  readonly engine: Engine
  readonly owner: object
  readonly names?: Names | undefined
  /** Asked only for paging. */
  statement(): Sql
  send(fetch: Fetch, changed?: Sql): Promise<void>
}

/** Gives `fetchUsing` to a statement of a bare driver. */
export function shapeable({ engine, owner, names, statement, send }: RawSource): object {
  // A bare driver's statement keeps its place among the application's own, so nothing is loaded before it is sent.
  SQL_READER.module = reader
  let read: reader.RawTree | undefined
  const tree = (): reader.RawTree => {
    read ??= new reader.RawTree(statement(), reader.dialectOf(engine), { owner, nameOf: names?.nameOf })
    return read
  }
  const source: Source = {
    runtime: NODE_RUNTIME,
    tree,
    pendingNames: names?.pending,
    run: (fetch, rewrite) => send(fetch, rewrite && reader.rewrittenRaw(tree(), rewrite)),
  }
  return { fetchUsing: (mode: unknown, options?: object) => new AwaitableShapedQuery(source, Plan.for(mode, options)) }
}

/** What the bare drivers' `query` functions share. */
export function rawQuery<Row>(
  engine: Engine,
  owner: object,
  sql: unknown,
  parameters: readonly unknown[],
  send: Send,
  namesOf?: (statement: Sql) => Names,
): RawQuery<Row>
export function rawQuery(
  engine: Engine,
  owner: object,
  sql: unknown,
  parameters: readonly unknown[],
  send: Send,
  namesOf?: (statement: Sql) => Names,
): object {
  if (typeof sql !== 'string') throw invalidOption(`query() needs its SQL as a string, not ${described(sql)}.`)
  if (!Array.isArray(parameters))
    throw invalidOption(`query() needs its parameters as an array, not ${described(parameters)}.`)
  const own: Sql = { sql, parameters: new DeepCopier().copy([...parameters]) }
  return shapeable({
    engine,
    owner,
    names: namesOf?.(own),
    statement: () => own,
    send: (fetch, sent = own) => send(sent.sql, sent.parameters, fetch),
  })
}

/** Refuses what is not a connection of the driver, such as a promise of one. */
export function requireMethod(connection: unknown, method: string, expected: string): void {
  if (isObject(connection) && method in connection) return
  throw invalidOption(`query() needs ${expected} first, not ${described(connection)}.`)
}
