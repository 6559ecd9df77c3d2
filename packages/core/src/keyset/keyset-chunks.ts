import { isList, toList } from '../guards.ts'
import { invalidOption } from '../options.ts'
import type { Plan } from '../plan.ts'
import type { Source } from '../run/source.ts'
import { PageTrail } from './cursor-stage.ts'
import { Pager } from './pager.ts'

export function keysetChunks(
  source: Source,
  plan: Plan,
  size: number,
  by: string | readonly string[],
  after: unknown,
  signal: AbortSignal | undefined,
): AsyncIterable<unknown> {
  const names = toList(by)
  const start = after === undefined ? undefined : toList(after)
  if (start && start.length !== names.length) {
    const given = isList(after) ? `${after.length} values` : 'one value'
    throw invalidOption(`"by" has ${names.length} columns, but "after" has ${given}. Give one value a column.`)
  }
  return pages(source, plan, size, names, start, signal)
}

async function* pages(
  source: Source,
  plan: Plan,
  size: number,
  by: readonly string[],
  start: readonly unknown[] | undefined,
  signal: AbortSignal | undefined,
): AsyncGenerator<unknown> {
  const pager = new Pager(source, by, signal)
  let where = start && (await pager.afterGiven(start))
  for (let before: PageTrail | undefined; ; ) {
    const trail: PageTrail = new PageTrail(by, size, before)
    const chunk = await pager.read(where, size + 1, plan.collector(), trail)
    if (!before && (where || trail.ahead)) await pager.refuseNulls()
    if (trail.awaited && where) await pager.refuseSkipped(trail.awaited, where)
    if (trail.rows > 0) yield chunk
    if (!trail.ahead || !trail.last) return
    where = pager.afterCursor(trail.last)
    before = trail
  }
}
