/** How an engine writes comments, strings and names. */
export interface Syntax {
  /** The characters that open a quoted name. */
  readonly nameQuotes: string
  /** Whether a backslash escapes in any string. */
  readonly backslashes: boolean
  /** Matches a comment up to the end of its line. */
  readonly lineComment: RegExp
  readonly commentsNest: boolean
  /** Matches the start of a comment whose content the server runs. */
  readonly runningComment?: RegExp
  /** Whether there are `$tag$` strings and `E'…'` strings. */
  readonly taggedStrings: boolean
  /** The name that a word without quotes stands for. */
  nameOf(word: string): string
}

export interface Lexeme {
  /** `code` is a comment that the server runs. `unclosed` is a quote or a comment that has no end. */
  readonly kind: 'word' | 'quoted' | 'string' | 'number' | 'sign' | 'placeholder' | 'comment' | 'code' | 'unclosed'
  readonly start: number
  readonly end: number
}

// Each of these matches one run of one class of characters, so that none can backtrack.
// The engines read a space beyond ASCII as a letter. A byte order mark is skipped, since editors add one to files.
const BLANKS = /[ \t-\r\ufeff]+/y
const WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y
const NUMBER = /\d[\w.]*/y
const DOLLAR_TAG = /\$(?!\d)[\w\u0080-\uffff]*\$/y

function matchEnd(pattern: RegExp | undefined, sql: string, at: number): number | undefined {
  if (!pattern) return undefined
  pattern.lastIndex = at
  return pattern.test(sql) ? pattern.lastIndex : undefined
}

function past(sql: string, mark: string, from: number): number | undefined {
  const at = sql.indexOf(mark, from)
  return at < 0 ? undefined : at + mark.length
}

function quoteEnd(sql: string, start: number, backslashes: boolean): number | undefined {
  const quote = sql[start]
  for (let at = start + 1; at < sql.length; at++) {
    if (sql[at] === quote && sql[at + 1] !== quote) return at + 1
    if (sql[at] === quote || (backslashes && sql[at] === '\\')) at++
  }
  return undefined
}

function commentEnd(sql: string, start: number, nests: boolean): number | undefined {
  let depth = 0
  for (let at = start; at < sql.length; at++) {
    if (sql.startsWith('/*', at) && (nests || depth === 0)) depth++
    else if (!sql.startsWith('*/', at)) continue
    else if (--depth === 0) return at + 2
    at++
  }
  return undefined
}

type Found = [kind: Lexeme['kind'], end: number | undefined]

function lexemeAt(sql: string, at: number, syntax: Syntax, placeholder: RegExp | undefined): Found {
  const char = sql[at] ?? ''
  if (syntax.nameQuotes.includes(char))
    return ['quoted', char === '[' ? past(sql, ']', at) : quoteEnd(sql, at, syntax.backslashes && char === '"')]
  if (char === "'") return ['string', quoteEnd(sql, at, syntax.backslashes)]
  if (syntax.taggedStrings) {
    if ((char === 'e' || char === 'E') && sql[at + 1] === "'") return ['string', quoteEnd(sql, at + 1, true)]
    const tagEnd = char === '$' ? matchEnd(DOLLAR_TAG, sql, at) : undefined
    if (tagEnd) return ['string', past(sql, sql.slice(at, tagEnd), tagEnd)]
  }
  const wordEnd = matchEnd(WORD, sql, at)
  if (wordEnd) return ['word', wordEnd]
  const lineEnd = matchEnd(syntax.lineComment, sql, at)
  if (lineEnd) return ['comment', lineEnd]
  if (sql.startsWith('/*', at))
    return [matchEnd(syntax.runningComment, sql, at) ? 'code' : 'comment', commentEnd(sql, at, syntax.commentsNest)]
  const placeholderEnd = matchEnd(placeholder, sql, at)
  if (placeholderEnd) return ['placeholder', placeholderEnd]
  const numberEnd = matchEnd(NUMBER, sql, at)
  return numberEnd ? ['number', numberEnd] : ['sign', at + 1]
}

/** Cuts SQL into its smallest parts, comments too, in time that is linear. */
export function lex(sql: string, syntax: Syntax, placeholder?: RegExp): Lexeme[] {
  const lexemes: Lexeme[] = []
  for (let start = matchEnd(BLANKS, sql, 0) ?? 0; start < sql.length; ) {
    const [kind, end = -1] = lexemeAt(sql, start, syntax, placeholder)
    if (end < 0) return [...lexemes, { kind: 'unclosed', start, end: sql.length }]
    lexemes.push({ kind, start, end })
    start = matchEnd(BLANKS, sql, end) ?? end
  }
  return lexemes
}

/**
 * MySQL's sql_mode decides whether a backslash escapes a quote. This takes the reading that makes sense, and where
 * both do and they differ, it ends in an `unclosed` lexeme.
 */
export function lexInAnyMode(sql: string, syntax: Syntax, placeholder?: RegExp): Lexeme[] {
  const escaping = lex(sql, syntax, placeholder)
  if (!syntax.backslashes || !/\\['"]/.test(sql)) return escaping
  const literal = lex(sql, { ...syntax, backslashes: false }, placeholder)
  const isSound = ({ kind, start }: Lexeme): boolean => kind !== 'unclosed' && sql[start] !== '\\'
  if (!literal.every(isSound) || literal.every(({ end }, index) => end === escaping[index]?.end)) return escaping
  return escaping.every(isSound) ? [...escaping, { kind: 'unclosed', start: sql.length, end: sql.length }] : literal
}
