import { admit } from './by-value.ts'

/** V8 refuses to grow a Set past 2^24 entries, and a stream has no row limit. */
const SET_CAPACITY = 16_000_000

/** An exact record of keys, for streams that drop or refuse repeats. It keeps every key in memory. */
export class SeenKeys {
  readonly #full: Set<unknown>[] = []
  #open = new Set<unknown>()

  /** Records a key, and tells whether it is new. */
  add(key: unknown): boolean {
    admit(this.#open, key)
    if (this.#open.has(key) || this.#full.some((set) => set.has(key))) return false
    if (this.#open.add(key).size === SET_CAPACITY) {
      this.#full.push(this.#open)
      this.#open = new Set()
    }
    return true
  }
}
