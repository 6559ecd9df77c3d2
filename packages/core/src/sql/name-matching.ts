/*
 * When two names are the same. Shaping uses this file too, so it must not import the SQL lexer.
 *
 * - A name inside SQL compares as the engine compares it, by `dialect.fold`.
 * - A name in a user's option matches exactly first, then as the engine would, and then loosely.
 */
import { looseName } from '../base/names.ts'

/** Gives the same text for names that count as equal. */
export type Fold = (name: string) => string

export const exactly: Fold = (name) => name

/** Whether two qualified names agree as far as both go. Either may lack its first parts, such as a schema. */
export function pathsAgree(one: readonly string[], other: readonly string[], fold: Fold): boolean {
  return one.every((part, index) => fold(part) === fold(other[index + other.length - one.length] ?? part))
}

function firstFound<Found>(folds: readonly Fold[], find: (fold: Fold) => Found[]): Found[] {
  for (const fold of folds) {
    const found = find(fold)
    if (found.length > 0) return found
  }
  return []
}

/**
 * Applies the rule for options: gives what `find` finds under the strictest comparison that finds anything. Camel case
 * skips the engine's comparison, which would prefer `username` to the `user_name` that a host maps to `userName`.
 */
export function matchOption<Found>(option: string, engine: Fold, find: (fold: Fold) => Found[]): Found[] {
  return firstFound(/[a-z\d][A-Z]/.test(option) ? [exactly, looseName] : [exactly, engine, looseName], find)
}

interface Named {
  readonly path: readonly string[]
}

/** A table that has the schema of `name` goes before one that is written without a schema. */
function tablesAt<Table extends Named>(name: readonly string[], tables: readonly Table[], fold: Fold): Table[] {
  const found = tables.filter(({ path }) => pathsAgree(path, name, fold))
  const withSchema = found.filter(({ path }) => name.length > 1 && path.length === name.length)
  return withSchema.length > 0 ? withSchema : found
}

/** The tables that a qualifier in SQL may mean. An exact match goes first, as MySQL may tell tables apart by case. */
export function tablesNamed<Table extends Named>(
  name: readonly string[],
  tables: readonly Table[],
  fold: Fold,
): Table[] {
  return firstFound([exactly, fold], (each) => tablesAt(name, tables, each))
}

/** The tables that an option may mean. A dot in it is part of the name, or else follows a schema. */
export function tablesCalled<Table extends Named>(option: string, tables: readonly Table[], engine: Fold): Table[] {
  return matchOption(option, engine, (fold) => {
    const whole = tablesAt([option], tables, fold)
    return whole.length > 0 ? whole : tablesAt(option.split('.'), tables, fold)
  })
}
