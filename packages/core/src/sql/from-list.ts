import { isSign, isWord, listed, type Token, type Tokens } from './tokens.ts'

/** One table, subquery or function of a FROM clause. */
export interface FromItem {
  /** What qualifies its columns: its alias, or else its name. */
  readonly label: string
  /** Its label, behind its schema if it has one and no alias. */
  readonly path: readonly string[]
  /** The name of a table, view or common table. Absent for a subquery or a function. */
  readonly table: readonly string[] | undefined
  /** Set inside a join in brackets. */
  readonly bracketed?: true
}

export interface FromList {
  readonly items: readonly FromItem[]
  /** Whether a bare `*` is the columns of each item in turn. USING and NATURAL merge some and move them. */
  readonly concatenates: boolean
}

const AFTER_ITEM =
  'on using join straight_join inner left right full cross natural outer use force ignore indexed not partition tablesample with'.split(
    ' ',
  )

export function fromList(clause: Tokens): FromList {
  const items: (FromItem | undefined)[] = []
  let concatenates = !clause.some((token) => isWord(token, 'using', 'natural'))
  for (const term of listed(clause)) {
    term.forEach((token, index) => {
      if (index > 0 && !isWord(term[index - 1], 'join', 'straight_join')) return
      const item = itemAt(term, isWord(token, 'lateral', 'only') ? index + 1 : index)
      // A join in brackets keeps its tables in sight, unless it has an alias.
      const inner = item === undefined && token.inner && !isQuery(token.inner) ? fromList(token.inner) : undefined
      if (!inner) items.push(item)
      for (const each of inner?.items ?? []) items.push({ ...each, bracketed: true })
      concatenates &&= inner?.concatenates ?? item !== undefined
    })
  }
  return { items: items.filter((item) => item !== undefined), concatenates }
}

function isQuery(tokens: Tokens): boolean {
  return (
    isWord(tokens[0], 'with', 'values', 'table') ||
    tokens.some((token) => isWord(token, 'select', 'union', 'intersect', 'except'))
  )
}

function itemAt(tokens: Tokens, start: number): FromItem | undefined {
  let at = start
  const name = tokens[at]?.path && tokens[at++]?.path
  const derived = tokens[at]?.kind === 'group'
  if (derived) at++
  if (isSign(tokens[at], '*')) at++
  if (isWord(tokens[at], 'with') && isWord(tokens[at + 1], 'ordinality')) at += 2
  const next: Token | undefined = tokens[at]
  const alias = isWord(next, 'as') ? tokens[at + 1] : isWord(next, ...AFTER_ITEM) ? undefined : next
  const label = (alias?.path ?? name)?.at(-1)
  if (label === undefined) return undefined
  const table = derived ? undefined : name
  return { label, path: table?.at(-1) === label ? table : [label], table }
}
