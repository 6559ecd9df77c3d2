import { Readable } from 'node:stream'
import { FetchModeError } from '../../core/src/errors.ts'

/** Stands for a null item inside the stream, where null itself means the end. */
const NULL = Symbol('null')

/** An object-mode Readable over a stream of items. Nothing starts before the first read. */
export class ReadableOfItems extends Readable {
  readonly #items: AsyncIterator<unknown>
  readonly #signal: AbortSignal | undefined
  readonly #abort = (): void => void this.destroy(this.#signal?.reason)
  #iterated = false
  #failure: Error | undefined
  #released: Promise<unknown> | undefined

  constructor(items: AsyncIterable<unknown>, signal: AbortSignal | undefined) {
    // The items are batched already. A second buffer would lose those before an error.
    super({ objectMode: true, highWaterMark: 0 })
    this.#items = items[Symbol.asyncIterator]()
    this.#signal = signal
  }

  override _read(): void {
    this.#signal?.addEventListener('abort', this.#abort)
    this.#items.next().then(
      ({ done, value }) => {
        if (done) this.push(null)
        else if (value !== null) this.push(value)
        else if (this.#iterated) this.push(NULL)
        else this.destroy(nullItem())
      },
      (error: Error) => this.destroy(error),
    )
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#signal?.removeEventListener('abort', this.#abort)
    this.#released = Promise.resolve(this.#items.return?.()).then(
      () => done(error),
      (failure: Error) => {
        this.#failure = failure
        done(failure)
      },
    )
  }

  override async *[Symbol.asyncIterator](): AsyncGenerator<unknown, undefined> {
    this.#iterated = true
    try {
      for await (const item of super[Symbol.asyncIterator]()) yield item === NULL ? null : item
    } finally {
      await this.#released
      // biome-ignore lint/correctness/noUnsafeFinally: a `break` has to report a write that failed
      if (this.#failure) throw this.#failure
    }
  }
}

function nullItem(): FetchModeError {
  return new FetchModeError(
    'UNSUPPORTED',
    'An item is null, which a Node stream cannot pipe. Read the stream with "for await", or use the mode "tuple".',
  )
}
