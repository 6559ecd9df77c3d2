/**
 * A part of the package that is loaded when it is first needed, so that an application starts without it. The CommonJS
 * build turns each `import()` of such a part into a `require()`, which needs no waiting and works under Jest.
 */
export class Lazy<Module extends object> {
  /** Set once it is loaded. Code that has imported the module itself may set it. */
  module: Module | undefined
  readonly #load: () => Promise<Module> | Module

  constructor(load: () => Promise<Module> | Module) {
    this.#load = load
  }

  /** For code that runs only after someone has waited for `use`. */
  get loaded(): Module {
    if (this.module) return this.module
    throw new Error('A part of fetchmode was used before it was loaded.')
  }

  /** Runs `work` at once if it can, and else when the module has come. */
  use<Result>(work: (module: Module) => Result): Result | Promise<Awaited<Result>>
  use(work: (module: Module) => unknown): unknown {
    if (this.module) return work(this.module)
    const keep = (module: Module): unknown => {
      this.module = module
      return work(module)
    }
    const loading = this.#load()
    return 'then' in loading ? Promise.resolve(loading).then(keep) : keep(loading)
  }

  async load(): Promise<Module> {
    return this.use((module) => module)
  }
}
