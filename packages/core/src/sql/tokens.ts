export type Engine = 'postgres' | 'mysql' | 'sqlite'

export interface Token {
  /** A `group` is a pair of brackets with all that it holds. A `name` was quoted, a `word` was not. */
  readonly kind: 'word' | 'name' | 'group' | 'other'
  /** A name without its quotes. Anything else as written. */
  readonly text: string
}

const COMMENT = String.raw`--[^\n]*|/\*[^]*?\*/`
const STRING = `'(?:[^']|'')*'`
const escapedString = (quote: string): string => String.raw`${quote}(?:[^${quote}\\]|\\[^]|${quote}${quote})*${quote}`
const DOUBLE_QUOTED = '"(?:[^"]|"")*"'
const BACKTICKED = '`(?:[^`]|``)*`'
const WORD = String.raw`[\p{L}_][\p{L}\p{N}_$]*`

const lexer = (comment: string, string: string, name: string): RegExp =>
  new RegExp(
    String.raw`(?<skip>\s+|${comment})|(?<string>${string})|(?<name>${name})|(?<word>${WORD})|[$@:]?\d[\w.]*|[^]`,
    'gu',
  )

const LEXERS: Record<Engine, RegExp> = {
  postgres: lexer(
    COMMENT,
    String.raw`[eE]${escapedString("'")}|${STRING}|(?<tag>\$(?:[\p{L}_]\w*)?\$)[^]*?\k<tag>`,
    DOUBLE_QUOTED,
  ),
  mysql: lexer(String.raw`--\s[^\n]*|#[^\n]*|/\*[^]*?\*/`, `${escapedString("'")}|${escapedString('"')}`, BACKTICKED),
  sqlite: lexer(COMMENT, STRING, String.raw`${DOUBLE_QUOTED}|${BACKTICKED}|\[[^\]]*\]`),
}

/**
 * The top level of a statement. This is no parser: it serves to see column order and to refuse conflicts,
 * and no SQL that we send is made from it. An unknown engine is read as SQLite, which takes every kind of quote.
 */
export function topLevel(sql: string, engine: Engine | undefined): Token[] {
  const tokens: Token[] = []
  let depth = 0
  let opened = 0
  for (const { 0: text, index, groups = {} } of sql.matchAll(LEXERS[engine ?? 'sqlite'])) {
    if (text === '(' || text === '[') {
      if (depth++ === 0) opened = index
    } else if (depth > 0) {
      if ((text === ')' || text === ']') && --depth === 0)
        tokens.push({ kind: 'group', text: sql.slice(opened, index + 1) })
    } else if (groups.name !== undefined) {
      const quote = text.slice(-1)
      tokens.push({ kind: 'name', text: text.slice(1, -1).replaceAll(quote + quote, quote) })
    } else if (groups.skip === undefined) {
      tokens.push({ kind: groups.word === undefined ? 'other' : 'word', text })
    }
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
