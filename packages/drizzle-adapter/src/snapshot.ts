import { DeepCopier } from '@fetchmode/drivers'
import { Column, SQL } from 'drizzle-orm'
import { TypedQueryBuilder } from 'drizzle-orm/query-builders/query-builder'
import { type Builder, copyWith } from './internals.ts'

const BUILDER_PARTS = ['config', 'joinsNotNullableMap']

/** Tables, columns and subqueries never change. A column's value is left too: its encoder may go by its identity. */
function partsOf(instance: object): readonly string[] | undefined {
  if (instance instanceof SQL) return ['queryChunks']
  if (instance instanceof SQL.Aliased) return ['sql']
  return instance instanceof TypedQueryBuilder ? BUILDER_PARTS : undefined
}

const isColumn = (field: unknown): boolean => field instanceof Column

/** A copy of a builder that later changes do not reach, also those to a nested builder or to an array of values. */
export function snapshotOf(builder: Builder): Builder {
  const { config, joinsNotNullableMap } = builder
  const copier = new DeepCopier(partsOf)
  const own = { ...config }
  if (own.fieldsFlat) own.fieldsFlat = own.setFieldsFlat = own.mapper = own.shape = undefined
  // Most fields are columns, and copying the whole config would cost a short query a fifth of its time.
  if (own.fields)
    own.fields = Object.values(own.fields).every(isColumn) ? { ...own.fields } : copier.copy({ ...own.fields })
  own.where &&= copier.copy(own.where)
  own.having &&= copier.copy(own.having)
  own.groupBy &&= copier.copy(own.groupBy)
  own.orderBy &&= copier.copy(own.orderBy)
  own.joins &&= copier.copy(own.joins)
  if (own.setOperators?.length) own.setOperators = copier.copy(own.setOperators)
  else own.setOperators &&= []
  return copyWith(builder, { config: own, joinsNotNullableMap: joinsNotNullableMap && { ...joinsNotNullableMap } })
}
