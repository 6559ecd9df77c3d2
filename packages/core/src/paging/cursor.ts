/*
 * The cursors that users store. Each is a digit, its version, and then base64url.
 *
 * Version 2 holds a checksum in decimal, and behind it the JSON array [sort values, behind, before, ties, rows, key] of
 * a Place, or just [sort values] if the rest is empty. The checksum also covers the fingerprint of the order.
 *
 * Version 1 holds the JSON array [checksum, rows, key, sort values, sort values of the next row], in UTF-8. Its
 * checksum also covers the engine, the names of `by` and their directions.
 */
import { FetchModeError } from '../base/errors.ts'
import { isList } from '../base/guards.ts'
import type { Dialect, SortValue } from '../sql/dialects/dialect.ts'
import { fromBase64url, toBase64url } from './base64url.ts'
import { LONGEST_CURSOR as LONGEST } from './start.ts'

/** The sort values of one row. */
export type Position = readonly SortValue[]

/** The content of a cursor: a position, and what was seen around it. */
export interface Place {
  readonly sortValues: Position
  /**
   * The `twinDigest` of the next and the previous row, or `''`. If the next page lacks that row, a collation may have
   * made it equal to this one, and `refuseTwins` checks that.
   */
  readonly behind: string
  readonly before: string
  /** For the first key, the first two and so on: how many rows on the way here have tied in them. */
  readonly ties: readonly number[]
  /** For a query with a LIMIT: the rows up to here. */
  readonly rows: number
  /** With `whole`: the digest of the key or parent. */
  readonly key: string
}

/** From this many ties on, it pays to read them by a statement of their own. Counting stops here. */
export const MANY_TIES = 500

/** A short hash to compare values by. It is no signature: anyone can compute it. */
export function digest(text: string): string {
  let [a, b] = [0x811c9dc5, 0x9e3779b9]
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193)
    b = Math.imul(b ^ (b >>> 15) ^ a, 0x2c1b3c6d)
  }
  return (a >>> 0).toString(36) + (b >>> 0).toString(36)
}

/** A 30-bit checksum that detects a damaged or misplaced cursor. `before` chains it to that of another text. */
export function checksum(text: string, before = 0): number {
  let sum = before
  for (let index = 0; index < text.length; index++) {
    sum = Math.imul(sum ^ text.charCodeAt(index), 0x2c1b3c6d)
    sum ^= sum >>> 15
  }
  return sum >>> 2
}

export function samePosition(a: Position, b: Position | undefined): boolean {
  if (!b) return false
  for (let index = a.length - 1; index >= 0; index--) if (a[index] !== b[index]) return false
  return true
}

/** The digest of a neighbouring position that differs only in text, which a collation might ignore. Otherwise `''`. */
export function twinDigest(neighbour: Position | undefined, of: Position): string {
  const mayTie = neighbour?.every(
    (sortValue, at) => sortValue === of[at] || (typeof sortValue === 'string' && typeof of[at] === 'string'),
  )
  return mayTie ? digest(JSON.stringify(neighbour)) : ''
}

export function invalidCursor(problem: string): FetchModeError {
  return new FetchModeError('INVALID_CURSOR', `The cursor ${problem}. Start again without one.`)
}

function parsed(json: string): readonly unknown[] {
  try {
    const content: unknown = JSON.parse(json)
    return isList(content) ? content : []
  } catch {
    return []
  }
}

export function writeCursor({ sortValues, behind, before, ties, rows, key }: Place, { seal }: Use): string {
  const isBare = !behind && !before && ties.length === 0 && rows === 0 && !key
  const json = JSON.stringify(isBare ? [sortValues] : [sortValues, behind, before, ties, rows, key])
  const cursor = json.length < LONGEST && `2${toBase64url(checksum(json, seal) + json)}`
  if (cursor && cursor.length <= LONGEST) return cursor
  throw new FetchModeError(
    'UNSUPPORTED',
    `The values of the order need a cursor of over ${LONGEST} characters. Order by shorter ones.`,
  )
}

/** The order that a cursor must have been made for. */
export interface Use {
  readonly dialect: Dialect
  /** The checksum of the order's fingerprint. */
  readonly seal: number
  readonly descending: readonly boolean[]
  /** The ways in which `by` may have named the keys, for version 1. */
  spellings(): readonly (readonly string[])[]
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0
const isSortValue = (value: unknown): value is SortValue =>
  value === null || typeof value === 'string' || Number.isFinite(value)

function secondVersion(text: string, { seal, descending }: Use): Place | undefined {
  const start = text.indexOf('[')
  const json = text.slice(start)
  if (text.slice(0, start) !== String(checksum(json, seal))) return undefined
  const [sortValues, behind = '', before = '', ties = [], rows = 0, key = ''] = parsed(json)
  const fits =
    isList(sortValues) &&
    sortValues.length === descending.length &&
    sortValues.every(isSortValue) &&
    isList(ties) &&
    ties.every(isCount)
  if (!fits || typeof behind !== 'string' || typeof before !== 'string' || typeof key !== 'string') return undefined
  return isCount(rows) ? { sortValues, behind, before, ties, rows, key } : undefined
}

function firstVersion(text: string, use: Use): Place | undefined {
  const { dialect, descending } = use
  const [sum, rows, key, last, ahead] = parsed(text)
  const isPosition = (sortValues: unknown): sortValues is readonly string[] =>
    isList(sortValues) &&
    sortValues.length === descending.length &&
    sortValues.every((sortValue) => typeof sortValue === 'string')
  if (!isCount(rows) || typeof key !== 'string' || !isPosition(last) || !isPosition(ahead)) return undefined
  const content = [rows, key, last, ahead]
  const fits = (by: readonly string[]): boolean =>
    sum === digest(JSON.stringify([[dialect.engine, by, descending], content]))
  if (!use.spellings().some(fits) || JSON.stringify([sum, ...content]) !== text) return undefined
  const [sortValues, next] = [last.map(dialect.upgrade), ahead.map(dialect.upgrade)]
  return {
    sortValues,
    behind: twinDigest(next, sortValues),
    before: '',
    ties: sortValues.map(() => MANY_TIES),
    rows,
    key,
  }
}

const VERSIONS = new Map([
  ['1', firstVersion],
  ['2', secondVersion],
])

export function readCursor(cursor: unknown, use: Use): Place {
  if (typeof cursor !== 'string') throw invalidCursor('is not a string')
  if (cursor.length > LONGEST) throw invalidCursor(`is longer than ${LONGEST} characters`)
  const read = VERSIONS.get(cursor.charAt(0))
  if (!read) throw invalidCursor('is malformed, or of a later version')
  const place = read(fromBase64url(cursor.slice(1)) ?? '', use)
  if (place?.sortValues.every((sortValue) => sortValue === null || use.dialect.bound(sortValue))) return place
  throw invalidCursor('is malformed, or was made for another order or engine')
}
