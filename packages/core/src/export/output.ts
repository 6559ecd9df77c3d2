const UTF8 = new TextEncoder()
const LEAST_CAPACITY = 1 << 12
const MOST_BYTES_A_CHARACTER = 3
/** Below this length, a loop is faster than a call of the encoder. */
const SHORT = 48

export const bytesOf = (text: string): Uint8Array => UTF8.encode(text)

/** By ASCII code: what a format writes in place of a character, if that differs. */
export type Escapes = readonly (Uint8Array | undefined)[]

export function escapesOf(escaped: (char: string) => string | undefined): Escapes {
  return Array.from({ length: 128 }, (_, code) => {
    const text = escaped(String.fromCharCode(code))
    return text === undefined ? undefined : bytesOf(text)
  })
}

/** Gathers UTF-8 bytes, outside the JavaScript heap. Lowering `length` takes back what was written last. */
export class Output {
  bytes = new Uint8Array(0)
  length = 0

  /** Makes room for `count` more bytes, and gives the array to write them to. */
  reserve(count: number): Uint8Array {
    const needed = this.length + count
    if (needed > this.bytes.length) {
      const larger = new Uint8Array(Math.max(needed, this.bytes.length * 2, LEAST_CAPACITY))
      larger.set(this.bytes.subarray(0, this.length))
      this.bytes = larger
    }
    return this.bytes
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
  addPlain(text: string, escapes: Escapes): boolean {
    if (text.length > SHORT) return false
    const bytes = this.reserve(text.length)
    let to = this.length
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code > 127 || escapes[code] !== undefined) return false
      bytes[to++] = code
    }
    this.length = to
    return true
  }

  /** Copies text, and gives the number of characters that it escaped. At invalid UTF-8 it stops, and gives -1. */
  copyEscaped(source: Uint8Array, start: number, end: number, escapes: Escapes): number {
    let bytes = this.reserve(end - start)
    let to = this.length
    let escaped = 0
    for (let at = start; at < end; at++) {
      const byte = source[at] ?? 0
      if (byte > 127) {
        const last = at + sequenceLength(source, at, end) - 1
        if (last < at) return -1
        while (at < last) bytes[to++] = source[at++] ?? 0
        bytes[to++] = source[at] ?? 0
        continue
      }
      const replacement = escapes[byte]
      if (replacement === undefined) {
        bytes[to++] = byte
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
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length)
    this.length = 0
    return taken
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
