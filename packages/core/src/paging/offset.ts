import type { Caller } from '../running/caller.ts'
import { Fetch } from '../running/fetch.ts'
import { needsOf } from '../running/needs-of.ts'
import type { Rewrite } from '../running/source.ts'
import type { SplitWatch } from '../shaping/collect/split-parent.ts'
import { QUERY } from '../shaping/details/index.ts'
import { changingCells, NO_NEEDS, sameNeeds } from '../shaping/needs.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Stage } from '../shaping/sink.ts'
import { termSql } from '../sql/clauses.ts'
import { joined } from '../sql/fragments.ts'
import type { Names } from '../sql/names.ts'
import type { Select } from '../sql/select.ts'
import { checkKept, holdingAtMost } from './conflicts.ts'
import { meaningOf } from './ordering.ts'

interface Wanted {
  readonly size: number
  readonly offset: number
  readonly by: readonly string[]
  readonly split: SplitWatch | undefined
}

/** A page by LIMIT and OFFSET. It needs no positions, so any order will do. */
export class OffsetPage {
  readonly fetch: Fetch
  readonly rewrite: Rewrite
  rows = 0
  more = false
  /** To be called when the page has been read. */
  checkEnd = (): void => {}

  constructor(select: Select, names: Names, plan: Plan, caller: Caller, { size, offset, by, split }: Wanted) {
    const descending = select.order.at(-1)?.descending ?? false
    const added = by.map((name) => ({ expression: names.asTerm(meaningOf(select, names, name)), descending }))
    const orderBy = by.length > 0 ? joined([...select.order, ...added].map(termSql), ', ') : undefined
    const limit = Math.min(size + 1, Number.MAX_SAFE_INTEGER)
    this.rewrite = {
      changes: { orderBy, limit, offset },
      verify: (sent) => checkKept(sent, limit, undefined, () => true),
    }
    const wrap: Stage['wrap'] = (makeSink) => (description) => {
      const sink = makeSink(description)
      this.checkEnd = () => split?.check(sink.parentCells?.())
      return {
        ...sink,
        row: (cells) => {
          this.more = this.rows === size
          if (this.more) return split?.nextRow(cells)
          if (++this.rows === size) split?.lastRow(cells)
          sink.row(cells)
        },
      }
    }
    const { texts, objects } = needsOf(plan)
    this.fetch = new Fetch(holdingAtMost(size, plan.collector(QUERY)), { ...NO_NEEDS, texts, objects }, caller)
    // `split` compares cells, and a hook that gets the host's own row objects would not ask for any.
    this.fetch.useFirst({ needs: split ? changingCells : sameNeeds, wrap })
  }
}
