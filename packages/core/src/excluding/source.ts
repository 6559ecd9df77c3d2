import type { Caller } from '../running/caller.ts'
import { Fetch } from '../running/fetch.ts'
import type { Listed, Source, Sql } from '../running/source.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Stage } from '../shaping/sink.ts'
import type { Engine } from '../sql/tokens.ts'
import { checkPositionsKept } from './keys.ts'
import { notExcludable, SelectList } from './select-list.ts'

/** The query without some columns, for one call of a method. Each call asks anew, so a changed schema is seen. */
export function excluding<Page>(source: Source<Page>, plan: Plan, caller: Caller): Source<Page> {
  const { exclude: excluded = [], choices } = plan
  const check = (listed: readonly Listed[]): void => checkPositionsKept(choices.options, choices.keyed, listed)
  if (source.without) {
    const { source: shorter, listed } = source.without(excluded)
    const [before, after] = [source, shorter].map((each) => each.statement())
    if (before?.engine && after)
      new SelectList(before, before.engine).checkShortenedTo(new SelectList(after, before.engine))
    check(listed)
    return shorter
  }
  const columnsOf = new Map<string, readonly string[]>()
  let engine: Engine | undefined

  async function probe(table: string, on: Engine): Promise<void> {
    // The row of nulls is for no hook to see.
    const front: Stage = (makeSink) => (description) => {
      columnsOf.set(table, description.names)
      return { ...makeSink({ names: description.names }), wanted: [], row() {} }
    }
    const fetch = new Fetch(() => ({ wanted: [], row() {}, end() {} }), caller, { streaming: false, front })
    await fetch.run(() => source.run(fetch, undefined, (sent) => new SelectList(sent, on).probe(table)))
  }

  return {
    runtime: source.runtime,
    statement: (page) => ({ ...source.statement(page), edited: true }),
    async run(fetch, page) {
      if (!engine) {
        const statement = source.statement()
        if (statement.raw || !statement.engine)
          throw notExcludable(statement.raw ? 'raw SQL' : 'a query on this engine')
        for (const table of new SelectList(statement, statement.engine).tables) await probe(table, statement.engine)
        engine = statement.engine
      }
      const on = engine
      const edit = (sent: Sql): Sql => {
        const list = new SelectList(sent, on)
        if (list.tables.some((table) => !columnsOf.has(table)))
          throw notExcludable('a query whose tables a hook changes')
        return list.without(excluded, columnsOf, check)
      }
      fetch.throwIfStopped()
      return source.run(fetch, page, edit)
    },
  }
}
