import { type Engine, FetchModeError, HostRows, type Source } from '@fetchmode/core/host'
import { NODE_RUNTIME } from './node-runtime.ts'
import { SQL_READER } from './sql-reader.ts'

interface HostResult {
  readonly rows: readonly unknown[]
  /** The statement, if its select list shows the order of the rows' properties. */
  readonly sql?: string | undefined
}

/** For a host whose inner parts are not as we know them: `execute` runs the query by the documented API alone. */
export function fallbackSource(
  mismatch: string,
  engine: Engine | undefined,
  execute: () => Promise<HostResult>,
): Source {
  return {
    runtime: NODE_RUNTIME,
    async run(fetch) {
      fetch.notePortable(mismatch)
      if (fetch.run.stopped) return
      const { rows, sql } = await execute()
      const expected = sql === undefined ? { names: [] } : (await SQL_READER.load()).describeSql(sql, engine)
      new HostRows(fetch, mismatch, expected, { hooked: true }).all(rows)
    },
    tree() {
      throw new FetchModeError(
        'UNSUPPORTED',
        `Paging and "exclude" cannot change this query, because ${mismatch}. Update fetchmode.`,
      )
    },
  }
}

/** Takes a builder's statement as it was at `fetchUsing`, and as it is now. */
export function requireUnchanged(asBuilt: string, now: string, mismatch: string): void {
  if (now === asBuilt) return
  throw new FetchModeError(
    'UNSUPPORTED',
    `The builder has been changed since fetchUsing, and we have no copy of it because ${mismatch}. Build it anew.`,
  )
}
