export type Engine = 'postgres' | 'mysql' | 'sqlite'

export interface Token {
  /** A `group` is a pair of brackets with all that it holds. A `name` was quoted, a `word` was not. */
  readonly kind: 'word' | 'name' | 'string' | 'group' | 'comment' | 'other'
  /** A name without its quotes. Anything else as written. */
  readonly text: string
  readonly start: number
  readonly end: number
}

// Each of these matches one run of one class of characters, so that none can backtrack.
const BLANKS = /\s+/y
const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y
const NUMBER = /[$@:]?\d[\w.]*/y
const DOLLAR_TAG = /\$(?!\d)[\w\u0080-\uffff]*\$/y

function matchEnd(pattern: RegExp, sql: string, at: number): number | undefined {
  pattern.lastIndex = at
  return pattern.test(sql) ? pattern.lastIndex : undefined
}

function past(sql: string, mark: string, from: number): number {
  const at = sql.indexOf(mark, from)
  return at < 0 ? sql.length : at + mark.length
}

function quoteEnd(sql: string, start: number, backslashes: boolean): number {
  const quote = sql[start]
  for (let at = start + 1; at < sql.length; at++) {
    if (sql[at] === quote && sql[at + 1] !== quote) return at + 1
    if (sql[at] === quote || (backslashes && sql[at] === '\\')) at++
  }
  return sql.length
}

/** PostgreSQL's comments nest. */
function commentEnd(sql: string, start: number, nests: boolean): number {
  let depth = 0
  for (let at = start; at < sql.length; at++) {
    if (sql.startsWith('/*', at) && (nests || depth === 0)) depth++
    else if (!sql.startsWith('*/', at)) continue
    else if (--depth === 0) return at + 2
    at++
  }
  return sql.length
}

function tokenAt(sql: string, at: number, engine: Engine): [kind: Token['kind'], end: number] {
  const [mysql, postgres] = [engine === 'mysql', engine === 'postgres']
  const char = sql[at]
  const dashes = sql.startsWith('--', at) && (!mysql || /\s/.test(sql[at + 2] ?? ' '))
  if (dashes || (mysql && char === '#')) return ['comment', past(sql, '\n', at)]
  if (sql.startsWith('/*', at)) return ['comment', commentEnd(sql, at, postgres)]
  if (char === "'" || (mysql && char === '"')) return ['string', quoteEnd(sql, at, mysql)]
  if (char === '"' || (!postgres && char === '`')) return ['name', quoteEnd(sql, at, false)]
  if (engine === 'sqlite' && char === '[') return ['name', past(sql, ']', at)]
  if (postgres && (char === 'e' || char === 'E') && sql[at + 1] === "'") return ['string', quoteEnd(sql, at + 1, true)]
  const tagEnd = postgres && char === '$' ? matchEnd(DOLLAR_TAG, sql, at) : undefined
  if (tagEnd) return ['string', past(sql, sql.slice(at, tagEnd), tagEnd)]
  const wordEnd = matchEnd(WORD, sql, at)
  return wordEnd ? ['word', wordEnd] : ['other', matchEnd(NUMBER, sql, at) ?? at + 1]
}

/** Every token, comments too, in time that is linear. An unknown engine is read as SQLite, which takes every quote. */
export function* allTokens(sql: string, engine: Engine = 'sqlite'): Generator<Token> {
  for (let start = matchEnd(BLANKS, sql, 0) ?? 0; start < sql.length; ) {
    const [kind, end] = tokenAt(sql, start, engine)
    const quote = sql[end - 1] ?? ''
    const text =
      kind === 'name' ? sql.slice(start + 1, end - 1).replaceAll(quote + quote, quote) : sql.slice(start, end)
    yield { kind, text, start, end }
    start = matchEnd(BLANKS, sql, end) ?? end
  }
}

/** The top level of a statement. This is no parser: it serves to see column order and to refuse conflicts. */
export function topLevel(sql: string, engine: Engine | undefined): Token[] {
  const tokens: Token[] = []
  let depth = 0
  let start = 0
  for (const token of allTokens(sql, engine)) {
    if (isSign(token, '(') || isSign(token, '[')) {
      if (depth++ === 0) start = token.start
    } else if (depth > 0) {
      if ((isSign(token, ')') || isSign(token, ']')) && --depth === 0)
        tokens.push({ kind: 'group', text: sql.slice(start, token.end), start, end: token.end })
    } else if (token.kind !== 'comment') tokens.push(token)
  }
  while (isSign(tokens.at(-1), ';')) tokens.pop()
  return tokens
}

export function isWord(token: Token | undefined, ...words: string[]): boolean {
  return token?.kind === 'word' && words.includes(token.text.toLowerCase())
}

export function isSign(token: Token | undefined, sign: string): boolean {
  return token?.kind === 'other' && token.text === sign
}

export function isIdentifier(token: Token | undefined): token is Token {
  return token?.kind === 'word' || token?.kind === 'name'
}

/** The parts of `schema.table.column`, or nothing if the tokens are any other expression. */
export function columnPath(tokens: readonly Token[]): string[] | undefined {
  const fits = tokens.every((token, index) => (index % 2 === 0 ? isIdentifier(token) : isSign(token, '.')))
  return fits && tokens.length % 2 === 1 ? tokens.filter(isIdentifier).map((token) => token.text) : undefined
}

/** A name without its case and separators, which hosts' name mappers and the engines' case folding change. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}

export function quoteName(name: string, engine: Engine | undefined): string {
  const quote = engine === 'mysql' ? '`' : '"'
  return quote + name.replaceAll(quote, quote + quote) + quote
}
