import { FetchModeError } from '../errors.ts'
import { toList } from '../guards.ts'
import { identityOfAll } from '../keys/identity.ts'
import type { Cells } from '../mode.ts'
import { invalidOption, type Options, type Reference } from '../options.ts'
import { quoted } from '../wording.ts'
import { Columns } from './columns.ts'
import { fieldOf, type Read } from './field.ts'
import { type BuildRow, type Slot, slotsOf } from './row-builder.ts'
import { buildRows, distinctNames, hydrated, keptSlots } from './values.ts'

/** How `nest` reads the parent, or one kind of child, from a joined row. */
export interface Level {
  readonly keys: readonly Read[]
  /** One value that stands for all the keys. */
  readonly identify: Read
  /** Makes the object, without its children. */
  readonly build: BuildRow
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
  const repeated = prefixes.find((prefix, index) => prefixes.indexOf(prefix) !== index)
  if (repeated !== undefined)
    throw invalidOption(`Two children share the prefix ${quoted([repeated])}. Give each its own.`)
  const omitted = new Set(options.omit?.map((name) => columns.named(name)))

  const slotsUnder = (prefix: string): Slot[] =>
    slotsOf(columns.names)
      .filter(([name]) => (prefixes.find((candidate) => name.startsWith(candidate)) ?? '') === prefix)
      .map(([name, position]) => [name.slice(prefix.length), position])

  const level = (prefix: string, settings: Options): Omit<Child, 'name'> => {
    const own = slotsUnder(prefix)
    if (own.length === 0 && !columns.unknown) throw noColumns(prefix, columns)
    const { keys, keyPositions, kept } = resolve(columns, own, settings, options.omit)
    const slots = kept.filter(([, position]) => !omitted.has(position))
    const children = Object.entries(settings.children ?? {}).map(([name, child]) => {
      if (slots.some((slot) => slot[0] === name)) {
        throw invalidOption(`The child ${quoted([name])} has the name of a column of its parent. Rename or omit one.`)
      }
      return { name, ...level(child.prefix, child) }
    })
    const [only, second] = keys
    return {
      keys,
      identify: only && !second ? only : (cells) => identityOfAll(keys.map((read) => read(cells))),
      build: hydrated(buildRows(columns, slots), settings.into),
      names: [...distinctNames(slots), ...children.map((child) => child.name)],
      children,
      evidence: [...keyPositions, ...slots.map((slot) => slot[1]), ...children.flatMap((child) => child.evidence)],
    }
  }
  return level('', { ...options, omit: [] })
}

/** Reads a level's `key`, `pick` and `omit` against its own columns, which have lost their prefix. */
function resolve(
  columns: Columns,
  own: readonly Slot[],
  settings: Options,
  unlisted: readonly string[] = [],
): { keys: Read[]; keyPositions: number[]; kept: Slot[] } {
  const local = new Columns({ names: own.map(([name]) => name) }, [...unlisted, ...(settings.omit ?? [])])
  const inResult = (position: number): number => own[position]?.[1] ?? 0
  const keyPositions: number[] = []
  const keys = toList<Reference>(settings.key ?? 0).map((reference): Read => {
    if (typeof reference === 'number') columns.requireOrder()
    const field = fieldOf(local, reference)
    const position = columns.want(inResult(field.position))
    keyPositions.push(position)
    if (field.whole) return (cells) => cells[position]
    return (cells: Cells) => field.read(own.map((slot) => cells[slot[1]]))
  })
  return { keys, keyPositions, kept: keptSlots(local, settings).map(([name, at]) => [name, inResult(at)]) }
}

function noColumns(prefix: string, columns: Columns): FetchModeError {
  const problem = prefix ? `No column starts with the prefix ${quoted([prefix])}` : 'Every column belongs to a child'
  return new FetchModeError('UNKNOWN_COLUMN', `${problem}. The result's columns are ${quoted(columns.listed)}.`)
}
