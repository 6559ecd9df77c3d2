import { distance } from 'fastest-levenshtein'

/** Quotes names for an error message. */
export function quoted(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(', ')
}

/** ` Did you mean "name"?` for the candidate nearest to a misspelt word, or nothing without candidates. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const gap = (candidate: string): number => distance(word.toLowerCase(), candidate.toLowerCase())
  const [nearest] = candidates.toSorted((a, b) => gap(a) - gap(b))
  return nearest === undefined ? '' : ` Did you mean ${quoted([nearest])}?`
}

/** Names a bad argument without printing the inside of an object, which may hold secrets. */
export function described(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}
