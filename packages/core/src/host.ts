/* All that drivers and adapters may use of core, beside `sql.ts`. The types of `fetchUsing` are in `types/index.ts`. */

// Errors, and checks of arguments.
export { BoundedCache } from './base/bounded-cache.ts'
export { FetchModeError, noColumns, notExcludable, notStored, severalResults } from './base/errors.ts'
export { isList, isObject, isPlainObject, mayBeRounded, sameItems, toList } from './base/guards.ts'
export { Lazy } from './base/lazy.ts'
export { looseName } from './base/names.ts'
export { nextTurn } from './base/next-turn.ts'
export { described } from './base/wording.ts'
// A driver describes the columns to a Fetch, and then gives it cells.
export { BatchSize, sizeOf } from './running/batch-size.ts'
export type { Fetch } from './running/fetch.ts'
// A host may change cells on their way, or bring whole rows in their place.
export { type Hook, hookStage } from './running/rows/hook-stage.ts'
export { HostRows } from './running/rows/host-rows.ts'
// A host provides a Source, and gets a ShapedQuery for it.
export { builtinModules, type NodeModules, type Runtime, runtimeOf, type Scope } from './running/runtime.ts'
export type { Rewrite, Source } from './running/source.ts'
export { AwaitableShapedQuery, installFetchUsing, ShapedQuery } from './shaped-query.ts'
export { Verbatim } from './shaping/exact/cells.ts'
export { isJson } from './shaping/exact/json-numbers.ts'
export { noteIntervals } from './shaping/exact/misread-intervals.ts'
export { changingCells, type Needs, sameNeeds } from './shaping/needs.ts'
export { invalidOption } from './shaping/options.ts'
export { DEFAULT_MAX_ROWS, Plan } from './shaping/plan.ts'
export { missingColumn } from './shaping/read/columns.ts'
export type { Cells, Description, Detail, ReadSortValue, WireCell } from './shaping/read/description.ts'
export type { Stage } from './shaping/sink.ts'

export type { Origin } from './sql/column-tables.ts'
export { type CellType, type ColumnType, declaredType, postgresType, sqliteType } from './sql/column-types.ts'
export type { Engine, SortValue } from './sql/dialects/dialect.ts'
export { sqliteSortValue } from './sql/dialects/sort-values.ts'
export type { Sql } from './sql/fragments.ts'
export { hasReturning } from './sql/returning.ts'
