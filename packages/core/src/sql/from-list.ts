import { isSign, isWord, listed, type Token, type Tokens } from './tokens.ts'

/** One table, subquery or function of a FROM clause. */
export interface FromItem {
  /** What qualifies its columns: its alias, or else its name. */
  readonly label: string
  /** The name of a table, view or common table. Absent for a subquery or a function. */
  readonly table: readonly string[] | undefined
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
  for (const term of listed(clause)) {
    term.forEach((token, index) => {
      if (index === 0 || isWord(term[index - 1], 'join', 'straight_join')) {
        items.push(itemAt(term, isWord(token, 'lateral', 'only') ? index + 1 : index))
      }
    })
  }
  const merges = clause.some((token) => isWord(token, 'using', 'natural'))
  return { items: items.filter((item) => item !== undefined), concatenates: !merges && !items.includes(undefined) }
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
  return label === undefined ? undefined : { label, table: derived ? undefined : name }
}
