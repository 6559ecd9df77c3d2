import type { Syntax } from '../lexer.ts'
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
  /** Makes names equal that the engine holds equal. */
  readonly fold: (name: string) => string
  /** The name of a column that has no alias. */
  impliedName(expression: Tokens): string | undefined
  /** The clauses in whose expressions a name that is no column may be an alias. */
  readonly seesAliases: readonly ('from' | 'where' | 'having' | 'order')[]
  /** Whether ORDER BY takes the first result column of a name, those of a `*` too, and does so before a COLLATE. */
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
  /** Whether `finish` wants the key's type, for which the key itself is selected too. */
  readonly wantsType: boolean
  finish(written: string, type: string | undefined): SortValue
  /**
   * Whether what the server has written says more than a cell can, so that it has to write the key's other sort values
   * too.
   */
  readonly exceedsCell?: (written: string) => boolean
  /** Makes a sort value of a version-1 cursor, which had integers as text, equal to that of today. */
  readonly upgrade: (sortValue: string) => SortValue
  /** Nothing for what is no sort value of this engine. */
  bound(sortValue: string | number): Bound | undefined
  /** A value of the user's own. */
  given(value: unknown): Fragment
  /** Refuses the sort values of two rows in turn if the server may not have sorted them as it compares them. */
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
}
