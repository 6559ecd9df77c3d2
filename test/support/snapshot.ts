const isObject = (value) => Object(value) === value && !ArrayBuffer.isView(value)

/** What a patch would change in an object: its prototype, its methods and accessors, and its listeners. */
function codeOf(object) {
  const code = new Map([['its prototype', Object.getPrototypeOf(object)]])
  for (const key of Reflect.ownKeys(object)) {
    const { value, get } = Object.getOwnPropertyDescriptor(object, key)
    if (get || typeof value === 'function' || String(key).includes('fetchmode')) code.set(key, get ?? value)
  }
  return code
}

/** Notes each object that can be reached from the roots. The result tells what has been patched since. */
export function changesAfter(roots) {
  const paths = new Map(roots.filter(isObject).map((root) => [root, root.constructor?.name]))
  for (const [object, path] of paths) {
    const values = Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key).value])
    for (const [key, value] of [...values, ['__proto__', Object.getPrototypeOf(object)]])
      if (isObject(value) && !paths.has(value)) paths.set(value, `${path}.${String(key)}`)
  }
  const noted = [...paths].map(([object, path]) => ({ object, path, before: codeOf(object) }))
  return () =>
    noted.flatMap(({ object, path, before }) => {
      const after = codeOf(object)
      const keys = [...new Set([...before.keys(), ...after.keys()])]
      return keys.filter((key) => before.get(key) !== after.get(key)).map((key) => `${path}.${String(key)}`)
    })
}
