import { quoted } from '../../base/wording.ts'
import { sequence } from '../collect/list.ts'
import { collectTrees, streamTrees } from '../collect/tree.ts'
import type { Mode } from '../mode.ts'
import { checkCombination, checkOptions, invalidOption, type Options } from '../options.ts'
import { readLevels } from '../read/levels.ts'

const MOST_LEVELS = 100

/** Joined rows folded into parents with child arrays. */
export const nest: Mode = {
  name: 'nest',
  options: ['key', 'children', 'pick', 'omit', 'into'],
  gathers: true,
  check(options) {
    if (!options.children)
      throw invalidOption('"nest" needs the option "children", as in { albums: { prefix: "album_" } }.')
    checkChildren(options, [], new Set())
  },
  bind(columns, options) {
    const root = readLevels(columns, options)
    const shaper = sequence(
      { form: options.into ? 'custom' : 'row', names: root.names },
      () => collectTrees(root),
      (emit, checkOrder) => streamTrees(root, emit, checkOrder),
    )
    return { ...shaper, unit: root.identity.map((field) => field.read) }
  },
}

function checkChildren({ children = {} }: Options, above: readonly object[], prefixes: Set<string>): void {
  for (const [name, child] of Object.entries(children)) {
    const owner = `the child ${JSON.stringify(name)}`
    if (name === '__proto__') throw invalidOption('A child cannot be named "__proto__".')
    if (above.includes(child)) throw invalidOption(`The "children" of ${owner} contain that child itself.`)
    if (above.length === MOST_LEVELS) throw invalidOption(`"children" may be nested ${MOST_LEVELS} deep at most.`)
    checkOptions(owner, child, ['prefix', 'key', 'children', 'pick', 'omit', 'into'])
    if (child?.prefix === undefined) throw invalidOption(`The option "prefix" is missing from ${owner}.`)
    if (prefixes.has(child.prefix))
      throw invalidOption(`Two children share the prefix ${quoted([child.prefix])}. Give each its own.`)
    checkCombination(child)
    checkChildren(child, [...above, child], prefixes.add(child.prefix))
  }
}
