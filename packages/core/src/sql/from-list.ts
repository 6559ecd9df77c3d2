import type { Clauses } from './clauses.ts'
import { type Engine, isIdentifier, isSign, isWord, type Token, topLevel } from './tokens.ts'

/** One table, subquery or function of a FROM clause. */
export interface FromItem {
  /** What qualifies its columns: its alias, or else its name. */
  readonly label: Token
  /** The name of a table or view. Absent for anything whose columns may come from elsewhere. */
  readonly table: string | undefined
}

interface FromList {
  readonly items: readonly FromItem[]
  /** Whether a bare `*` is the columns of each item in turn. USING and NATURAL merge some and move them. */
  readonly concatenates: boolean
}

const AFTER_ITEM =
  'on using join straight_join inner left right full cross natural outer use force ignore indexed not partition tablesample with lock'.split(
    ' ',
  )

export function fromList(sql: string, clauses: Clauses, engine: Engine | undefined): FromList {
  const all = topLevel(sql, engine)
  const head = isWord(all[0], 'with')
    ? all.slice(
        0,
        all.findIndex((token) => isWord(token, 'select')),
      )
    : []
  const commonTables = head.filter(isIdentifier).map((token) => token.text.toLowerCase())
  const items: (FromItem | undefined)[] = []
  const terms = clauses.get('from') ?? []
  for (const term of terms) {
    term.forEach((token, index) => {
      if (index === 0 || isWord(term[index - 1], 'join', 'straight_join')) {
        items.push(itemAt(term, isWord(token, 'lateral', 'only') ? index + 1 : index, commonTables))
      }
    })
  }
  const merges = terms.flat().some((token) => isWord(token, 'using', 'natural'))
  return { items: items.filter((item) => item !== undefined), concatenates: !merges && !items.includes(undefined) }
}

function itemAt(tokens: readonly Token[], start: number, commonTables: readonly string[]): FromItem | undefined {
  let at = start
  while (isSign(tokens[at + 1], '.')) at += 2
  const name = isIdentifier(tokens[at]) ? tokens[at++] : undefined
  const derived = tokens[at]?.kind === 'group'
  if (derived) at++
  if (isWord(tokens[at], 'with') && isWord(tokens[at + 1], 'ordinality')) at += 2
  const alias = isWord(tokens[at], 'as') ? tokens[at + 1] : isWord(tokens[at], ...AFTER_ITEM) ? undefined : tokens[at]
  const label = isIdentifier(alias) ? alias : name
  return (
    label && { label, table: derived || commonTables.includes(name?.text.toLowerCase() ?? '') ? undefined : name?.text }
  )
}
