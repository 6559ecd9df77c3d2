// A custom mode that watches the rows of a raw query and writes a TypeScript type for them.
// Run: pnpm exec node examples/row-type.ts
import { defineMode } from 'fetchmode'
import { sql } from 'kysely'
import { openShop } from './shop.ts'

function typeOf(cell: unknown): string {
  if (cell === null) return 'null'
  if (cell instanceof Date) return 'Date'
  if (cell instanceof Uint8Array) return 'Uint8Array'
  return Array.isArray(cell) ? 'unknown[]' : typeof cell
}

export const rowType = defineMode({
  name: 'rowType',
  collect(columns) {
    const seen = columns.map((name) => ({ name, types: new Set<string>() }))
    return {
      row(cells) {
        for (const [position, { types }] of seen.entries()) types.add(typeOf(cells[position]))
      },
      end() {
        const lines = seen.map(
          ({ name, types }) => `  ${JSON.stringify(name)}: ${[...types].join(' | ') || 'unknown'}\n`,
        )
        return `interface Row {\n${lines.join('')}}`
      },
    }
  },
})

if (import.meta.main) {
  const query = sql`select name, sum(total) as spent from customers c left join orders on customer_id = c.id group by c.id`
  console.log(await query.fetchUsing(rowType).execute(openShop()))
}
