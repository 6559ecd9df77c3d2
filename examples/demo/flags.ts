import { parseArgs } from 'node:util'
import type { ExportFormat } from 'fetchmode'

export const HELP = `Usage: pnpm demo [--url <where> --sql <select> --mode <mode> [--options <JSON>] [--export <format>]]

With no flags, it shows every mode through Kysely and Knex on embedded SQLite.

  --url      A SQLite file, or a postgres:// or mysql:// URL. It is opened read-only.
  --sql      The query.
  --mode     column, keyPair, unique, group, groupColumn, tuple, row, named, set, scalar, columnar, nest or tree.
  --options  The options of the mode as JSON, such as '{"key":"id"}'.
  --export   csv, json, ndjson, xlsx or parquet, to standard output. Progress shows on the terminal.
  --help     This text.`

export interface Request {
  readonly url: string
  readonly sql: string
  readonly mode: string
  readonly options: unknown
  readonly format: ExportFormat | undefined
}

const FORMATS: readonly ExportFormat[] = ['csv', 'json', 'ndjson', 'xlsx', 'parquet']

export function readFlags(args: string[]): Request | 'help' | 'tour' {
  const text = { type: 'string' } as const
  const { help, ...flags } = parseArgs({
    args,
    options: { url: text, sql: text, mode: text, options: text, export: text, help: { type: 'boolean', short: 'h' } },
  }).values
  if (help) return 'help'
  if (Object.keys(flags).length === 0) return 'tour'
  const format = FORMATS.find((name) => name === flags.export)
  if (flags.export !== undefined && !format)
    throw new Error(`--export must be one of ${FORMATS.join(', ')}, not "${flags.export}".`)
  if ((format === 'xlsx' || format === 'parquet') && process.stdout.isTTY)
    throw new Error(`--export ${format} writes bytes that a terminal cannot show. Add: > result.${format}`)
  const options = flags.options === undefined ? undefined : parsed(flags.options)
  const { url, sql, mode } = flags
  if (url && sql && mode) return { url, sql, mode, options, format }
  const missing = Object.entries({ url, sql, mode }).flatMap(([name, value]) => (value ? [] : `--${name}`))
  throw new Error(`--url, --sql and --mode go together. Add ${missing.join(' and ')}, or see --help.`)
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch (error) {
    throw new Error(`--options must be JSON, such as '{"key":"id"}'. ${Object(error).message}`)
  }
}
