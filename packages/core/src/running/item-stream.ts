import { type Needs, NO_NEEDS } from '../shaping/needs.ts'
import type { MakeSink } from '../shaping/sink.ts'
import type { Caller } from './caller.ts'
import { Fetch } from './fetch.ts'
import { blameSlowConsumer } from './slow-consumer.ts'
import type { Source } from './source.ts'

const LEFT = new Error('The stream was left before its end.')
const DONE: IteratorResult<never> = Object.freeze({ done: true, value: undefined })

/**
 * Turns the items that a sink emits into an async iterator. Items cross over a batch at a time: the driver
 * fills one batch while the consumer empties the other. The query starts at the first `next()`, so a stream
 * that nobody reads holds nothing.
 */
export class ItemStream<Item> implements AsyncIterableIterator<Item> {
  readonly #source: Source
  readonly #caller: Caller
  readonly #signal: AbortSignal | undefined
  readonly #fetch: Fetch
  #filling: Item[] = []
  #emptying: Iterator<Item> = [].values()
  #running: Promise<void> | undefined
  #outcome: { failed: boolean; error?: unknown } | undefined
  #closed = false
  #consumerWasBehind = false
  #waiting: Promise<IteratorResult<Item>> | undefined
  #wakeConsumer: (() => void) | undefined
  #driverPause: { promise: Promise<void>; resume: () => void } | undefined

  constructor(
    source: Source,
    caller: Caller,
    { texts, exports, stored }: Needs,
    emitting: (emit: (item: Item) => void) => MakeSink,
  ) {
    this.#source = source
    this.#caller = caller
    this.#signal = caller.signal
    const makeSink = emitting((item) => void this.#filling.push(item))
    const paced: MakeSink = (description) => {
      const sink = makeSink(description)
      return { ...sink, flush: () => sink.flush?.() ?? this.#handOver() }
    }
    // A stream holds no result, so no limit on rows applies.
    this.#fetch = new Fetch(paced, { ...NO_NEEDS, streaming: true, texts, exports, stored }, caller)
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  next(): Promise<IteratorResult<Item>> {
    if (this.#waiting) {
      const again = (): Promise<IteratorResult<Item>> => this.next()
      return this.#waiting.then(again, again)
    }
    const ready = this.#emptying.next()
    if (!ready.done && !this.#signal?.aborted) return Promise.resolve(ready)
    this.#waiting = this.#refill().finally(() => {
      this.#waiting = undefined
    })
    return this.#waiting
  }

  async return(): Promise<IteratorResult<Item>> {
    const open = !this.#closed
    this.#close()
    await this.#running
    if (open && this.#outcome?.failed && this.#fetch.run.mustReportError) throw this.#outcome.error
    return DONE
  }

  async #refill(): Promise<IteratorResult<Item>> {
    if (!this.#closed) this.#running ??= this.#run()
    while (!this.#closed) {
      if (this.#signal?.aborted) {
        await this.return()
        throw this.#signal.reason
      }
      if (this.#filling.length > 0) {
        this.#emptying = this.#filling.values()
        this.#filling = []
        this.#resumeDriver()
        return this.#emptying.next()
      }
      if (this.#outcome) {
        this.#close()
        if (this.#outcome.failed) throw this.#outcome.error
      } else {
        await new Promise<void>((resolve) => {
          this.#wakeConsumer = resolve
        })
      }
    }
    return DONE
  }

  async #run(): Promise<void> {
    const resume = (): void => this.#resumeDriver()
    this.#signal?.addEventListener('abort', resume)
    try {
      await this.#fetch.run.start(() => this.#source.run(this.#fetch))
      this.#outcome = { failed: false }
      this.#caller.finished(this.#fetch.notes)
    } catch (error) {
      this.#outcome = { failed: true, error }
      if (this.#consumerWasBehind && !this.#fetch.run.stopped) blameSlowConsumer(error)
      if (error === LEFT) this.#caller.finished(this.#fetch.notes)
      else this.#caller.failed(this.#fetch.notes, error)
    }
    this.#signal?.removeEventListener('abort', resume)
    this.#wake()
  }

  #handOver(): Promise<void> | undefined {
    if (this.#filling.length === 0 || this.#fetch.run.stopped) return undefined
    // A consumer that is waiting takes the batch at once.
    if (this.#wake()) return undefined
    this.#consumerWasBehind = true
    if (!this.#driverPause) {
      let resume = (): void => {}
      const promise = new Promise<void>((resolve) => {
        resume = resolve
      })
      this.#driverPause = { promise, resume }
    }
    return this.#driverPause.promise
  }

  /** Tells whether the consumer was waiting. */
  #wake(): boolean {
    const wake = this.#wakeConsumer
    this.#wakeConsumer = undefined
    wake?.()
    return wake !== undefined
  }

  #resumeDriver(): void {
    this.#driverPause?.resume()
    this.#driverPause = undefined
  }

  #close(): void {
    this.#closed = true
    this.#filling = []
    this.#emptying = [].values()
    if (!this.#outcome) this.#fetch.run.stop(LEFT)
    this.#resumeDriver()
    this.#wake()
  }
}
