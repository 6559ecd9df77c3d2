/* What we read of a user's template beyond the documented API, to run it again and to page it. Checked against 3.4 and 4. */

import { isList, isObject } from '@fetchmode/core/host'
import { unquoted } from '@fetchmode/core/sql'
import type { Query, QueryOptions } from './api.ts'
import { type Inner, isVersion3 } from './internals.ts'

interface Template extends Inner {
  readonly tagged?: boolean
  /** 4: the values as they are sent. */
  readonly parameters?: readonly unknown[]
}

const inner = (query: Query): Template => query as Template

/** What a query was made of. `strings` has one item unless it is a template. */
export function partsOf(
  query: Query,
): { strings: readonly string[]; args: readonly unknown[]; tagged: boolean } | undefined {
  const { strings, args, tagged, handler, options } = inner(query)
  const known = isList(strings) && isList(args) && typeof handler === 'function' && isObject(options)
  return known && tagged !== undefined ? { strings, args, tagged } : undefined
}

/** What stands for the pool, transaction or connection of a query. */
export const ownerOf = (query: Query): object => inner(query).handler ?? query

/** In 3.4: what stands for the pool of a query, also in a transaction. */
export const poolOf = (query: Query): object => inner(query).canceller ?? ownerOf(query)

/** What `sql('name')` makes of a name. A transaction of 3.4 shows its `transform.column.to` in no other way. */
export function identifierOf(sql: object, name: string): string {
  const part = interpolationOf(typeof sql === 'function' ? sql(name) : undefined)
  return part.kind === 'name' ? unquoted(part.quoted) : name
}

/** The call on a query that has started it, or that asks for its rows in a form of its own. */
export function conflictingCall(query: Query): string | undefined {
  const calls = {
    forEachFn: 'forEach',
    cursorRows: 'cursor',
    onlyDescribe: 'describe',
    aborts: 'signal',
    executed: 'execute',
  }
  const { isRaw } = inner(query)
  if (isRaw) return isRaw === true ? 'raw' : 'values'
  return Object.entries(calls).find(([flag]) => Reflect.get(query, flag))?.[1]
}

/** A query runs once. This makes another for the same pool, transaction or connection. */
export function twinOf(query: Query, strings: readonly string[], args: readonly unknown[], more: QueryOptions): Query {
  const { handler, canceller, options, untransformed, ownParsers } = inner(query)
  const Class = query.constructor as new (...args: unknown[]) => Query
  const between = 'canceller' in query ? [canceller] : []
  const twin = new Class(strings, args, handler, ...between, { ...options, ...more })
  return untransformed || ownParsers ? Object.assign(twin, { untransformed, ownParsers }) : twin
}

/** Since version 4. */
export function builtOf(query: Query): { sql: string; parameters: readonly unknown[] } | undefined {
  if (isVersion3(query)) return undefined
  const { text, parameters } = inner(query)
  return text === undefined || !parameters ? undefined : { sql: text, parameters }
}

/**
 * What stands in a template: a `name` from `sql('name')`, a `list` from `sql([…])` or `sql({…})`, a value that is
 * `typed` as by `sql.json()`, a plain `value`, or `other` parts of SQL.
 */
export type Interpolation =
  | { readonly kind: 'name'; readonly quoted: string }
  | { readonly kind: 'list'; readonly items: unknown; readonly columns: readonly unknown[] }
  | { readonly kind: 'typed' | 'value' | 'other' }

export function interpolationOf(value: unknown): Interpolation {
  if (!isObject(value) || isList(value) || Object.getPrototypeOf(value) === Object.prototype) return { kind: 'value' }
  if ('first' in value && isList(value.rest)) return { kind: 'list', items: value.first, columns: value.rest }
  if ('value' in value && 'type' in value) return { kind: 'typed' }
  if ('separator' in value && 'items' in value) return { kind: 'other' }
  if (!('then' in value)) return { kind: 'value' }
  return typeof value.value === 'string' ? { kind: 'name', quoted: value.value } : { kind: 'other' }
}
