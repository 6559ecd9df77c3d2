import type { Fetch } from '@fetchmode/core/host'
import type { Sql } from './api.ts'

interface Line {
  running: number
  readonly waiting: Set<() => void>
}

const lines = new WeakMap<Sql, Line>()

/**
 * Runs no more statements at once than the pool has connections. Beyond that, version 3.4 writes a query behind one
 * that is still running, and a pooler in transaction mode may then mix up their answers.
 */
export async function inTurn(pool: Sql, size: number, fetch: Fetch, work: () => Promise<void>): Promise<void> {
  const line = lines.get(pool) ?? { running: 0, waiting: new Set() }
  lines.set(pool, line)
  if (line.running < size) line.running++
  else await new Promise<void>((resolve) => line.waiting.add(resolve))
  try {
    if (!fetch.stopped) await work()
  } finally {
    const [next] = line.waiting
    if (next) line.waiting.delete(next)
    else line.running--
    next?.()
  }
}
