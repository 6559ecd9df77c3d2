import { FetchModeError } from '../base/errors.ts'
import { isList, isObject } from '../base/guards.ts'
import { quoted } from '../base/wording.ts'
import { Verbatim } from '../shaping/keys/exact.ts'
import { sameKey } from '../shaping/keys/identity.ts'
import type { Field, Layout } from '../shaping/read/field.ts'
import { jsonReady } from './json-text.ts'

/** The CSV columns that follow the keys. */
export interface ValueColumns {
  readonly names: readonly string[]
  cells(value: unknown, keys: readonly unknown[]): readonly unknown[]
}

function isKey(field: Field, keys: readonly Field[]): boolean {
  return keys.some((key) => key.position === field.position && key.name === field.name)
}

/** The same columns as fields. Nothing where one only shares the name of a key, and has to be compared with it. */
export function fieldColumns(layout: Layout, fields: readonly Field[], keys: readonly Field[]): Field[] | undefined {
  const shares = (field: Field): boolean =>
    keys.some((key) => key.name === field.name && key.position !== field.position)
  return layout.form === 'row' && fields.some(shares) ? undefined : fields.filter((field) => !isKey(field, keys))
}

/** `sample` holds the first value, unless the export is empty. */
export function valueColumns(layout: Layout, keys: readonly Field[], sample: readonly unknown[]): ValueColumns {
  if (layout.form === 'row') return propertyColumns(layout.names, keys)
  if (layout.form === 'custom')
    return sample.length > 0 ? sampledColumns(sample[0], keys) : propertyColumns(layout.names, keys)
  const kept = layout.fields.map((field) => !isKey(field, keys))
  return {
    names: layout.fields.filter((_, index) => kept[index]).map((field) => field.name),
    cells: (value) => (layout.form === 'tuple' && isList(value) ? value : [value]).filter((_, index) => kept[index]),
  }
}

/** A property named like a key is written once, and so it has to hold the same value. */
function propertyColumns(properties: readonly string[], keys: readonly Field[]): ValueColumns {
  const names = properties.filter((name) => keys.every((key) => key.name !== name))
  const shared = keys.map(({ name }, level) => ({ name, level })).filter(({ name }) => properties.includes(name))
  return {
    names,
    cells(value, keyValues) {
      if (!isObject(value)) return []
      for (const { name, level } of shared) {
        if (!sameKey(value[name], keyValues[level]) && !sameKey(value[name], jsonReady(keyValues[level]))) {
          throw new FetchModeError(
            'AMBIGUOUS_COLUMN',
            `The key and a column with other values are both named ${quoted([name])}, and CSV has each name once. Rename one.`,
          )
        }
      }
      return names.map((name) => value[name])
    },
  }
}

/** The first value sets the header. A later one that does not fit is refused, so that no cell is dropped. */
function sampledColumns(sample: unknown, keys: readonly Field[]): ValueColumns {
  const propertiesOf = (value: unknown): string[] | undefined =>
    isObject(value) && !(value instanceof Date || value instanceof Verbatim) ? Object.keys(value) : undefined
  const header = propertiesOf(jsonReady(sample))
  if (!header) return { names: ['value'], cells: (value) => [value] }
  const columns = propertyColumns(header, keys)
  return {
    names: columns.names,
    cells(value, keyValues) {
      const ready = jsonReady(value) ?? {}
      if (propertiesOf(ready)?.every((name) => header.includes(name))) return columns.cells(ready, keyValues)
      throw new FetchModeError(
        'UNSUPPORTED',
        `A value does not fit the CSV header ${quoted(header)}, which the first value set. Give all values the same properties.`,
      )
    },
  }
}
