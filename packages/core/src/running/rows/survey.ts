import { isObject, type RowObject } from '../../base/guards.ts'
import { checkedRow, type ModelUse, modelRow } from './model-rows.ts'

/** Which properties a batch of rows has. */
export interface Survey {
  /** The rows, each as an object with one property a column. */
  readonly objects: readonly RowObject[]
  /** Set where rows may be models: what each hides from JSON. */
  readonly hidden?: readonly (RowObject | undefined)[] | undefined
  /** In first-seen order. */
  readonly properties: readonly string[]
  /** Whether every row has all of them. */
  readonly uniform: boolean
  /** Whether every row is also a plain object, and has them in that order. */
  readonly alike: boolean
  readonly cells: number
}

/** `for…in` reads the names from V8's hidden class, and so makes no array a row as `Object.keys` would. */
function areAlike(rows: readonly unknown[], properties: readonly string[]): rows is readonly RowObject[] {
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]
    if (!isObject(row) || row.constructor !== Object) return false
    let position = 0
    for (const name in row) if (name !== properties[position++]) return false
    if (position !== properties.length) return false
  }
  return true
}

/** With `models`, a row's `toJSON` says which of its properties are columns. */
export function survey(rows: readonly unknown[], models: ModelUse | undefined): Survey {
  const properties = isObject(rows[0]) ? Object.keys(rows[0]) : []
  if (!properties.includes('toJSON') && areAlike(rows, properties))
    return { objects: rows, properties, uniform: true, alike: true, cells: rows.length * properties.length }

  const parted = models && rows.map((row) => modelRow(row, models))
  const objects = parted?.map(({ shown }) => shown) ?? rows.map(checkedRow)
  const first = Object.keys(objects[0] ?? {})
  const all = new Set(first)
  let fewest = first.length
  let cells = 0
  for (const object of objects) {
    const own = Object.keys(object)
    cells += own.length
    if (own.length === first.length && own.every((name, index) => name === first[index])) continue
    fewest = Math.min(fewest, own.length)
    for (const name of own) all.add(name)
  }
  const hidden = parted?.map((row) => row.hidden)
  return { objects, hidden, properties: [...all], uniform: fewest === all.size, alike: false, cells }
}
