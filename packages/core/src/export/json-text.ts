import { settled } from '../base/errors.ts'
import { isList, isObject, type RowObject } from '../base/guards.ts'
import { recalledDate, Typed, untyped, Verbatim } from '../shaping/exact/cells.ts'
import { isInterval } from '../shaping/exact/intervals.ts'
import { PassedOn } from '../shaping/exact/passed-on.ts'
import { isBinary, keyText } from '../shaping/keys/key-text.ts'

type Known = PassedOn | undefined

/** How many Verbatim cells `jsonReady` has come across. */
let verbatimsMet = 0

/** Whether an object is one cell, and has no parts. */
export function isScalar(value: object): boolean {
  return (
    value instanceof Date || value instanceof Typed || value instanceof Verbatim || isBinary(value) || isInterval(value)
  )
}

function readyScalar(value: unknown): unknown {
  if (value instanceof Verbatim) verbatimsMet++
  if (value instanceof Date) return untyped(recalledDate(value))
  return typeof value === 'bigint' || isBinary(value) || isInterval(value) ? keyText(value) : value
}

/** A value as it is to be written. It is copied only where something inside has to change. */
export function jsonReady(value: unknown, name = '', above: Known = undefined): unknown {
  if (typeof value === 'bigint') return String(value)
  if (!isObject(value))
    return above && typeof value === 'number' ? readyScalar(untyped(above.recall(name, value))) : value
  const known = PassedOn.of(value) ?? above
  if (isList(value)) return readyList(value, known)
  if (value.constructor !== Object) {
    settled(value)
    if (isScalar(value)) return readyScalar(untyped(value))
    if (value instanceof Set) return readyList([...value], known)
    if (value instanceof Map)
      return jsonReady(Object.fromEntries([...value].map(([key, item]) => [keyText(key), item])), name, known)
  }
  if (typeof value.toJSON === 'function') {
    const json: unknown = value.toJSON()
    if (json !== value) return jsonReady(json, name, known)
  }
  let copy: RowObject | undefined
  for (const property in value) {
    const item = value[property]
    if (typeof item !== 'object' && typeof item !== 'bigint' && !known) continue
    const ready = jsonReady(item, property, known)
    if (ready === item || !Object.hasOwn(value, property)) continue
    copy ??= { ...value }
    copy[property] = ready
  }
  return copy ?? value
}

function readyList(items: readonly unknown[], known: Known): readonly unknown[] {
  let copy: unknown[] | undefined
  for (let index = 0; index < items.length; index++) {
    const ready = jsonReady(items[index], known ? String(index) : '', known)
    if (ready === items[index]) continue
    copy ??= [...items]
    copy[index] = ready
  }
  return copy ?? items
}

/** JSON with a bigint as a string of digits, a date as ISO 8601 and binary as hex. */
export function jsonText(value: unknown): string {
  return jsonOrNothing(value) ?? 'null'
}

/** Nothing for `undefined`, a function or a symbol. */
export function jsonOrNothing(value: unknown): string | undefined {
  const before = verbatimsMet
  const ready = jsonReady(value)
  return verbatimsMet === before ? JSON.stringify(ready) : withVerbatims(ready)
}

/** JSON.stringify cannot write a number that no double holds. */
function withVerbatims(value: unknown): string | undefined {
  if (value instanceof Verbatim) return value.json
  if (isList(value)) return `[${Array.from(value, (item) => withVerbatims(item) ?? 'null').join()}]`
  if (!isObject(value) || typeof value.toJSON === 'function') return JSON.stringify(value)
  const properties = Object.entries(value).flatMap(([name, item]) => {
    const text = withVerbatims(item)
    return text === undefined ? [] : `${JSON.stringify(name)}:${text}`
  })
  return `{${properties.join()}}`
}
