import { isList } from '@fetchmode/core/host'
import { type Changes, type Fragment, joined, written } from '@fetchmode/core/sql'
import { type Builder, type BuilderStatement, compiledRaw } from './internals.ts'
import { MARKING } from './tree.ts'

const selects = ({ grouping, value, type, distinctOn }: BuilderStatement): boolean =>
  grouping === 'columns' && !distinctOn && (type !== undefined || (isList(value) && value.length > 0))

/** Changes a builder that has a copy of its state. */
export function change(builder: Builder, changes: Changes): void {
  const { columns, add = [], where, having, groupBy, orderBy, limit, offset, unlocks } = changes
  const raw = (sql: Fragment): object => compiledRaw(builder.client, written(sql, MARKING.placeholder))
  const remove = (grouping: string): BuilderStatement[] => {
    const all = builder._statements ?? []
    builder._statements = all.filter((statement) => statement.grouping !== grouping)
    return all.filter((statement) => statement.grouping === grouping)
  }
  const single = { ...builder._single }
  builder._single = single

  const list =
    columns &&
    raw(
      joined(
        columns.map(({ sql }) => sql),
        ', ',
      ),
    )
  if (list && single.returning) single.returning = [list]
  else if (list) {
    const modifiers = remove('columns').filter(({ distinct, distinctOn }) => distinct || distinctOn)
    builder._statements?.push(
      ...modifiers.map((each) => (each.distinctOn ? each : { grouping: 'columns', value: [], distinct: true })),
    )
    builder.select(list)
  }
  if (add.length > 0 && !builder._statements?.some(selects)) builder.select('*')
  for (const { alias, sql } of add) builder.select(raw([...sql, ` as ${alias}`]))

  for (const [clause, added] of [
    ['where', where],
    ['having', having],
  ] as const) {
    const own = added ? remove(clause) : []
    if (!added?.length) continue
    // In brackets, an OR stays inside.
    if (own.length > 0)
      builder[clause]((group: Builder) =>
        Object.assign(group, { _statements: [...own], _queryContext: builder._queryContext }),
      )
    builder[clause](raw(['(', ...added, ')']))
  }
  if (groupBy) remove('group')
  if (groupBy?.length) builder.groupByRaw(raw(groupBy))
  if (orderBy) remove('order')
  if (orderBy?.length) builder.orderByRaw(raw(orderBy))
  if (limit !== undefined) {
    const skipBinding = { limit: true, offset: true }
    Object.assign(single, {
      limit: Number.isFinite(limit) ? limit : undefined,
      offset: offset || undefined,
      skipBinding,
    })
  }
  if (unlocks) Object.assign(single, { lock: undefined, waitMode: undefined })
}
