/* Checks what `internals.ts` assumes, on a Knex that has no connection. */
import { type Expect, methods, mismatchOf, PRESENT } from '@fetchmode/drivers'
import knex from 'knex'
import { dispose } from './internals.ts'

// biome-ignore lint/suspicious/noExplicitAny: probes objects of unknown shape
type Unknown = any

function checkBuilder(db: Unknown, expect: Expect): void {
  const [context, connection] = [new Map(), new Map()]
  const builder = db('t').withSchema('s').distinct('a').distinctOn('b').join('u', 'x', 'y').where('c', 1).groupBy('d')
  builder.having('e', '>', 2).orderBy('f', 'desc', 'last').union(db('v')).limit(3, { skipBinding: true }).offset(4)
  builder.forUpdate().skipLocked().comment('g').options({}).timeout(5, { cancel: true })
  expect('QueryBuilder', builder.queryContext(context).connection(connection), {
    client: db.client,
    _method: 'select',
    _statements: [
      { grouping: 'columns', value: ['a'], distinct: true },
      { grouping: 'columns', value: ['b'], distinctOn: true },
      { grouping: 'join', table: 'u', clauses: [] },
      { grouping: 'where' },
      { grouping: 'group', type: 'groupByBasic', value: ['d'] },
      { grouping: 'having' },
      { grouping: 'order', value: 'f', direction: 'desc', nulls: 'last' },
      { grouping: 'union' },
    ],
    _single: {
      table: 't',
      schema: 's',
      limit: 3,
      offset: 4,
      skipBinding: { limit: true },
      lock: PRESENT,
      waitMode: PRESENT,
    },
    _comments: { length: 1 },
    _options: { length: 1 },
    _timeout: 5,
    _cancelOnTimeout: true,
    _queryContext: context,
    _connection: connection,
  })
  expect('QueryBuilder', db('t').update({ a: 1 }, 'b').updateFrom('u'), {
    _single: { returning: 'b', updateFrom: 'u' },
  })
  expect('QueryBuilder', db('t').using('u'), { _single: { using: 'u' } })
  expect('Raw', db.raw('?', [1]).wrap('(', ')'), { sql: '?', bindings: [1], _wrappedBefore: '(', _wrappedAfter: ')' })

  const compiler = db.client.queryCompiler(builder)
  expect('QueryCompiler', compiler, methods('with', 'columns', 'join', 'where', 'group', 'having', 'order'))
  expect('QueryCompiler.where', compiler.where(), 'where "c" = ?')
  expect('QueryCompiler', compiler, { tableName: '"s"."t"', bindings: [1] })
}

function checkClient(db: Unknown, warnings: unknown[], expect: Expect): void {
  const { client } = db
  expect('Client', client, {
    ...methods('runner', 'query', '_query', 'stream', 'processResponse', 'postProcessResponse', 'wrapIdentifier'),
    ...methods('queryCompiler', 'releaseConnection', 'cancelQuery'),
    driverName: 'pg',
    dialect: 'postgresql',
    canCancelQuery: true,
    config: { client: 'pg' },
  })
  expect('Runner', client.runner(db('t')), { ...methods('ensureConnection', 'query'), client, connection: PRESENT })
  expect('the compiled query', db('t').toSQL(), {
    sql: PRESENT,
    bindings: [],
    method: 'select',
    __knexQueryUid: PRESENT,
  })
  const connection = {}
  dispose(connection)
  Promise.resolve(client.getPoolSettings({}).validate(connection)).catch(() => {})
  expect('__knex__disposed', warnings.length, 1)
}

export function knexMismatch(): string | undefined {
  return mismatchOf('Knex', (expect) => {
    const warnings: unknown[] = []
    const db = knex({ client: 'pg', log: { warn: (warning) => warnings.push(warning) } })
    checkClient(db, warnings, expect)
    checkBuilder(db, expect)
  })
}
