/* Cells that a host has put together: from several columns, or from the JSON in which the server has gathered them. */
import { isList, isObject } from '../../base/guards.ts'
import { doubtfulNumbers, isJson } from '../exact/json-numbers.ts'
import type { Detail } from '../read/description.ts'

type Text = NonNullable<Detail['text']>

/** Gives the detail of a property of such a cell, or of an item where the cell is a list of such objects. */
export function partOf(whole: Detail, step: string): Detail | undefined {
  const isItem = !whole.parts?.has(step) && whole.text !== undefined && /^\d+$/.test(step)
  const part = isItem ? { ...whole, storedAs: step } : whole.parts?.get(step)
  const { text } = whole
  if (part?.storedAs === undefined || !text) return part
  const within = [...(whole.within ?? []), part.storedAs]
  if (part.parts || part.type === 'json') return { ...part, text, within }
  return { ...part, text: (optional) => scalarAt(parsedBy(text, optional), within) }
}

type Visit = (cell: unknown) => unknown

/**
 * Visits the parts of a cell for which `visitorOf` has a function, at any depth. `join` gets each object or list with
 * the outcomes of those. A cell that is neither stays as it is. Nothing if no part has such a function.
 */
export function overParts(
  detail: Detail,
  visitorOf: (part: Detail) => Visit | undefined,
  join: (cell: object, outcomes: [step: string, outcome: unknown][]) => unknown,
): Visit | undefined {
  const over = (whole: Detail): Visit | undefined => {
    const visitorAt = (step: string): Visit | undefined => {
      const part = partOf(whole, step)
      return part && (part.parts ? over(part) : visitorOf(part))
    }
    const inner = [...(whole.parts?.keys() ?? [])].flatMap((name) => {
      const visit = visitorAt(name)
      return visit ? [{ name, visit }] : []
    })
    if (inner.length === 0) return undefined
    const items: (Visit | undefined)[] = []
    const item = (cell: unknown, index: number): [string, unknown] => {
      items[index] ??= visitorAt(String(index))
      return [String(index), items[index] ? items[index](cell) : cell]
    }
    return (cell) => {
      if (isList(cell)) return join(cell, cell.map(item))
      if (!isObject(cell)) return cell
      const own = inner.filter(({ name }) => Object.hasOwn(cell, name))
      return join(
        cell,
        own.map(({ name, visit }) => [name, visit(cell[name])]),
      )
    }
  }
  const { parts, text } = detail
  if (!parts || !text) return parts && over(detail)
  // The text of a long list is read once, and not for each of its parts.
  let json: string | undefined
  const visit = over({ ...detail, text: () => json })
  return (
    visit &&
    ((cell) => {
      json = text(true)
      return visit(cell)
    })
  )
}

/** The latest text that each function has given. All parts of a cell ask for the same. */
const LATEST = new WeakMap<Text, { readonly json: string; readonly value: unknown }>()

function parsedBy(text: Text, optional: boolean | undefined): unknown {
  const json = text(optional)
  if (json === undefined) return undefined
  let latest = LATEST.get(text)
  if (latest?.json !== json) {
    latest = { json, value: parsed(json) }
    LATEST.set(text, latest)
  }
  return latest.value
}

/** A number that a double would change becomes its text. */
function parsed(json: string): unknown {
  return isJson(json) ? JSON.parse(doubtfulNumbers(json)?.quoted ?? json) : undefined
}

function scalarAt(value: unknown, steps: readonly string[]): string | undefined {
  let node = value
  for (const step of steps) {
    // SQLite may hold the JSON of a subquery as a string.
    const outer = typeof node === 'string' ? parsed(node) : node
    node = isObject(outer) && Object.hasOwn(outer, step) ? outer[step] : undefined
  }
  return typeof node === 'string' || typeof node === 'number' ? String(node) : undefined
}
