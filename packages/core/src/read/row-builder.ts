import { BoundedCache } from '../bounded-cache.ts'
import type { RowObject } from '../guards.ts'
import type { Cells } from '../mode.ts'

/** A property of a row, and the position of its cell. */
export type Slot = readonly [name: string, position: number]

export type BuildRow = (cells: Cells) => RowObject

const generated = new BoundedCache<BuildRow>(500)
let canGenerate = true

/** Builds plain objects. Each name must come once. With `sparse`, an `undefined` cell gives no property. */
export function rowBuilder(slots: readonly Slot[], sparse: boolean): BuildRow {
  if (sparse) {
    return (cells) =>
      Object.fromEntries(slots.flatMap(([name, at]) => (cells[at] === undefined ? [] : [[name, cells[at]]])))
  }
  return (canGenerate && generate(slots)) || copyTemplate(slots)
}

/** An object literal is several times faster than assigning by computed name. */
function generate(slots: readonly Slot[]): BuildRow | undefined {
  let properties = ''
  for (const [name, position] of slots) {
    // In a literal, "__proto__" sets the prototype unless it is computed.
    properties += `${name === '__proto__' ? '["__proto__"]' : JSON.stringify(name)}:c[${position}],`
  }
  let build = generated.get(properties)
  if (build) return build
  try {
    const literal = new Function('c', `return {${properties}}`)
    if (isBuilder(literal)) build = literal
  } catch {
    canGenerate = false
  }
  if (build) generated.set(properties, build)
  return build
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
export function laterWins(slots: readonly Slot[]): Slot[] {
  return [...new Map(slots)]
}

export function slotsOf(names: readonly string[]): Slot[] {
  return names.map((name, position) => [name, position])
}
