import { isIntegerLike } from '../../base/guards.ts'
import { looseName } from '../../base/names.ts'
import { type Description, UNNAMED } from '../../shaping/read/description.ts'

/** The positions whose name comes again later, unless `isSame` knows that both hold one value. */
export function overwritten(
  names: readonly string[],
  isSame: (earlier: number, later: number) => boolean,
): Set<number> {
  const lastOf = new Map(names.map((name, position) => [name, position]))
  const isLost = (position: number): boolean => {
    const last = lastOf.get(names[position] ?? UNNAMED) ?? position
    return last !== position && names[position] !== UNNAMED && !isSame(position, last)
  }
  return new Set([...names.keys()].filter(isLost))
}

/**
 * Puts the property names of row objects back into the order of the expected columns, as far as those are known.
 * With `hooked`, someone's code may have renamed, added or removed some.
 */
export function describeRows(properties: readonly string[], expected: Description, hooked: boolean): Description {
  const { detail, tableOf, selection, objects } = expected
  if (expected.names.length === 0)
    return { names: properties, selection, objects: { doubt: objects?.doubt ?? reordered(properties) } }

  const found = match(expected.names, properties)
  const taken = new Set(found)
  const spare = properties.filter((property) => !taken.has(property))
  // A name that comes twice needs one property. Columns without a known name need one each.
  const ids = expected.names.map((name, position) => (name === UNNAMED ? position : name))
  const needed = [...new Set(ids.filter((_, position) => found[position] === undefined))]
  const renamed = needed.length === spare.length
  const onlyRemoved = hooked && spare.length === 0
  if (needed.length > 0 && !renamed && !onlyRemoved) {
    const doubt = 'their properties do not match the select list, perhaps as a name comes twice'
    return { names: properties, selection, objects: { doubt } }
  }

  const names = ids.map(
    (id, position) => found[position] ?? spare[needed.indexOf(id)] ?? (typeof id === 'string' ? id : ''),
  )
  return {
    names: needed.length === 0 ? [...names, ...spare] : names,
    detail,
    tableOf,
    selection: selection && { width: names.length, ...selection },
    objects: {
      lost: overwritten(names, (earlier, later) => ids[earlier] === ids[later] && !objects?.lost?.has(earlier)),
      doubt: objects?.doubt ?? (needed.length > 0 ? reordered(spare) : undefined),
    },
  }
}

/** For each expected name, the property that has that name, or else the only one that nearly has it. */
function match(expected: readonly string[], properties: readonly string[]): (string | undefined)[] {
  const [wanted, given] = [new Set(expected), new Set(properties)]
  const others = properties.filter((property) => !wanted.has(property))
  return expected.map((name) => {
    if (name === UNNAMED) return undefined
    if (given.has(name)) return name
    const near = others.filter((property) => looseName(property) === looseName(name))
    return near.length === 1 ? near[0] : undefined
  })
}

function reordered(properties: readonly string[]): string | undefined {
  const moved = properties.length > 1 ? properties.find(isIntegerLike) : undefined
  return moved === undefined ? undefined : `an object moves the name "${moved}" to its front`
}
