import { nextTurn } from '../base/next-turn.ts'
import { BatchSize } from '../running/batch-size.ts'
import type { Caller } from '../running/caller.ts'
import type { Fetch } from '../running/fetch.ts'
import type { Source } from '../running/source.ts'
import type { Plan } from '../shaping/plan.ts'
import type { MakeSink } from '../shaping/sink.ts'
import type { StreamOptions } from '../types/shaped-query.ts'
import { namesIn } from './ordering.ts'
import { PageReader } from './page-reader.ts'
import { PagedQuery } from './paged-query.ts'
import { SharedSink } from './shared-sink.ts'

const MOST_PAGE_ROWS = 1000
/** How long pages may keep the event loop to themselves, as on SQLite they would. */
const SLICE_MS = 10

/** A source that streams its query page by page, and holds no connection in between. */
export function pagedSource(
  source: Source,
  by: StreamOptions<string>['by'],
  { gathers, exclude }: Plan,
  caller: Caller,
): Source {
  const request = { by: namesIn(by), whole: false, allTerms: gathers }

  async function run(stream: Fetch): Promise<void> {
    const query = new PagedQuery(source, caller)
    const pager = await query.pager(request)
    const { needs } = stream
    // Each page costs a statement, so the first is not made small. It is cut short if its rows turn out wide.
    const batch = new BatchSize(MOST_PAGE_ROWS, MOST_PAGE_ROWS)
    const reader = new PageReader(query, pager, {
      backward: false,
      // The rows of a group come whole in any case, so they may share a position.
      shared: gathers ? 'stream' : undefined,
      gathers,
      batch,
      needs,
      variant: `${needs.stored ? '\0' : ''}${exclude?.join() ?? ''}`,
    })
    const makeSink: MakeSink = (description) => {
      if (stream.opened) stream.restart()
      const wanted = stream.openOrThrow(description)
      return { wanted, row: (cells) => stream.row(cells), flush: () => stream.flush(), end() {} }
    }
    const sink = new SharedSink()
    let yieldAt = performance.now() + SLICE_MS
    // A page ends by itself, and whoever leaves waits for its connection to be free.
    stream.run.interruptBy({ interrupt() {} })
    try {
      do {
        await reader.page(sink, makeSink, Math.ceil(batch.rows / reader.rowsAKey), 0, false)
        batch.endBatch()
        const reason = reader.fetch?.notes.portableBecause
        if (reason !== undefined) stream.notePortable(reason)
        if (!reader.from || stream.run.stopped) break
        await sink.flush()
        if (performance.now() < yieldAt) continue
        await nextTurn()
        yieldAt = performance.now() + SLICE_MS
      } while (!stream.run.stopped)
      if (!stream.run.stopped) await sink.end()
    } finally {
      stream.run.interruptBy(undefined)
    }
  }

  return { runtime: source.runtime, tree: () => source.tree(), run }
}
