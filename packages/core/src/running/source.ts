import type { Engine } from '../sql/tokens.ts'
import type { Fetch } from './fetch.ts'
import type { Runtime } from './runtime.ts'

/** A query of some host. It is all that an adapter has to provide. */
export interface Source<Page = never> {
  readonly runtime: Runtime
  /**
   * Sends the query through the host, changed as `page` asks if there is one, and has its rows pushed into
   * `fetch`. `edit` has the last word on a builder's SQL. Settles when the connection is released or discarded, and rejects with the host's own error.
   */
  run(fetch: Fetch, page?: Page, edit?: Edit): Promise<unknown>
  /** The query as the host would send it. Keyset paging checks it for conflicts. */
  statement(page?: Page): Statement
  /** For a host that always lists its columns: the query without some. It then gets no `edit`. */
  without?(columns: readonly string[]): { source: Source<Page>; listed: readonly Listed[] }
}

/** One column of a query as it was before `exclude`. */
export interface Listed {
  readonly name: string | undefined
  /** The names that its table goes by. None if that is not known. */
  readonly tables: readonly string[]
  /** Among the columns of the result. The parts of a nested selection share one. */
  readonly position: number
  readonly excluded: boolean
}

export interface Sql {
  readonly sql: string
  readonly parameters: readonly unknown[]
}

export type Edit = (statement: Sql) => Sql

export interface Statement extends Sql {
  /** The select list that is sent will be another. */
  readonly edited?: boolean
  readonly engine: Engine | undefined
  /** Written by hand, so that a page has to wrap it as a subquery. */
  readonly raw: boolean
}
