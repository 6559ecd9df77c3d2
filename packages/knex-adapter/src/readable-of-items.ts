import { Readable } from 'node:stream'
import { FetchModeError } from '@fetchmode/core/host'

const ignore = (): void => {}

/** An object-mode Readable over a stream of items. Nothing starts before the first read. */
export class ReadableOfItems extends Readable {
  readonly #items: AsyncIterator<unknown>
  readonly #signal: AbortSignal | undefined
  readonly #abort = (): void => void this.destroy(this.#signal?.reason)
  #started = false

  constructor(items: AsyncIterable<unknown>, signal: AbortSignal | undefined) {
    // The items are batched already. A second buffer would lose those before an error.
    super({ objectMode: true, highWaterMark: 0 })
    this.#items = items[Symbol.asyncIterator]()
    this.#signal = signal
  }

  override _read(): void {
    if (!this.#started) this.#signal?.addEventListener('abort', this.#abort)
    this.#started = true
    this.#items.next().then(
      ({ done, value }) => (value === null ? this.destroy(nullItem()) : this.push(done ? null : value)),
      (error: Error) => this.destroy(error),
    )
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#signal?.removeEventListener('abort', this.#abort)
    Promise.resolve(this.#items.return?.()).then(() => done(error), done)
  }

  /** Goes around the Readable's buffer, which is slow and cannot hold null. The stream still ends or fails with it. */
  override [Symbol.asyncIterator](): NodeJS.AsyncIterator<unknown> {
    if (this.#started) return super[Symbol.asyncIterator]()
    this.#started = true
    this.on('error', ignore)
    let left = false
    const passOn = (result: IteratorResult<unknown>): IteratorResult<unknown> => {
      if (!result.done || left) return result
      left = true
      if (this.destroyed) throw this.errored ?? new Error('The stream was destroyed before its end.')
      this.push(null)
      this.resume()
      return result
    }
    const fail = (error: Error): never => {
      left = true
      this.destroy(error)
      throw error
    }
    const leave = async (): Promise<IteratorResult<unknown>> => {
      left = true
      await this.#items.return?.().finally(() => this.destroy())
      return { done: true, value: undefined }
    }
    return {
      next: () => this.#items.next().then(passOn, fail),
      return: leave,
      [Symbol.asyncIterator]() {
        return this
      },
      [Symbol.asyncDispose]: () => leave().then(ignore),
    }
  }
}

function nullItem(): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    'An item is null, which a Node stream cannot pipe. Read the stream with "for await", or use the mode "tuple".',
  )
}
