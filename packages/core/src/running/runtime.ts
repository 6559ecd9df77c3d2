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
export interface NodeModules {
  readonly AsyncResource: new (type: string) => Scope
  readonly channel: (name: string) => { readonly hasSubscribers: boolean; publish(message: unknown): void }
}

const BARE_RUNTIME: Runtime = {
  currentScope: () => ({ runInAsyncScope: (work, self, ...args) => work.apply(self, args) }),
  isHeard: () => false,
  publish() {},
}

/** Reads NODE_DEBUG as `util.debuglog` does. That is slow to import, and on Cloudflare Workers always logs. */
function asksForLog(sections = ''): boolean {
  return sections
    .split(',')
    .some((section) => RegExp(`^${section.replace(/[^\w*]/g, '-').replace(/\*+/g, '.*')}$`, 'i').test('fetchmode'))
}

/** Without Node's modules, as in a browser, there is no context and no channel. */
export function runtimeOf(modules: NodeModules | undefined): Runtime {
  if (!modules) return BARE_RUNTIME
  const { AsyncResource, channel } = modules
  const fetches = channel('fetchmode:fetch')
  const debugging = asksForLog(globalThis.process?.env.NODE_DEBUG)
  return {
    currentScope: () => new AsyncResource('fetchmode'),
    isHeard: () => fetches.hasSubscribers || debugging,
    publish(report) {
      if (debugging)
        process.stderr?.write(
          `FETCHMODE ${process.pid}: ${JSON.stringify({ ...report, error: report.error?.message })}\n`,
        )
      fetches.publish(report)
    },
  }
}

/** Node's modules, where they can be had without an import. */
export function builtinModules(): NodeModules | undefined {
  try {
    return {
      AsyncResource: process.getBuiltinModule('async_hooks').AsyncResource,
      channel: process.getBuiltinModule('diagnostics_channel').channel,
    }
  } catch {
    // There is no `process`, or it is a stand-in that lacks one of them.
    return undefined
  }
}

let ambient: Runtime | undefined

export function ambientRuntime(): Runtime {
  ambient ??= runtimeOf(builtinModules())
  return ambient
}
