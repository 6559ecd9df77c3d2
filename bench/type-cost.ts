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

interface Host {
  /** Imports, tables and `db`. */
  readonly setup: string
  /** Five ordinary queries of a table, none of which calls fetchUsing. */
  ordinary(n: number): string
  /** A query with the columns `id`, `name` and the table's own. */
  rows(n: number): string
  /** A query with the columns `id`, `child_id` and `child_name`. */
  joined(n: number): string
}

const HOSTS: Record<string, Host> = {
  kysely: {
    setup: `import type { Kysely } from 'kysely'\n${schema}\ndeclare const db: Kysely<Database>`,
    ordinary: (n) => `
  await db.selectFrom('t${n}').select(['id', 'name', 'own${n}']).where('total', '>', 1).orderBy('id').execute()
  await db.selectFrom('t${n}').innerJoin('${next(n)}', '${next(n)}.parent_id', 't${n}.id')
    .select(['t${n}.id', '${next(n)}.name as child']).where('t${n}.note', 'is', null).limit(5).execute()
  await db.selectFrom('t${n}').select((eb) => ['name', eb.fn.count('id').as('n')]).groupBy('name').execute()
  await db.selectFrom('t${n}').selectAll().where('id', '=', 1).executeTakeFirst()
  await db.updateTable('t${n}').set({ name: 'x' }).where('id', '=', 1).returning(['id']).execute()`,
    rows: (n) => `db.selectFrom('t${n}').select(['id', 'name', 'own${n}'])`,
    joined: (n) => `db.selectFrom('t${n}').leftJoin('${next(n)}', '${next(n)}.parent_id', 't${n}.id')
    .select(['t${n}.id', '${next(n)}.id as child_id', '${next(n)}.name as child_name'])`,
  },
  knex: {
    setup: `import type { Knex } from 'knex'\n${schema}\ndeclare const db: Knex`,
    ordinary: (n) => `
  await db<Database['t${n}']>('t${n}').select('id', 'name', 'own${n}').where('total', '>', 1).orderBy('id')
  await db<Database['t${n}']>('t${n}').join('${next(n)}', 'parent_id', 'id').select('id', 'name').limit(5)
  await db<Database['t${n}']>('t${n}').select('name').count('id').groupBy('name')
  await db<Database['t${n}']>('t${n}').where({ id: 1 }).first()
  await db<Database['t${n}']>('t${n}').update({ name: 'x' }).where('id', 1).returning(['id'])`,
    rows: (n) => `db<Database['t${n}']>('t${n}').select('id', 'name', 'own${n}')`,
    joined: (n) => `db('t${n}').leftJoin('${next(n)}', '${next(n)}.parent_id', 't${n}.id')
    .select<{ id: number; child_id: number; child_name: string }[]>('t${n}.id', '${next(n)}.id as child_id', '${next(n)}.name as child_name')`,
  },
  drizzle: {
    setup: `import { eq, gt } from 'drizzle-orm'
import type { NodePgDatabase } from 'drizzle-orm/node-postgres'
import { boolean, integer, pgTable, text } from 'drizzle-orm/pg-core'
declare const db: NodePgDatabase
${tables.map((n) => `const t${n} = pgTable('t${n}', { id: integer().notNull(), name: text(), own${n}: boolean() })`).join('\n')}`,
    ordinary: (n) => `
  await db.select({ id: t${n}.id, name: t${n}.name }).from(t${n}).where(gt(t${n}.id, 1)).orderBy(t${n}.id)
  await db.select().from(t${n}).innerJoin(${next(n)}, eq(${next(n)}.id, t${n}.id)).limit(5)
  await db.select({ name: t${n}.name }).from(t${n}).groupBy(t${n}.name)
  await db.select().from(t${n}).where(eq(t${n}.id, 1))
  await db.update(t${n}).set({ name: 'x' }).where(eq(t${n}.id, 1)).returning({ id: t${n}.id })`,
    rows: (n) => `db.select().from(t${n})`,
    joined: (n) => `db.select({ id: t${n}.id, child_id: ${next(n)}.id, child_name: ${next(n)}.name })
    .from(t${n}).leftJoin(${next(n)}, eq(${next(n)}.id, t${n}.id))`,
  },
}

/** The statements for one table. */
type Body = (host: Host, n: number) => string

const ordinary: Body = (host, n) => host.ordinary(n)

/** Eight shaped queries of a table, two of which are exported. */
const shaped: Body = (host, n) => `
  const rows = ${host.rows(n)}
  const joined = ${host.joined(n)}
  await rows.fetchUsing('column').execute()
  await rows.fetchUsing('keyPair', { key: 'id', value: 'name' }).execute()
  await rows.fetchUsing('unique', { key: 'id', omit: ['own${n}'] }).execute()
  await rows.fetchUsing('row', { pick: ['id', 'name'], value: (row) => row.id }).page(20, { by: 'id' })
  await joined.fetchUsing('nest', { key: 'id', children: { all: { prefix: 'child_', key: 'id' } } }).execute()
  rows.fetchUsing('groupColumn', { key: ['name', 'id'], value: 'own${n}' }).stream()
  rows.fetchUsing('group', { key: 'name' }).export('csv', { headers: { id: 'Id', own${n}: 'Own' } })
  rows.fetchUsing('tuple').export('json')`

/** A tree, a finished parent, and a level of several tables. */
const nested: Body = (host, n) => `
  const joined = ${host.joined(n)}
  await joined.fetchUsing('tree', { key: 'child_id', parent: 'id' }).execute()
  await joined.fetchUsing('nest', { children: { all: { prefix: 'child_' } }, value: (one) => one.all }).execute()
  joined.fetchUsing('nest', { children: { all: { table: ['t${n}', '${next(n)}'] } } }).export('ndjson')`

function instantiations(compiler: string, source: string): number {
  writeFileSync(join(folder, 'program.ts'), source)
  const output = execFileSync(process.execPath, [compiler, '-p', folder, '--extendedDiagnostics'], { encoding: 'utf8' })
  return Number(/Instantiations:\s+(\d+)/.exec(output)?.[1])
}

/** Counts the type instantiations of ordinary queries, without and with each adapter imported, and of shaped ones. */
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
  const rows = Object.entries(HOSTS).flatMap(([name, host]) =>
    Object.entries(COMPILERS).map(([typescript, compiler]) => {
      const count = (body: Body, imports = `import 'fetchmode/${name}'`): number => {
        const functions = tables.map((n) => `export async function f${n}() {${body(host, n)}\n}`)
        return instantiations(compiler, [imports, host.setup, ...functions].join('\n'))
      }
      const stock = count(ordinary, '')
      const withAdapter = count(ordinary)
      const added = Number(((withAdapter / stock - 1) * 100).toFixed(1))
      return {
        host: name,
        typescript,
        stock,
        withAdapter,
        'added %': added,
        shaped: count(shaped),
        nested: count(nested),
      }
    }),
  )
  rmSync(folder, { recursive: true })
  return rows
}
