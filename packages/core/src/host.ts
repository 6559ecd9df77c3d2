/* All that drivers and adapters may use of core. The types of `fetchUsing` are in `types/index.ts`. */

// Errors, and checks of arguments.
export { BoundedCache } from './base/bounded-cache.ts'
export { FetchModeError, noColumns, severalResults } from './base/errors.ts'
export { isList, isObject, isPlainObject, toList } from './base/guards.ts'
export { described } from './base/wording.ts'
// For `exclude`, a host lets core edit its SQL, or drops the columns by itself.
export { notExcludable } from './excluding/select-list.ts'

// For keyset paging, a host adds the clauses of a Page to its query.
export { type Fragment, type Page, wrapRaw } from './paging/page.ts'
// A driver describes the columns to a Fetch, and then gives it cells.
export type { Fetch } from './running/fetch.ts'
// A host may change cells on their way, or bring whole rows in their place.
export { type Hook, hookStage } from './running/rows/hook-stage.ts'
export { HostRows } from './running/rows/host-rows.ts'
export { type Fields, outlineOf, outlineOfFields } from './running/rows/outline.ts'
// A host provides a Source, and gets a ShapedQuery for it.
export { type Runtime, runtimeOf, type Scope } from './running/runtime.ts'
export type { Edit, Listed, Source, Statement } from './running/source.ts'
export { AwaitableShapedQuery, installFetchUsing, ShapedQuery } from './shaped-query.ts'
export { mayBeRounded, Verbatim } from './shaping/keys/exact.ts'
export { invalidOption } from './shaping/options.ts'
export { Plan } from './shaping/plan.ts'
export { missingColumn } from './shaping/read/columns.ts'
export type { Cells, CellType, Description, Detail, WireCell } from './shaping/read/description.ts'
export type { Stage } from './shaping/sink.ts'

// What the text of a statement shows.
export { clausesOf, selectList } from './sql/clauses.ts'
export type { Origin } from './sql/column-tables.ts'
export { onlyReads } from './sql/only-reads.ts'
export { type Engine, looseName, type Token, topLevel } from './sql/tokens.ts'
