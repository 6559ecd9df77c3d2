import { FetchModeError } from '../base/errors.ts'
import { toList } from '../base/guards.ts'
import { quoted } from '../base/wording.ts'
import { keysIn, type Options } from '../shaping/options.ts'
import { levelsOf } from '../shaping/read/level-columns.ts'
import { type Fold, tablesCalled } from '../sql/name-matching.ts'

/** One column of a query as it was before `exclude`. */
export interface Listed {
  readonly name: string | undefined
  /** The names that its table goes by. None if that is not known. */
  readonly tables: readonly string[]
  /** Its position in the result. The parts of a nested selection share one. */
  readonly position: number
  readonly excluded: boolean
}

/** Prefixes are compared in snake case, since a host may have mapped them to camel case. */
const snake = (name = ''): string => name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase()

/**
 * Refuses to take away a column that is read by its position, or one before it. The next would take its place, and
 * as a key it would merge rows. `keyed` says that the first column is the key where none is named.
 */
export function checkPositionsKept(options: Options, keyed: boolean, columns: readonly Listed[], fold: Fold): void {
  const levels = levelsOf(options)
  const children = levels.slice(1).sort((a, b) => (b.prefix?.length ?? 0) - (a.prefix?.length ?? 0))
  const all = [...new Set(columns.flatMap(({ tables }) => tables))].map((label) => ({ label, path: [label] }))
  const tablesOf = ({ table = [] }: Options): string[] =>
    toList(table).flatMap((option) => tablesCalled(option, all, fold).map(({ label }) => label))
  const owners = ({ name, tables, excluded }: Listed): Options[] => {
    const byTable = children.filter((level) => tablesOf(level).some((label) => tables.includes(label)))
    if (byTable.length > 0) return byTable
    const byPrefix = children.find(({ prefix }) => prefix && snake(name).startsWith(snake(prefix)))
    if (byPrefix) return [byPrefix]
    const unknown = excluded && tables.length === 0
    return [options, ...children.filter(({ table }) => table && unknown)]
  }
  for (const level of levels) {
    const references = [...(keyed && level.key === undefined ? [0] : keysIn(level)), ...toList(level.value ?? [])]
    const last = Math.max(-1, ...references.filter((reference) => typeof reference === 'number'))
    const own = last < 0 ? [] : columns.filter((column) => owners(column).includes(level))
    const gone = own.find((column, index) => column.excluded && (options.children ? index : column.position) <= last)
    if (!gone) continue
    throw new FetchModeError(
      'UNSUPPORTED',
      `Without ${quoted([gone.name ?? ''])}, another column would be read in its place, as a key or by its position. ` +
        'Use "omit" for it, or name a "key".',
    )
  }
}
