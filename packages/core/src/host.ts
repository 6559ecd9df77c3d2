/* All that drivers and adapters may use of core. The types of `fetchUsing` are in `types/index.ts`. */

// Errors, and checks of arguments.
export { BoundedCache } from './base/bounded-cache.ts'
export { FetchModeError, noColumns, notStored, severalResults } from './base/errors.ts'
export { isList, isObject, isPlainObject, sameItems, toList } from './base/guards.ts'
export { nextTurn } from './base/next-turn.ts'
export { described } from './base/wording.ts'
export { notExcludable } from './excluding/references.ts'
// A driver describes the columns to a Fetch, and then gives it cells.
export type { Fetch } from './running/fetch.ts'
export { describeFields, describeSql, type Fields } from './running/rows/expected-columns.ts'
// A host may change cells on their way, or bring whole rows in their place.
export { type Hook, useHook } from './running/rows/hook-stage.ts'
export { HostRows } from './running/rows/host-rows.ts'
// A host provides a Source, and gets a ShapedQuery for it.
export { builtinModules, type NodeModules, type Runtime, runtimeOf, type Scope } from './running/runtime.ts'
export { type Rewrite, rewrittenRaw, type Source } from './running/source.ts'
export { AwaitableShapedQuery, installFetchUsing, ShapedQuery } from './shaped-query.ts'
export { Verbatim } from './shaping/exact/cells.ts'
export { noteIntervals } from './shaping/exact/intervals.ts'
export { isJson } from './shaping/exact/json-numbers.ts'
export { mayBeRounded } from './shaping/exact/numbers.ts'
export { invalidOption } from './shaping/options.ts'
export { DEFAULT_MAX_ROWS, Plan } from './shaping/plan.ts'
export { missingColumn } from './shaping/read/columns.ts'
export type { Cells, Description, Detail, ReadSortValue, WireCell } from './shaping/read/description.ts'
export type { Stage } from './shaping/sink.ts'

export type { Origin } from './sql/column-tables.ts'
export { type CellType, type ColumnType, declaredType, postgresType, sqliteType } from './sql/column-types.ts'

// For paging and `exclude`, an adapter shows its query as a Tree, and makes the Changes that core asks for.
export type { Dialect, Engine, SortValue } from './sql/dialects/dialect.ts'
export { dialectOf, knownDialect } from './sql/dialects/index.ts'
export { MYSQL_SORT_VALUES } from './sql/dialects/mysql.ts'
export { postgresSortValues } from './sql/dialects/postgres.ts'
export { sqliteSortValue } from './sql/dialects/sqlite.ts'
export { canonical } from './sql/expressions.ts'
export { flattened, joined, type Sql, written } from './sql/fragments.ts'
export { looseName } from './sql/name-matching.ts'
export { hasReturning, onlyReads, topLevel } from './sql/only-reads.ts'
export { type Marking, RawTree, rowsOf, tokensWithValues } from './sql/raw-tree.ts'
export { type Changes, type ClauseName, type Entry, nameToken, Select, type Tree } from './sql/select.ts'
export { type Fragment, keyword, type Token, tokensOf, unquoted } from './sql/tokens.ts'
