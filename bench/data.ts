import type { ScratchDatabase } from '../test/support/scratch-database.ts'

const ROWS_PER_GROUP = 20

/** Has the server fill a table `people_<size>` for each size, `orders` with `orderCount` rows, and `wide`. */
export async function seed(database: ScratchDatabase, sizes: readonly number[], orderCount: number): Promise<void> {
  const { engine, run } = database
  await run('create table numbers (n integer primary key)')
  await database.insert(
    'numbers',
    Array.from({ length: 1000 }, (_, n) => [n]),
  )
  const text = (...parts: string[]): string => (engine === 'mysql' ? `concat(${parts})` : parts.join(' || '))
  const quotient = (n: string, by: number): string => (engine === 'mysql' ? `${n} div ${by}` : `${n} / ${by}`)
  const ids = (count: number): string =>
    `(select x.n * 1000 + y.n + 1 as id from numbers x cross join numbers y) ids where id <= ${count} order by id`
  const role =
    "case id % 5 when 0 then 'admin' when 1 then 'editor' when 2 then 'author' when 3 then 'member' else 'guest' end"

  for (const size of sizes) {
    await run(`create table people_${size} (id integer primary key, user_name varchar(30), email varchar(60), role varchar(10),
    age integer, score double precision)`)
    await run(`insert into people_${size} select id, ${text("'user'", 'id')}, ${text("'user'", 'id', "'@example.com'")}, ${role},
    18 + id % 60, (id % 4000) / 4.0 from ${ids(size)}`)
  }

  await run(
    'create table orders (id integer primary key, customer_id integer, status varchar(10), total double precision)',
  )
  await run(
    `insert into orders select id, ${quotient('(id - 1)', ROWS_PER_GROUP)}, ${role}, (id % 4000) / 4.0 from ${ids(orderCount)}`,
  )

  const [timestamp, json, moment] = {
    postgres: ['timestamptz', 'jsonb', "timestamptz '2024-01-01' + id * interval '1 second'"],
    mysql: ['datetime(3)', 'json', "timestamp '2024-01-01 00:00:00' + interval id second"],
    sqlite: ['text', 'text', "datetime(1704067200 + id, 'unixepoch')"],
  }[engine]
  const document = text(`'{"city":"Köln","visits":'`, 'id % 97', `',"tags":["a","b"]}'`)
  await run(`create table wide (id integer primary key, created_at ${timestamp}, updated_at ${timestamp}, price decimal(12, 2),
    tax decimal(12, 4), profile ${json}, title varchar(60), notes varchar(200), quantity integer, weight double precision)`)
  await run(`insert into wide select id, ${moment}, ${moment}, id / 100.0, id / 10000.0,
    ${engine === 'postgres' ? `(${document})::jsonb` : document}, ${text("'Größe 日本語 '", 'id')},
    ${text("'Ordered on a rainy day, delivered to the back door — no. '", 'id')}, id % 50, (id % 400) / 8.0
    from ${ids(25_000)}`)
  for (const table of [...sizes.map((size) => `people_${size}`), 'orders', 'wide']) {
    await run({ postgres: 'vacuum analyze', mysql: 'analyze table', sqlite: 'analyze' }[engine].concat(' ', table))
  }
}
