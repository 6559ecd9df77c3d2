/*
 * SQL as a tree of tokens. An adapter makes tokens of its host's names, values and nodes, and `tokensOf` reads only
 * the text between them. Written out again, a token is the very same node or text.
 */
import { type Lexeme, lexInAnyMode, type Syntax } from './lexer.ts'

export interface Token {
  /** A `name` is a word or a quoted name, with its qualifiers. A `group` is a pair of brackets, or a host's node. */
  readonly kind: 'name' | 'group' | 'value' | 'string' | 'number' | 'sign' | 'code' | 'unclosed'
  /** As written. For a group its opening bracket, if it has one. */
  readonly text: string
  /** The blanks and comments before it. */
  readonly gap?: string | undefined
  /** The parts of a name, as the server knows them. The last may be `*`. */
  readonly path?: readonly string[] | undefined
  /** In lower case, for a name without quotes or qualifiers. It may be a keyword. */
  readonly word?: string | undefined
  readonly inner?: Tokens | undefined
  readonly value?: unknown
  /** The host's own form of it. */
  readonly node?: unknown
}

export type Tokens = readonly Token[]

/** A piece of SQL. Its strings are SQL text: a name or a value that comes from outside is always a token. */
export type Fragment = readonly (string | Token)[]

/** How to find the values of a statement in its text. */
export interface Placeholders {
  readonly pattern: RegExp
  tokensFor(text: string): Tokens
}

/** Deeper brackets are left as signs, so that no walk overflows the stack. */
const DEEPEST = 200
const LONGEST_PATH = 4

export const sign = (text: string): Token => ({ kind: 'sign', text })
export const keyword = (word: string): Token => ({ kind: 'name', text: word, gap: ' ', path: [word], word })
export const bound = (value: unknown): Token => ({ kind: 'value', text: '', value })

function tokenOf(kind: Lexeme['kind'], text: string, gap: string, syntax: Syntax): Token {
  if (kind === 'word') return { kind: 'name', text, gap, path: [syntax.nameOf(text)], word: text.toLowerCase() }
  if (kind === 'quoted') return { kind: 'name', text, gap, path: [unquoted(text)] }
  return { kind: kind === 'comment' || kind === 'placeholder' ? 'sign' : kind, text, gap }
}

export function unquoted(text: string): string {
  const [quote = '', name] = [text.at(-1), text.slice(1, -1)]
  return name.includes(quote) ? name.replaceAll(quote + quote, quote) : name
}

/** Joins a name with its qualifier, and puts what stands between brackets into a group. */
class TreeBuilder {
  #tokens: Token[] = []
  readonly #open: { bracket: Token; outer: Token[] }[] = []
  #tooDeep = 0

  add(token: Token): void {
    const tokens = this.#tokens
    const mark = token.kind === 'sign' ? token.text : ''
    if (mark === '(' || mark === '[') {
      if (this.#open.length < DEEPEST) {
        this.#open.push({ bracket: token, outer: tokens })
        this.#tokens = []
        return
      }
      this.#tooDeep++
    } else if (mark === ')' || mark === ']') {
      if (this.#tooDeep > 0) this.#tooDeep--
      else if (this.#close()) return
    } else if ((token.path || mark === '*') && isSign(tokens.at(-1), '.')) {
      const above = tokens.at(-2)?.path
      if (above && above.length < LONGEST_PATH) {
        const inner = [...tokens.splice(-2), token]
        tokens.push({ kind: 'name', text: '', path: [...above, ...(token.path ?? ['*'])], inner })
        return
      }
    }
    tokens.push(token)
  }

  end(): Tokens {
    if (this.#open.length === 0) return this.#tokens
    while (this.#close());
    return [...this.#tokens, { kind: 'unclosed', text: '' }]
  }

  #close(): boolean {
    const { bracket, outer } = this.#open.pop() ?? {}
    if (!bracket || !outer) return false
    outer.push({ kind: 'group', text: bracket.text, gap: bracket.gap, inner: this.#tokens })
    this.#tokens = outer
    return true
  }
}

export function tokensOf(sql: Fragment, syntax: Syntax, placeholders?: Placeholders): Tokens {
  const tree = new TreeBuilder()
  let text = ''
  for (let index = 0; index <= sql.length; index++) {
    const part = sql[index]
    if (typeof part === 'string') {
      text += part
      continue
    }
    let at = 0
    const lexemes = text ? lexInAnyMode(text, syntax, placeholders?.pattern) : []
    for (const { kind, start, end } of lexemes) {
      if (kind === 'comment') continue
      const [own, gap] = [text.slice(start, end), text.slice(at, start)]
      if (kind !== 'placeholder') tree.add(tokenOf(kind, own, gap, syntax))
      else for (const token of placeholders?.tokensFor(own) ?? []) tree.add({ ...token, gap })
      at = end
    }
    if (!part) break
    // A spread would read the `inner` of a node, which an adapter works out only when it is asked.
    const gap = text.slice(at) + (part.gap ?? '')
    tree.add(gap === (part.gap ?? '') ? part : Object.create(part, { gap: { value: gap } }))
    text = ''
  }
  return tree.end()
}

export function isWord(token: Token | undefined, ...words: string[]): boolean {
  return token?.word !== undefined && words.includes(token.word)
}

export function isSign(token: Token | undefined, text: string): boolean {
  return token?.kind === 'sign' && token.text === text
}

/** The parts between the commas of a list. */
export function listed(tokens: Tokens): Tokens[] {
  const parts: Token[][] = tokens.length > 0 ? [[]] : []
  for (const token of tokens) {
    if (isSign(token, ',')) parts.push([])
    else parts.at(-1)?.push(token)
  }
  return parts
}
