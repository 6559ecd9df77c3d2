import { FetchModeError, settled } from '../base/errors.ts'
import { isList, isObject, type RowObject } from '../base/guards.ts'
import { quoted } from '../base/wording.ts'
import { PassedOn } from '../shaping/exact/passed-on.ts'
import { sameKey } from '../shaping/keys/identity.ts'
import { keyText } from '../shaping/keys/key-text.ts'
import type { Description } from '../shaping/read/description.ts'
import type { Field, Layout, TypeOf } from '../shaping/read/readers.ts'
import type { ColumnType } from '../sql/column-types.ts'
import { isScalar, jsonReady } from './json-text.ts'

/** The columns of a table that follow the keys. */
export interface ValueColumns {
  readonly names: readonly string[]
  readonly types: readonly (ColumnType | undefined)[]
  cells(value: unknown, keys: readonly unknown[]): readonly unknown[]
}

function isKey(field: Field, keys: readonly Field[]): boolean {
  return keys.some((key) => key.position === field.position && key.name === field.name)
}

/** A part of a JSON cell may be of any type. */
export function typeOfField(field: Field, result: Description): ColumnType | undefined {
  const detail = field.detail(result)
  return detail?.type === 'json' && detail.within ? undefined : detail
}

/** The same columns as fields. Nothing where one only shares the name of a key, and has to be compared with it. */
export function fieldColumns(layout: Layout, fields: readonly Field[], keys: readonly Field[]): Field[] | undefined {
  const shares = (field: Field): boolean =>
    keys.some((key) => key.name === field.name && key.position !== field.position)
  return layout.form === 'row' && fields.some(shares) ? undefined : fields.filter((field) => !isKey(field, keys))
}

/** `sample` holds the first value, unless the export is empty. */
export function valueColumns(
  layout: Layout,
  keys: readonly Field[],
  sample: readonly unknown[],
  result: Description,
): ValueColumns {
  if (layout.form === 'custom' && sample.length > 0) return sampledColumns(sample[0], keys, layout.typeOf)
  if (layout.form === 'row' || layout.form === 'custom') return namedColumns(layout.names, keys, layout.typeOf)
  const kept = layout.fields.map((field) => !isKey(field, keys))
  const fields = layout.fields.filter((_, index) => kept[index])
  return {
    names: fields.map((field) => field.name),
    types: fields.map((field) => typeOfField(field, result)),
    cells: (value) => (layout.form === 'tuple' && isList(value) ? value : [value]).filter((_, index) => kept[index]),
  }
}

/** A property named like a key is written once, and so it has to hold the same value. */
export function namedColumns(properties: readonly string[], keys: readonly Field[], typeOf: TypeOf): ValueColumns {
  const names = properties.filter((name) => keys.every((key) => key.name !== name))
  const shared = keys.map(({ name }, level) => ({ name, level })).filter(({ name }) => properties.includes(name))
  return {
    names,
    types: names.map(typeOf),
    cells(value, keyValues) {
      if (!isObject(value)) return []
      for (const { name, level } of shared) {
        const [cell, key] = [value[name], keyValues[level]]
        if (!sameKey(cell, key) && !sameKey(jsonReady(cell), jsonReady(key))) {
          throw new FetchModeError(
            'AMBIGUOUS_COLUMN',
            `The key and a column with other values are both named ${quoted([name])}, and a table has each name once. Rename one.`,
          )
        }
      }
      return names.map((name) => value[name])
    },
  }
}

/** The first value sets the header. A later one that does not fit is refused, so that no cell is dropped. */
function sampledColumns(sample: unknown, keys: readonly Field[], typeOf: TypeOf): ValueColumns {
  const first = propertiesOf(sample)
  if (!first) return { names: ['value'], types: [undefined], cells: (value) => [value] }
  const header = Object.keys(first)
  const known = new Set(header)
  const columns = namedColumns(header, keys, typeOf)
  return {
    ...columns,
    cells(value, keyValues) {
      const properties = propertiesOf(value ?? {})
      if (properties && Object.keys(properties).every((name) => known.has(name)))
        return columns.cells(properties, keyValues)
      throw new FetchModeError(
        'UNSUPPORTED',
        `A value does not fit the header ${quoted(header)}, which the first value set. Give all values the same properties.`,
      )
    },
  }
}

/** The properties that JSON would have of a value, while each that is one cell keeps its type. */
function propertiesOf(value: unknown, above?: PassedOn): RowObject | undefined {
  if (!isObject(value) || isScalar(value)) return undefined
  const passed = PassedOn.of(settled(value)) ?? above
  const json: unknown = typeof value.toJSON === 'function' ? value.toJSON() : value
  if (json !== value) return propertiesOf(json ?? {}, passed)
  const own: RowObject =
    value instanceof Map
      ? Object.fromEntries([...value].map(([key, item]) => [keyText(key), item]))
      : { ...(value instanceof Set ? Object([...value]) : value) }
  if (!passed) return own
  for (const name of Object.keys(own)) {
    const cell = own[name]
    if (!isObject(cell)) own[name] = passed.recall(name, cell)
    else passed.lend(cell)
  }
  return own
}
