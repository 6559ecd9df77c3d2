/** Lets timers and I/O in. A browser has no `setImmediate`. */
export function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve))
}
