import { isList, isObject, type RowObject } from '../../base/guards.ts'
import { described } from '../../base/wording.ts'
import { invalidOption } from '../../shaping/options.ts'

/** Models that keep their values under a property of their own, by two properties that each has. */
const OTHER_MODELS = [
  { marks: ['$__', '_doc'], remedy: 'Mongoose documents. Query with lean()' },
  { marks: ['$attributes', '$original'], remedy: 'Lucid models. Query with pojo()' },
  { marks: ['attributes', '_previousAttributes'], remedy: 'Bookshelf models. Pass their toJSON()' },
]

/** A row as an object with one property a column. A Sequelize instance gives its values, through its getters. */
export function checkedRow(row: unknown): RowObject {
  if (!isObject(row) || isList(row)) {
    throw invalidOption(`Each row must be an object with one property a column, but one is ${described(row)}.`)
  }
  if (row.constructor === Object) return row
  if (isObject(row.dataValues) && typeof row.get === 'function') return row.get({ plain: true })
  const model = OTHER_MODELS.find(({ marks }) => marks.every((name) => Object.hasOwn(row, name)))
  if (model) throw invalidOption(`The properties of these rows are not their columns: they are ${model.remedy}.`)
  return row
}
