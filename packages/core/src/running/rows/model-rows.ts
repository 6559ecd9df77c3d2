import { hide, isList, isObject, isPlainObject, type RowObject } from '../../base/guards.ts'
import { described } from '../../base/wording.ts'
import { invalidOption } from '../../shaping/options.ts'

/** Models that keep their values under a property of their own, by two properties that each has. */
const OTHER_MODELS = [
  { marks: ['$__', '_doc'], remedy: 'Mongoose documents. Query with lean()' },
  { marks: ['$attributes', '$original'], remedy: 'Lucid models. Query with pojo()' },
  { marks: ['attributes', '_previousAttributes'], remedy: 'Bookshelf models. Pass their toJSON()' },
]

type SequelizeInstance = RowObject & { get(): RowObject }

const isSequelize = (value: unknown): value is SequelizeInstance =>
  isObject(value) && isObject(value.dataValues) && typeof value.get === 'function'

/** A row as an object with one property a column. A Sequelize instance gives its values, through its getters. */
export function checkedRow(row: unknown): RowObject {
  if (!isObject(row) || isList(row)) {
    throw invalidOption(`Each row must be an object with one property a column, but one is ${described(row)}.`)
  }
  if (row.constructor === Object) return row
  if (isSequelize(row)) return plainValues(row)
  const model = OTHER_MODELS.find(({ marks }) => marks.every((name) => Object.hasOwn(row, name)))
  if (model) throw invalidOption(`The properties of these rows are not their columns: they are ${model.remedy}.`)
  return row
}

/** Sequelize makes plain objects of included models without asking their `toJSON`. */
function plainValues(instance: SequelizeInstance): RowObject {
  const included = (model: unknown): unknown => {
    if (!isSequelize(model)) return model
    const { shown, hidden } = modelRow(model, { names: () => false })
    for (const [name, value] of Object.entries(hidden ?? {})) hide(shown, name, value)
    return shown
  }
  const values = { ...instance.get() }
  for (const [name, value] of Object.entries(values))
    values[name] = isList(value) && value.some(isSequelize) ? value.map(included) : included(value)
  return values
}

/** What the mode does with a model's properties. */
export interface ModelUse {
  /** Whether an option names a property, which then is a column whatever the model says. */
  names(property: string): boolean
  /** `masked`, where the values go straight into an export. Only `from` passes it, so others do not load its code. */
  readonly mask?: typeof masked | undefined
}

/** Parts a row into its columns, and the properties that its `toJSON` leaves out. */
export function modelRow(row: unknown, use: ModelUse): { shown: RowObject; hidden?: RowObject | undefined } {
  const own = checkedRow(row)
  const json: unknown = isObject(row) && typeof row.toJSON === 'function' ? row.toJSON() : undefined
  if (!isObject(json) || isList(json) || json === row) return { shown: own }
  const shown: [string, unknown][] = []
  const hidden: [string, unknown][] = []
  for (const [name, value] of Object.entries(own)) {
    const written = Object.hasOwn(json, name) ? json[name] : undefined
    if (use.names(name)) shown.push([name, value])
    else if (written !== undefined || (value === undefined && name in json))
      shown.push([name, use.mask ? use.mask(value, written) : value])
    else if (name !== 'toJSON') hidden.push([name, value])
  }
  if (hidden.length === 0) return { shown: Object.fromEntries(shown) }
  // What seems left out may only have another name.
  for (const entry of Object.entries(json)) if (!Object.hasOwn(own, entry[0])) shown.push(entry)
  return { shown: Object.fromEntries(shown), hidden: Object.fromEntries(hidden) }
}

/** What `toJSON` has made of a value, but the value itself where that says the same and still has its type. */
export function masked(value: unknown, written: unknown): unknown {
  if (value === written || (value instanceof Uint8Array && written !== null)) return value
  if (isList(value) && isList(written))
    return value.length === written.length ? value.map((item, index) => masked(item, written[index])) : written
  if (isPlainObject(value) && isPlainObject(written)) {
    // An included model has its hidden properties too, but does not list them.
    const isHidden = (name: string): boolean => Object.getOwnPropertyDescriptor(value, name)?.enumerable === false
    const names = Object.keys(written).filter((name) => !isHidden(name))
    return Object.fromEntries(names.map((name) => [name, masked(value[name], written[name])]))
  }
  const text = value instanceof Date ? value.toJSON() : typeof value === 'bigint' ? String(value) : undefined
  return text !== undefined && text === String(written) ? value : written
}
