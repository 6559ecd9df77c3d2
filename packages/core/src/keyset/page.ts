import type { Outline } from '../portable/outline.ts'
import type { Engine } from '../sql/tokens.ts'

/** The nth column of `by`. */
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

/** What an adapter adds to a query to read one page of it. The query's own ORDER BY goes; its filter stays. */
export interface Page {
  readonly by: readonly string[]
  /** Columns to add at the end of the select list. */
  readonly select: readonly { readonly alias: string; readonly sql: Fragment }[]
  readonly where: Fragment | undefined
  readonly orderBy: Fragment
  readonly limit: number
  /** False for all but the first query of an iteration. */
  readonly first: boolean
  /** The columns of the page, for the portable path. */
  outline(): Outline
  /** To be called with the finished statement, before it is sent. Only that of the first query is looked at. */
  verify(sql: string, parameters: readonly unknown[]): void
}

export function fragment(strings: TemplateStringsArray, ...parts: Fragment[]): Fragment {
  return strings.flatMap((text, index) => [text, ...(parts[index] ?? [])])
}

export function joined(parts: readonly Fragment[], separator: string): Fragment {
  return parts.flatMap((part, index) => (index === 0 ? part : [separator, ...part]))
}

export function quoteName(name: string, engine: Engine | undefined): string {
  const quote = engine === 'mysql' ? '`' : '"'
  return quote + name.replaceAll(quote, quote + quote) + quote
}

export function placeholderAt(position: number, engine: Engine | undefined): string {
  return engine === 'postgres' ? `$${position}` : '?'
}

/** Pages hand-written SQL as a subquery. `placeholder` takes a position among all parameters, from 1. */
export function wrapRaw(
  page: Page,
  sql: string,
  parameters: readonly unknown[],
  quote: (name: string) => string,
  placeholder: (position: number) => string,
): { sql: string; parameters: unknown[] } {
  const all = [...parameters]
  const text = (parts: Fragment): string =>
    parts
      .map((part) => {
        if (typeof part === 'string') return part
        return 'column' in part ? `page.${quote(page.by[part.column] ?? '')}` : placeholder(all.push(part.value))
      })
      .join('')
  const cursors = page.select.map(({ alias, sql }) => `${text(sql)} as ${alias}`).join(', ')
  const where = page.where ? ` where ${text(page.where)}` : ''
  // The line break ends a trailing comment.
  const inner = `${sql.replace(/[\s;]+$/, '')}\n`
  return {
    sql: `select page.*, ${cursors} from (${inner}) as page${where} order by ${text(page.orderBy)} limit ${page.limit}`,
    parameters: all,
  }
}
