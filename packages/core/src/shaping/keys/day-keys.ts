import { hasWarned, warnOnce } from '../../base/warnings.ts'
import { quoted } from '../../base/wording.ts'
import type { Cells, Description } from '../read/description.ts'
import type { KeyPlaces } from '../read/readers.ts'

/**
 * For `as: 'object'`, where a Date is written in UTC. A driver gives a DATE as midnight in its own zone, so that text may
 * name another day. Gives a check for each row, unless no key can be a DATE.
 */
export function dayKeyWatch(
  keys: readonly KeyPlaces[],
  description: Description,
): ((cells: Cells) => void) | undefined {
  if (hasWarned('DATE_KEY')) return undefined
  const watched = (keys.at(-1)?.[0] ?? []).flatMap((field) => {
    const { type = 'other', cure } = field.detail(description) ?? {}
    return field.position >= 0 && (type === 'date' || type === 'other') ? [{ field, type, cure }] : []
  })
  if (watched.length === 0) return undefined
  return (cells) => {
    for (const { field, type, cure } of watched) {
      const key = field.read(cells)
      if (!(key instanceof Date) || key.toJSON()?.endsWith('T00:00:00.000Z') !== false) continue
      // Where the type is not known, midnight is what shows a day.
      if (type === 'other' && new Date(key).setHours(0, 0, 0, 0) !== key.getTime()) continue
      warnOnce(
        'DATE_KEY',
        `as: 'object' writes the days of ${quoted([field.name])} as times in UTC, which may show the day before. ` +
          `Cast the column to text, keep the result as a Map${cure ? `, or use ${cure}` : ''}.`,
      )
    }
  }
}
