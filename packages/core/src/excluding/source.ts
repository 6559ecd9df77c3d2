import { FetchModeError } from '../base/errors.ts'
import type { Caller } from '../running/caller.ts'
import { withColumns } from '../running/probes.ts'
import { KeptColumns } from '../running/rows/kept-columns.ts'
import type { Source } from '../running/source.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Stage } from '../shaping/sink.ts'
import { type Changes, type ColumnsOf, Select } from '../sql/select.ts'
import type { Token } from '../sql/tokens.ts'
import { without } from './columns.ts'
import { checkPositionsKept } from './keys.ts'
import { notExcludable } from './references.ts'

/** Drops the hidden columns by position, and by name where a host's rows have lost their order. */
function hiding(columns: NonNullable<Changes['columns']>, hiddenNames: readonly (string | undefined)[]): Stage {
  return (makeSink) => (description) => {
    const { names, doubt } = description
    const stays = (position: number): boolean =>
      !(doubt ? hiddenNames.includes(names[position]) : columns[position]?.hidden)
    const kept = new KeptColumns(description, [...names.keys()].filter(stays))
    const sink = makeSink(kept.description)
    return { ...sink, wanted: kept.wanted(sink.wanted), row: (cells) => sink.row(kept.cellsOf(cells)) }
  }
}

/** Shows which tables' columns are needed. A hook may yet add a column that is missing now. */
function rehearse(select: Select, exclude: readonly string[], columnsOf: ColumnsOf): void {
  try {
    without(select, exclude, columnsOf)
  } catch (error) {
    if (!(error instanceof FetchModeError) || error.code !== 'UNKNOWN_COLUMN') throw error
  }
}

/** The query without some columns, for one call of a method. Each call asks anew, so a changed schema is seen. */
export function excluding(source: Source, plan: Plan, caller: Caller): Source {
  const { exclude = [], choices } = plan
  const tables = new Map<string, readonly string[]>()
  const known = {
    get: (table: Token) => tables.get(table.text),
    set: (table: Token, columns: readonly string[]) => tables.set(table.text, columns),
  }
  let prepared = false
  return {
    runtime: source.runtime,
    tree: () => source.tree(),
    pendingNames: source.pendingNames,
    async run(fetch, rewrite) {
      // A statement that has its own last word gives none of the query's cells.
      if (rewrite?.last) return source.run(fetch, rewrite)
      if (!prepared) {
        const select = new Select(source.tree(true))
        await withColumns(source, caller, select, known, (columnsOf) => rehearse(select, exclude, columnsOf))
        prepared = true
        fetch.throwIfStopped()
      }
      const last = (select: Select): Changes => {
        const columnsOf: ColumnsOf = (table) => {
          const columns = select.tree.columnsOf?.(table.path?.at(-1) ?? '') ?? known.get(table)
          if (columns) return columns
          throw notExcludable('a query whose tables a hook changes')
        }
        const { changes, listed, hiddenNames } = without(select, exclude, columnsOf)
        checkPositionsKept(choices.options, choices.keyed, listed)
        if (hiddenNames.length > 0) fetch.useFirst(hiding(changes.columns, hiddenNames))
        return changes
      }
      return source.run(fetch, { ...rewrite, last })
    },
  }
}
