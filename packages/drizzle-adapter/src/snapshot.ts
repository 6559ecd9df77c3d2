import { DeepCopier } from '@fetchmode/drivers'
import { SQL } from 'drizzle-orm'
import { TypedQueryBuilder } from 'drizzle-orm/query-builders/query-builder'
import { type Builder, copyWith } from './internals.ts'

const BUILDER_PARTS = ['config', 'joinsNotNullableMap']

/** Tables, columns and subqueries never change. A column's value is left too: its encoder may go by its identity. */
function partsOf(instance: object): readonly string[] | undefined {
  if (instance instanceof SQL) return ['queryChunks']
  if (instance instanceof SQL.Aliased) return ['sql']
  return instance instanceof TypedQueryBuilder ? BUILDER_PARTS : undefined
}

/** A copy of a builder that later changes do not reach, also those to a nested builder or to an array of values. */
export function snapshotOf(builder: Builder): Builder {
  const { config, joinsNotNullableMap } = builder
  return copyWith(builder, new DeepCopier(partsOf).copy({ config, joinsNotNullableMap }))
}
