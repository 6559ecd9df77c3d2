import { isList, toList } from '../guards.ts'
import { invalidOption } from '../options.ts'
import type { Plan } from '../plan.ts'
import type { Caller } from '../run/caller.ts'
import { Fetch } from '../run/fetch.ts'
import type { Source } from '../run/source.ts'
import { PageTrail } from './cursor-stage.ts'
import type { Fragment } from './page.ts'
import { Pager } from './pager.ts'

export function keysetChunks(
  source: Source,
  plan: Plan,
  size: number,
  by: string | readonly string[],
  after: unknown,
  caller: Caller,
): AsyncIterable<unknown> {
  const names = toList(by)
  const start = after === undefined ? undefined : toList(after)
  if (start && start.length !== names.length) {
    const given = isList(after) ? `${after.length} values` : 'one value'
    throw invalidOption(`"by" has ${names.length} columns, but "after" has ${given}. Give one value a column.`)
  }
  return pages(source, plan, size, names, start, caller)
}

async function* pages(
  source: Source,
  plan: Plan,
  size: number,
  by: readonly string[],
  start: readonly unknown[] | undefined,
  caller: Caller,
): AsyncGenerator<unknown> {
  let pager: Pager | undefined
  let where: Fragment | undefined
  for (let before: PageTrail | undefined; ; ) {
    const trail: PageTrail = new PageTrail(by, size, before)
    const fetch = new Fetch(plan.collector(), caller, { streaming: false, front: trail.stage, exact: plan.compares })
    let chunk: unknown
    try {
      pager ??= caller.scope.runInAsyncScope(() => new Pager(source, by, caller))
      where = before?.last ? pager.afterCursor(before.last) : start && (await pager.afterGiven(start))
      chunk = await pager.read(where, size + 1, fetch)
      if (!before && (where || trail.ahead)) await pager.refuseNulls()
      if (trail.awaited && where) await pager.refuseSkipped(trail.awaited, where)
    } catch (error) {
      throw caller.failed(fetch, error, trail.rows)
    }
    caller.finished(fetch, trail.rows)
    if (trail.rows > 0) yield chunk
    if (!trail.ahead || !trail.last) return
    before = trail
  }
}
