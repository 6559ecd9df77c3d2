import type { Outline } from '../running/rows/outline.ts'
import { limitOf } from '../sql/limit.ts'
import { type Engine, quoteName, topLevel } from '../sql/tokens.ts'

/** The nth of a page's `columns`. */
interface ColumnPart {
  readonly column: number
}

/** A value to bind. `givenFor` marks one from the user's `after`, and says which column it is a value of. */
interface ValuePart {
  readonly value: unknown
  readonly givenFor?: number
}

/** A piece of SQL. Its strings are ours: names and values stay apart, for the host to quote and bind. */
export type Fragment = readonly (string | ColumnPart | ValuePart)[]

/** What an adapter changes in a query to read one page of it. The query's own filters stay. */
export interface Page {
  /** The names that fragments refer to: `by`, and then those that order raw SQL within a parent. */
  readonly columns: readonly string[]
  /** Columns to add at the end of the select list. */
  readonly select: readonly { readonly alias: string; readonly sql: Fragment }[]
  readonly where: Fragment | undefined
  readonly having: Fragment | undefined
  /** Takes the place of the query's own ORDER BY. If absent, that stays. */
  readonly orderBy: Fragment | undefined
  /** Takes the place of the query's own LIMIT. */
  readonly limit: number
  /** False where the limit has to be written out. */
  readonly binds: boolean
  /** Keeps the server from merging raw SQL into the query around it. */
  readonly materializes?: boolean
  /** False for all but the first query of an iteration. */
  readonly first: boolean
  /** The columns of the finished statement, for the portable path. */
  outline(sql: string): Outline
  /** To be called with the finished statement, before it is sent. Only that of the first query is looked at. */
  verify(sql: string, parameters: readonly unknown[]): void
}

export function fragment(strings: TemplateStringsArray, ...parts: Fragment[]): Fragment {
  return strings.flatMap((text, index) => [text, ...(parts[index] ?? [])])
}

export function joined(parts: readonly Fragment[], separator: string): Fragment {
  return parts.flatMap((part, index) => (index === 0 ? part : [separator, ...part]))
}

interface Spelling {
  readonly engine: Engine | undefined
  readonly quote?: (name: string) => string
  /** Takes a position among all parameters, from 1. */
  readonly placeholder?: (position: number) => string
}

/** Pages hand-written SQL as a subquery. */
export function wrapRaw(
  page: Page,
  sql: string,
  parameters: readonly unknown[],
  {
    engine,
    quote = (name) => quoteName(name, engine),
    placeholder = (position) => (engine === 'postgres' ? `$${position}` : '?'),
  }: Spelling,
): { sql: string; parameters: unknown[] } {
  const statement = sql.slice(0, topLevel(sql, engine).at(-1)?.end)
  const inner = limitOf(statement, parameters, engine)?.without ?? { sql: statement, parameters }
  const all = [...inner.parameters]
  const text = (parts: Fragment = []): string =>
    parts
      .map((part) => {
        if (typeof part === 'string') return part
        return 'column' in part ? `page.${quote(page.columns[part.column] ?? '')}` : placeholder(all.push(part.value))
      })
      .join('')
  const cursors = page.select.map(({ alias, sql }) => `${text(sql)} as ${alias}`).join(', ')
  const where = page.where ? ` where ${text(page.where)}` : ''
  // The line break ends a comment.
  const end = page.materializes ? '\nlimit 18446744073709551615' : '\n'
  return {
    sql: `select page.*, ${cursors} from (${inner.sql}${end}) as page${where} order by ${text(page.orderBy)} limit ${page.limit}`,
    parameters: all,
  }
}
