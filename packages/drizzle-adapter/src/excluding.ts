import { FetchModeError, isPlainObject, missingColumn, notExcludable } from '@fetchmode/core/host'
import type { SelectConfig } from './internals.ts'

/** The query without some keys of its selection. A path names a column of a nested one. */
export function excludedConfig(config: SelectConfig, names: readonly string[]): SelectConfig {
  if (config.distinct === true) throw notExcludable('a query with DISTINCT')
  if (config.setOperators?.length) throw notExcludable('a UNION, INTERSECT or EXCEPT')
  const known: string[] = []
  const stays = (path: readonly string[]): boolean => {
    known.push(path.join('.'))
    return !names.includes(path.join('.'))
  }
  const pruned = (fields: Record<string, unknown>, above: readonly string[]): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(fields)
        .filter(([name]) => stays([...above, name]))
        .map(([name, field]) => [name, isPlainObject(field) ? pruned(field, [...above, name]) : field]),
    )
  const fields = config.fields && pruned(config.fields, [])
  const returning = config.returning?.filter(({ path }) => path.every((_, index) => stays(path.slice(0, index + 1))))
  const missing = names.find((name) => !known.includes(name))
  if (missing !== undefined)
    throw missingColumn(
      missing,
      known.filter((name) => !names.includes(name)),
    )
  if (Object.keys(returning ?? fields).length === 0) {
    throw new FetchModeError('COLUMN_COUNT', '"exclude" leaves no column. Keep at least one.')
  }
  return { ...config, fields, returning }
}
