import { BoundedCache } from '../base/bounded-cache.ts'
import { FetchModeError } from '../base/errors.ts'
import { isList, isPlainObject, sameItems } from '../base/guards.ts'
import { described, quoted, suggestion } from '../base/wording.ts'
import { isCustomMode } from './define-mode.ts'
import { dayKeyWatch } from './keys/day-keys.ts'
import type { Method, Mode, Reducer, Shaper } from './mode.ts'
import { fromCustom } from './modes/custom.ts'
import { MODES } from './modes/index.ts'
import type { Needs } from './needs.ts'
import { checkCombination, checkModeOptions, invalidOption, keysIn, type Options } from './options.ts'
import { Columns } from './read/columns.ts'
import type { Cells, Description } from './read/description.ts'
import type { Purpose } from './read/purpose.ts'
import type { MakeSink } from './sink.ts'

/** Just under the 2^24 entries that V8 allows a Map. */
export const DEFAULT_MAX_ROWS = 16_000_000

const collect = (shaper: Shaper): Reducer<unknown> => shaper.collect()

const PLANS = new BoundedCache<Plan>(200)
const BINDINGS_A_PLAN = 50

/** A mode with its checked options, ready for any number of results. */
export class Plan {
  readonly name: string
  readonly maxRows: number
  readonly exclude: readonly string[] | undefined
  /** `needsOf` keeps its answer here. It is not worked out at once, so that `shape` can be bundled without that code. */
  needs: Needs | undefined
  readonly #mode: Mode
  readonly #options: Options
  /** By the names of the columns. Binding costs more than a short query takes to shape. */
  readonly #bindings: BoundedCache<Binding> | undefined
  /** The column names and JSON paths in the options, each with "." appended, to be matched as a prefix. */
  #references: readonly string[] | undefined
  #latest: { readonly names: readonly string[]; readonly hasObjects: boolean; readonly binding: Binding } | undefined

  /** Queries that choose the same mode and plain options share a plan. */
  static for(mode: unknown, options: Options | undefined): Plan {
    const key = typeof mode === 'string' ? planKey(mode, options) : undefined
    const known = key === undefined ? undefined : PLANS.get(key)
    if (known) return known
    const plan = new Plan(findMode(mode), options, key !== undefined)
    if (key !== undefined) PLANS.set(key, plan)
    return plan
  }

