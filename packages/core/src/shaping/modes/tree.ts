import { toList } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import { collectTree } from '../collect/tree.ts'
import { whole } from '../collect/whole.ts'
import type { Mode } from '../mode.ts'
import { invalidOption, keysIn } from '../options.ts'
import { namedKeys } from '../read/keyed.ts'
import { laterWins, slotsOf } from '../read/row-builder.ts'
import { keptSlots, objectValue } from '../read/values.ts'

/** Rows that point at their parent, as roots with their children. */
export const tree: Mode = {
  name: 'tree',
  options: ['key', 'parent', 'childrenAs', 'pick', 'omit', 'exclude', 'into'],
  refuses: {
    methods: ['stream', 'chunks', 'page', 'export'],
    remedy: 'A tree is whole only after its last row. Use execute(), or the mode "row".',
  },
  check({ key, parent }) {
    if (key === undefined || parent === undefined)
      throw invalidOption('"tree" needs the options "key" and "parent", as in { key: "id", parent: "parent_id" }.')
    if (toList(key).length !== toList(parent).length)
      throw invalidOption('The "key" and the "parent" of "tree" must have the same number of columns.')
  },
  // The links have to be read, so they leave the server even if they are excluded, and are dropped on our side.
  settle(options) {
    const { exclude = [], omit = [], pick } = options
    const links = exclude.filter((name) => keysIn(options).includes(name) && !pick?.includes(name))
    return { ...options, exclude: exclude.filter((name) => !links.includes(name)), omit: [...omit, ...links] }
  },
  bind(columns, options) {
    const { childrenAs = 'children' } = options
    const keys = namedKeys(columns, options.key) ?? []
    const parents = namedKeys(columns, options.parent) ?? []
    // As a part, it makes objects of its own, and so puts no children into a host's or a caller's rows.
    const own = columns.part(slotsOf(columns.names))
    const slots = laterWins(keptSlots(own, options))
    if (slots.some(([name]) => name === childrenAs)) {
      throw invalidOption(
        `The column ${quoted([childrenAs])} would be overwritten by the children. Omit it, or give them another name in "childrenAs".`,
      )
    }
    const { read } = objectValue(own, slots, options)
    return { ...whole(() => collectTree(keys, parents, read, childrenAs)), distinct: [[keys, parents]] }
  },
}
