import { isObject } from '../../base/guards.ts'
import { identityOf } from './identity.ts'

type Collection = Map<unknown, unknown> | Set<unknown>
type Method = (this: Collection, ...args: unknown[]) => unknown

const ADDING = ['set', 'add', 'getOrInsert', 'getOrInsertComputed']
const METHODS = [...ADDING, 'get', 'has', 'delete']

/**
 * Call before using `key` with a collection. At the first object key, the collection gets its own hidden
 * methods, which compare object keys by value. It stays a real Map or Set, and is untouched by primitive keys.
 */
export function admit(collection: Collection, key: unknown): void {
  if (typeof key === 'object' && key !== null && !Object.hasOwn(collection, 'has')) compareByValue(collection)
}

function compareByValue(collection: Collection): void {
  const firstSeen = new Map<string, unknown>()
  const define = (name: string, wrap: (native: Method) => Method): void => {
    const native: Method | undefined = Reflect.get(collection, name)
    if (native) Object.defineProperty(collection, name, { value: wrap(native), writable: true, configurable: true })
  }
  for (const name of METHODS) {
    const adds = ADDING.includes(name)
    define(name, (native) => (key, value) => {
      if (!isObject(key)) return native.call(collection, key, value)
      const identity = identityOf(key)
      const known = firstSeen.get(identity)
      if (adds && known === undefined) firstSeen.set(identity, key)
      if (name === 'delete') firstSeen.delete(identity)
      return native.call(collection, known ?? key, value)
    })
  }
  define('clear', (native) => () => {
    firstSeen.clear()
    return native.call(collection)
  })
}
