/** Whether a builder's write has RETURNING, or SQL Server's OUTPUT. A quoted name or a text does not count. */
export function hasReturning(sql: string): boolean {
  return /\b(returning|output)\b/i.test(sql.replace(/"[^"]*"|`[^`]*`|'[^']*'|\[\w+\]/g, ''))
}