  private constructor(mode: Mode, options: Options | undefined, shared: boolean) {
    this.#mode = mode
    const given = options === undefined ? {} : checked(mode, options, shared)
    mode.check?.(given)
    this.#options = mode.settle?.(given) ?? given
    const { value, exclude, maxRows = DEFAULT_MAX_ROWS } = this.#options
    // What reads a JSON path keeps its latest cell, and a cache must hold none.
    const hasPath = [...keysIn(this.#options), value]
      .flat()
      .some((each) => typeof each === 'string' && each.includes('.'))
    this.#bindings = shared && !hasPath ? new BoundedCache(BINDINGS_A_PLAN) : undefined
    this.name = mode.name
    this.exclude = exclude?.length ? [...exclude] : undefined
    this.maxRows = maxRows
  }

  /** Whether the mode reads only columns that it names or numbers, so that a further one would change nothing. */
  get namesItsColumns(): boolean {
    const { value, pick, children } = this.#options
    const takesCells = this.#mode.options.includes('value') && !this.#mode.options.includes('pick')
    const calls =
      keysIn(this.#options).some((each) => typeof each === 'function') || (typeof value === 'function' && !pick)
    return !children && !calls && (pick !== undefined || value !== undefined || takesCells)
  }

  /** Whether an option names this column, or a path into it. */
  names(column: string): boolean {
    const referencesIn = ({ key, parent, value, pick, omit, children = {}, prefix = '' }: Options): string[] => [
      ...[key, parent, value, pick, omit]
        .flat()
        .flatMap((each) => (typeof each === 'string' ? `${prefix}${each}.` : [])),
      ...Object.values(children).flatMap(referencesIn),
    ]
    this.#references ??= referencesIn(this.#options)
    return this.#references.some((reference) => reference[column.length] === '.' && reference.startsWith(column))
  }

  /** For `exclude` and `needsOf`, which have to know which columns are read. */
  get choices(): { mode: Mode; options: Options; keyed: boolean } {
    return { mode: this.#mode, options: this.#options, keyed: this.#mode.options.includes('key') }
  }

  get runsUserCode(): boolean {
    const has = (level: Options): boolean =>
      [level.into, level.value, ...keysIn(level)].some((option) => typeof option === 'function') ||
      Object.values(level.children ?? {}).some(has)
    return MODES.get(this.#mode.name) !== this.#mode || has(this.#options)
  }

  require(method: Method): void {
    const { name, refuses } = this.#mode
    if (!refuses?.methods.includes(method)) return
    throw new FetchModeError('UNSUPPORTED', `The mode "${name}" has no ${method}(). ${refuses.remedy}`)
  }

  /** Whether several rows make one item, which `whole` keeps together. */
  get gathers(): boolean {
    return this.#mode.gathers === true
  }

  /** Whether a chunk or a page that is cut by rows may end inside a parent. */
  get hasParents(): boolean {
    return this.#options.children !== undefined
  }

  requireWhole(): void {
    if (this.gathers) return
    throw invalidOption(`"whole" is for the modes "nest", "group" and "groupColumn", and not for "${this.#mode.name}".`)
  }

  /** The sink of a buffered result. */
  collector(purpose: Purpose): MakeSink {
    return this.sink(collect, purpose)
  }

  /** A sink that binds the mode to a result's columns and feeds the reducer that `start` makes. */
  sink(start: (shaper: Shaper) => Reducer<unknown>, purpose: Purpose): MakeSink {
    return (description) => {
      const { shaper, wanted } = this.#bind(description, purpose)
      const reducer = start(shaper)
      const guard = shaper.distinct && purpose.details?.roundingGuard(shaper.distinct, description, purpose.checkOrder)
      const guarded = guard ? (cells: Cells): void => reducer.row(guard(cells)) : reducer.row
      const watch = this.#options.as && shaper.distinct && dayKeyWatch(shaper.distinct, description)
      const row = !watch
        ? guarded
        : (cells: Cells): void => {
            watch(cells)
            guarded(cells)
          }
      const { isFirstColumn, parentCells } = shaper
      return { wanted, row, end: reducer.end, isFirstColumn: start === collect && isFirstColumn, parentCells }
    }
  }

  #bind(description: Description, purpose: Purpose): Binding {
    const { names, objects, arraysBy } = description
    const irregular = objects && (objects.doubt || objects.lost?.size || objects.sparse || objects.extra === 'hidden')
    if (!this.#bindings || purpose.exports || arraysBy || irregular) return this.#newBinding(description, purpose)
    const hasObjects = objects?.extra === 'object'
    const latest = this.#latest
    if (latest && latest.hasObjects === hasObjects && sameItems(names, latest.names)) return latest.binding
    let key = hasObjects ? 'objects' : ''
    for (const name of names) key += `${name.length}:${name}`
    let binding = this.#bindings.get(key)
    if (!binding) {
      binding = this.#newBinding({ names, objects: hasObjects ? { extra: 'object' } : undefined }, purpose)
      if (key.length <= LONGEST_KEY) this.#bindings.set(key, binding)
    }
    this.#latest = { names, hasObjects, binding }
    return binding
  }

  #newBinding(description: Description, purpose: Purpose): Binding {
    const columns = new Columns(description, this.#options.omit, purpose)
    return { shaper: this.#mode.bind(columns, this.#options), wanted: columns.wanted }
  }
}

interface Binding {
  readonly shaper: Shaper
  readonly wanted: readonly boolean[]
}

const LONGEST_KEY = 4000

/** Nothing for options that hold more than text, numbers and lists of those. */
function planKey(mode: string, options: unknown): string | undefined {
  if (options === undefined) return MODES.has(mode) ? mode : undefined
  if (!isPlainObject(options)) return undefined
  const isPlain = (value: unknown): boolean =>
    typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
  for (const name in options) {
    const value = options[name]
    if (value !== undefined && !(isList(value) ? value.every(isPlain) : isPlain(value))) return undefined
  }
  const key = JSON.stringify([mode, options])
  return key.length <= LONGEST_KEY ? key : undefined
}

function checked(mode: Mode, options: Options, shared: boolean): Options {
  checkModeOptions(`"${mode.name}"`, options, [...mode.options, 'maxRows'])
  checkCombination(options)
  return shared ? JSON.parse(JSON.stringify(options)) : { ...options }
}

function findMode(mode: unknown): Mode {
  const builtIn = typeof mode === 'string' ? MODES.get(mode) : undefined
  if (builtIn) return builtIn
  if (isCustomMode(mode)) return fromCustom(mode)
  const names = [...MODES.keys()]
  throw new FetchModeError(
    'UNKNOWN_MODE',
    `Expected one of the modes ${quoted(names)}, or one from defineMode, but got ${described(mode)}.` +
      (typeof mode === 'string' ? suggestion(mode, names) : ''),
  )
}

export function tooManyRows(maxRows: number): FetchModeError {
  return new FetchModeError(
    'TOO_MANY_ROWS',
    `The result has more than ${maxRows} rows. Narrow the query, raise "maxRows", or use stream(), chunks() or export() if the mode has them.`,
  )
}
