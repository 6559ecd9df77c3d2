import { hasWarned, warnOnce } from '../../base/warnings.ts'
import { sameKey } from '../keys/identity.ts'
import type { Cells } from '../read/description.ts'

/** Notices that a chunk or a page of `nest` ends inside a parent, by the rows on both sides of its end. */
export class SplitWatch {
  #last: Cells | undefined
  #next: Cells | undefined

  /** Nothing where the user has decided, by `whole`. */
  static for({ hasParents }: { hasParents: boolean }, whole: boolean | undefined): SplitWatch | undefined {
    return hasParents && whole === undefined && !hasWarned('SPLIT_PARENT') ? new SplitWatch() : undefined
  }

  lastRow(cells: Cells): void {
    this.#last = cells.slice()
  }

  nextRow(cells: Cells): void {
    this.#next = cells.slice()
  }

  check(parentCells: readonly number[] = []): void {
    const [last, next] = [this.#last, this.#next]
    if (!last || !next || parentCells.length === 0 || !parentCells.every((at) => sameKey(last[at], next[at]))) return
    warnOnce(
      'SPLIT_PARENT',
      'a page or chunk of "nest" has ended inside a parent, which so comes twice, each time with a part of its children. ' +
        'Set whole: true to count parents, or whole: false to go on counting rows.',
    )
  }
}
