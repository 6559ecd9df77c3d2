import { isIntegerLike } from '../../base/guards.ts'
import type { Description } from '../../shaping/read/description.ts'
import { looseName } from '../../sql/tokens.ts'
import type { Outline } from './outline.ts'

/** Puts the property names of row objects back into column order, as far as the outline allows. */
export function describeRows(properties: readonly string[], outline: Outline): Description {
  const { detail, tableOf, selection } = outline
  if (!outline.names) return { names: properties, selection, doubt: outline.doubt ?? reordered(properties) }

  const found = match(outline.names, properties)
  const taken = new Set(found)
  const spare = properties.filter((property) => !taken.has(property))
  // A name that comes twice needs one property. Columns without a known name need one each.
  const unmatched = outline.names.flatMap((name, position) => (found[position] === undefined ? [name ?? position] : []))
  const needed = [...new Set(unmatched)]
  const renamed = needed.length === spare.length
  const onlyRemoved = outline.hooked === true && spare.length === 0
  if (needed.length > 0 && !renamed && !onlyRemoved) {
    return {
      names: properties,
      selection,
      doubt: 'their properties do not match the select list, perhaps as a name comes twice',
    }
  }

  const names = outline.names.map(
    (name, position) => found[position] ?? spare[needed.indexOf(name ?? position)] ?? name ?? '',
  )
  const lost = new Set<number>()
  names.forEach((name, position) => {
    const last = names.lastIndexOf(name)
    if (last !== position && !outline.same?.(position, last)) lost.add(position)
  })
  return {
    names: needed.length === 0 ? [...names, ...spare] : names,
    lost,
    detail,
    tableOf,
    selection: selection && { width: names.length, ...selection },
    doubt: outline.doubt ?? (needed.length > 0 ? reordered(spare) : undefined),
  }
}

/** For each expected name, the property that has that name, or else the only one that nearly has it. */
function match(expected: readonly (string | undefined)[], properties: readonly string[]): (string | undefined)[] {
  const [wanted, given] = [new Set(expected), new Set(properties)]
  const others = properties.filter((property) => !wanted.has(property))
  return expected.map((name) => {
    if (name === undefined || given.has(name)) return name
    const near = others.filter((property) => looseName(property) === looseName(name))
    return near.length === 1 ? near[0] : undefined
  })
}

function reordered(properties: readonly string[]): string | undefined {
  const moved = properties.length > 1 ? properties.find(isIntegerLike) : undefined
  return moved === undefined ? undefined : `an object moves the name "${moved}" to its front`
}
