import { DatabaseSync } from 'node:sqlite'
import SQLite from 'better-sqlite3'
import { query as onBetter } from 'fetchmode/better-sqlite3'
import { query as onNode } from 'fetchmode/node-sqlite'
import Libsql from 'libsql'
import { describe, expect, onTestFinished, test } from 'vitest'
import { expectCode } from '../support/results.ts'

const TRACED = ['run', 'get', 'all']

function wrap(target, name, seen) {
  const own = target[name]
  target[name] = function (...args) {
    seen.push(name)
    return own.apply(this, args)
  }
  return () => Object.assign(target, { [name]: own })
}

/** The ways in which tracers get at a statement's methods. */
const TRACERS = {
  'its class'(database, seen) {
    const prototype = Object.getPrototypeOf(database.prepare('select 0'))
    for (const name of TRACED) onTestFinished(wrap(prototype, name, seen))
  },
  'each statement'(database, seen) {
    const prepare = database.prepare.bind(database)
    database.prepare = (sql) => {
      const statement = prepare(sql)
      for (const name of TRACED) wrap(statement, name, seen)
      return statement
    }
  },
  'a Proxy'(database, seen) {
    const prepare = database.prepare.bind(database)
    const get = (statement, name) =>
      typeof statement[name] !== 'function'
        ? statement[name]
        : (...args) => {
            if (TRACED.includes(name)) seen.push(name)
            return statement[name](...args)
          }
    database.prepare = (sql) => new Proxy(prepare(sql), { get })
  },
}

describe.each([
  ['better-sqlite3', () => new SQLite(':memory:'), onBetter],
  ['node:sqlite', () => new DatabaseSync(':memory:'), onNode],
  ['libsql', () => new Libsql(':memory:'), onBetter],
])('%s', (_, open, query) => {
  test.each(Object.entries(TRACERS))('a tracer on %s sees each buffered query once', async (_, trace) => {
    const [database, seen] = [open(), []]
    trace(database, seen)
    const seven = (mode, options = undefined) => query(database, 'select 7 as n').fetchUsing(mode, options)
    // The first call also asks the database for its settings.
    await seven('column').execute()
    await seven('column').execute()
    for (const [run, result] of [
      [() => seven('scalar').execute(), 7],
      [() => seven('column').execute({ signal: new AbortController().signal }), [7]],
      [() => seven('column', { maxRows: 5 }).execute(), [7]],
    ]) {
      seen.length = 0
      expect([await run(), seen]).toEqual([result, ['all']])
    }
  })

  test('without a tracer, scalar stops at the second row of an endless result', async () => {
    const endless = 'with recursive n(i) as (select 1 union all select i + 1 from n) select i from n'
    await expectCode('ROW_COUNT', () => query(open(), endless).fetchUsing('scalar').execute())
  })
})
