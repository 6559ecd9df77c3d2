import type { Fetch } from './fetch.ts'
import type { Source } from './source.ts'

/** How long the caller of a stopped fetch waits for its connection to be free. The clean-up goes on after that. */
const PATIENCE_MS = 1000

/** Runs a fetch to its result. Settles once, with the first thing that went wrong. */
export function perform<Page>(source: Source<Page>, fetch: Fetch, page?: Page): Promise<unknown> {
  const { signal } = fetch
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw signal.reason
    let timer: ReturnType<typeof setTimeout> | undefined
    const abort = (): void => fetch.stop(signal?.reason, true)
    const release = (): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', abort)
      fetch.onStop = undefined
    }
    const fail = (error: unknown): void => {
      release()
      reject(fetch.stopped && !fetch.owesError ? fetch.reason : error)
    }
    const succeed = (result: unknown): void => {
      // An abort can come while a host's hook is at work on the result.
      if (fetch.stopped) fail(fetch.reason)
      release()
      resolve(result)
    }
    const finish = (): void => {
      try {
        const result = fetch.finish()
        if (result instanceof Promise) result.then(succeed, fail)
        else succeed(result)
      } catch (error) {
        fail(error)
      }
    }
    fetch.onStop = () => {
      // While nothing is being read, the fetch waits for the pool or for a hook, and that may take any time.
      timer = setTimeout(fail, fetch.interrupt ? PATIENCE_MS : 0, fetch.reason)
    }
    signal?.addEventListener('abort', abort)
    try {
      fetch.scope.runInAsyncScope(source.run, source, fetch, page).then(finish, fail)
    } catch (error) {
      fail(error)
    }
  })
}
