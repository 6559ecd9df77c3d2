/*
 * What we change on a pg client:
 * - The socket's `data` listener is replaced by a splitter, for the life of the connection.
 * - An `error` listener is added: for life on a pool's client, and for one statement on any other.
 * - On older versions, a `readyForQuery` listener is added for life.
 * - After a cancel that may still arrive, `release` is replaced so that the pool drops the client.
 *
 * With another listener on the socket, or with `binary` or `pipeline`, pg splits the rows into cells for us. That is
 * still the direct path, but slower.
 */
import type { EventEmitter } from 'node:events'
import { switchedOff } from '../adapting/direct-switch.ts'
import { overridesQuery } from '../checks/wrappers.ts'
import { inspectClient } from './check.ts'
import { asClient, type PublicClient, type WireClient } from './internals.ts'
import { MessageSplitter } from './message-splitter.ts'

const states = new WeakMap<object, ClientState>()
const ignore = (): void => {}

/** What we keep of one pg client for its life, so that a query does not have to find it out or set it up again. */
export class ClientState {
  /** The client, if its inner parts are as we know them. */
  readonly checked: WireClient | undefined
  readonly mismatch: string | undefined
  /** Set once a cancel request may still arrive. Its pool is then to drop the client. */
  retired = false
  readonly #client: PublicClient & Partial<EventEmitter>
  #pooled = false
  #query: unknown
  #wrapped = false
  #splitter: MessageSplitter | undefined
  /** How many statements need an `error` listener. */
  #guards = 0
  #followsStatus = false
  #status: string | undefined

  static of(client: PublicClient): ClientState {
    let state = states.get(client)
    if (!state) {
      state = new ClientState(client)
      states.set(client, state)
    }
    return state
  }

  private constructor(client: PublicClient) {
    const { checked, mismatch } = inspectClient(client)
    this.#client = client
    this.checked = checked
    this.mismatch = mismatch
  }

  /** Whether the application has put a `query` of its own on the client. */
  get wrapped(): boolean {
    const { query } = this.#client
    if (query !== this.#query) this.#wrapped = overridesQuery(this.#client)
    this.#query = query
    return this.#wrapped
  }

  get pooled(): boolean {
    return this.#pooled || this.checked?.release !== undefined
  }

  get mayBeInTransaction(): boolean {
    if (this.checked?.getTransactionStatus) return this.checked.getTransactionStatus() !== 'I'
    this.#followStatus(undefined)
    return this.#status !== 'I'
  }

  /** To be called when the client has just come from a pool, and so is in no transaction. */
  noteFromPool(): void {
    this.#pooled = true
    if (!this.checked?.getTransactionStatus) this.#followStatus('I')
  }

  /** Lets the client serve its present holder, and has pg's pool drop it afterwards. Other pools ask `retired`. */
  retire(): void {
    const { checked } = this
    const release = checked?.release
    this.retired = true
    if (release) checked.release = () => release.call(checked, true)
  }

  /**
   * A client that loses its connection fails its query and also emits `error`, which ends the process if nobody
   * listens.
   */
  guardErrors(): void {
    if (this.#guards++ > 0) return
    this.#client.on?.('error', ignore)
    // pg-pool listens only to idle clients, and the host gives this one back some time after we are done.
    if ('release' in this.#client) this.#guards = Number.POSITIVE_INFINITY
  }

  unguardErrors(): void {
    if (--this.#guards === 0) this.#client.off?.('error', ignore)
  }

  /**
   * What stands between the socket and pg's parser. It stays there, because changing a socket's listeners costs more
   * than a short query takes to decode. There is none while someone else listens to the socket too.
   */
  splitter(): MessageSplitter | undefined {
    const stream = this.checked?.connection.stream
    if (stream?.listenerCount('data') !== 1) return undefined
    if (this.#splitter?.socket !== stream) this.#splitter = MessageSplitter.on(stream)
    return this.#splitter
  }

  /** Older versions do not keep the transaction status, so we follow it from our first sight of a client. */
  #followStatus(initial: string | undefined): void {
    if (this.#followsStatus) return
    this.#followsStatus = true
    this.#status = initial
    this.checked?.connection.prependListener('readyForQuery', (message: { status: string }) => {
      this.#status = message.status
    })
  }
}

export function noteFromPool(client: object): void {
  if (!switchedOff()) ClientState.of(asClient(client)).noteFromPool()
}

export function isRetired(client: object): boolean {
  return states.get(client)?.retired === true
}
