import { isList, isObject, type RowObject } from '../guards.ts'
import { hex, keyText } from '../keys/key-text.ts'

/** A value as JSON.stringify should see it. It is copied only where something inside has to change. */
export function jsonReady(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (!isObject(value)) return value
  if (isList(value)) return readyList(value)
  if (value.constructor !== Object) {
    if (value instanceof Date) return value
    if (value instanceof Uint8Array) return hex(value)
    if (value instanceof Set) return readyList([...value])
    if (value instanceof Map)
      return jsonReady(Object.fromEntries([...value].map(([key, item]) => [keyText(key), item])))
  }
  if (typeof value.toJSON === 'function') {
    const json: unknown = value.toJSON()
    if (json !== value) return jsonReady(json)
  }
  let copy: RowObject | undefined
  for (const name in value) {
    const item = value[name]
    if (typeof item !== 'object' && typeof item !== 'bigint') continue
    const ready = jsonReady(item)
    if (ready === item || !Object.hasOwn(value, name)) continue
    copy ??= { ...value }
    copy[name] = ready
  }
  return copy ?? value
}

function readyList(items: readonly unknown[]): readonly unknown[] {
  let copy: unknown[] | undefined
  for (let index = 0; index < items.length; index++) {
    const ready = jsonReady(items[index])
    if (ready === items[index]) continue
    copy ??= [...items]
    copy[index] = ready
  }
  return copy ?? items
}

/** JSON with a bigint as a string of digits, a date as ISO 8601 and binary as hex. */
export function jsonText(value: unknown): string {
  return JSON.stringify(jsonReady(value)) ?? 'null'
}
