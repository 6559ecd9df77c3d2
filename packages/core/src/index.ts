export { type CustomMode, defineMode } from './define-mode.ts'
export { FetchModeError, type FetchModeErrorCode } from './errors.ts'
export type { Reducer } from './mode.ts'
export { shape } from './shape.ts'
export type { ModeName } from './types/options.ts'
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
  ShapedQuery,
  StreamOptions,
} from './types/shaped-query.ts'
