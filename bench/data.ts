import type { ScratchDatabase } from '../test/support/scratch-database.ts'

const ROWS_PER_GROUP = 20

const ids = (count: number): string =>
  `(select x.n * 1000 + y.n + 1 as id from numbers x cross join numbers y) ids where id <= ${count} order by id`

interface Spellings {
  text(...parts: string[]): string
  quotient(n: string, by: number): string
  readonly analyze: string
}

function spellings(engine: ScratchDatabase['engine']): Spellings {
  return {
    text: (...parts) => (engine === 'mysql' ? `concat(${parts})` : parts.join(' || ')),
    quotient: (n, by) => `${n} ${engine === 'mysql' ? 'div' : '/'} ${by}`,
    analyze: { postgres: 'vacuum analyze', mysql: 'analyze table', sqlite: 'analyze' }[engine],
  }
}

/** Has the server fill a table `people_<size>` for each size, `orders` with `orderCount` rows, `sales_<size>` and `wide`. */
export async function seed(
  database: ScratchDatabase,
  sizes: readonly number[],
  orderCount: number,
  salesSizes: readonly number[] = [],
): Promise<void> {
  const { engine, run } = database
  await run('create table numbers (n integer primary key)')
  await database.insert(
    'numbers',
    Array.from({ length: 1000 }, (_, n) => [n]),
  )
  const { text, quotient, analyze } = spellings(engine)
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
  // One sale every 317 seconds or so, which takes the larger table through four changes of the clocks.
  const [types, values] = {
    postgres: [
      ['uuid', 'timestamptz', 'timestamp', 'date'],
      [
        "cast(substr(md5(cast(id as text)), 1, 8) || '-0000-4000-8000-' || lpad(to_hex(id), 12, '0') as uuid)",
        "timestamptz '2023-01-01 00:00+00' + id * interval '317.123457 seconds'",
        "timestamp '2023-01-01' + id * interval '317 seconds'",
        "date '2023-02-01' + id / 272",
      ],
    ],
    mysql: [
      ['char(36)', 'datetime(3)', 'datetime', 'date'],
      [
        "concat(left(md5(id), 8), '-0000-4000-8000-', lpad(lower(hex(id)), 12, '0'))",
        "timestamp '2023-01-01 00:00:00' + interval id * 317123000 microsecond",
        "timestamp '2023-01-01 00:00:00' + interval id * 317 second",
        "date '2023-02-01' + interval id div 272 day",
      ],
    ],
    sqlite: [
      ['text', 'text', 'text', 'text'],
      [
        "printf('%08x-0000-4000-8000-%012x', id * 2654435761 % 4294967296, id)",
        "strftime('%Y-%m-%dT%H:%M:%fZ', 1672531200 + id * 317.123, 'unixepoch')",
        "datetime(1672531200 + id * 317, 'unixepoch')",
        "date(1675209600 + id / 272 * 86400, 'unixepoch')",
      ],
    ],
  }[engine]
  for (const size of salesSizes) {
    await run(`create table sales_${size} (id integer primary key, uuid ${types?.[0]}, customer_id integer, status varchar(10),
      total decimal(12, 2), paid boolean, paid_at ${types?.[1]}, created_at ${types?.[2]}, due_on ${types?.[3]}, note varchar(60))`)
    await run(`insert into sales_${size} select id, ${values?.[0]}, ${quotient('(id - 1)', ROWS_PER_GROUP)}, ${role},
      id * 7919 % 100000 / 100.0, id % 3 > 0, ${values?.slice(1)},
      case when id % 4 > 0 then ${text("'Leave at the door no. '", 'id % 1000')} end from ${ids(size)}`)
  }

  const tables = [
    ...sizes.map((size) => `people_${size}`),
    ...salesSizes.map((size) => `sales_${size}`),
    'orders',
    'wide',
  ]
  for (const table of tables) await run(`${analyze} ${table}`)
}

/** 2,500 artists with 10,000 albums and 100,000 tracks. To be called after `seed`. */
export async function seedMusic({ engine, run }: ScratchDatabase): Promise<void> {
  const tables = { artist: [2500, ''], album: [10_000, 'artist_id'], track: [100_000, 'album_id'] } as const
  const { text, quotient, analyze } = spellings(engine)
  let above = 1
  for (const [name, [count, parent]] of Object.entries(tables)) {
    const cells = [
      'id',
      text(`'The ${name} no. '`, 'id'),
      ...(parent ? [`${quotient('(id - 1)', count / above)} + 1`] : []),
    ]
    await run(`create table ${name} (id integer primary key, name varchar(40)${parent && `, ${parent} integer`})`)
    await run(`insert into ${name} select ${cells} from ${ids(count)}`)
    if (parent) await run(`create index ${name}_parent on ${name} (${parent}, id)`)
    await run(`${analyze} ${name}`)
    above = count
  }
}
