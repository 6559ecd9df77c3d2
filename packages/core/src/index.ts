export { FetchModeError, type FetchModeErrorCode } from './base/errors.ts'
export { from } from './from.ts'
export { shape } from './shape.ts'
export { type CustomMode, defineMode, type Reducer } from './shaping/define-mode.ts'
export type { ModeName } from './types/modes.ts'
export type { RawQuery } from './types/raw-query.ts'
export type {
  AwaitableShapedQuery,
  ChunkOptions,
  CsvExportOptions,
  ExecuteOptions,
  ExportFormat,
  ExportOptions,
  ExportProgress,
  Page,
  PageOptions,
  ParquetExportOptions,
  ShapedQuery,
  StreamOptions,
  XlsxExportOptions,
} from './types/shaped-query.ts'
export type { TreeNode } from './types/tree.ts'
