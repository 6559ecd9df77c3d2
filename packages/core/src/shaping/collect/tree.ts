import { FetchModeError } from '../../base/errors.ts'
import { mayBeRounded, toList } from '../../base/guards.ts'
import { admit } from '../keys/by-value.ts'
import { identityOfAll } from '../keys/identity.ts'
import { shownKey } from '../keys/key-text.ts'
import type { Reducer } from '../mode.ts'
import type { Field, Read } from '../read/readers.ts'

const ROOT = -1

/** The rows of a tree by their keys. A row is known by its number, and a composite key is an array. */
class RowIndex {
  readonly keys: unknown[] = []
  readonly #rows = new Map<unknown, number>()
  /** By keys whose integers are written as text. Made at the first parent that is not found. */
  #byDigits: Map<string, number> | undefined
  /** By keys whose long integers are rounded. Made at the first long parent that is not found. */
  #byRounded: Map<string, number> | undefined

  add(key: unknown): void {
    admit(this.#rows, key)
    if (this.#rows.set(key, this.keys.length).size === this.keys.push(key)) return
    throw new FetchModeError(
      'DUPLICATE_KEY',
      `The key ${shownKey(key)} comes in more than one row, but a tree has one row a key. Remove the join that repeats it.`,
    )
  }

  /** A driver may give one integer in two types, as pg gives a bigint id as '1' and an integer parent_id as 1. */
  find(key: unknown): number | undefined {
    const row = this.#rows.get(key)
    if (row !== undefined) return row
    this.#byDigits ??= new Map(this.keys.map((each, at) => [byDigits(each), at]))
    const found = this.#byDigits.get(byDigits(key))
    if (found === undefined && toList(key).some(isLongInteger)) this.#refuseRounded(key)
    return found
  }

  /** A rounded number cannot be compared with exact digits, so its row might be a child as well as a root. */
  #refuseRounded(parent: unknown): void {
    this.#byRounded ??= new Map(this.keys.map((each, at) => [byRounded(each), at]))
    const row = this.#byRounded.get(byRounded(parent))
    if (row === undefined || ![parent, this.keys[row]].flat().some(mayBeRounded)) return
    throw new FetchModeError(
      'KEY_COLLISION',
      `The parent ${shownKey(parent)} may be the key ${shownKey(this.keys[row])}, but one of them is rounded to a number. ` +
        'Read both columns as bigint, or both as text.',
    )
  }
}

const digitsOf = (part: unknown): unknown =>
  typeof part === 'bigint' || Number.isSafeInteger(part) ? String(part) : part

function isLongInteger(part: unknown): boolean {
  const digits = digitsOf(part)
  return mayBeRounded(typeof digits === 'string' && /^-?\d+$/.test(digits) ? Number(digits) : part)
}

const byDigits = (key: unknown): string => identityOfAll(toList(key).map(digitsOf))

const byRounded = (key: unknown): string =>
  identityOfAll(toList(key).map((part) => (isLongInteger(part) ? Number(part) : digitsOf(part))))

function readAll(fields: readonly Field[]): Read {
  const [only, second] = fields
  return only && !second ? only.read : (cells) => fields.map(({ read }) => read(cells))
}

/** Links each row to its parent once all have come. Nothing here recurses, so a tree may have any depth. */
export function collectTree(
  keyFields: readonly Field[],
  parentFields: readonly Field[],
  build: Read,
  childrenAs: string,
): Reducer<unknown[]> {
  const [readKey, readParent] = [readAll(keyFields), readAll(parentFields)]
  // As in a foreign key, a composite parent with a null in it points at no row.
  const isNull = (parent: unknown): boolean =>
    parentFields.length > 1 && Array.isArray(parent) ? parent.some((part) => part == null) : parent == null
  const index = new RowIndex()
  const parents: unknown[] = []
  const nodes: unknown[] = []
  return {
    row(cells) {
      index.add(readKey(cells))
      parents.push(readParent(cells))
      nodes.push(build(cells))
    },
    end() {
      const above = parents.map((parent) => (isNull(parent) ? ROOT : (index.find(parent) ?? ROOT)))
      return linked(nodes, above, childrenAs, index.keys)
    },
  }
}

/** Gives the roots. A node gets its children after they have got theirs, so that a setter sees them whole. */
function linked(nodes: unknown[], above: readonly number[], childrenAs: string, keys: readonly unknown[]): unknown[] {
  const roots: unknown[] = []
  const children = nodes.map((): unknown[] => [])
  /** How many children of each row are not finished. */
  const waiting = new Int32Array(nodes.length)
  above.forEach((parent, row) => {
    const siblings = parent === ROOT ? roots : children[parent]
    siblings?.push(nodes[row])
    if (parent !== ROOT) waiting[parent] = siblings?.length ?? 0
  })
  const finished = [...nodes.keys()].filter((row) => waiting[row] === 0)
  for (const row of finished) {
    Object(nodes[row])[childrenAs] = children[row]
    const parent = above[row] ?? ROOT
    if (parent === ROOT) continue
    waiting[parent] = (waiting[parent] ?? 0) - 1
    if (waiting[parent] === 0) finished.push(parent)
  }
  // Only the rows of a cycle wait for each other.
  const stuck = waiting.findIndex((count) => count > 0)
  if (stuck >= 0) throw cycle(stuck, above, keys)
  return roots
}

const MOST_SHOWN = 8

function cycle(start: number, above: readonly number[], keys: readonly unknown[]): FetchModeError {
  const path = [shownKey(keys[start])]
  let row = above[start] ?? start
  for (; row !== start && path.length < MOST_SHOWN; row = above[row] ?? start) path.push(shownKey(keys[row]))
  const steps = [...path, ...(row === start ? [] : ['…']), path[0]].join(' → ')
  return new FetchModeError(
    'CYCLE',
    `The row ${path[0]} is its own ancestor: its parents lead ${steps}. ` +
      'Correct the data, or select null as the parent of one of these rows, as with nullif(parent_id, id).',
  )
}
