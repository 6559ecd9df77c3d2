import { FetchModeError } from '../../base/errors.ts'
import { isList, isObject } from '../../base/guards.ts'
import { hex } from '../../base/hex.ts'
import { quoted } from '../../base/wording.ts'
import { recalledDate, Typed, untyped } from '../exact/cells.ts'
import { intervalText, isInterval } from '../exact/intervals.ts'

/** libsql's blobs are ArrayBuffers. */
export function isBinary(value: unknown): value is Uint8Array | ArrayBuffer {
  return value instanceof Uint8Array || value instanceof ArrayBuffer
}

/** The same as String(). That would put each text in V8's number cache, whose survivors make the heap grow. */
export function numberText(number: number): string {
  return Number.isFinite(number) ? JSON.stringify(number) : String(number)
}

export function keyText(key: unknown): string {
  if (typeof key === 'number') return numberText(key)
  if (typeof key !== 'object' || key === null) return String(key)
  if (key instanceof Typed) return keyText(key.value)
  if (key instanceof Date) {
    const exact = untyped(recalledDate(key))
    return typeof exact === 'string' ? exact : (key.toJSON() ?? 'Invalid Date')
  }
  if (isBinary(key)) return hex(key)
  if (isInterval(key)) return intervalText(key)
  // Joined by commas, a null would look like empty text, and an inner array like its elements.
  if (isList(key) && !key.some((item) => item == null || isList(item) || isBare(item))) return key.map(keyText).join()
  return isList(key) || isBare(key) ? JSON.stringify(key, partText) : String(key)
}

/** An object that has no text of its own. */
function isBare(value: unknown): boolean {
  if (!isObject(value) || isBinary(value) || isInterval(value) || value instanceof Typed) return false
  return typeof value.toString !== 'function' || value.toString === Object.prototype.toString
}

function partText(this: Record<string, unknown>, name: string, json: unknown): unknown {
  const part = this[name]
  return typeof part === 'bigint' || (isObject(part) && !isList(part) && !isBare(part)) ? keyText(part) : json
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

export function roundedTogether(
  name: string,
  detail: { readonly cure?: string | undefined } | undefined,
  cell: unknown,
): FetchModeError {
  return new FetchModeError(
    'KEY_COLLISION',
    `The driver rounds different values of ${quoted([name])} to ${shownKey(cell)}, so their rows would be merged. ` +
      `Use ${detail?.cure ?? 'a setting of the driver that keeps them exact'}, or cast the column to text.`,
  )
}
