import type { Fetch } from '@fetchmode/core/host'
import type { Sql } from './api.ts'

/** Lets so many in at once, and the others in the order of their coming. */
export class Line {
  inside = 0
  readonly #size: number
  readonly #waiting = new Set<() => void>()

  constructor(size: number) {
    this.#size = size
  }

  enter(): Promise<void> | undefined {
    if (this.inside >= this.#size) return new Promise((resolve) => this.#waiting.add(resolve))
    this.inside++
    return undefined
  }

  leave(): void {
    const [next] = this.#waiting
    if (next) this.#waiting.delete(next)
    else this.inside--
    next?.()
  }
}

const lines = new WeakMap<Sql, Line>()

/**
 * Runs no more statements at once than the pool has connections. Beyond that, version 3.4 writes a query behind one
 * that is still running, and a pooler in transaction mode may then mix up their answers.
 */
export async function inTurn(pool: Sql, size: number, fetch: Fetch, work: () => Promise<void>): Promise<void> {
  const line = lines.get(pool) ?? new Line(size)
  lines.set(pool, line)
  const turn = line.enter()
  if (turn) await turn
  try {
    if (!fetch.run.stopped) await work()
  } finally {
    line.leave()
  }
}
