/** A name without its case and separators, which hosts' name mappers and the engines' case folding change. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}
