/** An object that is `target` in all but some members. Methods run on the target, so its private state works. */
export function overriding<Target extends object>(target: Target, members: object): Target {
  return new Proxy(target, {
    get(_, name) {
      if (Object.hasOwn(members, name)) return Reflect.get(members, name)
      const member: unknown = Reflect.get(target, name)
      const isMethod = typeof member === 'function' && !(typeof name === 'string' && /^[A-Z]|^constructor$/.test(name))
      return isMethod ? member.bind(target) : member
    },
  })
}
