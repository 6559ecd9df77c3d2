/* Reads a template of postgres.js as one text with numbered values, which paging can change. */
import { FetchModeError, isList, isObject, isPlainObject, type Sql } from '@fetchmode/core/host'
import type { Query } from './api.ts'
import { isQuery } from './internals.ts'
import { builtOf, interpolationOf, partsOf } from './template-internals.ts'

/** `whole` is false where a part that only postgres.js can write stands as a value. */
export function flattened(query: Query): Sql & { readonly whole: boolean } {
  const parameters: unknown[] = []
  let whole = true
  const unknown = (): string => {
    whole = false
    return 'null'
  }
  const placeholder = (value: unknown): string => `$${parameters.push(value)}`
  const isValue = (value: unknown): boolean =>
    !isQuery(value) && ['value', 'typed'].includes(interpolationOf(value).kind)

  function written(value: unknown, before: string): string {
    if (isQuery(value)) return fragment(value)
    if (isList(value) && isQuery(value[0])) return value.map((each) => ` ${written(each, '')}`).join('')
    const part = interpolationOf(value)
    if (part.kind === 'name') return part.quoted
    if (part.kind !== 'list') return part.kind === 'other' ? unknown() : placeholder(value)
    const { items, columns } = part
    const isFlat = isList(items) && items.every((item) => isValue(item) && !isList(item) && !isPlainObject(item))
    const isInList = isFlat && columns.length === 0 && /[\s(]in\s+$/i.test(before.slice(-80))
    return isInList ? `(${items.map(placeholder).join(',') || 'null'})` : unknown()
  }

  function fragment(own: Query): string {
    const parts = partsOf(own)
    if (!parts?.strings.length) return unknown()
    const { strings, args, tagged } = parts
    if (tagged)
      return strings.reduce((text, next, index) => text + written(args[index - 1], strings[index - 1] ?? '') + next)
    if (own !== query) return args.length > 0 ? unknown() : (strings[0] ?? '')
    for (const value of args) placeholder(value)
    return strings[0] ?? ''
  }

  const sql = fragment(query)
  return { sql, parameters, whole }
}

/** Whether a value has been given a type, anywhere in a template or in one of its helpers. */
function hasTyped(value: unknown, depth = 0): boolean {
  if (!isObject(value) || ArrayBuffer.isView(value)) return false
  if (depth > 64 || interpolationOf(value).kind === 'typed') return true
  return (isQuery(value) ? (partsOf(value)?.args ?? []) : Object.values(value)).some((each) =>
    hasTyped(each, depth + 1),
  )
}

/** Version 4 tells the text of any template, but not the types that its values have been given. */
export function statementOf(query: Query): Sql {
  const flat = flattened(query)
  const statement = flat.whole ? flat : hasTyped(query) ? undefined : builtOf(query)
  if (statement) return statement
  throw new FetchModeError(
    'UNSUPPORTED',
    'Paging cannot read a helper in this template, such as sql([…]) for a list of columns. Write that part out.',
  )
}
