import type { Fragment, Token } from './tokens.ts'

/** A statement as it goes to a driver. */
export interface Sql {
  readonly sql: string
  readonly parameters: readonly unknown[]
}

export function fragment(strings: TemplateStringsArray, ...parts: Fragment[]): Fragment {
  const all: Fragment[number][] = []
  for (let index = 0; index < strings.length; index++) {
    if (strings[index]) all.push(strings[index] ?? '')
    for (const part of parts[index] ?? []) all.push(part)
  }
  return all
}

export function joined(parts: readonly Fragment[], separator: string): Fragment {
  return parts.length === 1 ? (parts[0] ?? []) : parts.flatMap((part, at) => (at === 0 ? part : [separator, ...part]))
}

/** Puts an expression in brackets, unless it is a single name. */
export function enclosed(expression: Fragment): Fragment {
  const [only] = expression
  return expression.length === 1 && typeof only === 'object' && only.kind === 'name'
    ? expression
    : fragment`(${expression})`
}

const CLOSING = new Map([
  ['(', ')'],
  ['[', ']'],
])

/** Text, with a token only where a host's node or a value goes. Text and tokens take turns, and text comes first. */
export function flattened(sql: Fragment): Fragment {
  const flat: (string | Token)[] = []
  let text = ''
  const visit = (parts: Fragment): void => {
    for (const part of parts) {
      if (typeof part === 'string') text += part
      else if (part.node !== undefined || part.kind === 'value') {
        flat.push(text + (part.gap ?? ''), part)
        text = ''
      } else {
        text += (part.gap ?? '') + part.text
        if (!part.inner) continue
        visit(part.inner)
        text += CLOSING.get(part.text) ?? ''
      }
    }
  }
  visit(sql)
  return [...flat, text]
}

/**
 * Writes a fragment that has no nodes as text, and appends its values to `before`. `placeholder` takes a position from
 * 1. A numbered placeholder that occurs twice gets one new number, because PostgreSQL takes `a + $1` and `a + $2` for
 * different expressions.
 */
export function written(
  sql: Fragment,
  placeholder: (position: number) => string,
  before: readonly unknown[] = [],
): Sql {
  const parameters = [...before]
  const places = placeholder(1) === placeholder(2) ? undefined : new Map<string, string>()
  let text = ''
  for (const part of flattened(sql)) {
    if (typeof part === 'string') text += part
    else {
      const place = places?.get(part.text) ?? placeholder(parameters.push(part.value))
      if (part.text.startsWith('$')) places?.set(part.text, place)
      text += place
    }
  }
  return { sql: text, parameters }
}
