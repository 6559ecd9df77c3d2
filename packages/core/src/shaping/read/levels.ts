import { FetchModeError } from '../../base/errors.ts'
import { quoted } from '../../base/wording.ts'
import { invalidOption, type Options } from '../options.ts'
import type { Columns } from './columns.ts'
import { requireDense } from './density.ts'
import type { Detail } from './description.ts'
import { cellAt, type Field, type Read, type TypeOf } from './field.ts'
import { namedKeys } from './keyed.ts'
import type { LevelColumns } from './level-columns.ts'
import { laterWins } from './row-builder.ts'
import { chosenValue, firstCell, keptSlots, objectValue, typesOf } from './values.ts'

/** How `nest` reads the parent, or one kind of child, from a joined row. */
export interface Level {
  /** Rows are one object if they agree in all of these. */
  readonly identity: readonly [Field, ...Field[]]
  readonly details: readonly (Detail | undefined)[]
  /** In an export, a field may give something more exact than its cell. */
  readonly exports: boolean
  /** How many of those are keys, and may be shown in an error. */
  readonly keyCount: number
  /** Makes the object, without its children. */
  readonly build: Read
  readonly names: readonly string[]
  readonly typeOf: TypeOf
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

  const { hasParts, detail, names: all } = columns.description
  const composed = hasParts ? all.map((_, position) => detail?.(position)) : undefined

  const level = (settings: Options): Omit<Child, 'name' | 'one'> => {
    const own = columns.part(slotsOf(settings), settings.omit)
    if (own.names.length === 0 && !columns.unknown) throw noColumns(settings === options ? {} : settings, columns)
    const trimmed = keptSlots(own, settings === options ? { pick: settings.pick } : settings)
    const slots = laterWins(trimmed.filter(([, position]) => !omitted.has(own.cellOf(position))))
    requireDense(own.description, slots.length)
    const chosen = chosenValue(own, settings, slots)
    const names = slots.map(([name]) => name)
    if (settings.prefix && !chosen && names.includes('')) throw emptyName(settings.prefix)
    const children = Object.entries(settings.children ?? {}).map(([name, child]) => {
      if (names.includes(name)) {
        throw invalidOption(`The child ${quoted([name])} has the name of a column of its parent. Rename or omit one.`)
      }
      return { name, one: child.one === true, ...level(child) }
    })
    const kept = (chosen?.form !== 'custom' && chosen?.fields) || slots.map(([, position]) => cellAt(own, position))
    const keys = namedKeys(own, settings)
    const first = keys?.[0] ?? firstCell(own)
    const identity = keys ?? ([first, ...kept.filter((cell) => cell.position !== first.position)] as const)
    // The first column shows a child whose value is null.
    const shown = chosen && keys?.every(({ position }) => position < 0) ? [firstCell(own)] : []
    const evidence = new Set([...identity, ...shown, ...kept].map((field) => field.position))
    return {
      identity,
      details: identity.map((field) => field.detail(columns.description)),
      exports: columns.purpose.exports === true,
      keyCount: keys?.length ?? 1,
      build: (chosen ?? objectValue(own, slots, settings)).read,
      names: [...names, ...children.map((child) => child.name)],
      typeOf: typesOf(own, slots),
      children,
      composed,
      evidence: [...evidence, ...children.flatMap((child) => child.evidence)].filter((position) => position >= 0),
    }
  }
  return level(options)
}

function noColumns({ prefix, table }: Options, columns: Columns): FetchModeError {
  let problem = 'Every column belongs to a child'
  if (prefix) problem = `No column starts with the prefix ${quoted([prefix])}`
  if (table) problem = `No column is selected from the table ${quoted([table])}`
  return new FetchModeError('UNKNOWN_COLUMN', `${problem}. The result's columns are ${quoted(columns.listed)}.`)
}

function emptyName(prefix: string): FetchModeError {
  return invalidOption(
    `The prefix ${quoted([prefix])} is the whole name of a column, which would be left with an empty name. ` +
      'Give that column a longer alias, or omit it.',
  )
}
