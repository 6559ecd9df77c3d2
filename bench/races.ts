import { query as onSqlite } from 'fetchmode/better-sqlite3'
import { query as onMysql } from 'fetchmode/mysql2'
import { query as onPg } from 'fetchmode/pg'
import { CamelCasePlugin } from 'kysely'
import postgres from 'postgres'
import type { Connections, Loose } from './connections.ts'
import { drizzleHost } from './drizzle-host.ts'
import { openFloor } from './floor.ts'
import { type Host, knexHost, kyselyHost, pair, type Select, sqlOf } from './hosts.ts'
import type { Contender, Race } from './measure.ts'
import { nestRace } from './nest.ts'
import { pageRaces } from './page-races.ts'
import { portableRaces } from './portable-races.ts'
import { postgresJsRaces } from './postgres-js-races.ts'
import { SALES, salesExports, salesRace } from './sales.ts'
import { PEOPLE, SHAPES, type Shape, shapeOf } from './shapes.ts'
import { ORDERS, streamRaces } from './stream-races.ts'

const WIDE = ['id', 'created_at', 'updated_at', 'price', 'tax', 'profile', 'title', 'notes', 'quantity', 'weight']

/** The bare driver, and beside it a way to read arrays from it. */
function bareHost(connections: Connections): Host & { arrays(sql: string): Promise<Loose[]> } {
  const { engine } = connections.target
  const driver = connections.driver()
  const promised = driver.promise?.()
  const read = {
    postgres: async (text: string, arrays: boolean) =>
      (await driver.query({ text, rowMode: arrays ? 'array' : undefined })).rows,
    mysql: async (sql: string, rowsAsArray: boolean) => (await promised.query({ sql, rowsAsArray }))[0],
    sqlite: async (sql: string, arrays: boolean) => driver.prepare(sql).raw(arrays).all(),
  }[engine]
  const query: Loose = { postgres: onPg, mysql: onMysql, sqlite: onSqlite }[engine]
  return {
    name: 'driver',
    stock: sqlOf,
    ours: (...select) => query(driver, sqlOf(...select)),
    execute: (sql) => read(sql, false),
    arrays: (sql) => read(sql, true),
  }
}

/** The libraries give objects with text keys where we give Maps. */
const asObject = (result: unknown): unknown =>
  result instanceof Map ? Object.fromEntries(result) : Array.isArray(result) ? [...result] : result

export async function allRaces(
  connections: Connections,
  sizes: readonly number[],
  streamRows: number,
  large: boolean,
): Promise<Race[]> {
  const { engine, url } = connections.target
  const [kysely, knex, drizzle, bare] = [
    kyselyHost(connections),
    knexHost(connections),
    drizzleHost(connections),
    bareHost(connections),
  ]
  const hosts = [kysely, knex, drizzle, bare]
  const floor = await openFloor(connections)
  const postgresJs = engine === 'postgres' ? postgres(url, { max: 1, max_lifetime: null }) : undefined
  connections.onClose(() => postgresJs?.end())
  const beside = (name: string, run: Contender['run']): Contender => ({ name, baseline: 'kysely', run })

  const floorOf = (sql: string): Contender[] =>
    floor ? [{ ...beside('floor', () => floor(sql)), checked: false }] : []

  const buffered = (shape: Shape, rows: number): Race => {
    const sql: string = sqlOf(`people_${rows}`, shape.columns)
    const [fromDriver, fromPostgresJs] = [shape.fromArrays, shape.fromArrays]
    const contenders = [
      ...hosts.flatMap((host) => pair(host, `people_${rows}`, shape)),
      ...Object.entries(shape.libraries).map(([library, make]) =>
        beside(`kysely + ${library}`, async () => make(await kysely.stock(`people_${rows}`, shape.columns).execute())),
      ),
      beside('driver arrays + loop', async () => fromDriver(await bare.arrays(sql))),
      ...(postgresJs
        ? [
            beside('postgres.js + loop', async () =>
              fromPostgresJs(await postgresJs.unsafe(sql, [], { prepare: true }).values()),
            ),
          ]
        : []),
      ...floorOf(sql),
    ]
    return { engine, name: shape.mode, rows, contenders, normalize: asObject }
  }

  const camel = kyselyHost(connections, [new CamelCasePlugin()])
  const camelShape = shapeOf('unique', PEOPLE.with(1, 'userName'))
  const others: Race[] = [
    {
      engine,
      name: 'wide unique',
      rows: 25_000,
      contenders: [kysely, knex].flatMap((host) => pair(host, 'wide', shapeOf('unique', WIDE))),
    },
    { engine, name: 'CamelCasePlugin unique', rows: 25_000, contenders: pair(camel, 'people_25000', camelShape) },
    {
      engine,
      name: 'keyPair with ORDER BY',
      rows: 25_000,
      contenders: [kysely, knex].flatMap((host) =>
        pair(host, 'people_25000', shapeOf('keyPair', ['id', 'user_name']), true),
      ),
    },
    ...[50, 5000]
      .filter((rows) => sizes.includes(rows))
      .map((rows) => ({
        engine,
        name: 'without fetchUsing',
        rows,
        contenders: [kysely, knex].flatMap((host) => untouched(host, rows)),
      })),
  ]
  return [
    await salesRace(connections, [kysely, knex, drizzle], floorOf),
    {
      engine,
      name: 'sales unique',
      rows: 20,
      contenders: [kysely, knex, drizzle].flatMap((host) => pair(host, 'sales_20', shapeOf('unique', SALES))),
    },
    ...portableRaces(connections),
    ...(engine === 'postgres' ? postgresJsRaces(connections, large) : []),
    ...(await pageRaces(engine, [kysely, knex, drizzle])),
    ...(large ? salesExports(connections, [kysely, knex], floorOf) : []),
    ...(large ? [nestRace(connections, floorOf)] : []),
    ...sizes.flatMap((rows) => SHAPES.map((shape) => buffered(shape, rows))),
    ...others,
    ...streamRaces(engine, hosts, streamRows, floorOf(sqlOf('orders', ORDERS, true))),
  ]
}

/** An ordinary query, on the stock host and with the adapter loaded. */
function untouched({ name, stock, ours, execute }: Host, rows: number): Contender[] {
  const run = (select: Select) => () => execute(select(`people_${rows}`, PEOPLE))
  return [
    { name, baseline: name, run: run(stock) },
    { name: `${name} + fetchmode`, baseline: name, run: run(ours) },
  ]
}
