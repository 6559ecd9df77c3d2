import { quoted } from '../base/wording.ts'
import { identityOfAll, sameKeys } from '../shaping/keys/identity.ts'
import type { Reducer, Shaper } from '../shaping/mode.ts'
import { invalidOption } from '../shaping/options.ts'
import { repeatedPosition } from './conflicts.ts'
import { digest } from './cursor.ts'
import type { PageWindow } from './page-window.ts'

/** With `whole`, a page counts positions. This makes sure that each of those is one key or parent. */
export class KeyRuns {
  readonly #keys: string[] = []
  #rows = 0

  readonly collect = ({ collect, unit }: Shaper): Reducer<unknown> => {
    const reducer = collect()
    let current: readonly unknown[] = []
    return {
      row: (cells) => {
        const key = unit?.map((read) => read(cells)) ?? []
        if (this.#rows++ === 0 || !sameKeys(key, current)) this.#keys.push(identityOfAll(key))
        current = key
        reducer.row(cells)
      },
      end: () => reducer.end(),
    }
  }

  /** `neighbour` is the digest of the key that the page started from. */
  check(window: PageWindow, labels: readonly string[], neighbour: string | undefined, backward: boolean): void {
    const keys = this.#keys
    const distinct = new Set(keys).size
    if (distinct > window.length) throw repeatedPosition(labels)
    // A hook may have dropped rows, and whole keys with them.
    const finer = distinct < keys.length || (distinct < window.length && this.#rows === window.rows)
    if (finer || (keys.length > 0 && this.digestAt(backward ? -1 : 0) === neighbour)) {
      throw invalidOption(
        `With "whole", ${quoted(labels)} must be the same in all rows of a key or parent. ` +
          `Start the ORDER BY with the parent's own columns, and name just those in "by".`,
      )
    }
  }

  /** Takes an index in the query's order, which may count from the end. */
  digestAt(index: number): string {
    return digest(this.#keys.at(index) ?? '')
  }
}
