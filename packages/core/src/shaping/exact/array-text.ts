const TOKEN = /[{}",]|\\.|[^{}",\\]+/gs

/** The texts of the elements of a PostgreSQL array such as `{{1,NULL},{"a b",2}}`, nested as the array is. */
export function elementsOf(text: string): unknown[] {
  const open: unknown[][] = [[]]
  let quoted: string | undefined
  // Bounds such as `[0:1]=` may come first.
  for (const [token] of text.slice(text.indexOf('{')).matchAll(TOKEN)) {
    const list = open.at(-1)
    if (token === '"') {
      if (quoted !== undefined) list?.push(quoted)
      quoted = quoted === undefined ? '' : undefined
    } else if (quoted !== undefined) quoted += token[0] === '\\' ? token.slice(1) : token
    else if (token === '{') open.push([])
    else if (token === '}') open.at(-2)?.push(open.pop())
    else if (token !== ',') list?.push(token === 'NULL' ? undefined : token)
  }
  return open[0]?.flat() ?? []
}
