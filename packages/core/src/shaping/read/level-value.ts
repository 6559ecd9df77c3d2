import { isList, type RowObject, toList } from '../../base/guards.ts'
import type { Options, Reference } from '../options.ts'
import { type Columns, missingColumn } from './columns.ts'
import { cellAt, fieldOf } from './field.ts'
import type { Field, LevelValue } from './readers.ts'
import type { Slot } from './row-builder.ts'
import { chosenValue, objectValue, typesOf } from './values.ts'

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
