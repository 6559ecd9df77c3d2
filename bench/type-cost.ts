import { execFileSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const TABLES = 100
const folder = join(import.meta.dirname, 'results', 'type-cost')
const COMPILERS = {
  '5.9': join(import.meta.dirname, '../test/node_modules/typescript-5.9/bin/tsc'),
  current: join(import.meta.dirname, '../node_modules/typescript/bin/tsc'),
}

const tables = Array.from({ length: TABLES }, (_, index) => index)
const columns = 'id: number; parent_id: number; name: string; note: string | null; total: number; created: Date'
const schema = `interface Database {\n${tables.map((n) => `t${n}: { ${columns}; own${n}: boolean }`).join('\n')}\n}`
const next = (n: number): string => `t${(n + 1) % TABLES}`

/** Five ordinary queries a table, none of which calls fetchUsing. */
const PROGRAMS: Record<string, string> = {
  kysely: `import type { Kysely } from 'kysely'\n${schema}\ndeclare const db: Kysely<Database>\n${tables
    .map(
      (n) => `export async function f${n}() {
  await db.selectFrom('t${n}').select(['id', 'name', 'own${n}']).where('total', '>', 1).orderBy('id').execute()
  await db.selectFrom('t${n}').innerJoin('${next(n)}', '${next(n)}.parent_id', 't${n}.id')
    .select(['t${n}.id', '${next(n)}.name as child']).where('t${n}.note', 'is', null).limit(5).execute()
  await db.selectFrom('t${n}').select((eb) => ['name', eb.fn.count('id').as('n')]).groupBy('name').execute()
  await db.selectFrom('t${n}').selectAll().where('id', '=', 1).executeTakeFirst()
  await db.updateTable('t${n}').set({ name: 'x' }).where('id', '=', 1).returning(['id']).execute()
}`,
    )
    .join('\n')}`,
  knex: `import type { Knex } from 'knex'\n${schema}\ndeclare const db: Knex\n${tables
    .map(
      (n) => `export async function f${n}() {
  await db<Database['t${n}']>('t${n}').select('id', 'name', 'own${n}').where('total', '>', 1).orderBy('id')
  await db<Database['t${n}']>('t${n}').join('${next(n)}', 'parent_id', 'id').select('id', 'name').limit(5)
  await db<Database['t${n}']>('t${n}').select('name').count('id').groupBy('name')
  await db<Database['t${n}']>('t${n}').where({ id: 1 }).first()
  await db<Database['t${n}']>('t${n}').update({ name: 'x' }).where('id', 1).returning(['id'])
}`,
    )
    .join('\n')}`,
  drizzle: `import { eq, gt } from 'drizzle-orm'
import type { NodePgDatabase } from 'drizzle-orm/node-postgres'
import { boolean, integer, pgTable, text } from 'drizzle-orm/pg-core'
declare const db: NodePgDatabase
${tables.map((n) => `const t${n} = pgTable('t${n}', { id: integer().notNull(), name: text(), own${n}: boolean() })`).join('\n')}
${tables
  .map(
    (n) => `export async function f${n}() {
  await db.select({ id: t${n}.id, name: t${n}.name }).from(t${n}).where(gt(t${n}.id, 1)).orderBy(t${n}.id)
  await db.select().from(t${n}).innerJoin(${next(n)}, eq(${next(n)}.id, t${n}.id)).limit(5)
  await db.select({ name: t${n}.name }).from(t${n}).groupBy(t${n}.name)
  await db.select().from(t${n}).where(eq(t${n}.id, 1))
  await db.update(t${n}).set({ name: 'x' }).where(eq(t${n}.id, 1)).returning({ id: t${n}.id })
}`,
  )
  .join('\n')}`,
}

function instantiations(compiler: string, source: string): number {
  writeFileSync(join(folder, 'program.ts'), source)
  const output = execFileSync(process.execPath, [compiler, '-p', folder, '--extendedDiagnostics'], { encoding: 'utf8' })
  return Number(/Instantiations:\s+(\d+)/.exec(output)?.[1])
}

/** Counts the type instantiations of ordinary queries, without and with each adapter imported. */
export function typeCost(): Record<string, unknown>[] {
  mkdirSync(folder, { recursive: true })
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const rows = Object.entries(PROGRAMS).flatMap(([host, program]) =>
    Object.entries(COMPILERS).map(([typescript, compiler]) => {
      const stock = instantiations(compiler, program)
      const withAdapter = instantiations(compiler, `import 'fetchmode/${host}'\n${program}`)
      return { host, typescript, stock, withAdapter, 'added %': Number(((withAdapter / stock - 1) * 100).toFixed(1)) }
    }),
  )
  rmSync(folder, { recursive: true })
  return rows
}
