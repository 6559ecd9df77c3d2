import { FetchModeError, notExcludable } from '../base/errors.ts'
import type { Caller } from '../running/caller.ts'
import { withColumns } from '../running/probes.ts'
import { KeptColumns } from '../running/rows/kept-columns.ts'
import type { Source } from '../running/source.ts'
import { changingCells } from '../shaping/needs.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Stage } from '../shaping/sink.ts'
import { type Changes, type ColumnsOf, Select } from '../sql/select.ts'
import { without } from './columns.ts'
import { checkPositionsKept } from './keys.ts'

/** Drops the hidden columns by position, and by name where a host's rows have lost their order. */
function hiding(columns: NonNullable<Changes['columns']>, hiddenNames: readonly (string | undefined)[]): Stage {
  const wrap: Stage['wrap'] = (makeSink) => (description) => {
    const { names, objects } = description
    const stays = (position: number): boolean =>
      !(objects?.doubt ? hiddenNames.includes(names[position]) : columns[position]?.hidden)
    const kept = new KeptColumns(description, [...names.keys()].filter(stays))
    const sink = makeSink(kept.description)
    return {
      ...sink,
      wanted: kept.wanted(sink.wanted),
      parentCells: () => sink.parentCells?.().map((position) => kept.sourceOf(position)) ?? [],
      row: (cells) => sink.row(kept.cellsOf(cells)),
    }
  }
  return { needs: changingCells, wrap }
}

/** A dry run, to learn which tables' columns are needed. An unknown name passes, since a hook may still add it. */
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
  const known = new Map<string, readonly string[]>()
  let prepared = false
  return {
    runtime: source.runtime,
    tree: () => source.tree(),
    pendingNames: source.pendingNames,
    async run(fetch, rewrite) {
      // Only statements that count rows or list columns set `last`, and they return none of the query's columns.
      if (rewrite?.last) return source.run(fetch, rewrite)
      if (!prepared) {
        const select = new Select(source.tree(true))
        await withColumns(source, caller, select, known, (columnsOf) => rehearse(select, exclude, columnsOf))
        prepared = true
        fetch.run.throwIfStopped()
      }
      const last = (select: Select): Changes => {
        const columnsOf: ColumnsOf = (table) => {
          const columns = select.tree.columnsOf?.(table.path?.at(-1) ?? '') ?? known.get(table.text)
          if (columns) return columns
          throw notExcludable('a query whose tables a hook changes')
        }
        const { changes, listed, hiddenNames } = without(select, exclude, columnsOf)
        checkPositionsKept(choices.options, choices.keyed, listed, select.dialect.fold)
        if (hiddenNames.length > 0) fetch.useFirst(hiding(changes.columns, hiddenNames))
        return changes
      }
      return source.run(fetch, { ...rewrite, last })
    },
  }
}
