const MOST_NAMES = 100
/** Comparing two names takes the square of their length. */
const LONGEST_COMPARED = 128

/** Quotes names for an error message. */
export function quoted(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMES).map((name) => JSON.stringify(name))
  return shown.join(', ') + (names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '')
}

/** The Levenshtein distance. The packages for it are several times as large, and this runs only for an error. */
function distance(one: string, other: string): number {
  let costs = Array.from({ length: other.length + 1 }, (_, at) => at)
  for (let line = 0; line < one.length; line++) {
    const next = [line + 1]
    for (let at = 0; at < other.length; at++) {
      const replaced = (costs[at] ?? 0) + (one[line] === other[at] ? 0 : 1)
      next.push(Math.min(replaced, (costs[at + 1] ?? 0) + 1, (next[at] ?? 0) + 1))
    }
    costs = next
  }
  return costs.at(-1) ?? 0
}

/** ` Did you mean "name"?` for the candidate nearest to a misspelt word, or nothing if none is near. */
export function suggestion(word: string, candidates: readonly string[]): string {
  const near = candidates.flatMap((name) => {
    const longer = Math.max(word.length, name.length)
    const gap = longer > LONGEST_COMPARED ? longer : distance(word.toLowerCase(), name.toLowerCase())
    // Two swapped letters count as two changes.
    return gap < longer && gap <= Math.max(2, longer / 3) ? [{ name, gap }] : []
  })
  const nearest = near.sort((a, b) => a.gap - b.gap)[0]?.name
  return nearest === undefined ? '' : ` Did you mean ${quoted([nearest])}?`
}

/** Names a bad argument without printing the inside of an object, which may hold secrets. */
export function described(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}
