import { isOperator, unwrapped } from './expressions.ts'
import { type Fragment, isSign, isWord, type Token, type Tokens, unquoted } from './tokens.ts'

/** One top-level clause of a statement. What comes before the first, such as a WITH, has the keyword `''`. */
export interface Clause {
  readonly keyword: string
  /** Its opening words. */
  readonly head: Tokens
  readonly body: Tokens
}

const RESERVED = new Set('select from where having limit into returning union intersect except'.split(' '))

/** Words that open a clause only before certain others, since a column may have their name. */
const OPENERS = new Map<string, (next: Token | undefined, further: Token | undefined) => boolean>([
  ['group', (next) => isWord(next, 'by')],
  ['order', (next) => isWord(next, 'by')],
  ['offset', (next) => ['number', 'value', 'group'].includes(next?.kind ?? '')],
  ['fetch', (next) => isWord(next, 'first', 'next')],
  ['window', (next, further) => next?.kind === 'name' && isWord(further, 'as')],
  ['for', (next) => isWord(next, 'update', 'share', 'no', 'key')],
  ['lock', (next, further) => isWord(next, 'in') && isWord(further, 'share')],
])

function opensClause(tokens: Tokens, index: number): boolean {
  const [word, before] = [tokens[index]?.word, tokens[index - 1]]
  if (word === undefined || isWord(before, 'for') || (isWord(before, 'as') && word !== 'select')) return false
  if (word === 'from' && isWord(before, 'distinct')) return false
  return RESERVED.has(word) || (OPENERS.get(word)?.(tokens[index + 1], tokens[index + 2]) ?? false)
}

export function clausesOf(tokens: Tokens): Clause[] {
  let body: Token[] = []
  const clauses: Clause[] = [{ keyword: '', head: [], body }]
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]
    if (!token) break
    if (!opensClause(tokens, index)) body.push(token)
    else {
      body = []
      const head = isWord(token, 'group', 'order') ? tokens.slice(index, ++index + 1) : [token]
      clauses.push({ keyword: token.word === 'lock' ? 'for' : (token.word ?? ''), head, body })
    }
  }
  return clauses
}

const MODIFIERS =
  /^(all|distinct|distinctrow|straight_join|high_priority|sql_(small_result|big_result|buffer_result|cache|no_cache|calc_found_rows))$/

/** How many tokens at the start of a select list belong to no item. */
export function modifierCount(tokens: Tokens): number {
  if (isWord(tokens[0], 'distinct') && isWord(tokens[1], 'on')) return 3
  if (isWord(tokens[0], 'top') && tokens.length > 2 && tokens[1]?.kind !== 'name' && tokens[1]?.kind !== 'sign')
    return 2
  const first = tokens.findIndex(({ kind, word = '' }) => kind !== 'code' && !MODIFIERS.test(word))
  return first < 0 ? tokens.length : first
}

/** Words that end an expression, where they might be taken for an alias without AS. */
const ENDINGS = ['end', 'null', 'true', 'false', 'unknown', 'isnull', 'notnull', 'precision', 'varying', 'zone']
const UNITS = /^(year|quarter|month|week|day|hour|minute|second|microsecond)(_\w+)?$/

export function aliased(item: Tokens): { expression: Tokens; alias?: Token; name?: string | undefined } {
  const [before, alias] = [item.at(-2), item.at(-1)]
  if (!before || !alias) return { expression: item }
  const name = alias.kind === 'string' ? unquoted(alias.text) : alias.path?.length === 1 ? alias.path[0] : undefined
  if (isWord(before, 'as')) return { expression: item.slice(0, -2), alias, name }
  const continues =
    isOperator(before) ||
    isWord(before, 'collate', 'over') ||
    isWord(alias, ...ENDINGS) ||
    (UNITS.test(alias.word ?? '') && item.some((token) => isWord(token, 'interval')))
  return name === undefined || alias.kind === 'string' || continues
    ? { expression: item }
    : { expression: item.slice(0, -1), alias, name }
}

export function isStar(expression: Tokens): boolean {
  const [only] = expression
  return expression.length === 1 && (isSign(only, '*') || (only?.path?.at(-1) === '*' && only.path.length > 1))
}

/** One term of an ORDER BY. */
export interface Term {
  readonly expression: Tokens
  readonly descending: boolean
  /** Absent where the engine decides. */
  readonly nulls?: 'first' | 'last' | undefined
}

export function termOf(tokens: Tokens): Term {
  const nulls = !isWord(tokens.at(-2), 'nulls') ? undefined : isWord(tokens.at(-1), 'first') ? 'first' : 'last'
  const rest = nulls ? tokens.slice(0, -2) : tokens
  const last = rest.at(-1)
  return { expression: isWord(last, 'asc', 'desc') ? rest.slice(0, -1) : rest, descending: isWord(last, 'desc'), nulls }
}

export function termSql({ expression, descending, nulls }: Term): Fragment {
  return [...expression, (descending ? ' desc' : '') + (nulls ? ` nulls ${nulls}` : '')]
}

/** A statement without its last semicolons, and without brackets around all of it. */
export function withoutWrapping(tokens: Tokens): Tokens {
  const statement = tokens.slice(0, tokens.findLastIndex((token) => !isSign(token, ';')) + 1)
  const [only, second] = unwrapped(statement)
  return only?.inner && only.kind === 'group' && !second ? withoutWrapping(only.inner) : statement
}
