import { BoundedCache } from '../../base/bounded-cache.ts'
import type { RowObject } from '../../base/guards.ts'
import type { Cells, Sparse } from './description.ts'

/** A property of a row, and the position of its cell. */
export type Slot = readonly [name: string, position: number]

export type BuildRow = (cells: Cells) => RowObject

const generated = new BoundedCache<{ slots: readonly Slot[]; build: BuildRow }[]>(200)
let canGenerate = true

/** Builds plain objects. Each name must come once. With `sparse`, an `undefined` cell gives no property. */
export function rowBuilder(slots: readonly Slot[], sparse: Sparse | undefined): BuildRow {
  if (!sparse) return (canGenerate && generate(slots)) || copyTemplate(slots)
  const partial = skipAbsent(slots, sparse)
  if (sparse.cells < sparse.rows * slots.length) return partial
  // The rows so far were whole, and so are most of those to come.
  const whole = rowBuilder(slots, undefined)
  return (cells) => (slots.every(([, position]) => cells[position] !== undefined) ? whole(cells) : partial(cells))
}

/** Takes time for the cells that a row has, and not for all that other rows have. */
function skipAbsent(slots: readonly Slot[], { present }: Sparse): BuildRow {
  const ranks = new Map(slots.map(([, position], rank) => [position, rank]))
  const candidates = (): readonly Slot[] =>
    present?.()
      .flatMap((position) => ranks.get(position) ?? [])
      .sort((a, b) => a - b)
      .flatMap((rank) => slots.slice(rank, rank + 1)) ?? slots
  return (cells) =>
    Object.fromEntries(candidates().flatMap(([name, at]) => (cells[at] === undefined ? [] : [[name, cells[at]]])))
}

/** Code for these names is several times faster than assigning by computed name. */
function generate(slots: readonly Slot[]): BuildRow | undefined {
  // A short key, and a comparison of the few candidates, is faster than hashing all the names.
  const key = `${slots.length}${slots.at(-1)?.[0]}`
  const candidates = generated.get(key) ?? []
  const known = candidates.find((candidate) => sameSlots(candidate.slots, slots))
  if (known) return known.build
  try {
    const build: unknown = new Function(builderCode(slots))()
    if (!isBuilder(build)) return undefined
    generated.set(key, [{ slots, build }, ...candidates.slice(0, 15)])
    return build
  } catch {
    canGenerate = false
    return undefined
  }
}

/**
 * A constructor of plain objects. Once V8 has seen the objects of a literal survive, it makes all later ones in the old
 * generation, where each small result stays until a major collection. It does not do that for a constructor.
 */
function builderCode(slots: readonly Slot[]): string {
  const each = (write: (name: string, cell: string) => string): string =>
    slots.map(([name, position]) => write(`[${JSON.stringify(name)}]`, `c[${position}]`)).join()
  // Assigning to an inherited name calls the setter of "__proto__", or fails on a frozen prototype.
  if (slots.some(([name]) => name in Object.prototype))
    return `return (c) => ({${each((name, cell) => `${name}:${cell}`)}})`
  // Debuggers show the constructor's name.
  return `function Object(c) {${each((name, cell) => `this${name}=${cell}`)}}
    Object.prototype = Reflect.getPrototypeOf({})
    return (c) => new Object(c)`
}

function sameSlots(a: readonly Slot[], b: readonly Slot[]): boolean {
  return a.length === b.length && a.every((slot, index) => slot[0] === b[index]?.[0] && slot[1] === b[index][1])
}

function isBuilder(value: unknown): value is BuildRow {
  return typeof value === 'function'
}

/** The template owns every name, so assigning to "__proto__" sets a property and no prototype. */
function copyTemplate(slots: readonly Slot[]): BuildRow {
  const template: RowObject = Object.fromEntries(slots.map(([name]) => [name, null]))
  return (cells) => {
    const row = { ...template }
    for (const [name, position] of slots) row[name] = cells[position]
    return row
  }
}

/** One slot a name, in first-seen order. Where a name comes twice, the later cell wins. */
export function laterWins(slots: readonly Slot[]): readonly Slot[] {
  // Most results have few columns and no name twice, and are done before a Map would be built.
  const distinct = slots.length <= 32 && slots.every((slot) => slots.find((other) => other[0] === slot[0]) === slot)
  return distinct ? slots : [...new Map(slots)]
}

export function slotsOf(names: readonly string[]): Slot[] {
  return names.map((name, position) => [name, position])
}
