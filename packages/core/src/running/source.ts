import type { Lazy } from '../base/lazy.ts'
import type { Description } from '../shaping/read/description.ts'
import type { Changes, Select, Tree } from '../sql/select.ts'
import type { Fetch } from './fetch.ts'
import type { Runtime } from './runtime.ts'

/** A query of some host. It is all that an adapter has to provide. */
export interface Source {
  readonly runtime: Runtime
  /**
   * Sends the query through the host, and has its rows pushed into `fetch`. Settles when the connection is released or
   * discarded, and rejects with the host's own error.
   */
  run(fetch: Fetch, rewrite?: Rewrite): Promise<unknown>
  /** The code that `tree` and a `rewrite` need. Core loads it before it asks for either. */
  readonly rewriter?: Lazy<object>
  /** The query as it was built, or with `asSent` as plugins leave it. */
  tree(asSent?: boolean): Tree
  /** Gives what sends a statement, if the tree has just been asked for a name that only the server can spell. */
  readonly pendingNames?: (() => ((fetch: Fetch) => Promise<void>) | undefined) | undefined
}

/** How one statement differs from its query. */
export interface Rewrite {
  /** Plugins and hooks apply to these as to any query. */
  readonly changes?: Changes | undefined
  /** To be called if plugins have had the query since, with what they made of it. */
  readonly verify?: (select: Select) => void
  /** Changes that are made last, to the query as plugins and hooks have left it. */
  readonly last?: ((select: Select) => Changes) | undefined
  /** For the portable path, where the text of the statement does not show its columns. */
  readonly describe?: (() => Description) | undefined
}
