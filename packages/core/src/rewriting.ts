/* Paging and `exclude`, which both change a query's SQL. They are loaded together, when one is first used. */
export { excluding } from './excluding/source.ts'
export { Iteration } from './paging/iteration.ts'
export { pagedSource } from './paging/paged-source.ts'
