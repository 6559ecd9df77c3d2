import { quoted } from '../base/wording.ts'
import { identityOfAll, sameKeys } from '../shaping/keys/identity.ts'
import type { Reducer, Shaper } from '../shaping/mode.ts'
import { invalidOption } from '../shaping/options.ts'
import { digest } from './cursor.ts'
import { repeatedPosition, type Trail } from './trail.ts'

/** With `whole`, a page counts values of `by`. This makes sure that each of those is one key or parent. */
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

  /** Takes the digest of the last key of the page before, and gives that of this page. */
  check(trail: Trail, by: readonly string[], before: string | undefined): string {
    const keys = this.#keys
    const distinct = new Set(keys).size
    if (distinct > trail.seen.size) throw repeatedPosition(by)
    // A hook may have dropped rows, and whole keys with them.
    const finer = distinct < keys.length || (distinct < trail.seen.size && this.#rows === trail.rows)
    if (finer || (keys[0] !== undefined && digest(keys[0]) === before)) {
      throw invalidOption(
        `With "whole", ${quoted(by)} must be the same in all rows of a key or parent. Page by its own columns.`,
      )
    }
    return digest(keys.at(-1) ?? '')
  }
}
