/** Class methods have no `prototype`, and a driver's `query` is never async. A patch is nearly always one or other. */
function looksOriginal(method: unknown): boolean {
  return typeof method === 'function' && !('prototype' in method) && !(Symbol.toStringTag in method)
}

/** The `query` that the driver's class defines. `depth` counts the driver's own subclasses that override it. */
function driversQuery(target: object, depth: number): unknown {
  const methods: unknown[] = []
  for (let owner = Object.getPrototypeOf(target); owner !== null; owner = Object.getPrototypeOf(owner)) {
    if (Object.hasOwn(owner, 'query')) methods.push(owner.query)
  }
  return methods.at(-1 - depth)
}

/**
 * Whether an application has put its own `query` on a connection: in a subclass, on the instance or through a Proxy.
 * That may read or change the rows. A patch of the driver's own class is taken for a tracer's, which does not.
 */
export function overridesQuery(connection: { query: unknown }): boolean {
  return connection.query !== driversQuery(connection, 0)
}

/** Whether the `query` of a pool or of a promise wrapper is untouched, so that nothing is lost by going around it. */
export function hasPlainQuery(target: { query?: unknown }, depth = 0): boolean {
  return looksOriginal(target.query) && target.query === driversQuery(target, depth)
}

/** How the `all` of a SQLite statement starts where its driver has made it: in C++, or as the method of a class. */
const DRIVERS_ALL = /^(function all\(\) \{\s*\[native code\]|all\()/

/** Whether someone has put an `all` of their own on a SQLite statement: on its class, on it, or through a Proxy. */
export function wrapsAll(statement: { readonly all: unknown }): boolean {
  const { all } = statement
  return all !== Object.getPrototypeOf(statement)?.all || !DRIVERS_ALL.test(Function.prototype.toString.call(all))
}
