import { setStack } from '../base/errors.ts'
import { isObject } from '../base/guards.ts'

/** By code, the errors of a server's time limit that goes on running while the server waits for the consumer. */
const LIMITS = new Map<unknown, string>([
  ['57014', "PostgreSQL's statement_timeout"],
  ['25P04', "PostgreSQL's transaction_timeout"],
  [1969, "MariaDB's max_statement_time"],
  [3024, "MySQL's max_execution_time"],
])

/** MySQL gives no reason when it closes a connection that it cannot write to. */
const CLOSED: readonly unknown[] = ['PROTOCOL_CONNECTION_LOST', 'ECONNRESET', 'EPIPE']

const ADVICE = 'or use chunks(size, { by }), which holds no connection between chunks.'

function limitBehind(error: unknown): string | undefined {
  if (!isObject(error)) return undefined
  // Only MySQL's drivers mark an error as fatal.
  if (error.fatal === true && CLOSED.includes(error.code)) return "MySQL's net_write_timeout"
  return LIMITS.get(error.code) ?? LIMITS.get(error.errno)
}

/** For a stream that has waited for its consumer: adds the likely setting and the remedy to the driver's own error. */
export function blameSlowConsumer(error: unknown): void {
  if (!(error instanceof Error) || error.message.endsWith(ADVICE)) return
  // Drizzle wraps the driver's error.
  const limit = limitBehind(error) ?? limitBehind(error.cause)
  if (limit === undefined) return
  const advice = `\nThe stream has waited for its consumer, and ${limit} counts that time. If that is the cause, raise it, ${ADVICE}`
  setStack(error, error.stack?.replace(/(?=\n {4}at )|$/, advice))
  Reflect.set(error, 'message', error.message + advice)
}
