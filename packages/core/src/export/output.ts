const UTF8 = new TextEncoder()
/** Text is encoded once it is this long. Text that outlives a garbage collection makes V8 grow the heap. */
const PENDING_LENGTH = 2048
const LEAST_CAPACITY = 1 << 16
const MOST_BYTES_A_CHARACTER = 3

/** Gathers text as UTF-8 bytes, outside the JavaScript heap. */
export class Output {
  #pending = ''
  #bytes = new Uint8Array(0)
  #length = 0

  add(text: string): void {
    this.#pending += text
    if (this.#pending.length >= PENDING_LENGTH) this.#encode()
  }

  /** Gives the bytes that were added since the last call. */
  take(): Uint8Array {
    this.#encode()
    const taken = this.#bytes.slice(0, this.#length)
    this.#length = 0
    return taken
  }

  #encode(): void {
    const needed = this.#length + this.#pending.length * MOST_BYTES_A_CHARACTER
    if (needed > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(needed, this.#bytes.length * 2, LEAST_CAPACITY))
      larger.set(this.#bytes.subarray(0, this.#length))
      this.#bytes = larger
    }
    this.#length += UTF8.encodeInto(this.#pending, this.#bytes.subarray(this.#length)).written
    this.#pending = ''
  }
}
