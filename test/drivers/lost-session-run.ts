// Ends a session of postgres.js under a running program, and prints how each call has settled. A fault may end the process.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import 'fetchmode/drizzle'
import { sql as raw } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/postgres-js'
import { PostgresJSDialect } from 'fetchmode/kysely'
import { query } from 'fetchmode/postgres'
import { Kysely, sql as template } from 'kysely'
import pg from 'pg'

const { url, folder, cases } = JSON.parse(process.argv[2])
const loaded = createRequire(join(import.meta.dirname, '..', folder, 'package.json'))('postgres')
const postgres = loaded.default ?? loaded
const admin = new pg.Client(url)
await admin.connect()

const OURS = "from pg_stat_activity where datname = current_database() and application_name = 'doomed'"
const settled = (work) =>
  work.then(
    (value) => value ?? 'done',
    () => 'failed',
  )
const drain = async (items) => {
  for await (const _ of items);
}

async function until(text, rows) {
  while ((await admin.query(text)).rowCount !== rows) await setTimeout(5)
}

function open(max) {
  let closes = 0
  const sql = postgres(url, {
    max,
    backoff: () => 0,
    connection: { application_name: 'doomed' },
    onclose: () => closes++,
  })
  async function kill(sleeping = 0) {
    await until(`select 1 ${OURS} and wait_event = 'PgSleep'`, sleeping)
    const wanted = closes + (await admin.query(`select pg_terminate_backend(pid) ${OURS}`)).rowCount
    while (closes < wanted) await setTimeout(5)
  }
  return { sql, kill }
}

/** `holder` has all connections while three queries wait. */
async function waiting({ max, holder, busy }) {
  const { sql, kill } = open(max)
  const db = new Kysely({ dialect: new PostgresJSDialect({ postgres: sql }) })
  const number = (n, on = db) => template`select ${n}::int`.fetchUsing('scalar').execute(on)
  await number(0)
  const letGo = Promise.withResolvers()
  const hold = {
    transaction: (work) => db.transaction().execute(work),
    connection: (work) => db.connection().execute(work),
  }[holder]
  const held = Array.from({ length: max }, () =>
    settled(
      hold
        ? hold(async (on) => {
            await number(-1, on)
            await (busy ? template`select pg_sleep(20)`.execute(on) : letGo.promise)
            await number(-2, on)
          })
        : sql.begin((tx) => query(tx, 'select $1::int from pg_sleep(20)', [1]).fetchUsing('column').execute()),
    ),
  )
  await until(`select 1 ${OURS} and query like '${busy ? '%pg_sleep%' : 'select $1%'}'`, max)
  const waiters = Promise.all([1, 2, 3].map((n) => settled(number(n))))
  await setTimeout(30)
  await kill(busy ? max : 0)
  const answers = await waiters
  letGo.resolve()
  const holders = new Set(await Promise.all(held))
  // Each transaction ends only when all have a connection.
  const all = Promise.withResolvers()
  let count = 0
  const meet = () => db.transaction().execute(() => (++count === max ? all.resolve() : all.promise))
  await Promise.all(Array.from({ length: max }, meet))
  await sql.end({ timeout: 0 })
  return [...holders, ...answers]
}

const FORMS = {
  query: (on, seconds) => query(on, 'select 1 as n from pg_sleep($1)', [seconds]),
  template: (on, seconds) => query(on`select 1 as n from pg_sleep(${seconds})`),
  drizzle: (on, seconds) => on.select({ n: raw`1` }).from(raw`pg_sleep(${seconds})`),
}

/** The session ends during a statement, or after one. A second statement waits behind it, or comes later. */
async function inside({ form, scope, method, busy }) {
  const { sql, kill } = open(1)
  await sql`select 1`
  const run = (on, seconds) => {
    const shaped = FORMS[form](on, seconds).fetchUsing('column')
    return method === 'stream' ? drain(shaped.stream()) : shaped.execute()
  }
  const statements = Promise.withResolvers()
  async function work(on) {
    if (!busy) {
      await run(on, 0)
      await kill()
      // By now another has the connection, with a new session.
      if (method === 'stream') await sql`select 1`
    }
    const both = [run(on, 20), run(on, 0)]
    statements.resolve(Promise.all([...both.map(settled), busy && kill(1)]))
    await Promise.all(both)
  }
  const [top, begin, nest] =
    form === 'drizzle' ? [drizzle(sql), 'transaction', 'transaction'] : [sql, 'begin', 'savepoint']
  const scopes = {
    transaction: () => top[begin](work),
    savepoint: () =>
      top[begin](async (tx) => {
        // Once there is a new session, only a scope that has run a shaped query can be told from that session's.
        if (!busy && method === 'stream') await run(tx, 0)
        await tx[nest](work)
      }),
    reserved: () => sql.reserve().then((reserved) => work(reserved).finally(() => reserved.release())),
  }
  const outcome = await settled(scopes[scope]())
  const [first, second] = await statements.promise
  const after = await query(sql, 'select 7').fetchUsing('scalar')
  const [{ n }] = await sql.begin((tx) => tx`select 8 as n`)
  await sql.end({ timeout: 0 })
  return [outcome, first, second, after, n]
}

for (const each of cases) console.log(JSON.stringify(await (each.holder ? waiting : inside)(each)))
await admin.end()
process.exit()
