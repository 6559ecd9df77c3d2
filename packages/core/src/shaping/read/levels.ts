import { FetchModeError } from '../../base/errors.ts'
import { toList } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import { invalidOption, type Options } from '../options.ts'
import type { Columns } from './columns.ts'
import { requireDense } from './density.ts'
import type { Detail } from './description.ts'
import { namedKeys } from './keyed.ts'
import type { LevelColumns } from './level-columns.ts'
import { levelValue } from './level-value.ts'
import type { DetailReader } from './purpose.ts'
import type { Field, LevelValue } from './readers.ts'
import { laterWins, type Slot } from './row-builder.ts'
import { firstCell, keptSlots, propertySlots } from './values.ts'

/** How `nest` reads the parent, or one kind of child, from a joined row. */
export interface Level extends Omit<LevelValue, 'sources'> {
  /** Rows are one object if they agree in all of these. */
  readonly identity: readonly [Field, ...Field[]]
  readonly details: readonly (Detail | undefined)[]
  readonly unrounder: DetailReader['unrounder'] | undefined
  /** In an export, a field may give something more exact than its cell. */
  readonly exports: boolean
  /** How many of those are keys, and may be shown in an error. */
  readonly keyCount: number
  readonly children: readonly Child[]
}

export interface Child extends Level {
  readonly name: string
  /** Whether a parent has at most one. */
  readonly one: boolean
  /** The cells that are all null where a left join found no child. */
  readonly evidence: readonly number[]
  /** By position, the details of those that a host has put together from several. They are null if all parts are. */
  readonly composed: readonly (Detail | undefined)[] | undefined
}

export function readLevels({ columns, slotsOf }: LevelColumns, options: Options): Level {
  // The parent's `omit` may name any column of the result. Among tables that share a name, it means the parent's.
  const parent = columns.part(slotsOf(options))
  const omitted = new Set(
    options.omit?.map((name) => (parent.find(name) >= 0 ? parent.cellOf(parent.find(name)) : columns.named(name))),
  )

  const { details, exports } = columns.purpose
  const { hasParts, detail, names: all } = columns.description
  const composed = hasParts ? all.map((_, position) => detail?.(position)) : undefined

  /** `isPassed` says that an export hands the level to the function of one above. */
  const level = (settings: Options, isPassed: boolean): Omit<Child, 'name' | 'one'> => {
    const own = columns.part(slotsOf(settings), settings.omit)
    if (own.names.length === 0 && !columns.unknown) throw noColumns(settings === options ? {} : settings, columns)
    const trimmed = keptSlots(own, settings === options ? { pick: settings.pick } : settings)
    const left = trimmed.filter(([, position]) => !omitted.has(own.cellOf(position)))
    const chosen = settings.value !== undefined
    const makesRows = !chosen || typeof settings.value === 'function'
    if (makesRows) refuseSharedName(settings, left)
    const slots = makesRows ? propertySlots(own, left) : laterWins(left)
    requireDense(own.description, slots.length)
    const kinds = Object.entries(settings.children ?? {})
    const passes = isPassed || Boolean(exports && kinds.length > 0 && typeof settings.value === 'function')
    const names = slots.map(([name]) => name)
    if (settings.prefix && !chosen && names.includes('')) throw emptyName(settings.prefix)
    const children = kinds.map(([name, child]) => {
      if (names.includes(name)) {
        throw invalidOption(`The child ${quoted([name])} has the name of a column of its parent. Rename or omit one.`)
      }
      return { name, one: child.one === true, ...level(child, passes) }
    })
    const exact = levelValue(own, slots, settings)
    const plain = passes && levelValue(columns.part(slotsOf(settings), settings.omit, { details }), slots, settings)
    const { sources: kept, ...value } = (plain && exports?.noting(plain, exact.sources, !isPassed)) || exact
    const keys = namedKeys(own, settings.key)
    const first = keys?.[0] ?? firstCell(own)
    const identity = keys ?? ([first, ...kept.filter((cell) => cell.position !== first.position)] as const)
    // The first column shows a child whose value is null.
    const shown = chosen && keys?.every(({ position }) => position < 0) ? [firstCell(own)] : []
    const evidence = new Set([...identity, ...shown, ...kept].map((field) => field.position))
    return {
      identity,
      details: identity.map((field) => field.detail(columns.description)),
      exports: exports !== undefined,
      unrounder: details?.unrounder,
      keyCount: keys?.length ?? 1,
      ...value,
      children,
      composed,
      evidence: [...evidence, ...children.flatMap((child) => child.evidence)].filter((position) => position >= 0),
    }
  }
  return level(options, false)
}

/** The `id` of a junction table must not take the place of a role's. */
function refuseSharedName({ table = [] }: Options, slots: readonly Slot[]): void {
  if (toList(table).length < 2) return
  const positions = new Map(slots)
  const shared = slots.find(([name, position]) => positions.get(name) !== position)
  if (!shared) return
  throw new FetchModeError(
    'AMBIGUOUS_COLUMN',
    `The tables ${quoted(toList(table))} make one object, but give it the column ${quoted([shared[0]])} twice. ` +
      'Select it once, or give one an alias.',
  )
}

function noColumns({ prefix, table }: Options, columns: Columns): FetchModeError {
  let problem = 'Every column belongs to a child'
  if (prefix) problem = `No column starts with the prefix ${quoted([prefix])}`
  if (table) problem = `No column is selected from the table ${quoted(toList(table))}`
  return new FetchModeError('UNKNOWN_COLUMN', `${problem}. The result's columns are ${quoted(columns.listed)}.`)
}

function emptyName(prefix: string): FetchModeError {
  return invalidOption(
    `The prefix ${quoted([prefix])} is the whole name of a column, which would be left with an empty name. ` +
      'Give that column a longer alias, or omit it.',
  )
}
