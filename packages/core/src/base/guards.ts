export type RowObject = Record<string, unknown>

export function isObject(value: unknown): value is RowObject {
  return typeof value === 'object' && value !== null
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value)
}

export function isPlainObject(value: unknown): value is RowObject {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** Gives an object a property that can be read, but is not listed, spread or written as JSON. */
export function hide(object: object, name: string, value: unknown): void {
  Object.defineProperty(object, name, { value, enumerable: false, writable: true, configurable: true })
}

/** Whether an object would list this name before all others, whatever the order it was added in. */
export function isIntegerLike(name: string): boolean {
  return /^(0|[1-9]\d{0,9})$/.test(name)
}

export function toList<T>(oneOrMany: T | readonly T[]): readonly T[] {
  const isMany = (value: T | readonly T[]): value is readonly T[] => Array.isArray(value)
  return isMany(oneOrMany) ? oneOrMany : [oneOrMany]
}

export function sameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  if (one.length !== other.length) return false
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false
  return true
}

/** Whether a number is so large that several integers round to it. */
export function mayBeRounded(cell: unknown): cell is number {
  return typeof cell === 'number' && (cell > Number.MAX_SAFE_INTEGER || cell < Number.MIN_SAFE_INTEGER)
}
