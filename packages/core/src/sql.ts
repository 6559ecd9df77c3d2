/*
 * All that drivers and adapters may use to read and change SQL. It brings the lexer and the dialects with it, so code
 * that is loaded at an application's start reaches it through the drivers' `SQL_READER`.
 */
export { describeFields, describeSql, type FieldReader } from './running/rows/expected-columns.ts'
export { columnTables } from './sql/column-tables.ts'
export type { Dialect } from './sql/dialects/dialect.ts'
export { dialectOf, knownDialect } from './sql/dialects/index.ts'
export { MYSQL_SORT_VALUES } from './sql/dialects/mysql.ts'
export { postgresSortValues } from './sql/dialects/postgres.ts'
export { canonical } from './sql/expressions.ts'
export { flattened, joined, written } from './sql/fragments.ts'
export { onlyReads, topLevel } from './sql/only-reads.ts'
// For paging and `exclude`, an adapter shows its query as a Tree, and makes the Changes that core asks for.
export { type Marking, RawTree, rewrittenRaw, rowsOf, tokensWithValues } from './sql/raw-tree.ts'
export { type Changes, type ClauseName, type Entry, nameToken, Select, type Tree } from './sql/select.ts'
export { type Fragment, keyword, type Token, tokensOf, unquoted } from './sql/tokens.ts'
