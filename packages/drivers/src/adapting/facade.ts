const TARGET = Symbol('target')

/**
 * The base of an object that is its target in all but the members that it defines. Any other member is looked up
 * on the target, and a method runs on it. That takes a Proxy and is slow, so define the members in daily use.
 */
export class Facade<Target extends object> {
  readonly [TARGET]: Target
  /** Resolving a promise with the facade looks this up. */
  // biome-ignore lint/suspicious/noThenProperty: it says that the facade is no thenable
  readonly then = undefined

  constructor(target: Target) {
    this[TARGET] = target
  }

  protected get target(): Target {
    return this[TARGET]
  }

  /** The facade, typed as what it stands for. */
  asTarget(): Target {
    return this as unknown as Target
  }
}

Object.setPrototypeOf(
  Facade.prototype,
  new Proxy(Object.create(null), {
    get(_, name, facade: Facade<object>): unknown {
      const target = Object.hasOwn(facade, TARGET) ? facade[TARGET] : {}
      const member: unknown = Reflect.get(target, name)
      const isClass = typeof name === 'string' && /^[A-Z]/.test(name)
      return typeof member === 'function' && !isClass ? member.bind(target) : member
    },
  }),
)
