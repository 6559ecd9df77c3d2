/* Checks what `internals.ts` assumes, on a Knex that has no connection. */
import { type Expect, hostMismatchOf, methods, PRESENT } from '@fetchmode/drivers'
import knex from 'knex'
import { dispose } from './internals.ts'

// biome-ignore lint/suspicious/noExplicitAny: probes objects of unknown shape
type Unknown = any

const STATEMENTS = [
  { grouping: 'columns', value: ['a'], distinct: true },
  { grouping: 'columns', value: ['b'], distinctOn: true },
  { grouping: 'join', table: 'u', clauses: [] },
  { grouping: 'where' },
  { grouping: 'group', type: 'groupByBasic', value: ['d'] },
  { grouping: 'having' },
  { grouping: 'order', value: 'f', direction: 'desc', nulls: 'last' },
  { grouping: 'union' },
]

function checkBuilder(db: Unknown, expect: Expect): void {
  const [context, connection] = [new Map(), new Map()]
  const builder = db('t').withSchema('s').distinct('a').distinctOn('b').join('u', 'x', 'y').where('c', 1).groupBy('d')
  builder.having('e', '>', 2).orderBy('f', 'desc', 'last').union(db('v')).limit(3, { skipBinding: true }).offset(4)
  builder.forUpdate().skipLocked().comment('g').options({}).timeout(5, { cancel: true })
  expect('QueryBuilder', builder.queryContext(context).connection(connection), {
    client: db.client,
    _method: 'select',
    _statements: [],
    _single: {
      table: PRESENT,
      schema: PRESENT,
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
  // A patch of the application's may have added statements of its own.
  for (const statement of STATEMENTS) {
    const among = builder._statements.filter(({ grouping }: Unknown) => grouping === statement.grouping)
    expect(`QueryBuilder._statements.${statement.grouping}`, among.at(statement.distinct ? -2 : -1), statement)
  }
  expect('QueryBuilder', db('t').update({ a: 1 }, 'b').updateFrom('u'), {
    _single: { returning: 'b', updateFrom: 'u' },
  })
  expect('QueryBuilder', db('t').using('u'), { _single: { using: 'u' } })
  expect('Raw', db.raw('?', [1]).wrap('(', ')'), { sql: '?', bindings: [1], _wrappedBefore: '(', _wrappedAfter: ')' })

  const compiler = db.client.queryCompiler(builder)
  expect('QueryCompiler', compiler, methods('with', 'columns', 'join', 'where', 'group', 'having', 'order'))
  expect('QueryCompiler.where', /^where .*"c" = \?/.test(compiler.where()), true)
  expect('QueryCompiler', compiler, { tableName: PRESENT, bindings: [] })
  expect('QueryCompiler.bindings', compiler.bindings.includes(1), true)
}

function checkClient(db: Unknown, warnings: unknown[], expect: Expect): void {
  const { client } = db
  expect('Client', client, {
    ...methods('runner', 'query', '_query', 'stream', 'processResponse', 'postProcessResponse', 'wrapIdentifier'),
    ...methods('queryCompiler', 'releaseConnection', 'cancelQuery', 'getPoolSettings'),
    driverName: 'pg',
    dialect: 'postgresql',
    canCancelQuery: true,
    config: { client: 'pg' },
  })
  expect('Runner', client.runner(db('t')), { ...methods('ensureConnection', 'query'), client, connection: PRESENT })
  expect('the compiled query', client.queryCompiler(db('t')).toSQL(), {
    sql: PRESENT,
    bindings: [],
    method: 'select',
    __knexQueryUid: PRESENT,
  })
  const connection = {}
  warnings.length = 0
  dispose(connection)
  Promise.resolve(client.getPoolSettings({}).validate(connection)).catch(() => {})
  expect('__knex__disposed', warnings.length, 1)
}

export function knexMismatch(): string | undefined {
  const warnings: unknown[] = []
  const open = (): Unknown => knex({ client: 'pg', log: { warn: (warning) => warnings.push(warning) } })
  return hostMismatchOf(
    'Knex',
    (expect) => checkClient(open(), warnings, expect),
    (expect) => checkBuilder(open(), expect),
  )
}
