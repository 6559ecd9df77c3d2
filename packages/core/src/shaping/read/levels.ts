import { FetchModeError } from '../../base/errors.ts'
import { toList } from '../../base/guards.ts'
import { quoted } from '../../base/wording.ts'
import { invalidOption, type Options } from '../options.ts'
import type { Columns } from './columns.ts'
import type { Detail } from './description.ts'
import { cellAt, type Field, fieldOf, type Read } from './field.ts'
import { laterWins, type Slot, slotsOf } from './row-builder.ts'
import { firstCell, keptSlots, objectValue } from './values.ts'

/** How `nest` reads the parent, or one kind of child, from a joined row. */
export interface Level {
  /** Rows are one object if they agree in all of these. */
  readonly identity: readonly [Field, ...Field[]]
  readonly details: readonly (Detail | undefined)[]
  /** How many of those are keys, and may be shown in an error. */
  readonly keyCount: number
  /** Makes the object, without its children. */
  readonly build: Read
  readonly names: readonly string[]
  readonly children: readonly Child[]
}

export interface Child extends Level {
  readonly name: string
  /** The cells that are all null where a left join found no child. */
  readonly evidence: readonly number[]
}

function prefixesOf({ children = {} }: Options): string[] {
  return Object.values(children).flatMap((child) => [child.prefix, ...prefixesOf(child)])
}

/** Hands each column to the level with the longest prefix that it starts with. */
export function readLevels(columns: Columns, options: Options): Level {
  const prefixes = prefixesOf(options).sort((a, b) => b.length - a.length)
  const omitted = new Set(options.omit?.map((name) => columns.named(name)))

  const slotsUnder = (prefix: string): Slot[] =>
    slotsOf(columns.names)
      .filter(([name]) => (prefixes.find((candidate) => name.startsWith(candidate)) ?? '') === prefix)
      .map(([name, position]) => [name.slice(prefix.length), position])

  const level = (prefix: string, settings: Options): Omit<Child, 'name'> => {
    const own = columns.part(slotsUnder(prefix), settings.omit)
    if (own.names.length === 0 && !columns.unknown) throw noColumns(prefix, columns)
    const slots = laterWins(keptSlots(own, settings).filter(([, position]) => !omitted.has(own.cellOf(position))))
    own.requireDense(slots.length)
    const names = slots.map(([name]) => name)
    if (prefix && names.includes('')) throw emptyName(prefix)
    const children = Object.entries(settings.children ?? {}).map(([name, child]) => {
      if (names.includes(name)) {
        throw invalidOption(`The child ${quoted([name])} has the name of a column of its parent. Rename or omit one.`)
      }
      return { name, ...level(child.prefix, child) }
    })
    const kept = slots.map(([, position]) => cellAt(own, position))
    const [named, ...more] = toList(settings.key ?? []).map((reference) => fieldOf(own, reference))
    const first = named ?? firstCell(own)
    const identity: Level['identity'] = [
      first,
      ...(named ? more : kept.filter((cell) => cell.position !== first.position)),
    ]
    const evidence = new Set([...identity, ...kept].map((field) => field.position))
    return {
      identity,
      details: identity.map((field) => field.detail(columns.description)),
      keyCount: more.length + 1,
      build: objectValue(own, slots, settings).read,
      names: [...names, ...children.map((child) => child.name)],
      children,
      evidence: [...evidence, ...children.flatMap((child) => child.evidence)],
    }
  }
  return level('', { ...options, omit: [] })
}

function noColumns(prefix: string, columns: Columns): FetchModeError {
  const problem = prefix ? `No column starts with the prefix ${quoted([prefix])}` : 'Every column belongs to a child'
  return new FetchModeError('UNKNOWN_COLUMN', `${problem}. The result's columns are ${quoted(columns.listed)}.`)
}

function emptyName(prefix: string): FetchModeError {
  return invalidOption(
    `The prefix ${quoted([prefix])} is the whole name of a column, which would be left with an empty name. ` +
      'Give that column a longer alias, or omit it.',
  )
}
