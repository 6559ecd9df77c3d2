/** Large enough that rows of up to a kilobyte come in batches of the full number. */
const BATCH_BYTES = 2 * 1024 * 1024
const FIRST_ROWS = 32
const GROWTH = 16
/** Of a long batch, one row in so many is measured. A prime, so that rows whose width alternates are all seen. */
const SAMPLE_EVERY = 31
const LONG_BATCH_ROWS = 500
const BYTES_A_CELL = 8
const DEEPEST = 32

/** About the bytes of a cell, or of a row of either kind. It calls no getter, and skips inner objects in `seen`. */
export function sizeOf(value: unknown, seen?: WeakSet<object>, depth = 0): number {
  if (typeof value === 'string') return BYTES_A_CELL + value.length
  if (typeof value !== 'object' || value === null || value instanceof Date) return BYTES_A_CELL
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return BYTES_A_CELL + value.byteLength
  if (depth > DEEPEST || (depth > 0 && seen?.has(value))) return BYTES_A_CELL
  if (depth > 0) seen?.add(value)
  const parts =
    Array.isArray(value) || value instanceof Map || value instanceof Set
      ? value.values()
      : Object.keys(value).map((name) => Object.getOwnPropertyDescriptor(value, name)?.value)
  let size = BYTES_A_CELL
  for (const part of parts) size += sizeOf(part, seen, depth + 1)
  return size
}

/** How many rows a stream asks for at once: few at first, and then as many as fit, by the width of the latest. */
export class BatchSize {
  /** For the next batch. */
  rows: number
  readonly #most: number
  /** Rows may share objects, and refer to each other. */
  readonly #seen = new WeakSet<object>()
  #count = 0
  #measured = 0
  #measuredBytes = 0
  #earlierRows = 0
  #earlierBytes = 0

  constructor(most: number, first = FIRST_ROWS) {
    this.#most = most
    this.rows = first
  }

  /** Whether the current batch has turned out far larger than was meant. */
  get overflows(): boolean {
    return this.#measuredBytes * this.#count > 2 * BATCH_BYTES * this.#measured
  }

  /**
   * Whether the batches so far are together less than one full batch. The first row objects that a stream gets settle
   * its columns, so those of such batches should be passed on as one.
   */
  get starting(): boolean {
    return this.#earlierRows < this.#most && this.#earlierBytes < BATCH_BYTES
  }

  /** Counts a row. A `decoder` may know the size of one whose cells are still bytes. */
  add(row: unknown, decoder?: { rowBytes?(): number }): void {
    if (this.#count++ % SAMPLE_EVERY !== 0 && this.rows >= LONG_BATCH_ROWS) return
    this.#measured++
    this.#measuredBytes += decoder?.rowBytes?.() ?? sizeOf(row, this.#seen)
  }

  endBatch(): void {
    if (this.#count === 0) return
    const width = this.#measuredBytes / this.#measured
    this.#earlierRows += this.#count
    this.#earlierBytes += this.#count * width
    const most = this.starting ? this.#most - this.#earlierRows : this.#most
    this.rows = Math.min(Math.ceil(BATCH_BYTES / width), Math.max(this.rows, FIRST_ROWS) * GROWTH, most)
    this.#count = this.#measured = this.#measuredBytes = 0
  }
}
