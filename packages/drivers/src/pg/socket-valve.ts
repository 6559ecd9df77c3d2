import type { Socket } from 'node:net'

/** A consumer that stays behind for this long has paused. */
const PAUSED_AFTER_MS = 100
const MOST_BYTES_WHILE_PAUSED = 2 * 1024 * 1024

/**
 * Pauses the socket while the consumer is behind. If that lasts, the batches that a portal was asked for
 * are let in after all: a paused socket would not show that the connection is lost.
 * The sockets of Neon and Cloudflare cannot pause. There the portal alone bounds what arrives.
 */
export class SocketValve {
  readonly #stream: Socket
  readonly #onChange: () => void
  #timer: ReturnType<typeof setTimeout> | undefined
  #openUntil = -1
  #closed = false

  constructor(stream: Socket, onChange: () => void) {
    this.#stream = stream
    this.#onChange = onChange
  }

  /** `bounded` says that the server sends only what was asked for. */
  set(behind: boolean, bounded: boolean): void {
    if (!behind) {
      clearTimeout(this.#timer)
      this.#timer = undefined
      this.#openUntil = -1
    } else if (bounded) {
      this.#timer ??= setTimeout(() => {
        this.#openUntil = this.#stream.bytesRead + MOST_BYTES_WHILE_PAUSED
        this.#onChange()
      }, PAUSED_AFTER_MS)
    }
    const closed = behind && (this.#openUntil < 0 || this.#stream.bytesRead > this.#openUntil)
    if (closed === this.#closed) return
    this.#closed = closed
    if (closed) this.#stream.pause?.()
    else this.#stream.resume?.()
  }
}
