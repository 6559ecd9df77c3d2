/* How the code of the manual is run, and what it takes for granted, as docs/modes.md introduces it. */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript-5.9'
import { node, ROOT } from './processes.ts'

export const read = (page) => readFileSync(join(ROOT, page), 'utf8')
export const blocksOf = (page) => [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code)

/** Turns each `// => value` under a statement into a check of that statement's value. */
export function withChecks(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)
  const checked = file.statements.map((statement) => {
    const expected = /^\n\/\/ => (.*)/.exec(code.slice(statement.end))?.[1]
    const text = statement.getText()
    if (expected === undefined) return text
    if (ts.isExpressionStatement(statement)) return `shows(${text}, ${JSON.stringify(expected)})`
    return `${text}; shows(${statement.declarationList.declarations[0].name.getText()}, ${JSON.stringify(expected)})`
  })
  return `${checked.join(';\n')};\nexport {}`
}

/** Defines what `withChecks` calls. It prints a line for each check that holds. */
export const SHOWS = `import assert from 'node:assert'
import { inspect } from 'node:util'
globalThis.shows = (value, expected) => {
  assert.equal(inspect(value, { depth: null, compact: 9, breakLength: Infinity }), expected)
  console.log('shown')
}`

const HOSTS = `import 'fetchmode/knex'
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres'
import { PostgresDialect } from 'fetchmode/kysely'
import makeKnex, { type Knex } from 'knex'
import { Kysely } from 'kysely'
import pg from 'pg'
declare global {
  interface User { id: number; name: string; role: string; password: string; profile: { city: string } | null }
  interface Database {
    users: User
    orders: { id: number; user_id: number; total: number; product_id: number | null; placed_at: Date; due_on: Date }
    products: { id: number; name: string }
    categories: { id: number; parent_id: number | null; name: string }
    teams: { id: number; title: string }
    memberships: { user_id: number; team_id: number; since: number }
    jobs: { name: string; cursor: string | null; done: boolean }
  }
  var db: Kysely<Database>, knex: Knex, orm: NodePgDatabase, pool: pg.Pool
  var shows: (value: unknown, expected: string) => void
}
globalThis.pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })
globalThis.db = new Kysely({ dialect: new PostgresDialect({ pool }) })
globalThis.knex = makeKnex({ client: 'pg', connection: process.env.DATABASE_URL })
globalThis.orm = drizzle(pool)
${SHOWS}`

const ORMS = `import { type EntityManager, MikroORM } from '@mikro-orm/postgresql'
import { PrismaPg } from '@prisma/adapter-pg'
import { Model } from 'objection'
import { DataTypes, type Model as Instance, type ModelStatic, Sequelize } from 'sequelize'
import { DataSource, EntitySchema } from 'typeorm'
import { PrismaClient } from './prisma/client.ts'
class UserModel extends Model {
  static tableName = 'users'
  declare id: number
  declare name: string
}
declare global {
  var dataSource: DataSource, prisma: PrismaClient, em: EntityManager, ObjectionUser: typeof UserModel
  var SequelizeUser: ModelStatic<Instance & Pick<User, 'id' | 'name'>>
}
const url = process.env.DATABASE_URL ?? ''
const columns = { id: { type: Number, primary: true }, role: { type: String } }
const entities = [new EntitySchema({ name: 'User', tableName: 'users', columns })]
globalThis.dataSource = await new DataSource({ type: 'postgres', url, entities }).initialize()
globalThis.prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) })
globalThis.em = (await MikroORM.init({ clientUrl: url, discovery: { warnWhenNoEntities: false } })).em.fork()
globalThis.ObjectionUser = UserModel.bindKnex(knex)
globalThis.SequelizeUser = new Sequelize(url, { logging: false }).define('user', { name: DataTypes.STRING }, { timestamps: false })`

const PRISMA_SCHEMA = `generator client {
  provider = "prisma-client"
  output = "./prisma"
  importFileExtension = "ts"
}
datasource db {
  provider = "postgresql"
}
model User {
  id Int @id
  name String
  role String
  @@map("users")
}`

/** Writes the files that set the globals up. Gives those that a page needs. */
export async function writePreludes(folder) {
  for (const [name, text] of Object.entries({ 'hosts.ts': HOSTS, 'orms.ts': ORMS, 'schema.prisma': PRISMA_SCHEMA }))
    writeFileSync(join(folder, name), text)
  // Generating needs no schema engine, but Prisma would download one unless it is told of some program.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }
  await node([join(ROOT, 'test/node_modules/prisma/build/index.js'), 'generate'], { cwd: folder, env })
  return (page) => (page === 'docs/orms.md' ? ['hosts.ts', 'orms.ts'] : ['hosts.ts'])
}

export async function seedManual({ run, insert }) {
  await run(`create table users (id integer primary key, name text, role text, password text, profile jsonb);
    create table orders (id integer primary key, user_id integer, total integer, product_id integer, placed_at timestamp, due_on date);
    create table products as select 7 as id, 'tea' as name;
    create table categories (id, parent_id, name) as values (1, null, 'drinks'), (2, 1, 'tea'), (3, 1, 'coffee');
    create table teams (id, title) as values (1, 'red'), (2, 'blue');
    create table memberships (user_id, team_id, since) as values (1, 1, 2020), (1, 2, 2023);
    create table jobs as select 'invoices' as name, null as cursor, false as done`)
  await insert('users', [
    [1, 'ada', 'admin', 'x', { city: 'London' }],
    [2, 'bob', 'guest', 'y', { city: 'Leeds' }],
    [3, 'cyd', 'admin', 'z', null],
  ])
  await insert('orders', [
    [10, 1, 5, 7, '2024-02-01 09:00:00.000001', '2024-03-01'],
    [11, 1, 7, null, '2024-02-01 09:00:00.000002', '2024-03-02'],
    [12, 3, 9, 7, '2024-02-01 09:00:00.000003', '2024-03-03'],
  ])
}
