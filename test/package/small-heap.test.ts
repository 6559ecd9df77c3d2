import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { onEngines } from '../support/engines.ts'
import { attempt, ROOT } from '../support/processes.ts'

vi.setConfig({ testTimeout: 240_000 })

const ROWS = 1_000_000
const NOTE = "'an order with a note of ordinary length, number ' || id"
const POSTGRES_ORDERS = `create table orders as select id, id / 16 as customer, ${NOTE} as note
  from generate_series(1, ${ROWS}) id; alter table orders add primary key (id)`

const ON_DRIZZLE = (core, table) => `import 'fetchmode/drizzle'
  import { integer, ${table}, text } from 'drizzle-orm/${core}'
  const table = ${table}('orders', { id: integer(), customer: integer(), note: text() })
  const orders = drizzle({ client }).select().from(table).orderBy(table.id)`
const ON_KYSELY = `import 'fetchmode/kysely'
  import { Kysely } from 'kysely'
  const orders = new Kysely({ dialect }).selectFrom('orders').selectAll().orderBy('id')`

/** The program has `client` and `orders`. This exports them, and prints the number of lines and the last one. */
function exportIn96Mb(program, options = '{}') {
  const rest = `let [lines, tail] = [0, '']
    for await (const piece of orders.fetchUsing('row').export('csv', ${options})) {
      for (let at = -1; (at = piece.indexOf(10, at + 1)) >= 0; ) lines++
      tail = (tail + Buffer.from(piece.subarray(-200))).slice(-200)
    }
    console.log(lines, tail.split('\\r\\n').at(-2))
    await (client.end ?? client.close).call(client)`
  const args = ['--max-old-space-size=96', '--input-type=module', '-e', `${program}\n${rest}`]
  return attempt(process.execPath, args, { cwd: import.meta.dirname })
}

const WHOLE = {
  code: 0,
  output: `${ROWS + 1} ${ROWS},62500,"an order with a note of ordinary length, number ${ROWS}"\n`,
}

onEngines(
  ['postgres'],
  ({ run }) => run(POSTGRES_ORDERS),
  (database) => {
    const HOSTS = {
      Drizzle: `import { drizzle } from 'drizzle-orm/postgres-js'\n${ON_DRIZZLE('pg-core', 'pgTable')}`,
      Kysely: `import { PostgresJSDialect } from 'fetchmode/kysely'
        const dialect = new PostgresJSDialect({ postgres: client })\n${ON_KYSELY}`,
      'a template': `import { query } from 'fetchmode/postgres'
        const orders = query(client\`select * from orders where id > \${0} order by id\`)`,
      'a text': `import { query } from 'fetchmode/postgres'
        const orders = query(client, 'select * from orders order by id')`,
    }
    describe.each([
      ['3.4', 'test'],
      ['4', 'test/newest'],
    ])('postgres.js %s', (_, folder) => {
      const entry = createRequire(join(ROOT, folder, 'package.json')).resolve('postgres')
      test.each(Object.entries(HOSTS))('%s exports a million rows in a heap of 96 MB', async (_, host) => {
        const client = `import postgres from ${JSON.stringify(entry)}\nconst client = postgres('${database.url}')`
        expect(await exportIn96Mb(`${client}\n${host}`)).toMatchObject(WHOLE)
      })
    })
  },
)

describe('drivers that give whole results', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fetchmode-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const LIBSQL = `import { createClient } from '@libsql/client'
    const client = createClient({ url: ${JSON.stringify(`file:${join(folder, 'orders.db')}`)} })
    await client.executeMultiple(\`create table if not exists orders (id integer primary key, customer integer, note text);
      with recursive ids(id) as (select 1 where not exists (select 1 from orders) union all select id + 1 from ids where id < ${ROWS})
      insert into orders select id, id / 16, ${NOTE} from ids\`)`
  const PGLITE = `import { PGlite } from '@electric-sql/pglite'
    const client = new PGlite()
    await client.exec(\`${POSTGRES_ORDERS}\`)`
  const STACKS = {
    'Drizzle on libsql': `${LIBSQL}\nimport { drizzle } from 'drizzle-orm/libsql'\n${ON_DRIZZLE('sqlite-core', 'sqliteTable')}`,
    'Kysely on libsql': `${LIBSQL}\nimport { LibsqlDialect } from '@libsql/kysely-libsql'
      const dialect = new LibsqlDialect({ client })\n${ON_KYSELY}`,
    'Drizzle on PGlite': `${PGLITE}\nimport { drizzle } from 'drizzle-orm/pglite'\n${ON_DRIZZLE('pg-core', 'pgTable')}`,
    'Kysely on PGlite': `${PGLITE}\nimport { PGliteDialect } from 'kysely'
      const dialect = new PGliteDialect({ pglite: client })\n${ON_KYSELY}`,
  }

  test.each(Object.entries(STACKS))('%s exports a million rows in a heap of 96 MB with by', async (_, program) => {
    expect(await exportIn96Mb(program, '{ by: true }')).toMatchObject(WHOLE)
  })

  test('without by, that heap is too small', async () => {
    expect((await exportIn96Mb(STACKS['Drizzle on libsql'])).output).toContain('heap out of memory')
  })

  test.each(['Drizzle on libsql', 'Kysely on libsql'])('%s says once that an export was read whole', async (stack) => {
    const first = (rows) => `await new Response(all.limit(${rows}).fetchUsing('row').export('json')).text()`
    const program = `${STACKS[stack].replace('const orders', 'const all')}
      ${first(9999)}
      await all.limit(20000).fetchUsing('row').execute()
      ${first(10_000)}
      const orders = all.limit(30000)`
    const { code, output } = await exportIn96Mb(program)
    expect([code, output.match(/FETCHMODE_WHOLE_RESULT.*/g)]).toEqual([
      0,
      [expect.stringMatching(/read all its 10000 rows into memory.*\{ by: true \}/)],
    ])
  })
})
