import { isObject } from '../../base/guards.ts'
import { hex } from '../../base/hex.ts'
import { Typed, Verbatim } from '../exact/cells.ts'
import { intervalText, isInterval } from '../exact/intervals.ts'
import { isBinary, keyText, numberText } from './key-text.ts'

const serials = new WeakMap<object, number>()
let nextSerial = 0

/** A string that two keys share exactly when they are the same key. */
export function identityOf(key: unknown): string {
  if (!isObject(key)) return `${typeof key}:${keyText(key)}`
  if (key instanceof Date) return `date:${numberText(key.getTime())}`
  if (key instanceof Verbatim) return `verbatim:${key.text}`
  if (key instanceof Typed)
    return key.time === 0 && key.micros === 0 ? identityOf(key.value) : `time:${key.time},${key.micros}`
  if (isBinary(key)) return `binary:${hex(key)}`
  if (isInterval(key)) return `interval:${intervalText(key)}`
  // JSON cells, arrays and decimals: each row brings a new object, so identity would never match.
  if (showsItsState(key)) return `json:${JSON.stringify(key, withoutLoss)}`
  if (!serials.has(key)) serials.set(key, nextSerial++)
  return `object:${serials.get(key)}`
}

const isData = (value: unknown): boolean => typeof value !== 'function'

function showsItsState(key: Record<string, unknown>): boolean {
  if (typeof key.toJSON === 'function' || Array.isArray(key) || Object.values(key).some(isData)) return true
  return key.constructor === Object || key.constructor === undefined
}

/** JSON has no bigint, would write NaN and the infinities all as null, and does not show an interval that pg misread. */
function withoutLoss(_name: string, value: unknown): unknown {
  if (isInterval(value)) return { '\0interval': intervalText(value) }
  const lossy = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
  return lossy ? { [`\0${typeof value}`]: String(value) } : value
}

export function sameKey(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (!isObject(a) || !isObject(b)) return Object.is(a, b)
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime())
  if (a instanceof Typed && b instanceof Typed)
    return a.time === b.time && a.micros === b.micros && sameKey(a.value, b.value)
  if (a instanceof Uint8Array && b instanceof Uint8Array) {
    return a.length === b.length && a.every((byte, index) => byte === b[index])
  }
  return identityOf(a) === identityOf(b)
}

export function sameKeys(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.every((key, index) => sameKey(key, b[index]))
}

/** Stands for several keys at once. */
export function identityOfAll(keys: readonly unknown[]): string {
  return JSON.stringify(keys.map(identityOf))
}
