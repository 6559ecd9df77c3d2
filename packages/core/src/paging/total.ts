import { isPlainObject } from '../base/guards.ts'
import { probe } from '../running/probes.ts'
import { columnPath, positionIn } from '../sql/expressions.ts'
import { joined, type Sql, written } from '../sql/fragments.ts'
import { addedAlias, type Changes, type Select } from '../sql/select.ts'
import { serverError } from './checks.ts'
import { type Position, samePosition } from './cursor.ts'
import type { PagedQuery } from './paged-query.ts'
import type { Pager } from './pager.ts'

/** The select list for counting. Plain columns go where the rows allow it, as MySQL's subqueries may repeat no name. */
function trimmed(select: Select): Changes['columns'] {
  const terms = [...select.groups, ...select.order.map(({ expression }) => expression)]
  const byName = select.groups.some((group) => columnPath(group)?.length === 1) || select.order.length > 0
  const needed = select.distinct || select.tree.compound || select.clause('having').length > 0
  if (needed || (byName && select.from.items.length > 1) || terms.some((term) => positionIn(term) !== undefined))
    return undefined
  const kept = select.items.filter(({ alias, star, expression }) => alias || !(star || columnPath(expression)))
  return [...kept, { sql: [`1 as ${addedAlias('sort', 0)}`] }]
}

/** Counts the rows of the query, or with a pager its distinct positions. */
export async function totalOf(query: PagedQuery, pager: Pager | undefined): Promise<number> {
  const { source, caller, select } = query
  const { dialect } = select
  const { changes, names } = pager?.statements.keyed() ?? {
    changes: { orderBy: select.distinct === 'on' ? undefined : [] },
  }
  const list = names && written(joined(names, ', '), dialect.placeholder).sql
  const around = ({ sql, parameters }: Sql): Sql => {
    const rows = `(${dialect.asSubquery(sql).sql}\n) as counted`
    return {
      sql: `select count(*) as total from ${list ? `(select distinct ${list} from ${rows}) as places` : rows}`,
      parameters,
    }
  }
  let total = 0
  try {
    const last = (sent: Select): Changes => ({
      columns: sent.tree.kind === 'raw' ? undefined : trimmed(sent),
      unlocks: true,
      around,
    })
    await probe(source, caller, { changes, last }, () => ({
      wanted: [true],
      row([count]) {
        // mysql2's nestTables puts a cell into an object.
        total = Number(String(isPlainObject(count) ? Object.values(count)[0] : count))
      },
    }))
  } catch (error) {
    if (!dialect.needsOwnNames(serverError(error))) throw error
    let before: Position | undefined
    const count = (position: Position): void => {
      if (!samePosition(position, before)) total++
      before = position
    }
    if (pager) await query.scan(pager, { limit: select.tree.limit }, count)
    else await probe(source, caller, { changes }, () => ({ wanted: [], row: () => void total++ }))
  }
  return total
}
