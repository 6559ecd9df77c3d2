import type { Options } from '../options.ts'
import { Plan } from '../plan.ts'

/** Adds `fetchUsing` to a host's class, as a class would define it: `for…in` does not see it. */
export function installFetchUsing<Query>(prototype: object, shaped: (query: Query, plan: Plan) => object): void {
  function fetchUsing(this: Query, mode: unknown, options?: Options): object {
    return shaped(this, new Plan(mode, options))
  }
  Object.defineProperty(prototype, 'fetchUsing', { value: fetchUsing, writable: true, configurable: true })
}
