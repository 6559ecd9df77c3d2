import { toList } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import { sequence } from '../collect/list.ts'
import { collectNested, streamNested } from '../collect/nested.ts'
import type { Mode, Reducer } from '../mode.ts'
import { checkCombination, checkModeOptions, invalidOption, type Options } from '../options.ts'
import { levelColumns } from '../read/level-columns.ts'
import { readLevels } from '../read/levels.ts'
import type { Read } from '../read/readers.ts'

const MOST_LEVELS = 100

/** Joined rows folded into parents with their children. */
export const nest: Mode = {
  name: 'nest',
  options: ['key', 'children', 'table', 'value', 'pick', 'omit', 'exclude', 'into'],
  gathers: true,
  check(options) {
    if (!options.children)
      throw invalidOption('"nest" needs the option "children", as in { albums: { prefix: "album_" } }.')
    checkChildren(options, [], claimed(options, new Set()))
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
      root.layout,
      () => fed(collectNested(root)),
      (emit, checks) => fed(streamNested(root, emit, checks())),
    )
    // A key that a function works out may depend on any of the parent's columns.
    const parentCells = (): number[] =>
      root.identity
        .flatMap(({ position }) => (position < 0 ? assigned.slotsOf(options).map(([, own]) => own) : [position]))
        .map((position) => assigned.sourceOf?.(position) ?? position)
    const unit = root.identity.map(({ read }): Read => (spread ? (cells) => read(spread(cells)) : read))
    return { ...shaper, unit, parentCells }
  },
}

function checkChildren({ children = {} }: Options, above: readonly object[], claims: Set<string>): void {
  for (const [name, child] of Object.entries(children)) {
    const owner = `the child ${JSON.stringify(name)}`
    if (name === '__proto__') throw invalidOption('A child cannot be named "__proto__".')
    if (above.includes(child)) throw invalidOption(`The "children" of ${owner} contain that child itself.`)
    if (above.length === MOST_LEVELS) throw invalidOption(`"children" may be nested ${MOST_LEVELS} deep at most.`)
    checkModeOptions(owner, child, ['prefix', 'table', 'key', 'one', 'value', 'children', 'pick', 'omit', 'into'])
    const { prefix, table } = child ?? {}
    if (prefix === undefined && table === undefined)
      throw invalidOption(`The option "prefix" is missing from ${owner}. Give it one, or a "table".`)
    if (prefix !== undefined && table !== undefined)
      throw invalidOption(`Give ${owner} a "prefix" or a "table", and not both.`)
    checkCombination(child)
    checkChildren(child, [...above, child], claimed(child, claims))
    const { value, children: below = {} } = child
    if (Object.keys(below).length === 0 || value === undefined || typeof value === 'function') continue
    if (!toList(value).some((reference) => Object.hasOwn(below, reference)))
      throw invalidOption(`The "value" of ${owner} leaves out all its "children". Name one, or use a function.`)
  }
}

/** Adds the prefix or the tables of a level to those that are taken. */
function claimed({ prefix, table = [] }: Options, claims: Set<string>): Set<string> {
  for (const name of toList(prefix ?? table)) {
    const claim = `${prefix === undefined ? 'table' : 'prefix'} ${quoted([name])}`
    if (claims.has(claim)) throw invalidOption(`Two levels share the ${claim}, or one names it twice. Name it once.`)
    claims.add(claim)
  }
  return claims
}
