import { isList } from '../../base/guards.ts'
import { elementsOf } from '../exact/array-text.ts'
import type { Detail } from '../read/description.ts'
import { partOf } from './parts.ts'

/** The detail of what a JSON path leads to. `unparsed` gives the current cell, if that is JSON as text. */
export function ofPath(
  whole: Detail | undefined,
  steps: readonly string[],
  unparsed: () => string | undefined,
): Detail | undefined {
  let part = whole
  let taken = 0
  while (part?.parts && taken < steps.length) part = partOf(part, steps[taken++] ?? '')
  if (taken === steps.length) return part
  const within = steps.slice(taken)
  if (part?.array) return elementDetail(part, within)
  const text = part?.type === 'json' ? part.text : undefined
  return {
    type: 'json',
    within: [...(part?.within ?? []), ...within],
    text: (optional) => unparsed() ?? text?.(optional),
    cure: part?.cure,
  }
}

/** An element of an array has the array's type. In an array of JSON, further steps may lead into the element. */
function elementDetail(array: Detail, steps: readonly string[]): Detail {
  const text = (): string | undefined => {
    let element: unknown = elementsOf(array.text?.(true) ?? '')
    for (const step of steps) if (isList(element)) element = element[Number(step)]
    return typeof element === 'string' ? element : undefined
  }
  return { ...array, array: false, text, within: steps.slice(1), wireCell: undefined }
}
