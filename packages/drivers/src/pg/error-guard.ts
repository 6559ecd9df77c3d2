import type { EventEmitter } from 'node:events'
import { SharedListener } from '../shared-listener.ts'

const errors = new SharedListener('error')
const guardedForLife = new WeakSet<EventEmitter>()
const ignore = (): void => {}

/**
 * A client that loses its connection fails its query and also emits `error`, which crashes the process if
 * nobody listens. Gives the function that ends the listening.
 */
export function guardErrors(client: EventEmitter): () => void {
  if (!('release' in client)) {
    errors.add(client, ignore)
    return () => errors.remove(client, ignore)
  }
  // pg-pool listens only to idle clients, and the host gives this one back some time after we are done.
  if (!guardedForLife.has(client)) client.on('error', ignore)
  guardedForLife.add(client)
  return ignore
}
