/** A cycle is looked for only from this depth on, which few values reach. */
const SHALLOW = 6

/** A copy might lack the method. */
function writesItself(value: object): boolean {
  return 'toJSON' in value || 'toPostgres' in value || 'toSqlString' in value
}

/**
 * Copies what a query holds, so that later changes do not reach it: arrays, plain objects, Dates, and the instances
 * that `partsOf` knows. Anything else is shared.
 */
export class DeepCopier {
  /** Gives the names of the members to descend into, or nothing for an instance that is to be shared. */
  readonly #partsOf: (instance: object) => readonly string[] | undefined
  #copies: Map<object, object> | undefined

  constructor(partsOf: (instance: object) => readonly string[] | undefined = () => undefined) {
    this.#partsOf = partsOf
  }

  copy<Value>(value: Value, depth?: number): Value
  copy(value: unknown, depth = 0): unknown {
    if (typeof value !== 'object' || value === null) return value
    const known = this.#copies?.get(value)
    if (known) return known
    if (Array.isArray(value)) {
      if (writesItself(value)) return value
      const items = this.#remember(value, value.slice(), depth > SHALLOW)
      for (let index = 0; index < items.length; index++)
        if (typeof items[index] === 'object') items[index] = this.copy(items[index], depth + 1)
      return items
    }
    const prototype = Object.getPrototypeOf(value)
    if (prototype === Object.prototype) {
      // A frozen object may be known by its identity.
      if (writesItself(value) || Object.isFrozen(value)) return value
      const members: Record<string, unknown> = this.#remember(value, { ...value }, depth > SHALLOW)
      for (const name in members)
        if (typeof members[name] === 'object') members[name] = this.copy(members[name], depth + 1)
      return members
    }
    if (prototype === Date.prototype) return Reflect.ownKeys(value).length > 0 ? value : new Date(Number(value))
    const parts = this.#partsOf(value)
    if (!parts) return value
    const instance = this.#remember(value, Object.assign(Object.create(prototype), value), true)
    for (const name of parts) if (instance[name]) instance[name] = this.copy(instance[name], depth + 1)
    return instance
  }

  #remember<Copy extends object>(value: object, copy: Copy, needed: boolean): Copy {
    if (!needed) return copy
    this.#copies ??= new Map()
    this.#copies.set(value, copy)
    return copy
  }
}
