import { FetchModeError } from '../../base/errors.ts'
import { isList, isObject, mayBeRounded } from '../../base/guards.ts'
import { roundedTogether } from '../keys/key-text.ts'
import type { OrderCheck } from '../keys/order-check.ts'
import type { Emit, Reducer } from '../mode.ts'
import type { Cells, Detail } from '../read/description.ts'
import type { Child, Level } from '../read/levels.ts'
import type { Unround } from '../read/purpose.ts'
import { Siblings } from './siblings.ts'

/** Folds rows into the objects of one level and those below it. An object that sibling joins repeat is made once. */
class Folder {
  /** The identity of the row that was read last. */
  readonly identity: unknown[]
  readonly #level: Level
  /** By place in the identity: the position of a cell that is taken as it is, or -1. */
  readonly #positions: readonly number[]
  readonly #lossy: readonly { index: number; unround: Unround }[]
  /** Whether the only cells that can be rounded are large integers. */
  readonly #onlyIntegers: boolean
  readonly #children: readonly (Child & { folder: Folder })[]
  readonly #lists: unknown[][] = []

  constructor(level: Level) {
    this.#level = level
    this.identity = level.identity.map(() => null)
    this.#positions = level.identity.map((field) => (field.whole && !level.exports ? field.position : -1))
    this.#lossy = level.details.flatMap((detail, index) => {
      const unround = level.unrounder?.(detail)
      return unround ? [{ index, unround }] : []
    })
    this.#onlyIntegers = this.#lossy.every(({ index }) => {
      const { type, loose, array, converted } = level.details[index] ?? {}
      return !converted && (loose || (type === 'int64' && !array))
    })
    this.#children = level.children.map((child) => ({ ...child, folder: new Folder(child) }))
  }

  /** Gives the number of the object that a row belongs to, or -1. */
  find(siblings: Siblings, cells: Cells): number {
    const { identity } = this
    for (let index = 0; index < identity.length; index++) {
      const position = this.#positions[index] ?? -1
      identity[index] = position < 0 ? this.#level.identity[index]?.read(cells) : cells[position]
    }
    return siblings.find(identity)
  }

  /** Gives a row to the object that `find` has found for it, or to a new one, and on to its children. */
  fill(siblings: Siblings, found: number, cells: Cells): void {
    const children = this.#children
    const object = found < 0 ? siblings.add(this.identity, this.#level.build(cells)) : found
    if (this.#lossy.length > 0) this.#checkRounding(siblings, object)
    if (children.length === 0) return
    siblings.below ??= []
    for (let index = 0; index < children.length; index++) {
      if (found < 0) siblings.below.push(new Siblings())
      const child = children[index]
      const list = siblings.below[object * children.length + index]
      if (!child || !list || !isPresent(child, cells)) continue
      child.folder.fill(list, child.folder.find(list, cells), cells)
      if (child.one && list.values.length > 1) throw secondChild(child.name)
    }
  }

  /** Completes each object with its children, and gives them all. */
  finish({ values, below = [] }: Siblings): unknown[] {
    const { complete } = this.#level
    if (!complete) return values
    const children = this.#children
    const lists = this.#lists
    for (let object = 0; object < values.length; object++) {
      for (let index = 0; index < children.length; index++) {
        const list = below[object * children.length + index]
        if (list) lists[index] = children[index]?.folder.finish(list) ?? []
      }
      values[object] = complete(values[object], lists)
    }
    return values
  }

  #checkRounding(siblings: Siblings, object: number): void {
    const { identity } = this
    if (this.#onlyIntegers && !identity.some(mayBeRounded)) return
    for (const { index, unround } of this.#lossy) {
      const text = unround(identity[index])
      if (text === undefined) continue
      siblings.texts ??= new Map()
      const place = object * identity.length + index
      const first = siblings.texts.get(place)
      if (first === undefined) siblings.texts.set(place, text)
      else if (first !== text) {
        throw roundedTogether(this.#level.identity[index]?.name ?? '', this.#level.details[index], identity[index])
      }
    }
  }
}

function secondChild(name: string): FetchModeError {
  return new FetchModeError(
    'ROW_COUNT',
    `The child ${JSON.stringify(name)} has "one" set, but a parent has two different ones. Drop "one", or narrow the join.`,
  )
}

function isPresent({ evidence, composed }: Child, cells: Cells): boolean {
  for (let index = 0; index < evidence.length; index++) {
    const position = evidence[index] ?? 0
    if (cells[position] != null && !(composed && isHollow(cells[position], composed[position]))) return true
  }
  return false
}

/** Whether a cell is null in all of the columns that it was put together from. */
function isHollow(cell: unknown, detail: Detail | undefined): boolean {
  if (cell === null || cell === undefined) return true
  if (!detail?.parts || !isObject(cell) || isList(cell)) return false
  for (const [name, part] of detail.parts) if (!isHollow(cell[name], part)) return false
  return true
}

export function collectNested(root: Level): Reducer<unknown[]> {
  const folder = new Folder(root)
  const parents = new Siblings()
  return { row: (cells) => folder.fill(parents, folder.find(parents, cells), cells), end: () => folder.finish(parents) }
}

/** Emits each parent when the next begins. */
export function streamNested(root: Level, emit: Emit, order: OrderCheck): Reducer<void> {
  const folder = new Folder(root)
  let current = new Siblings()
  const end = (): void => {
    for (const parent of folder.finish(current)) emit(parent)
  }
  return {
    row(cells) {
      const found = folder.find(current, cells)
      if (found < 0) {
        end()
        current = new Siblings()
        order.startCompoundRun(folder.identity, root.keyCount)
      }
      folder.fill(current, found, cells)
    },
    end,
  }
}
