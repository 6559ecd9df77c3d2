/*
 * Nested selections, and the tables of a join. Drizzle makes one null if it comes from one table that a join may miss:
 * 0.x where its first column is null, and 1.0 where all of its cells are.
 */
import type { Cells } from '@fetchmode/core/host'
import { Column, getTableName, is } from 'drizzle-orm'
import { type Builder, LEGACY, mapResultRow, resolveNullableObjectPaths, type SelectedField } from './internals.ts'

/** Makes the object of one nested selection from its cells. */
export type Nest = (name: string, fields: readonly SelectedField[]) => (cells: Cells) => unknown

/** The columns that 0.x goes by. */
function ownColumns(fields: readonly SelectedField[], name: string | undefined): SelectedField[] {
  return fields.filter(({ path, field }) => path[0] === name && path.length === 2 && is(field, Column))
}

function nullableAmong(fields: readonly SelectedField[], { joinsNotNullableMap: notNullable }: Builder): string[] {
  if (!LEGACY || !notNullable) return resolveNullableObjectPaths?.(fields, notNullable) ?? []
  return [...new Set(fields.map(({ path }) => path[0] ?? ''))].filter((name) => {
    const tables = ownColumns(fields, name).map(({ field }) => (is(field, Column) ? getTableName(field.table) : ''))
    return new Set(tables).size === 1 && !notNullable[tables[0] ?? '']
  })
}

/** Whether a selection may be null follows from `all` fields, also where `exclude` has left fewer. */
export function nesting(builder: Builder, all: readonly SelectedField[]): Nest {
  let nullable: readonly string[] | undefined
  return (name, fields) => {
    nullable ??= nullableAmong(all, builder)
    const mayBeNull = nullable.includes(name)
    const mapper = builder.dialect.mapperGenerators?.rows(fields, mayBeNull ? [name] : undefined)
    if (mapper) return (cells) => mapper([cells])[0]?.[name]
    const notNullable = mayBeNull ? builder.joinsNotNullableMap : undefined
    return (cells) => mapResultRow?.(fields, cells, notNullable)[name]
  }
}

/** A field that is not among those `left`, and without which a joined row could be taken for a missing one. */
export function lostEvidence(
  builder: Builder,
  all: readonly SelectedField[],
  left: readonly SelectedField[],
): SelectedField | undefined {
  for (const name of nullableAmong(all, builder)) {
    const kept = left.filter(({ path }) => path[0] === name)
    if (kept.length === 0) continue
    if (!LEGACY && kept.some(({ field }) => is(field, Column) && field.notNull)) continue
    const evidence = LEGACY ? ownColumns(all, name).slice(0, 1) : all.filter(({ path }) => path[0] === name)
    const lost = evidence.find((field) => !kept.includes(field))
    if (lost) return lost
  }
  return undefined
}
