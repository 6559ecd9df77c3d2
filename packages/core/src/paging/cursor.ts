/*
 * The cursor that users store. Version 1 is "1", then in base64url the JSON array
 * [checksum, rows so far, digest of the last key or "", marks of the last row, marks of the next row].
 * The checksum also covers the engine, the names of `by` and their directions.
 */
import { FetchModeError } from '../base/errors.ts'
import { isList } from '../base/guards.ts'
import type { Position } from './marks.ts'

const VERSION = '1'
const LONGEST = 16_384

/** Where an iteration stands between two pages. */
export interface Progress {
  readonly rows: number
  readonly last: Position
  readonly ahead: Position
  /** With `whole`: the digest of the last key or parent. */
  readonly lastKey: string
}

/** What a cursor is good for. */
export type Use = readonly [engine: string, by: readonly string[], descending: readonly boolean[]]

/** Tells damage and mix-ups. It is no signature: anyone can compute it. */
export function digest(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9]
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193)
    b = Math.imul(b ^ (b >>> 15) ^ a, 0x2c1b3c6d)
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36)
}

function encoded({ rows, lastKey, last, ahead }: Progress, use: Use): string {
  const content = [rows, lastKey, last, ahead]
  const bytes = new TextEncoder().encode(JSON.stringify([digest(JSON.stringify([use, content])), ...content]))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return VERSION + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

export function writeCursor(progress: Progress, use: Use): string {
  const cursor = encoded(progress, use)
  if (cursor.length <= LONGEST) return cursor
  throw new FetchModeError(
    'UNSUPPORTED',
    `The values of "by" need a cursor of over ${LONGEST} characters. Page by shorter ones.`,
  )
}

export function invalidCursor(problem: string): FetchModeError {
  return new FetchModeError('INVALID_CURSOR', `The cursor ${problem}. Start again without one.`)
}

export function readCursor(cursor: unknown, use: Use): Progress {
  if (typeof cursor !== 'string') throw invalidCursor('is not a string')
  if (cursor.length > LONGEST) throw invalidCursor(`is longer than ${LONGEST} characters`)
  if (!cursor.startsWith(VERSION)) throw invalidCursor('is malformed, or of a later version')
  const [, rows, lastKey, last, ahead] = parsed(cursor.slice(1))
  const isPosition = (marks: unknown): marks is Position =>
    isList(marks) && marks.length === use[1].length && marks.every((mark) => typeof mark === 'string')
  if (typeof rows === 'number' && Number.isSafeInteger(rows) && rows >= 0 && typeof lastKey === 'string') {
    const progress = isPosition(last) && isPosition(ahead) && { rows, lastKey, last, ahead }
    if (progress && encoded(progress, use) === cursor) return progress
  }
  throw invalidCursor('is malformed, or was made for another "by" or direction')
}

function parsed(base64url: string): readonly unknown[] {
  try {
    const bytes = Uint8Array.from(atob(base64url.replaceAll('-', '+').replaceAll('_', '/')), (char) =>
      char.charCodeAt(0),
    )
    const content: unknown = JSON.parse(new TextDecoder().decode(bytes))
    return isList(content) ? content : []
  } catch {
    return []
  }
}
