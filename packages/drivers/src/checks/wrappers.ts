/* Tells whether an application has put code of its own in the place of a method that we would go around. */

const sourceOf = (code: unknown): string => (typeof code === 'function' ? Function.prototype.toString.call(code) : '')

const verdicts = new WeakMap<object, boolean>()

/**
 * Whether `target` runs the method `name` that the class of `prototype` was written with, or has inherited. The source
 * text of a class holds that of its methods, also when it is minified. It holds that of no patch, Proxy or bound function.
 */
export function runsOwnCode(target: object, prototype: object, name: string): boolean {
  const method: unknown = Reflect.get(target, name)
  if (typeof method !== 'function' || method !== Reflect.get(prototype, name)) return false
  let verdict = verdicts.get(method)
  if (verdict === undefined) {
    const source = sourceOf(method)
    const [owner] = definersOf(prototype, name)
    verdict = source.replace(/^async\s+/, '').startsWith(name) && sourceOf(owner?.constructor).includes(source)
    verdicts.set(method, verdict)
  }
  return verdict
}

/** The objects that define a method, from `start` up its chain of prototypes. */
function definersOf(start: object | null, name: string): object[] {
  const owners: object[] = []
  for (let owner = start; owner !== null; owner = Object.getPrototypeOf(owner))
    if (Object.hasOwn(owner, name)) owners.push(owner)
  return owners
}

/** The driver's class that defines a method. `depth` counts the driver's own subclasses that override it. */
function driversClass(target: object, name: string, depth = 0): object {
  return definersOf(Object.getPrototypeOf(target), name).at(-1 - depth) ?? {}
}

/**
 * Whether an application has put its own `query` on a connection: in a subclass, on the instance or through a Proxy.
 * That may read or change the rows. A patch of the driver's own class is taken for a tracer's: it is called as ever, and
 * sees no rows.
 */
export function overridesQuery(connection: { query: unknown }): boolean {
  return connection.query !== Reflect.get(driversClass(connection, 'query'), 'query')
}

/** Whether the `query` of a pool or of a promise wrapper is untouched, so that nothing is lost by going around it. */
export function hasPlainQuery(target: object, depth = 0): boolean {
  return runsOwnCode(target, driversClass(target, 'query', depth), 'query')
}

/** Whether someone has put their own method on a SQLite statement: on its class, on it, or through a Proxy. */
export function wrapsStatement(statement: object, name: 'all' | 'iterate'): boolean {
  const method: unknown = Reflect.get(statement, name)
  if (typeof method !== 'function') return false
  if (verdicts.get(method)) return false
  // A Proxy and a bound function show as native code too, but without the name.
  if (!sourceOf(method).replace(/\s/g, '').startsWith(`function${name}(){[nativecode]`))
    return !runsOwnCode(statement, driversClass(statement, name), name)
  verdicts.set(method, true)
  return false
}
