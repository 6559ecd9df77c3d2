import { FetchModeError } from '../../base/errors.ts'
import { quoted } from '../../base/wording.ts'
import { ifSame, mayBeRounded } from '../keys/exact.ts'
import { Fingerprints } from '../keys/fingerprints.ts'
import { identityOfAll } from '../keys/identity.ts'
import { shownKey } from '../keys/key-text.ts'
import type { Field, Read } from './field.ts'

/** Gives the server's text of a cell that the driver may have rounded, in the row that is being delivered. */
export type Unround = (cell: unknown) => string | undefined

export function unrounder({ detail }: Field): Unround | undefined {
  const { type, text, custom } = detail() ?? {}
  if (!text) return undefined
  if (type === 'int64') return (cell) => (mayBeRounded(cell) ? ifSame(cell, text()) : undefined)
  if (type === 'decimal') return (cell) => (typeof cell === 'number' ? withoutZeros(ifSame(cell, text())) : undefined)
  if (custom || (type !== 'timestamp' && type !== 'instant' && type !== 'date')) return undefined
  return (cell) => (cell instanceof Date ? text() : undefined)
}

/** 1.0 and 1.00 are one number. */
function withoutZeros(text: string | undefined): string | undefined {
  if (!text?.includes('.')) return text
  let end = text.length
  while (text[end - 1] === '0') end--
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end)
}

export function roundedTogether({ name, detail }: Pick<Field, 'name' | 'detail'>, cell: unknown): FetchModeError {
  return new FetchModeError(
    'KEY_COLLISION',
    `The driver rounds different values of ${quoted([name])} to ${shownKey(cell)}, so their rows would be merged. ` +
      `Use ${detail()?.cure ?? 'a setting of the driver that keeps them exact'}, or cast the column to text.`,
  )
}

/** A key that refuses to give one value for two that differ in the database, under the same `outer` keys. */
export function guardedKey(field: Field, outer: readonly Field[], remembers = true): Field {
  const unround = unrounder(field)
  if (!unround) return field
  const { read } = field
  let seen: Fingerprints | undefined
  let last: { rounded: string; exact: string } | undefined
  const check = (cells: Parameters<Read>[0], key: unknown, exact: string): void => {
    if (outer.length === 0 && exact === last?.exact) return
    const rounded = identityOfAll([...outer.map((other) => other.read(cells)), key])
    if (rounded === last?.rounded) {
      if (exact !== last.exact) throw roundedTogether(field, key)
      return
    }
    last = { rounded, exact }
    if (!remembers) return
    seen ??= new Fingerprints()
    const known = seen.add(rounded, 1) !== 0
    if (seen.add(rounded + exact, 1) === 0 && known) throw roundedTogether(field, key)
  }
  return {
    ...field,
    read(cells) {
      const key = read(cells)
      const exact = unround(key)
      if (exact !== undefined) check(cells, key, exact)
      return key
    },
  }
}
