import { quoted } from '../../base/wording.ts'
import { sequence } from '../collect/list.ts'
import { collectTrees, streamTrees } from '../collect/tree.ts'
import type { Mode, Reducer } from '../mode.ts'
import { checkCombination, checkOptions, invalidOption, type Options } from '../options.ts'
import { levelColumns } from '../read/level-columns.ts'
import { readLevels } from '../read/levels.ts'

const MOST_LEVELS = 100

/** Joined rows folded into parents with their children. */
export const nest: Mode = {
  name: 'nest',
  options: ['key', 'children', 'table', 'pick', 'omit', 'exclude', 'into'],
  gathers: true,
  check(options) {
    if (!options.children)
      throw invalidOption('"nest" needs the option "children", as in { albums: { prefix: "album_" } }.')
    checkChildren(options, [], new Set(options.table === undefined ? [] : [`table ${quoted([options.table])}`]))
  },
  bind(columns, options) {
    const assigned = levelColumns(columns, options)
    const root = readLevels(assigned, options)
    const spread = assigned.spreader?.()
    const fed = <Result>({ row, end }: Reducer<Result>): Reducer<Result> => ({
      row: spread ? (cells) => row(spread(cells)) : row,
      end,
    })
    const shaper = sequence(
      { form: options.into ? 'custom' : 'row', names: root.names, typeOf: root.typeOf },
      () => fed(collectTrees(root)),
      (emit, checkOrder) => fed(streamTrees(root, emit, checkOrder)),
    )
    return { ...shaper, unit: root.identity.map(({ read }) => (spread ? (cells) => read(spread(cells)) : read)) }
  },
}

function checkChildren({ children = {} }: Options, above: readonly object[], claims: Set<string>): void {
  for (const [name, child] of Object.entries(children)) {
    const owner = `the child ${JSON.stringify(name)}`
    if (name === '__proto__') throw invalidOption('A child cannot be named "__proto__".')
    if (above.includes(child)) throw invalidOption(`The "children" of ${owner} contain that child itself.`)
    if (above.length === MOST_LEVELS) throw invalidOption(`"children" may be nested ${MOST_LEVELS} deep at most.`)
    checkOptions(owner, child, ['prefix', 'table', 'key', 'one', 'value', 'children', 'pick', 'omit', 'into'])
    const { prefix, table } = child ?? {}
    if (prefix === undefined && table === undefined)
      throw invalidOption(`The option "prefix" is missing from ${owner}. Give it one, or a "table".`)
    if (prefix !== undefined && table !== undefined)
      throw invalidOption(`Give ${owner} a "prefix" or a "table", and not both.`)
    if (child.value !== undefined && child.children)
      throw invalidOption(`With a "value", ${owner} can have no "children".`)
    const claim = `${prefix === undefined ? 'table' : 'prefix'} ${quoted([prefix ?? table ?? ''])}`
    if (claims.has(claim)) throw invalidOption(`Two children share the ${claim}. Give each its own.`)
    checkCombination(child)
    checkChildren(child, [...above, child], claims.add(claim))
  }
}
