import type { Method } from '../shaping/mode.ts'

/** An async context, kept for later. Node's `AsyncResource` is one. */
export interface Scope {
  runInAsyncScope<Args extends unknown[], Result>(
    work: (...args: Args) => Result,
    self?: unknown,
    ...args: Args
  ): Result
}

/** What is published of a finished fetch. It holds no SQL and no cell. */
interface Report {
  readonly mode: string
  readonly method: Method
  readonly path: 'direct' | 'portable'
  /** Why the path was portable. */
  readonly reason: string | undefined
  /** Whether the whole result was read before the caller got any of it. */
  readonly buffered: boolean
  readonly rows: number
  /** The name and code of the error. Its message is left out, since that may quote SQL or a cell. */
  readonly error: Error | undefined
}

/** What core needs of Node. It is handed in, so that core imports nothing of Node. */
export interface Runtime {
  currentScope(): Scope
  /** Whether anyone listens to reports. */
  isHeard(): boolean
  publish(report: Report): void
}

/** The parts of Node's own modules that a runtime is made of. */
interface NodeModules {
  readonly AsyncResource: new (type: string) => Scope
  readonly channel: (name: string) => { readonly hasSubscribers: boolean; publish(message: unknown): void }
  readonly debuglog: (section: string) => ((format: string, value: unknown) => void) & { readonly enabled?: boolean }
}

export function runtimeOf({ AsyncResource, channel, debuglog }: NodeModules): Runtime {
  const fetches = channel('fetchmode:fetch')
  const debug = debuglog('fetchmode')
  // Only Node says whether the log is on. Elsewhere it is asked to write whenever some log is.
  const debugging = debug.enabled ?? Boolean(process.env.NODE_DEBUG)
  return {
    currentScope: () => new AsyncResource('fetchmode'),
    isHeard: () => fetches.hasSubscribers || debugging,
    publish(report) {
      if (debugging) debug('%j', { ...report, error: report.error?.message })
      fetches.publish(report)
    },
  }
}

const BARE_RUNTIME: Runtime = {
  currentScope: () => ({ runInAsyncScope: (work, self, ...args) => work.apply(self, args) }),
  isHeard: () => false,
  publish() {},
}
let ambient: Runtime | undefined

/** Node's, where its modules can be had without an import. A browser has no context and no channel. */
export function ambientRuntime(): Runtime {
  const node = globalThis.process
  ambient ??= node?.getBuiltinModule
    ? runtimeOf({
        AsyncResource: node.getBuiltinModule('async_hooks').AsyncResource,
        channel: node.getBuiltinModule('diagnostics_channel').channel,
        debuglog: node.getBuiltinModule('util').debuglog,
      })
    : BARE_RUNTIME
  return ambient
}
