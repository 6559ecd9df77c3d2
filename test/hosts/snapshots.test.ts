import 'fetchmode/drizzle'
import 'fetchmode/knex'
import SQLite from 'better-sqlite3'
import { eq, gt, inArray, sql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/better-sqlite3'
import { customType, integer, sqliteTable } from 'drizzle-orm/sqlite-core'
import { FetchModeError } from 'fetchmode'
import makeKnex from 'knex'
import { describe, expect, onTestFinished, test } from 'vitest'
import { onEngines, SERVERS } from '../support/engines.ts'
import { openForTest } from '../support/hosts.ts'
import { METHODS } from '../support/methods.ts'

const TABLE = 'create table t (id integer primary key)'
const ROWS = 'insert into t values (1), (2), (3), (4)'

describe.each(Object.entries(METHODS))('a later change does not reach %s', (method, run) => {
  async function openKnex() {
    const db = makeKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
    onTestFinished(() => db.destroy())
    await db.raw(TABLE)
    await db.raw(ROWS)
    return db
  }

  /** Each gives a query of the ids 1 and 2, and a change to one of its parts. */
  const ON_KNEX = {
    'an array of values': (db, ids = [1, 2]) => [db('t').select('id').whereIn('id', ids), () => ids.push(3)],
    'an array of columns': (db, names = ['id']) => [
      db('t').select(names).where('id', '<', 3),
      () => names.unshift('rowid'),
    ],
    'the bindings of a raw': (db, values = [3]) => [
      db.raw('select id from t where id < ?', values),
      () => values.fill(9),
    ],
    'named bindings': (db, values = { top: 3 }) => [
      db.raw('select id from t where id < :top', values),
      () => values.top++,
    ],
    'the bindings of a nested raw': (db, values = [3]) => [
      db('t').select('id').whereRaw('id < ?', values),
      () => values.fill(9),
    ],
    'a subquery in WHERE': (db, inner = db('t').select('id').where('id', '<', 3)) => [
      db('t').select('id').whereIn('id', inner),
      () => inner.where('id', 1),
    ],
    'a subquery in FROM': (db, inner = db('t').where('id', '<', 3).as('s')) => [
      db(inner).select('id'),
      () => inner.where('id', 1),
    ],
    'a joined subquery': (db, inner = db('t').select('id as n').where('id', '<', 3).as('s')) => [
      db('t').select('id').join(inner, 'n', 'id'),
      () => inner.where('id', 1),
    ],
    'a CTE': (db, inner = db('t').where('id', '<', 3)) => [
      db.with('s', inner).from('s').select('id'),
      () => inner.clearWhere(),
    ],
    'a builder bound to a raw': (db, inner = db('t').select('id').where('id', '<', 3)) => [
      db.raw('select id from t where id in ?', [inner]),
      () => inner.where('id', 1),
    ],
  }

  test.each(Object.entries(ON_KNEX))('on Knex: %s', async (_, make) => {
    const [builder, change] = make(await openKnex())
    const shaped = builder.fetchUsing('column')
    const before = builder.toQuery()
    change()
    expect(builder.toQuery()).not.toBe(before)
    expect(await run(shaped)).toEqual([1, 2])
  })

  const t = sqliteTable('t', { id: integer() })
  const ON_DRIZZLE = {
    'a subquery': (db, inner = db.select().from(t).where(sql`id < 3`)) => [
      inArray(t.id, inner),
      () => inner.where(eq(t.id, 1)),
    ],
    'an array of values': (_, ids = [1, 2]) => [sql`id in ${ids}`, () => ids.push(3)],
    'a fragment': (_, condition = sql`id < 3`) => [condition, () => condition.append(sql` and ${gt(t.id, 1)}`)],
  }

  test.each(Object.entries(ON_DRIZZLE))('on Drizzle: %s', async (_, make) => {
    const db = drizzle({ client: new SQLite(':memory:').exec(TABLE).exec(ROWS) })
    const [condition, change] = make(db)
    const builder = db.select().from(t).where(condition)
    const shaped = builder.fetchUsing('column')
    change()
    expect(builder.all()).not.toEqual([{ id: 1 }, { id: 2 }])
    expect(await run(shaped)).toEqual([1, 2])
  })

  test.runIf(method === 'execute')('on Knex: a Date, and a cyclic value is no harm', async () => {
    const db = await openKnex()
    const [moment, cyclic] = [new Date(3), { toString: () => 'x' }]
    cyclic.self = [cyclic, cyclic]
    const shaped = db('t').select('id').where('id', '<', moment).fetchUsing('column')
    moment.setTime(9)
    expect(await shaped).toEqual([1, 2])
    expect(db('t').where('id', cyclic).fetchUsing('column')).toHaveProperty('execute')
  })
})

onEngines(
  SERVERS,
  ({ run }) => run(TABLE).then(() => run(ROWS)),
  (database) => {
    test.runIf(database.engine === 'postgres')('a value that writes itself is not copied', async () => {
      const { query } = await import('fetchmode/pg')
      const { driver } = await openForTest('bare', database)
      const user = Object.defineProperty({ name: 'Ada', password: 'x' }, 'toJSON', { value: () => ({ name: 'Ada' }) })
      expect(await query(driver, 'select $1::text', [user]).fetchUsing('scalar')).toBe('{"name":"Ada"}')
    })

    test('a later change to an array among the parameters does not reach a bare query', async () => {
      const { query } = await import(database.engine === 'postgres' ? 'fetchmode/pg' : 'fetchmode/mysql2')
      const { driver } = await openForTest('bare', database)
      const ids = [1, 2]
      const among = database.engine === 'postgres' ? '= any($1)' : 'in (?)'
      const shaped = query(driver, `select id from t where id ${among} order by id`, [ids]).fetchUsing('column')
      ids.push(3)
      expect(await shaped).toEqual([1, 2])
    })
  },
)

test('a value that an encoder knows by its identity is not copied', async () => {
  const states = { open: { name: 'open' }, closed: { name: 'closed' } }
  const state = customType({
    dataType: () => 'integer',
    fromDriver: Number,
    toDriver: (value) => (value === states.open ? 1 : 2),
  })
  const t = sqliteTable('t', { id: state() })
  const db = drizzle({ client: new SQLite(':memory:').exec(TABLE).exec(ROWS) })
  expect(await db.select().from(t).where(eq(t.id, states.open)).fetchUsing('column')).toEqual([1])
})

test('on Knex, a write without RETURNING is refused before it is sent, whatever its columns are called', async () => {
  const knex = makeKnex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  onTestFinished(() => knex.destroy())
  await knex.raw('create table jobs (output text, "returning" text)')
  await expect(knex('jobs').insert({ output: 'a', returning: 'b' }).fetchUsing('row').execute()).rejects.toThrow(
    FetchModeError,
  )
  expect(await knex('jobs')).toEqual([])
})
