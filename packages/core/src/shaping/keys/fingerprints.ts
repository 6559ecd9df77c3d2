const WORDS = 3
const TAG_MASK = 7
const SHARD_BITS = 4
const MAX_LOAD = 0.8
const GROWTH = 1.4

/**
 * Remembers strings by a 93-bit hash in typed arrays, off the JavaScript heap: 15 to 21 bytes a string, whatever
 * its length. Among 100 million strings, the chance that any two share a hash is below 1 in 10^12.
 * The table is sharded so that growing copies a sixteenth of it at a time.
 */
export class Fingerprints {
  readonly #shards: { slots: Int32Array; count: number }[] = []

  /** Records `text` with a tag from 1 to 7. Gives the tag that it had before, or 0 if it is new. */
  add(text: string, tag: number): number {
    let a = 0x243f6a88 ^ text.length
    let b = 0x13198a2e
    let c = 0x03707344
    for (let index = 0; index < text.length + 2; index++) {
      // Each step is reversible, so that no state is lost. Two empty rounds spread the last characters.
      a = scramble(a + (index < text.length ? text.charCodeAt(index) : 0)) ^ c
      b = scramble(b + a)
      c = scramble(c + b)
    }
    const at = b >>> (32 - SHARD_BITS)
    const shard = this.#shards[at] ?? { slots: new Int32Array(8 * WORDS), count: 0 }
    this.#shards[at] = shard
    const before = insert(shard.slots, a, b, (c & ~TAG_MASK) | tag)
    if (before === 0 && ++shard.count * WORDS > shard.slots.length * MAX_LOAD) shard.slots = grown(shard.slots)
    return before
  }

  get byteLength(): number {
    return this.#shards.reduce((sum, shard) => sum + shard.slots.byteLength, 0)
  }
}

function scramble(word: number): number {
  const mixed = Math.imul(word ^ (word >>> 16), 0x7feb352d)
  return Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b)
}

/** Linear probing. A slot is empty while its third word, which holds the tag, is 0. */
function insert(slots: Int32Array, a: number, b: number, c: number): number {
  for (let at = ((a >>> 1) % (slots.length / WORDS)) * WORDS; ; at = at + WORDS < slots.length ? at + WORDS : 0) {
    const third = slots[at + 2] ?? 0
    if (third === 0) {
      slots[at] = a
      slots[at + 1] = b
      slots[at + 2] = c
      return 0
    }
    if (slots[at] === a && slots[at + 1] === b && ((third ^ c) & ~TAG_MASK) === 0) return third & TAG_MASK
  }
}

function grown(old: Int32Array): Int32Array {
  const slots = new Int32Array(Math.ceil((old.length / WORDS) * GROWTH) * WORDS)
  for (let at = 0; at < old.length; at += WORDS) {
    const third = old[at + 2]
    if (third) insert(slots, old[at] ?? 0, old[at + 1] ?? 0, third)
  }
  return slots
}
