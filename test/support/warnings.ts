import { vi } from 'vitest'

/** The warnings that `work` gives in a process that has had none, each as its code and message. */
export async function warningsOf(work) {
  delete globalThis[Symbol.for('fetchmode.warnings')]
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  try {
    await work()
    return emit.mock.calls.flatMap(([message, options]) =>
      /^FETCHMODE/.test(options?.code) ? `${options.code} ${message}` : [],
    )
  } finally {
    emit.mockRestore()
  }
}
