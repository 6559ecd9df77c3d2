import { FetchModeError, setStack } from '../base/errors.ts'
import { isObject } from '../base/guards.ts'
import { warnOnce } from '../base/warnings.ts'
import type { Method } from '../shaping/mode.ts'
import type { Runtime, Scope } from './runtime.ts'

/** What is noted of a fetch on its way, for the report. */
export interface Notes {
  rows: number
  /** Whether the whole result was read first. A driver that does so for a stream sets this. */
  buffered: boolean
  portableBecause: string | undefined
}

/** An error can be shared by many queries, and its stack must not grow with each. */
const located = new WeakSet<Error>()

const MANY_ROWS = 10_000

/** An export is taken to need little memory. */
function warnOfWholeResult(rows: number, reason: string | undefined): void {
  warnOnce(
    'WHOLE_RESULT',
    `an export has read all its ${rows} rows into memory first${reason ? `, because ${reason}` : ''}. ` +
      'Give the query an ORDER BY that tells its rows apart, and export with { by: true } to read page by page.',
  )
}

/** One call of a method of a shaped query: the context, the signal and the stack that its fetches answer to. */
export class Caller {
  /** A pooled socket's events come in the context of whoever opened it. The user's code has to run in this one. */
  readonly scope: Scope
  readonly signal: AbortSignal | undefined
  statements = 0
  readonly #runtime: Runtime
  readonly #mode: string
  readonly #method: Method
  readonly #origin: Error | undefined

  constructor(runtime: Runtime, mode: string, method: Method, signal: AbortSignal | undefined) {
    this.scope = runtime.currentScope()
    this.signal = signal
    this.#runtime = runtime
    this.#mode = mode
    this.#method = method
    // Taking a stack costs microseconds. What gives a promise takes it only on failure, from the chain of `await`s.
    this.#origin = method === 'execute' || method === 'page' ? undefined : new Error()
  }

  finished(notes: Notes, rows = notes.rows): void {
    if (this.#method === 'export' && notes.buffered && rows >= MANY_ROWS) warnOfWholeResult(rows, notes.portableBecause)
    this.#publish(notes, rows, undefined)
  }

  /** Reports a failure, and gives the error with the caller's frames added. Call it right after an `await`. */
  failed(notes: Notes, error: unknown, rows = notes.rows): unknown {
    this.#publish(notes, rows, { error })
    if (error instanceof Error && error !== this.signal?.reason && !located.has(error)) {
      located.add(error)
      const { stack = '' } = this.#origin ?? new Error()
      setStack(error, `${error.stack}${stack.slice(stack.indexOf('\n'))}`)
    }
    return error
  }

  #publish(notes: Notes, rows: number, failure: { error: unknown } | undefined): void {
    if (!this.#runtime.isHeard()) return
    const { portableBecause: reason, buffered } = notes
    this.#runtime.publish({
      mode: this.#mode,
      method: this.#method,
      path: reason === undefined ? 'direct' : 'portable',
      reason,
      buffered,
      rows,
      error: failure && withoutData(failure.error),
    })
  }
}

function withoutData(error: unknown): Error {
  const { name, code, cause } = isObject(error) ? error : { name: 'Error', code: undefined, cause: undefined }
  // Drizzle wraps the driver's error.
  const known = code ?? (isObject(cause) ? cause.code : undefined)
  const label = typeof known === 'string' ? known : String(name ?? 'Error')
  if (error instanceof FetchModeError) return Object.assign(new FetchModeError(error.code, label), { stack: label })
  return Object.assign(new Error(label), { name, code: typeof known === 'string' ? known : undefined, stack: label })
}
