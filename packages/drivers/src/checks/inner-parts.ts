/* Checks that the inner parts of a driver or a host are as we know them. Our peer ranges admit versions to come. */
import { isList, isObject, isPlainObject } from '@fetchmode/core/host'

/** In an expected shape: any function. */
export const METHOD = Symbol('a method')
/** In an expected shape: any value, also `undefined`, so long as the property exists. */
export const PRESENT = Symbol('a property')

export function methods(...names: string[]): Record<string, typeof METHOD> {
  return Object.fromEntries(names.map((name) => [name, METHOD]))
}

/**
 * Throws the path of the first part of `actual` that is not as in `expected`. Plain objects and arrays are compared by
 * the members that `expected` has, and anything else by identity.
 */
export type Expect = (path: string, actual: unknown, expected: unknown) => void

class Mismatch {
  readonly path: string

  constructor(path: string) {
    this.path = path
  }
}

const expect: Expect = (path, actual, expected) => {
  if (expected === PRESENT || actual === expected || (expected === METHOD && typeof actual === 'function')) return
  const hasMembers = isObject(actual) || typeof actual === 'function'
  if (!hasMembers || !(isPlainObject(expected) || isList(expected))) throw new Mismatch(path)
  for (const [name, member] of Object.entries(expected)) {
    if (!(name in actual)) throw new Mismatch(`${path}.${name}`)
    expect(`${path}.${name}`, Reflect.get(actual, name), member)
  }
}

/** Runs the check of a package. Gives the reason to report for the portable path, or nothing if all is as expected. */
export function mismatchOf(name: string, check: (expectPart: Expect) => void): string | undefined {
  try {
    check(expect)
    return undefined
  } catch (error) {
    return `this version of ${name} has changed ${error instanceof Mismatch ? error.path : 'a part that we rely on'}`
  }
}

const MISSING = /is not (a function|a constructor|iterable)/

/**
 * The same for a host. An application may have patched its builders to throw, as a tenant guard does, and that says
 * nothing of the version. So each check stands by itself, and only a part that differs counts, or a
 * method that is not there to be called.
 */
export function hostMismatchOf(name: string, ...checks: ((expectPart: Expect) => void)[]): string | undefined {
  return mismatchOf(name, () => {
    for (const check of checks) {
      try {
        check(expect)
      } catch (error) {
        if (error instanceof Mismatch || (error instanceof TypeError && MISSING.test(error.message))) throw error
      }
    }
  })
}

/** Keeps the result of a check for each class. */
export function oncePerClass<Args extends unknown[]>(
  check: (Class: object, ...args: Args) => string | undefined,
): typeof check {
  const results = new WeakMap<object, { mismatch: string | undefined }>()
  return (Class, ...args) => {
    const known = results.get(Class)
    if (known) return known.mismatch
    const mismatch = check(Class, ...args)
    results.set(Class, { mismatch })
    return mismatch
  }
}
