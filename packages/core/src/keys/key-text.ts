import { FetchModeError } from '../errors.ts'

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))
const ASCII = new TextDecoder()

export function hex(bytes: Uint8Array): string {
  if (bytes.length <= 32) return bytes.reduce((text, byte) => text + HEX[byte], '')
  // Appending to a string would keep a node for each byte of a large cell.
  const digits = new Uint8Array(bytes.length * 2)
  const digit = (nibble: number): number => nibble + (nibble < 10 ? 48 : 87)
  bytes.forEach((byte, index) => {
    digits[index * 2] = digit(byte >> 4)
    digits[index * 2 + 1] = digit(byte & 15)
  })
  return ASCII.decode(digits)
}

/** The same as String(). That would put each text in V8's number cache, whose survivors make the heap grow. */
export function numberText(number: number): string {
  return Number.isFinite(number) ? JSON.stringify(number) : String(number)
}

export function keyText(key: unknown): string {
  if (typeof key === 'number') return numberText(key)
  if (typeof key !== 'object' || key === null) return String(key)
  if (key instanceof Date) return key.toJSON() ?? 'Invalid Date'
  if (key instanceof Uint8Array) return hex(key)
  return typeof key.toString === 'function' ? String(key) : '[object Object]'
}

/** A key as an error message shows it. */
export function shownKey(key: unknown): string {
  const text = keyText(key)
  const short = text.length > 80 ? `${text.slice(0, 80)}…` : text
  return typeof key === 'string' ? JSON.stringify(short) : short
}

export function keyCollision(key: unknown): FetchModeError {
  return new FetchModeError(
    'KEY_COLLISION',
    `Two different keys are both written as ${shownKey(keyText(key))}, so one would overwrite the other. ` +
      'Keep the result as a Map, export it as "ndjson", or cast the key to one type in the query.',
  )
}
