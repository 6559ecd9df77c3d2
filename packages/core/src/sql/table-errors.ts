import { FetchModeError } from '../base/errors.ts'
import { quoted } from '../base/wording.ts'

export const shown = (paths: readonly (readonly string[])[]): string => quoted(paths.map((path) => path.join('.')))

export function ambiguousTable(name: string, paths: readonly (readonly string[])[]): FetchModeError {
  return new FetchModeError(
    'AMBIGUOUS_COLUMN',
    `The table ${quoted([name])} may be any of ${shown(paths)}. Name it with its schema, or give each an alias.`,
  )
}

export function tableNamedTwice(names: readonly string[]): FetchModeError {
  return new FetchModeError('INVALID_OPTION', `${quoted(names)} are one table. Name it once.`)
}
