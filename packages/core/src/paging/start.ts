/* The options that say where paging starts. They are checked at once, before the rest of paging is loaded. */
import { toList } from '../base/guards.ts'
import { invalidOption } from '../shaping/options.ts'
import type { PageOptions } from '../types/shaped-query.ts'
import { fromBase64url } from './base64url.ts'

export const LONGEST_CURSOR = 16_384

export const isGiven = (cursor: unknown): boolean => cursor !== undefined && cursor !== null && cursor !== ''

/** Whether a value starts as a cursor of version 1 or 2 does, whatever it was made for. `cursor.ts` has the formats. */
function looksLikeCursor(value: unknown): boolean {
  if (typeof value !== 'string' || value.length > LONGEST_CURSOR || !/^[12]/.test(value)) return false
  return /^(1\["[\da-z]+",\d+,"[\da-z]*",\[|2\d+\[\[)/.test(value.charAt(0) + fromBase64url(value.slice(1)))
}

export function checkStart({ cursor, after, offset, backward, cursors }: PageOptions): void {
  if (after !== undefined && toList(after).some(looksLikeCursor))
    throw invalidOption('"after" takes the values of a row, and has been given a cursor. Pass that as "cursor".')
  const other = after !== undefined ? 'after' : offset !== undefined ? 'offset' : undefined
  if (!other) return
  const second = isGiven(cursor) ? 'cursor' : after !== undefined && offset !== undefined ? 'offset' : undefined
  if (second) throw invalidOption(`"${other}" and "${second}" both say where to start. Use one.`)
  if (backward) throw invalidOption(`"${other}" reads forward. For "backward", give a cursor or no start.`)
  if (cursors && other === 'offset')
    throw invalidOption('A page with "offset" has no cursors. Leave one of the two out.')
}
