import { Fingerprints } from '../keys/fingerprints.ts'
import { identityOfAll } from '../keys/identity.ts'
import { roundedTogether } from '../keys/key-text.ts'
import type { Cells, Description } from '../read/description.ts'
import type { Field, KeyPlaces } from '../read/readers.ts'
import { unrounder } from './losses.ts'

/**
 * Gives a check for each row, unless no cell can have been rounded. It refuses two rows that agree in a key
 * only by rounding. Without `remembers`, it compares a row with the one before it alone.
 */
export function roundingGuard(
  keys: readonly KeyPlaces[],
  description: Description,
  remembers = true,
): ((cells: Cells) => Cells) | undefined {
  let guard: ((cells: Cells) => Cells) | undefined
  for (const places of keys) {
    places[0]?.forEach((_, part) => {
      const isSame = comparison(remembers)
      for (const fields of places) {
        const field = fields[part]
        const detail = field?.detail(description)
        const unround = unrounder(detail)
        if (!field || !unround) continue
        const before = guard
        guard = (cells) => {
          before?.(cells)
          const cell = field.read(cells)
          const exact = unround(cell)
          if (exact !== undefined && !isSame(fields, cells, exact)) throw roundedTogether(field.name, detail, cell)
          return cells
        }
      }
    })
  }
  return guard
}

/** Tells whether each earlier row with the same values had the same text too. */
function comparison(remembers: boolean): (fields: readonly Field[], cells: Cells, exact: string) => boolean {
  let seen: Fingerprints | undefined
  let last: { rounded: string; exact: string } | undefined
  return (fields, cells, exact) => {
    if (fields.length === 1 && exact === last?.exact) return true
    const rounded = identityOfAll(fields.map((each) => each.read(cells)))
    if (rounded === last?.rounded) return exact === last.exact
    last = { rounded, exact }
    if (!remembers) return true
    seen ??= new Fingerprints()
    const known = seen.add(rounded, 1) !== 0
    return seen.add(rounded + exact, 1) !== 0 || !known
  }
}
