/** A bounded cache. A hit only sets a flag; eviction gives flagged entries a second round. */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, { value: Value; used: boolean }>()
  readonly #capacity: number

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key)
    if (entry) entry.used = true
    return entry?.value
  }

  set(key: string, value: Value): void {
    for (const [oldest, entry] of this.#entries) {
      if (this.#entries.size < this.#capacity) break
      this.#entries.delete(oldest)
      if (entry.used) this.#entries.set(oldest, { value: entry.value, used: false })
    }
    this.#entries.set(key, { value, used: false })
  }

  clear(): void {
    this.#entries.clear()
  }
}
