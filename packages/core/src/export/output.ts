const UTF8 = new TextEncoder()
const LEAST_CAPACITY = 1 << 12
const MOST_BYTES_A_CHARACTER = 3
/** Below this length, a loop is faster than a call of the encoder. */
const SHORT = 48

export const utf8 = (text: string): Uint8Array<ArrayBuffer> => UTF8.encode(text)

export interface Escapes {
  /** By byte: 1 for an ASCII character that a format writes as it is. */
  readonly plain: Uint8Array
  /** What it writes in place of the others. */
  readonly replacements: readonly Uint8Array[]
}

export function escapesOf(escaped: (char: string) => string | undefined): Escapes {
  const texts = Array.from({ length: 128 }, (_, code) => escaped(String.fromCharCode(code)))
  return {
    plain: Uint8Array.from({ length: 256 }, (_, byte) => (byte < 128 && texts[byte] === undefined ? 1 : 0)),
    replacements: texts.map((text) => utf8(text ?? '')),
  }
}

/**
 * Text that is written again and again, eight bytes at a time. No valid UTF-8 reads as a NaN, whose bits could change.
 */
export class Constant {
  readonly length: number
  readonly words: Float64Array

  constructor(text: string) {
    const view = new DataView(utf8(text + '\0'.repeat(7)).buffer)
    this.length = view.byteLength - 7
    this.words = Float64Array.from({ length: Math.ceil(this.length / 8) }, (_, index) =>
      view.getFloat64(index * 8, true),
    )
  }
}

/** Gathers UTF-8 bytes, outside the JavaScript heap. Lowering `length` takes back what was written last. */
export class Output {
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(0)
  length = 0
  #view = new DataView(this.bytes.buffer)
  #source: Uint8Array | undefined
  #sourceView: DataView = this.#view

  /** Makes room for `count` more bytes, and gives the array to write them to. */
  reserve(count: number): Uint8Array<ArrayBuffer> {
    if (this.length + count > this.bytes.length) this.#grow(this.length + count)
    return this.bytes
  }

  put({ words, length }: Constant): void {
    this.reserve(length + 7)
    const view = this.#view
    for (let index = 0, to = this.length; index < words.length; index++, to += 8)
      view.setFloat64(to, words[index] ?? 0, true)
    this.length += length
  }

  /** Adds up to eight bytes that were written before, from `start` on. */
  repeat(start: number, count: number): void {
    this.reserve(8)
    const view = this.#view
    const rest = view.getInt32(start + 4, true)
    view.setInt32(this.length, view.getInt32(start, true), true)
    view.setInt32(this.length + 4, rest, true)
    this.length += count
  }

  byte(byte: number): void {
    this.reserve(1)[this.length++] = byte
  }

  copy(source: Uint8Array, start = 0, end = source.length): void {
    const bytes = this.reserve(end - start)
    let to = this.length
    for (let at = start; at < end; at++) bytes[to++] = source[at] ?? 0
    this.length = to
  }

  add(text: string): void {
    if (this.addPlain(text, NO_ESCAPES)) return
    const bytes = this.reserve(text.length * MOST_BYTES_A_CHARACTER)
    this.length += UTF8.encodeInto(text, bytes.subarray(this.length)).written
  }

  /** Adds short ASCII text that needs no escape. Tells whether it was such. */
  addPlain(text: string, { plain }: Escapes): boolean {
    if (text.length > SHORT) return false
    const bytes = this.reserve(text.length)
    let to = this.length
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code > 127 || plain[code] === 0) return false
      bytes[to++] = code
    }
    this.length = to
    return true
  }

  /** Copies text, and gives the number of characters that it escaped. At invalid UTF-8 it stops, and gives -1. */
  copyEscaped(source: Uint8Array, start: number, end: number, escapes: Escapes): number {
    const at = this.copyPlain(source, start, end, escapes)
    return at === end ? 0 : this.#copyRest(source, at, end, escapes)
  }

  /** Copies text up to the first character that is not ASCII or needs an escape, and gives the position of that. */
  copyPlain(source: Uint8Array, start: number, end: number, { plain }: Escapes): number {
    const bytes = this.reserve(end - start)
    if (source !== this.#source) {
      this.#source = source
      this.#sourceView = new DataView(source.buffer, source.byteOffset, source.length)
    }
    const from = this.#sourceView
    const view = this.#view
    let to = this.length
    let at = start
    for (; at + 4 <= end; at += 4, to += 4) {
      const word = from.getInt32(at, true)
      const flags =
        (plain[word & 255] ?? 0) &
        (plain[(word >> 8) & 255] ?? 0) &
        (plain[(word >> 16) & 255] ?? 0) &
        (plain[word >>> 24] ?? 0)
      if (flags === 0) break
      view.setInt32(to, word, true)
    }
    while (at < end && plain[source[at] ?? 0] === 1) bytes[to++] = source[at++] ?? 0
    this.length = to
    return at
  }

  #copyRest(source: Uint8Array, start: number, end: number, { plain, replacements }: Escapes): number {
    let { bytes, length: to } = this
    let escaped = 0
    for (let at = start; at < end; at++) {
      const byte = source[at] ?? 0
      if (plain[byte] === 1) {
        bytes[to++] = byte
        continue
      }
      const replacement = replacements[byte]
      if (!replacement) {
        const last = at + sequenceLength(source, at, end) - 1
        if (last < at) return -1
        while (at < last) bytes[to++] = source[at++] ?? 0
        bytes[to++] = source[at] ?? 0
        continue
      }
      escaped++
      this.length = to
      this.copy(replacement)
      bytes = this.reserve(end - at)
      to = this.length
    }
    this.length = to
    return escaped
  }

  /** Gives the bytes that were added since the last call. */
  take(): Uint8Array<ArrayBuffer> {
    const taken = this.bytes.slice(0, this.length)
    this.length = 0
    return taken
  }

  /** As `take`, without a copy: it gives its own memory away, and goes on in `spare`. */
  exchange(spare = new ArrayBuffer(this.bytes.length)): Uint8Array<ArrayBuffer> {
    const taken = this.bytes.subarray(0, this.length)
    this.bytes = new Uint8Array(spare)
    this.#view = new DataView(spare)
    this.length = 0
    return taken
  }

  #grow(needed: number): void {
    const larger = new Uint8Array(Math.max(needed, this.bytes.length * 2, LEAST_CAPACITY))
    larger.set(this.bytes.subarray(0, this.length))
    this.bytes = larger
    this.#view = new DataView(larger.buffer)
  }
}

const NO_ESCAPES = escapesOf(() => undefined)

/** The length of a character of several bytes, or 0 if it is cut off, overlong, a surrogate or beyond Unicode. */
function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at] ?? 0
  const length = lead < 0xc2 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0
  const second = bytes[at + 1] ?? 0
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf
  if (at + length > end || second < least || second > most) return 0
  for (let next = at + 2; next < at + length; next++) if (((bytes[next] ?? 0) & 0xc0) !== 0x80) return 0
  return length
}
