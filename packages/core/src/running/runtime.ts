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
export interface Report {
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
  /** Bytes in the form that every driver binds. */
  readonly binary: (bytes: Uint8Array) => Uint8Array
  /** Calls `report` only if someone listens. */
  publish(report: () => Report): void
}
