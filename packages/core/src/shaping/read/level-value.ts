import { settled } from '../../base/errors.ts'
import { isList, isObject, type RowObject, toList } from '../../base/guards.ts'
import { PassedOn } from '../exact/passed-on.ts'
import type { Options, Reference } from '../options.ts'
import { type Columns, missingColumn } from './columns.ts'
import { recalled } from './exported.ts'
import { cellAt, type Field, fieldOf, type Layout, type Read } from './field.ts'
import type { Slot } from './row-builder.ts'
import { chosenValue, objectValue, typesOf } from './values.ts'

/** What one level of `nest` becomes. It is begun from its first row, and completed once its children are. */
export interface LevelValue {
  readonly layout: Layout
  readonly build: Read
  /** Takes what `build` has made, and the finished children of each kind. The outer array is reused. */
  readonly complete: ((draft: unknown, children: readonly (readonly unknown[])[]) => unknown) | undefined
  /** The cells that go into it. */
  readonly sources: readonly Field[]
}

export function levelValue(columns: Columns, slots: readonly Slot[], options: Options): LevelValue {
  const { value, into } = options
  const kinds = Object.entries(options.children ?? {}).map(([name, { one }]) => ({ name, one }))
  const cells = (): Field[] => slots.map(([, position]) => cellAt(columns, position))
  if (kinds.length === 0) {
    const chosen = chosenValue(columns, options, slots)
    const layout = chosen ?? objectValue(columns, slots, options)
    const sources = (chosen?.form !== 'custom' && chosen?.fields) || cells()
    return { layout, build: layout.read, complete: undefined, sources }
  }

  // The children come last, so that a setter gets them whole.
  const withChildren = (draft: unknown, children: readonly (readonly unknown[])[]): RowObject => {
    const object: RowObject = Object(draft)
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index]
      if (kind) object[kind.name] = kind.one ? (children[index]?.[0] ?? null) : children[index]
    }
    return object
  }
  if (value === undefined || typeof value === 'function') {
    const names = [...slots.map(([name]) => name), ...kinds.map(({ name }) => name)]
    const typeOf = typesOf(columns, slots)
    return {
      layout: value ? { form: 'custom', names: [], typeOf } : { form: into ? 'custom' : 'row', names, typeOf },
      build: objectValue(columns, slots, options).read,
      complete: value ? (draft, children) => value(withChildren(draft, children)) : withChildren,
      sources: cells(),
    }
  }

  const references = toList(value)
  const childNames = kinds.map(({ name }) => name)
  const fields = references.map((each) => columnOrChild(columns, childNames, each))
  return {
    layout: { form: isList(value) ? 'tuple' : 'cell', fields },
    build: (row) => fields.map(({ read }) => read(row)),
    complete(draft, children) {
      const named = withChildren({}, children)
      const all = toList(draft).map((cell, at) => (fields[at]?.position === -1 ? named[String(references[at])] : cell))
      return isList(value) ? all : all[0]
    },
    sources: cells(),
  }
}

function columnOrChild(columns: Columns, children: readonly string[], name: Reference): Field {
  if (typeof name === 'number' || !children.includes(name))
    return fieldOf(columns, name, (missing) => missingColumn(missing, [...columns.listed, ...children]))
  return { name, position: -1, whole: false, read: () => null, detail: () => undefined }
}

/** A value of the driver's own cells, with the record of what they are in the database. */
interface Noted {
  readonly made: unknown
  readonly passed: PassedOn
}

/**
 * For an export, at and below a level whose function gets its children. That function must get the driver's own values,
 * so `plain` is made of those, and the exact cells travel beside it up to the `outermost` such level.
 */
export function noting(plain: LevelValue, exact: readonly Field[], outermost: boolean): LevelValue {
  const pairs = plain.sources.map(({ name, read }, at) => ({ name, read, readExact: exact[at]?.read ?? read }))
  const lent = (made: unknown, passed: PassedOn): Noted => {
    if (isObject(made)) passed.lend(settled(made))
    return { made, passed }
  }
  return {
    layout: plain.layout,
    sources: exact,
    build(cells) {
      const passed = new PassedOn()
      for (const { name, read, readExact } of pairs) PassedOn.note(passed, name, read(cells), readExact(cells))
      return lent(plain.build(cells), passed)
    },
    complete:
      plain.complete &&
      ((draft, children) => {
        const { made, passed }: Noted = Object(draft)
        const unwrapped = (child: unknown): unknown => {
          const noted: Noted = Object(child)
          passed.include(noted.passed)
          return noted.made
        }
        const done = plain.complete?.(
          made,
          children.map((list) => list.map(unwrapped)),
        )
        const isKnown = isObject(done) && !(done instanceof Date) && PassedOn.of(done)
        return !outermost ? lent(done, passed) : isKnown ? done : recalled(settled(done), passed)
      }),
  }
}
