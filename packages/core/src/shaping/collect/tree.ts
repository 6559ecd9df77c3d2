import { FetchModeError } from '../../base/errors.ts'
import { isObject } from '../../base/guards.ts'
import { admit } from '../keys/by-value.ts'
import { identityOfAll, sameKey } from '../keys/identity.ts'
import { OrderCheck } from '../keys/order-check.ts'
import type { Emit, Reducer } from '../mode.ts'
import type { Cells } from '../read/description.ts'
import type { Field } from '../read/field.ts'
import type { Child, Level } from '../read/levels.ts'
import { roundedTogether, type Unround, unrounder } from '../read/rounding.ts'

/** One object of a level, while its rows come in. */
interface Node {
  readonly value: unknown
  /** The cells of the level's identity. */
  readonly cells: readonly unknown[]
  /** The server's texts of those that the driver may have rounded. */
  readonly texts: readonly (string | undefined)[] | undefined
  readonly children: readonly Siblings[]
}

/** The objects of one level under one parent. */
class Siblings {
  readonly nodes: Node[] = []
  latest: Node | undefined
  /** By the first cell of their identity. Most lists are short, and are searched without it. */
  byFirst: Map<unknown, Node> | undefined
  /** Those that share their first cell with an earlier one, by their whole identity. */
  byAll: Map<string, Node> | undefined
}

const SEARCHED_BELOW = 8

/** Folds rows into the objects of one level and those below it. An object that sibling joins repeat is made once. */
class Folder {
  readonly #level: Level
  readonly #reads: readonly Field['read'][]
  readonly #lossy: readonly { field: Field; index: number; unround: Unround }[]
  readonly #children: readonly (Child & { folder: Folder })[]

  constructor(level: Level) {
    this.#level = level
    this.#reads = level.identity.map((field) => field.read)
    this.#lossy = level.identity.flatMap((field, index) => {
      const unround = unrounder(level.details[index])
      return unround ? [{ field, index, unround }] : []
    })
    this.#children = level.children.map((child) => ({ ...child, folder: new Folder(child) }))
  }

  add(siblings: Siblings, cells: Cells): void {
    const { latest } = siblings
    this.fill(latest && this.holds(latest, cells) ? latest : this.#find(siblings, cells), cells)
  }

  /** Gives a row of a node to its children. */
  fill(node: Node, cells: Cells): void {
    for (let index = 0; index < this.#children.length; index++) {
      const child = this.#children[index]
      const siblings = node.children[index]
      if (!child || !siblings || !anyPresent(child.evidence, cells)) continue
      child.folder.add(siblings, cells)
      if (child.one && siblings.nodes.length > 1) throw secondChild(child.name)
    }
  }

  holds(node: Node, cells: Cells): boolean {
    const reads = this.#reads
    for (let index = 0; index < reads.length; index++) {
      const cell = reads[index]?.(cells)
      if (cell !== node.cells[index] && !sameKey(cell, node.cells[index])) return false
    }
    if (node.texts) this.#checkRounding(node)
    return true
  }

  create(cells: Cells): Node {
    const identity = this.#reads.map((read) => read(cells))
    let texts: (string | undefined)[] | undefined
    for (const { index, unround } of this.#lossy) {
      const text = unround(identity[index])
      if (text === undefined) continue
      texts ??= []
      texts[index] = text
    }
    const children = this.#children.length > 0 ? this.#children.map(() => new Siblings()) : NO_CHILDREN
    return { value: this.#level.build(cells), cells: identity, texts, children }
  }

  finish({ value, children }: Node): unknown {
    if (!isObject(value)) return value
    this.#children.forEach(({ name, one, folder }, index) => {
      const all = children[index]?.nodes.map((node) => folder.finish(node))
      value[name] = one ? (all?.[0] ?? null) : all
    })
    return value
  }

  #find(siblings: Siblings, cells: Cells): Node {
    const { nodes } = siblings
    let node =
      nodes.length < SEARCHED_BELOW ? nodes.find((other) => this.holds(other, cells)) : this.#lookUp(siblings, cells)
    if (!node) {
      node = this.create(cells)
      nodes.push(node)
      if (nodes.length > SEARCHED_BELOW) index(siblings, node)
      else if (nodes.length === SEARCHED_BELOW) for (const each of nodes) index(siblings, each)
    }
    siblings.latest = node
    return node
  }

  #lookUp({ byFirst, byAll }: Siblings, cells: Cells): Node | undefined {
    const first = byFirst?.get(this.#reads[0]?.(cells))
    if (!first || this.holds(first, cells)) return first
    const other = byAll?.get(identityOfAll(this.#reads.map((read) => read(cells))))
    return other && this.holds(other, cells) ? other : undefined
  }

  #checkRounding({ cells, texts }: Node): void {
    for (const { field, index, unround } of this.#lossy) {
      const text = texts?.[index]
      if (text !== undefined && text !== (unround(cells[index]) ?? text))
        throw roundedTogether(field.name, this.#level.details[index], cells[index])
    }
  }
}

const NO_CHILDREN: readonly Siblings[] = []

function index(siblings: Siblings, node: Node): void {
  const [first] = node.cells
  siblings.byFirst ??= new Map()
  admit(siblings.byFirst, first)
  if (siblings.byFirst.has(first)) {
    siblings.byAll ??= new Map()
    siblings.byAll.set(identityOfAll(node.cells), node)
  } else {
    siblings.byFirst.set(first, node)
  }
}

function secondChild(name: string): FetchModeError {
  return new FetchModeError(
    'ROW_COUNT',
    `The child ${JSON.stringify(name)} has "one" set, but a parent has two different ones. Drop "one", or narrow the join.`,
  )
}

function anyPresent(positions: readonly number[], cells: Cells): boolean {
  for (const position of positions) if (cells[position] != null) return true
  return false
}

export function collectTrees(root: Level): Reducer<unknown[]> {
  const folder = new Folder(root)
  const parents = new Siblings()
  return { row: (cells) => folder.add(parents, cells), end: () => parents.nodes.map((node) => folder.finish(node)) }
}

/** Emits each parent when the next begins. */
export function streamTrees(root: Level, emit: Emit, checkOrder: boolean): Reducer<void> {
  const folder = new Folder(root)
  const order = new OrderCheck({ checkOrder, textFrom: Number.POSITIVE_INFINITY })
  let parent: Node | undefined
  const end = (): void => {
    if (parent) emit(folder.finish(parent))
  }
  return {
    row(cells) {
      if (!parent || !folder.holds(parent, cells)) {
        end()
        parent = folder.create(cells)
        order.startCompoundRun(parent.cells, root.keyCount)
      }
      folder.fill(parent, cells)
    },
    end,
  }
}
