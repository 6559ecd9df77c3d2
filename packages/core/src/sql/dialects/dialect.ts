import type { Syntax } from '../lexer.ts'
import type { Fold } from '../name-matching.ts'
import type { Fragment, Tokens } from '../tokens.ts'

export type Engine = 'postgres' | 'mysql' | 'sqlite'

/**
 * The exact value of one sort key in one row. A driver rounds a timestamp and may round a 64-bit id, and a user's
 * parser can do anything. So a sort value is a number only where that is exact, and otherwise text that no setting of
 * the session changes, behind a letter that says how to send it back. Cursors store sort values, so none may ever
 * change its meaning.
 */
export type SortValue = string | number | null

export type Sign = '<' | '>' | '='

/** A value to compare a sort key with. */
export interface Bound {
  readonly value: Fragment
  /** Present where a plain comparison with the value would not follow the order. */
  readonly compare?: (key: Fragment, sign: Sign) => Fragment
}

/** The names of an engine's own functions, by what paging has to know of them. Nothing is known of any other function. */
export interface BuiltIns {
  readonly aggregates: ReadonlySet<string>
  /** These give another value at each call. */
  readonly volatile: ReadonlySet<string>
  /** These give the time of the statement or of its transaction. */
  readonly clocks: ReadonlySet<string>
  readonly giveSets: ReadonlySet<string>
}

/** All that differs between the engines, for reading SQL and for paging. */
export interface Dialect {
  readonly engine: Engine

  // Text.
  readonly syntax: Syntax
  /** Matches a placeholder of the engine's driver. */
  readonly placeholders: RegExp
  /** Takes a position from 1. */
  readonly placeholder: (position: number) => string
  valuesIn(parameters: readonly unknown[]): { listed: readonly unknown[]; named: Record<string, unknown> | undefined }
  readonly quote: (name: string) => string
  /** Splits off the words of a SELECT that only the outermost one may have. */
  asSubquery(sql: string): { sql: string; outermost: string }
  /** Whether an error says that the columns of a subquery need names of their own. */
  needsOwnNames(error: Record<string, unknown>): boolean

  // Names.
  /** Gives the same text for two names of columns that the engine treats as the same. */
  readonly fold: Fold
  /** Folds the names in the fingerprint of an order. Stored cursors hold a checksum of that, so it must never change. */
  readonly cursorFold: Fold
  /** How the server identifies the table that a column of a result comes from. */
  readonly originTable: 'number' | 'alias' | 'name'
  /** Whether a join in brackets renames a second column `id` to `id:1`. */
  readonly numbersRepeatedNames: boolean
  readonly builtIns: BuiltIns
  /** The name of a column that has no alias. */
  impliedName(expression: Tokens): string | undefined
  /** The clauses that may use a select item's alias inside an expression, if no table has a column of that name. */
  readonly seesAliases: readonly ('from' | 'where' | 'having' | 'order')[]
  /** Whether a name in ORDER BY means the first result column of that name, even from a `*` or before a COLLATE. */
  readonly takesFirstName: boolean
  /** Whether HAVING sees only what is selected or grouped. */
  readonly havingNeedsSelected: boolean

  // Order.
  /** Where nulls come in ascending order. */
  readonly nullsFirst: boolean
  /** How an index serves a filter on several keys: by any OR of ranges, by a comparison of rows, or by one range. */
  readonly seeks: 'ranges' | 'rows' | 'range'
  isNull(key: Fragment): Fragment
  /** A grouped expression, in a form that the server accepts inside a larger one. */
  perGroup(expression: Tokens): Fragment

  // Values.
  /** The SQL that writes a key's sort value, which `finish` completes. */
  readonly sortValue: (key: Fragment) => Fragment
  /** Whether `finish` needs the type of the key. The key itself is then selected too, so that the driver reports it. */
  readonly wantsType: boolean
  finish(written: string, type: string | undefined): SortValue
  /**
   * Whether a sort value that the server wrote holds something that the key's cell does not show. If so, the server has
   * to write the sort values of later pages too.
   */
  readonly exceedsCell?: (written: string) => boolean
  /** Makes a sort value of a version-1 cursor, which had integers as text, equal to that of today. */
  readonly upgrade: (sortValue: string) => SortValue
  /** Turns a sort value into SQL to compare with. Nothing if it is not a sort value of this engine. */
  bound(sortValue: string | number): Bound | undefined
  /** The SQL for a value that the user has given, as in `after`. */
  given(value: unknown): Fragment
  /** Takes the sort values of two adjacent rows, and throws if the server may not sort them as it compares them. */
  checkSorted?(one: SortValue | undefined, next: SortValue | undefined): void
  /**
   * Whether a sort value can be read right only from a table, and not from a subquery that is merged into its query.
   */
  readonly needsTable?: (sortValue: SortValue) => boolean
  /** Where an ENUM sorts by its index but compares as text. */
  readonly enums?: {
    isIndex(sortValue: SortValue): boolean
    /** The number that the text of a sort value starts with. */
    numberIn(sortValue: SortValue): number
    indexOf(key: Fragment): Fragment
  }
  /** Whether a cursor's sort value cannot have come from a key that has the other. */
  mismatches?(given: SortValue, found: SortValue): boolean
  /** Whether an error is of a kind that a bad value raises. */
  rejectsValue(error: Record<string, unknown>): boolean
  /** Whether such an error quotes a value of `filter`. For errors that come only once the server compares a row. */
  rejectsWhileReading?(error: Record<string, unknown>, filter: Fragment): boolean
}
