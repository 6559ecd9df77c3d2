const USERS = [
  [1, 'ada', 'admin', 'UK', 'London', 'secret-1', '{"city":"London","tags":["x","y"]}'],
  [2, 'bob', 'guest', 'UK', 'Leeds', 'secret-2', '{"city":"Leeds"}'],
  [3, 'cyd', 'admin', 'FR', 'Paris', 'secret-3', '{}'],
  [4, 'dee', null, 'UK', 'London', 'secret-4', null],
]

/** Four users, with posts and phones for sibling joins. */
export async function seedShop({ engine, run, insert }) {
  const [binary, timestamp] = {
    postgres: ['bytea', 'timestamp'],
    mysql: ['varbinary(16)', 'datetime'],
    sqlite: ['blob', 'text'],
  }[engine]
  await run(`create table users (id integer primary key, name varchar(20), role varchar(20), country varchar(2),
    city varchar(20), password varchar(20), profile ${engine === 'sqlite' ? 'text' : 'json'})`)
  await insert('users', USERS)
  await run('create table posts (id integer primary key, user_id integer, title varchar(20))')
  await insert('posts', [
    [10, 1, 'one'],
    [11, 1, 'two'],
    [12, 3, 'three'],
  ])
  await run('create table phones (id integer primary key, user_id integer)')
  await insert('phones', [
    [20, 1],
    [21, 1],
    [22, 2],
  ])
  await run(`create table events (id integer primary key, uuid ${binary}, at ${timestamp})`)
  await insert('events', [
    [1, Buffer.from([0, 255]), '2024-01-01 10:00:00'],
    [2, Buffer.from([0, 255]), '2024-01-01 10:00:00'],
    [3, Buffer.from([1, 2]), '2024-06-01 10:00:00'],
  ])
}
