/* Statements that we send to learn something, and whose rows nobody else sees. */

import { NO_NEEDS, sameNeeds } from '../shaping/needs.ts'
import type { Description } from '../shaping/read/description.ts'
import type { MakeSink, Sink } from '../shaping/sink.ts'
import { aggregates, hasOwn } from '../sql/expressions.ts'
import { type Sql, written } from '../sql/fragments.ts'
import { addedAlias, type Changes, type ColumnsOf, nameToken, type Select } from '../sql/select.ts'
import type { Token } from '../sql/tokens.ts'
import type { Caller } from './caller.ts'
import { Fetch } from './fetch.ts'
import type { Rewrite, Source } from './source.ts'

const DISCARD: MakeSink = () => ({ wanted: [], row() {}, end: () => [] })

/** The host's result hooks and listeners see an empty result. */
export function probe(
  source: Source,
  caller: Caller,
  rewrite: Rewrite,
  read: (description: Description) => Pick<Sink, 'wanted' | 'row'>,
): Promise<unknown> {
  const fetch = new Fetch(DISCARD, NO_NEEDS, caller)
  fetch.useFirst({
    needs: sameNeeds,
    wrap: (makeSink) => (description) => ({
      ...makeSink({ names: description.names, fields: description.fields }),
      ...read(description),
    }),
  })
  return fetch.run.start(() => source.run(fetch, rewrite))
}

const END = addedAlias('key', 0)

/** Keeps the query's filters, and reads none of its rows. */
function showingColumns(select: Select, table: Token): Changes {
  const { dialect, tree } = select
  // Some hosts tell the columns only by a row, so the join makes one of nulls.
  const around = ({ sql, parameters }: Sql): Sql => ({
    sql: `select probe.* from (select 1 as one) one left join (${dialect.asSubquery(sql).sql}\n) probe on 1 = 0`,
    parameters,
  })
  if (tree.kind === 'write') {
    const target = nameToken(select.from.items[0]?.table ?? [], dialect)
    return { around: () => around(written(['select * from ', target, ' limit 0'], dialect.placeholder)) }
  }
  const filters = dialect.seesAliases.includes('where') ? [...select.clause('from'), ...select.clause('where')] : []
  const needed = select.items.filter(
    ({ alias, name = '', expression }) =>
      alias &&
      !aggregates(expression, dialect) &&
      hasOwn(filters, ({ path }) => path?.length === 1 && dialect.fold(path[0] ?? '') === dialect.fold(name)),
  )
  const columns = [{ sql: [table, '.*'] }, ...(needed.length > 0 ? [{ sql: [`1 as ${END}`] }, ...needed] : [])]
  return { columns, groupBy: [], having: [], orderBy: [], limit: 0, offset: 0, unlocks: true, around }
}

async function columnsOfTable(source: Source, caller: Caller, table: Token): Promise<readonly string[]> {
  let names: readonly string[] = []
  await probe(source, caller, { last: (select) => showingColumns(select, table) }, (description) => {
    names = description.names
    return { wanted: [], row() {} }
  })
  return names.includes(END) ? names.slice(0, names.indexOf(END)) : names
}

/**
 * Runs `work`, and again for as long as it has wanted a name, or the columns of a table, that the server must tell
 * first. Those columns go into `known`. If nothing is wanted, this gives no promise.
 */
export function withColumns<Result>(
  source: Source,
  caller: Caller,
  { tree }: Select,
  known: Map<string, readonly string[]>,
  work: (columnsOf: ColumnsOf) => Result,
): Result | Promise<Result> {
  const attempt = (): Result | Promise<Result> => {
    let missing: Token | undefined
    const columnsOf: ColumnsOf = (table) => {
      const columns = tree.columnsOf?.(table.path?.at(-1) ?? '') ?? known.get(table.text)
      if (!columns) missing ??= table
      return columns
    }
    let outcome: { result: Result } | { error: unknown }
    try {
      outcome = { result: work(columnsOf) }
    } catch (error) {
      outcome = { error }
    }
    const ask = source.pendingNames?.()
    if (ask) {
      const fetch = new Fetch(DISCARD, NO_NEEDS, caller)
      return fetch.run.start(() => ask(fetch)).then(attempt)
    }
    if (!missing) {
      if ('error' in outcome) throw outcome.error
      return outcome.result
    }
    const table = missing
    return columnsOfTable(source, caller, table).then((columns) => {
      known.set(table.text, columns)
      return attempt()
    })
  }
  return attempt()
}
