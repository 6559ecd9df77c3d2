import { sequence } from '../collect/list.ts'
import { runs } from '../collect/runs.ts'
import type { RowObject } from '../guards.ts'
import { admit } from '../keys/by-value.ts'
import { OrderCheck } from '../keys/order-check.ts'
import type { Emit, Mode, Reducer } from '../mode.ts'
import { checkCombination, checkOptions, invalidOption, type Options } from '../options.ts'
import { type Level, readLevels } from '../read/levels.ts'

/** Joined rows folded into parents with child arrays. */
export const nest: Mode = {
  name: 'nest',
  options: ['key', 'children', 'pick', 'omit', 'into'],
  check(options) {
    if (!options.children)
      throw invalidOption('"nest" needs the option "children", as in { albums: { prefix: "album_" } }.')
    checkChildren(options)
  },
  bind(columns, options) {
    const root = readLevels(columns, options)
    return sequence(
      { form: options.into ? 'custom' : 'row', names: root.names },
      () => fold(root),
      (emit, checkOrder) => streamParents(root, emit, checkOrder),
    )
  },
}

function checkChildren({ children = {} }: Options): void {
  for (const [name, child] of Object.entries(children)) {
    const owner = `the child ${JSON.stringify(name)}`
    if (name === '__proto__') throw invalidOption('A child cannot be named "__proto__".')
    checkOptions(owner, child, ['prefix', 'key', 'children', 'pick', 'omit', 'into'])
    if (child?.prefix === undefined) throw invalidOption(`The option "prefix" is missing from ${owner}.`)
    checkCombination(child)
    checkChildren(child)
  }
}

/** Collects the objects of one level. An object that sibling joins repeat is made once. */
function fold(level: Level): Reducer<RowObject[]> {
  const nodes = new Map<unknown, { object: RowObject; children: Reducer<RowObject[]>[] }>()
  return {
    row(cells) {
      const key = level.identify(cells)
      admit(nodes, key)
      let node = nodes.get(key)
      if (!node) {
        node = { object: level.build(cells), children: level.children.map(fold) }
        nodes.set(key, node)
      }
      const { children } = node
      level.children.forEach((child, index) => {
        if (child.evidence.some((position) => cells[position] != null)) children[index]?.row(cells)
      })
    },
    end: () =>
      Array.from(nodes.values(), ({ object, children }) => {
        level.children.forEach((child, index) => {
          object[child.name] = children[index]?.end()
        })
        return object
      }),
  }
}

function streamParents(root: Level, emit: Emit, checkOrder: boolean): Reducer<void> {
  const order = new OrderCheck({ checkOrder, textFrom: Number.POSITIVE_INFINITY })
  return runs(
    root.identify,
    (_key, firstRow) => {
      order.startCompoundRun(root.keys.map((read) => read(firstRow)))
      return fold(root)
    },
    (_key, [parent]) => emit(parent),
  )
}
