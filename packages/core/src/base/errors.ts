/**
 * The cause of a {@link FetchModeError}.
 *
 * @example
 * const retryable: FetchModeErrorCode[] = ['TOO_MANY_ROWS']
 */
export type FetchModeErrorCode =
  | 'UNKNOWN_MODE'
  | 'INVALID_OPTION'
  | 'UNKNOWN_COLUMN'
  | 'AMBIGUOUS_COLUMN'
  | 'COLUMN_COUNT'
  | 'ROW_COUNT'
  | 'DUPLICATE_KEY'
  | 'CYCLE'
  | 'KEY_COLLISION'
  | 'UNORDERED_GROUP'
  | 'TOO_MANY_ROWS'
  | 'INVALID_CURSOR'
  | 'UNSUPPORTED'

const BRAND = Symbol.for('fetchmode.error')

/**
 * Raised for misuse. Errors from the database pass through as the host raises them.
 *
 * @example
 * try {
 *   shape([{ id: 1 }], 'keyPair')
 * } catch (error) {
 *   if (error instanceof FetchModeError) console.log(error.code) // COLUMN_COUNT
 * }
 */
export class FetchModeError extends Error {
  override readonly name = 'FetchModeError'
  readonly code: FetchModeErrorCode

  constructor(code: FetchModeErrorCode, message: string) {
    super(message)
    this.code = code
    Object.defineProperty(this, BRAND, { value: true })
  }

  // One process can hold several copies of this class: the ESM build and each CommonJS entry point.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must keep the ordinary prototype test
    if (this !== FetchModeError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && BRAND in value
  }
}

export function severalResults(): FetchModeError {
  return new FetchModeError('UNSUPPORTED', 'The SQL gave more than one result. Run one query at a time.')
}

export function noColumns(): FetchModeError {
  return new FetchModeError(
    'COLUMN_COUNT',
    'The statement returns no columns. Shape a SELECT, or add a RETURNING clause.',
  )
}

export function notExcludable(what: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `"exclude" cannot change the select list of ${what}. Use "omit".`)
}

export function notStored(because: string): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    `values: 'stored' passes by everything that makes or changes a value, but ${because}. Leave the option out.`,
  )
}

/** Refuses a promise where a value is needed now: as a key, or in an export. */
export function settled<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || typeof Reflect.get(value, 'then') !== 'function') return value
  // Nobody else is left to hear of its rejection. Any other thenable might start a query when it is asked.
  if (value instanceof Promise) value.catch(() => {})
  throw new FetchModeError(
    'UNSUPPORTED',
    'A key or an exported value is a promise, as from an async function, and rows are shaped without waiting. ' +
      'Await it in an async generator over stream(), and give that generator to from().',
  )
}

/** postgres.js makes the stack of its errors read-only. */
export function setStack(error: Error, value: string | undefined): void {
  if (!Reflect.set(error, 'stack', value)) Reflect.defineProperty(error, 'stack', { value })
}
