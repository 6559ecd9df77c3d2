import { isList, isObject, isPlainObject } from '@fetchmode/core/host'
import type { BuilderState } from './internals.ts'

/** The names in a builder's select list as the user wrote them, as far as they can be told. */
export function selectedNames({ _statements = [] }: BuilderState): string[] {
  return _statements.flatMap(({ grouping, value, type }) =>
    grouping === 'columns' && !type && isList(value) ? value.flatMap(namesOf) : [],
  )
}

function namesOf(item: unknown): string[] {
  if (typeof item === 'string') return [lastName(item)]
  if (isPlainObject(item)) return Object.keys(item)
  if (!isObject(item)) return []
  if (typeof item.ref === 'string') return namesOf(item._alias || item.ref)
  if (typeof item.sql !== 'string') return []
  const name = lastName(item.sql)
  return name === '??' && isList(item.bindings) ? namesOf(item.bindings.at(-1)) : [name.replace(/["`]/g, '')]
}

function lastName(item: string): string {
  const [source = '', ...aliases] = item.split(/\sas\s/i)
  return (aliases.at(-1) ?? source.slice(source.lastIndexOf('.') + 1)).trim()
}
