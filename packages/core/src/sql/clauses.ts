import { allTokens, columnPath, type Engine, isIdentifier, isSign, isWord, type Token, topLevel } from './tokens.ts'

/** The comma-separated terms of each top-level clause, under its first keyword. A clause's first use counts. */
export type Clauses = ReadonlyMap<string, readonly Token[][]>

const KEYWORDS = 'select from where having window limit offset fetch for into returning union intersect except'.split(
  ' ',
)

export function clausesOf(sql: string, engine: Engine | undefined): Clauses {
  const clauses = new Map<string, Token[][]>()
  const tokens = topLevel(sql, engine)
  let terms: Token[][] = [[]]
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]
    if (!token) break
    const before = tokens[index - 1]
    const twoWords = isWord(token, 'group', 'order') && isWord(tokens[index + 1], 'by')
    const comparison = isWord(token, 'from') && isWord(before, 'distinct')
    const usedAsName = isSign(before, '.') || isWord(before, 'as')
    if ((twoWords || isWord(token, ...KEYWORDS)) && !comparison && !(usedAsName && !isWord(token, 'select'))) {
      terms = [[]]
      if (!clauses.has(token.text.toLowerCase())) clauses.set(token.text.toLowerCase(), terms)
      if (twoWords) index++
    } else if (isSign(token, ',')) terms.push([])
    else terms.at(-1)?.push(token)
  }
  return clauses
}

export interface SelectItem {
  readonly expression: readonly Token[]
  /** The column's name, unless the engine makes one up. */
  readonly name: string | undefined
  readonly star: boolean
  /** Where it stands in the statement, with its alias. */
  readonly start: number
  readonly end: number
}

/** The items of RETURNING or else SELECT, or nothing for a statement with neither. */
export function selectList(clauses: Clauses): SelectItem[] | undefined {
  const terms = clauses.get('returning') ?? clauses.get('select')
  return terms?.map((term, index) => {
    const tokens = index === 0 ? withoutModifiers(term) : term
    return { ...itemOf(tokens), start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 }
  })
}

function withoutModifiers(term: readonly Token[]): readonly Token[] {
  if (isWord(term[0], 'distinct') && isWord(term[1], 'on')) return term.slice(3)
  if (isWord(term[0], 'top') && term.length > 2 && !isSign(term[1], '.') && !isIdentifier(term[1])) return term.slice(2)
  const first = term.findIndex(
    (token) => !isWord(token, 'all', 'distinct', 'straight_join', 'sql_no_cache', 'sql_calc_found_rows'),
  )
  return term.slice(Math.max(first, 0))
}

function itemOf(term: readonly Token[]): Omit<SelectItem, 'start' | 'end'> {
  const last = term.at(-1)
  if (isIdentifier(last)) {
    if (isWord(term.at(-2), 'as')) return { expression: term.slice(0, -2), name: last.text, star: false }
    const bare = term.slice(0, -1)
    if (columnPath(bare) && bare.length > 1) return { expression: bare, name: last.text, star: false }
  }
  return { expression: term, name: columnPath(term)?.at(-1), star: isSign(last, '*') }
}

/** Whether two expressions are the same as far as their text shows. A column may lack its table. */
export function sameExpression(a: readonly Token[], b: readonly Token[]): boolean {
  // A host may qualify a column in one copy of an expression and not in another, and numbers each placeholder anew.
  const text = (tokens: readonly Token[]): string =>
    tokens
      .flatMap((token) => (token.kind === 'group' ? [...allTokens(token.text)] : [token]))
      .filter((token, index, all) => !isSign(token, '.') && !(isIdentifier(token) && isSign(all[index + 1], '.')))
      .map((token) => (token.kind === 'other' && token.text.startsWith('$') ? '$' : token.text))
      .join(' ')
  const parts = (tokens: readonly Token[]): string[] =>
    (columnPath(tokens) ?? [text(tokens)]).map((part) => part.toLowerCase()).reverse()
  const others = parts(b)
  return parts(a).every((part, index) => part === (others[index] ?? part))
}
