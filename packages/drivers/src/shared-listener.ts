import type { EventEmitter } from 'node:events'

type Listener = (argument: unknown) => void

/** Lets any number of fetches on one connection hear an event through one listener, below Node's warning limit. */
export class SharedListener {
  readonly #event: string
  readonly #audiences = new WeakMap<EventEmitter, { listeners: Listener[]; relay: Listener }>()

  constructor(event: string) {
    this.#event = event
  }

  add(emitter: EventEmitter, listener: Listener): void {
    let audience = this.#audiences.get(emitter)
    if (!audience) {
      const listeners: Listener[] = []
      const relay: Listener = (argument) => {
        for (const hear of [...listeners]) hear(argument)
      }
      audience = { listeners, relay }
      this.#audiences.set(emitter, audience)
    }
    if (audience.listeners.push(listener) === 1) emitter.on(this.#event, audience.relay)
  }

  remove(emitter: EventEmitter, listener: Listener): void {
    const audience = this.#audiences.get(emitter)
    const index = audience?.listeners.indexOf(listener) ?? -1
    if (!audience || index < 0) return
    audience.listeners.splice(index, 1)
    if (audience.listeners.length === 0) emitter.off(this.#event, audience.relay)
  }
}
