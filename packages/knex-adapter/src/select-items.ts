import { isList, isObject, isPlainObject } from '../../core/src/guards.ts'
import type { BuilderState } from './internals.ts'

/** A selected column: its name as the user wrote it, and its expression as the arguments of `raw`. */
export interface SelectItem {
  readonly name: string
  readonly sql: string
  readonly bindings: readonly unknown[]
}

const ALIASED = /^([^,]+|[^,(]*\(.*\))\s+as\s+(?:\?\?|["`]?(\w+)["`]?)\s*$/is

const column = (name: string, source: unknown): SelectItem => ({ name, sql: '??', bindings: [source] })

/** The items of a builder's select list whose names can be told. */
export function selectItems({ _statements = [] }: BuilderState): SelectItem[] {
  return _statements.flatMap(({ grouping, value, type }) =>
    grouping === 'columns' && !type && isList(value) ? value.flatMap(itemsOf) : [],
  )
}

function itemsOf(item: unknown): SelectItem[] {
  if (typeof item === 'string') {
    const [source = '', alias = source.slice(source.lastIndexOf('.') + 1)] = item.split(/\s+as\s+/i)
    return [column(alias, source)]
  }
  if (isPlainObject(item)) return Object.entries(item).map(([alias, source]) => column(alias, source))
  if (!isObject(item)) return []
  if (typeof item.ref === 'string') {
    const source = item._schema ? `${item._schema}.${item.ref}` : item.ref
    return itemsOf(item._alias ? `${source} as ${item._alias}` : source)
  }
  const [, sql, alias] = (typeof item.sql === 'string' && ALIASED.exec(item.sql)) || []
  const bindings = item.bindings ?? []
  if (sql === undefined || !isList(bindings)) return []
  return [
    alias === undefined
      ? { name: String(bindings.at(-1)), sql, bindings: bindings.slice(0, -1) }
      : { name: alias, sql, bindings },
  ]
}
