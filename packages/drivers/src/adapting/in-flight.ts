/** A Map of the queries that are under way. Often there is just one, and then nothing has to be hashed. */
export class InFlight<Key, Value> {
  #firstKey: Key | undefined
  #first: Value | undefined
  readonly #others = new Map<Key, Value>()

  get isEmpty(): boolean {
    return this.#first === undefined && this.#others.size === 0
  }

  get(key: Key): Value | undefined {
    if (key === this.#firstKey) return this.#first
    return this.#others.size > 0 ? this.#others.get(key) : undefined
  }

  /** The key must be new. */
  add(key: Key, value: Value): void {
    if (this.#first !== undefined) this.#others.set(key, value)
    else {
      this.#firstKey = key
      this.#first = value
    }
  }

  delete(key: Key): void {
    if (key !== this.#firstKey) this.#others.delete(key)
    else {
      this.#firstKey = undefined
      this.#first = undefined
    }
  }
}
