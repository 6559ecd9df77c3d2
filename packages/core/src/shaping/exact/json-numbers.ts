/* JSON.parse makes a double of every number. The text of the cell still has its digits. */
import { isList, isObject, isPlainObject, mayBeRounded } from '../../base/guards.ts'
import { looseName } from '../../base/names.ts'
import { Verbatim } from './cells.ts'
import { isLong, survivesDouble } from './numbers.ts'

/** Any number that a double may change has 16 digits, or an exponent of three. */
const MAY_ROUND = /\d[\d.]{15}|\d[eE][+-]?\d{3}/
const TOKEN = /\\.|"|-?\d[\d.]*(?:[eE][+-]?\d+)?/g

export function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** The numbers in JSON that a double rounds or may confuse with others, and the JSON with each of those in quotes. */
export function doubtfulNumbers(text: string): { numerals: string[]; quoted: string } | undefined {
  if (!MAY_ROUND.test(text)) return undefined
  const numerals: string[] = []
  let inString = false
  const quoted = text.replace(TOKEN, (token) => {
    if (token === '"') inString = !inString
    if (inString || token === '"' || (survivesDouble(token) && !mayBeRounded(Number(token)))) return token
    numerals.push(token)
    return `"${token}"`
  })
  return numerals.length > 0 ? { numerals, quoted } : undefined
}

/** The numbers by which a parsed cell is known again after a hook has renamed or removed other parts of it. */
export function longNumbersIn(value: unknown): number[] {
  if (typeof value === 'number') return isLong(value) ? [value] : []
  return isList(value) || isPlainObject(value) ? Object.values(value).flatMap(longNumbersIn) : []
}

/**
 * Gives a parsed cell its digits back, in a copy. A parser or a plugin may have changed the cell, so only a number that
 * is still there is replaced. `steps` lead from the text to the cell, if that is a part of it.
 */
export function withDigits(cell: unknown, text: string, steps: readonly string[] = []): unknown {
  const doubtful = doubtfulNumbers(text)
  if (!doubtful || !isJson(doubtful.quoted)) return cell
  const numerals = new Set(doubtful.numerals)
  // For a number that has moved. Null where several round to it.
  const byNumber = new Map<number, string | null>()
  for (const numeral of numerals) byNumber.set(Number(numeral), byNumber.has(Number(numeral)) ? null : numeral)

  const restore = (value: unknown, twin: unknown): unknown => {
    if (typeof value === 'number' && value !== twin) {
      const inPlace = typeof twin === 'string' && numerals.has(twin) && Number(twin) === value
      const numeral = inPlace ? twin : isLong(value) && byNumber.get(value)
      if (!numeral) return value
      return new Verbatim(/[.e]/i.test(numeral) ? 'decimal' : 'int64', survivesDouble(numeral) ? `${value}` : numeral)
    }
    if (!isList(value) && !isPlainObject(value)) return value
    const partOf = partsBy(twin)
    const before = Object.entries(value)
    const after = before.map(([name, part]) => [name, restore(part, partOf(name))] as const)
    if (after.every(([, part], index) => part === before[index]?.[1])) return value
    return isList(value) ? after.map(([, part]) => part) : Object.fromEntries(after)
  }
  return restore(
    cell,
    steps.reduce<unknown>((twin, step) => partsBy(twin)(step), JSON.parse(doubtful.quoted)),
  )
}

/** Finds a property also under the name that a camel-case plugin has given it. */
function partsBy(twin: unknown): (name: string) => unknown {
  let loose: Map<string, unknown> | undefined
  return (name) => {
    if (!isObject(twin)) return undefined
    if (Object.hasOwn(twin, name)) return twin[name]
    loose ??= new Map(Object.entries(twin).map(([own, part]) => [looseName(own), part]))
    return loose.get(looseName(name))
  }
}
