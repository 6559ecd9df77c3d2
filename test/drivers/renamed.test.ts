import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { onEngines, SERVERS } from '../support/engines.ts'
import { node } from '../support/processes.ts'
import { range } from '../support/results.ts'

/** Names that mean nothing else in their package. */
const words = (names) => names.split(/\s+/).map((name) => [name, `\\b${name}\\b(?!["'/]|-proxy|\\.js)`])
/** Names that are also local variables or options. Only the property is renamed, with the method that defines it. */
const members = (names) =>
  names.split(/\s+/).map((name) => [name, `(?<=(?<!\\.\\.)\\.)${name}\\b|(?<=^  )${name}(?=\\(.*\\{$)`])
/** A property of some objects alone. */
const on = (owners, names, files = undefined) =>
  names.split(/\s+/).map((name) => [name, `(?<=\\b(?:${owners})\\.)${name}\\b|(?<=^  )${name}(?=\\(.*\\{$)`, files])

/** Every inner name that `internals.ts` of a driver or a host uses, and how a version to come might rename it. */
const PACKAGES = {
  pg: {
    engine: 'postgres',
    host: 'bare',
    files: 'pg/|pg-protocol/',
    names: [
      ...words(`_pulseQueryQueue _queryQueue _result _getRows _canceledDueToError requiresPreparation handleRowDescription
        handleDataRow handlePortalSuspended handleCommandComplete handleEmptyQuery handleError handleReadyForQuery addFields
        addCommandComplete parseRow connectionParameters processID secretKey requestSsl getTransactionStatus dataTypeID
        tableID columnID`),
      ...members('submit callback Query'),
      ...on('this|client|activeQuery|query', 'connection'),
      ...on(
        'this|connection|con',
        'stream execute describe close flush sync cancel',
        'pg/lib/(client|connection|query)',
      ),
      ...on('this|activeQuery|query', 'text values types binary', 'pg/lib/(client|query)'),
      ...on('this', 'host port ssl', 'pg/lib/client'),
      ['the length of a message', '(?<=this\\.)length\\b', 'pg-protocol/dist/messages'],
      ['the fields of a message', '(?<=(this|msg|message)\\.)fields\\b', 'pg-protocol/|pg/lib/query'],
      ['the event readyForQuery', "(?<=')readyForQuery(?=')"],
      ['the event sslconnect', "(?<=')sslconnect(?=')"],
    ],
  },
  mysql2: {
    engine: 'mysql',
    host: 'bare',
    files: 'mysql2/',
    names: [
      ...words(`addCommand _queryOptions _rows _rowParser onResult readField _fields _resultIndex _fieldCount
        _receivedFieldsCount packetParser executeStart executePayload bufferLength largePacketParts packetHeaderLength
        sequenceId _paused _command _commands _notifyError serverStatus threadId isEOF readLengthCodedBuffer
        readLengthCodedString columnType characterSet extendedFormat _mariadbExtendedMetadata _handshakePacket
        _allConnections`),
      ...members('offset row start encoding'),
      ['flags', '(?<=\\.)flags\\b', 'mysql2/lib/(packets/column_definition|parsers)'],
      ...on('this|packet|p', 'end', 'mysql2/lib/(packet|parsers|compressed|commands)'),
      ...on('this|packet|p', 'buffer'),
      ...on('this|cmdQuery|cmd', 'options values', 'mysql2/lib/(commands/query|base/connection|base/pool)'),
      ...on('this', 'length', 'mysql2/lib/packet_parser').map(([name, , files]) => [
        name,
        '(?<=this\\.)length\\b',
        files,
      ]),
      ['the socket', '(?<=\\b(this|connection|conn)\\.)stream\\b'],
      [
        "the parser's execute",
        '(?<=(this|packetParser)\\.)execute\\b(?=\\((chunk|data)| =)',
        'mysql2/lib/(packet_parser|base/connection)',
      ],
      ["a command's execute", '(?<=_command\\.|cmd\\.|^  )execute(?=\\((packet|undefined|null))'],
      ["the parser's next", "(?<=_rowParser\\.|['`]| {4})next(?=\\(packet)"],
      ['the event fields', "(?<=(emit|on|removeListener)\\(')fields"],
      ['orgName', 'orgName\\b'],
      ['table', "(?<=\\.|')table\\b"],
      ['the Promise of a wrapper', '(?<=\\.)Promise\\b'],
      ['the pool under a wrapper', '(?<=this\\.)pool\\b', 'mysql2/(lib/)?promise'],
    ],
  },
  kysely: {
    engine: 'postgres',
    host: 'kysely',
    files: 'kysely/',
    names: [
      ...words(
        'DefaultQueryExecutor createSelectQueryBuilder provideConnection withConnectionProvider withPlugins getExecutor mapRow',
      ),
      ...members('camelCase snakeCase').map(([name]) => [name, `(?<=this\\.|^ {4})${name}\\b`]),
      ["an executor's adapter", '(?<=get |[eE]xecutor(\\(\\))?\\.)adapter\\b'],
      ["an executor's plugins", '(?<=get |this\\.|[eE]xecutor\\.)plugins\\b'],
      [
        "an executor's withPlugin",
        '(?<=[eE]xecutor\\.)withPlugin\\b|withPlugin(?=\\(plugin\\) \\{\\n +return new (Default|Noop))',
      ],
      [
        "an executor's executeQuery",
        '(?<=[eE]xecutor(\\(\\))?\\.)executeQuery|executeQuery(?=\\(compiledQuery, options\\) \\{\\n +const \\{ inflight)',
      ],
    ],
  },
  knex: {
    engine: 'postgres',
    host: 'knex',
    files: 'knex/',
    names: [
      ...words(`_statements _single _comments _options _method _timeout _cancelOnTimeout _queryContext _connection
        _wrappedBefore _wrappedAfter ensureConnection _query __knexQueryUid __knex__disposed queryCompiler processResponse
        releaseConnection cancelQuery canCancelQuery driverName getPoolSettings tableName skipBinding nulls`),
      ['grouping', '\\bgrouping\\b'],
      ['waitMode', '\\bwaitMode\\b'],
      ['direction', '\\bdirection\\b'],
      ...members('runner'),
      ["a runner's query", '(?<=(this|runner)\\.|async )query(?=\\()', 'knex/lib/execution/(runner|internal/ensure)'],
      ["a runner's connection", '(?<=(this|[rR]unner)\\.)connection\\b', 'knex/lib/execution/(runner|internal/ensure)'],
      ['the limit', "(?<=[sS]ingle\\.)limit\\b|(?<=Attribute\\(')limit"],
    ],
  },
  'drizzle-orm': {
    engine: 'postgres',
    host: 'drizzle',
    files: 'drizzle-orm/',
    names: [
      ...words(`joinsNotNullableMap fieldsFlat mapResultRow orderSelectedFields _prepare cacheConfig authToken sqlToQuery
        getColumnCasing setOperators lockingClause withList isSelectionField fieldAlias selectedFields queryChunks decoder
        noopDecoder session dialect casing client cache config customResultMapper _toSQL tsKey selection tableConfig
        builtQuery`),
      [
        'the fields of a prepared query',
        '(?<=this\\.)fields\\b|(?<=const \\{ )fields(?=, )|(?<=!|mapResultRow\\()fields\\b',
        'drizzle-orm/node-postgres/session',
      ],
      ['the kind of a session', '(?<=")NodePgSession(?=")'],
    ],
  },
  'drizzle-orm 1.0': {
    engine: 'postgres',
    host: 'drizzle',
    files: 'drizzle-orm/',
    newest: true,
    names:
      words(`fieldsFlat setFieldsFlat _resolveSelection resolveNullableObjectPaths getOriginalColumnFromAlias isAlias
      mapperGenerators shapeGenerator mapper fieldType codec arrayDimensions dimensions isNoop origin queryError _toSQL
      selection tableConfig`),
  },
}

/** These parts can be done without, so the query is to stay direct. */
const DISPENSABLE = ['getTransactionStatus', 'packetParser', 'largePacketParts', 'serverStatus', '_prepare']
/** What needs no inner part at all is to be answered, whatever has changed. */
const ALWAYS_ANSWERED = [
  'stock',
  'rows',
  'pairs',
  'empty',
  'stream',
  'left',
  'failure',
  'abort',
  'afterwards',
  'related',
]

async function seed({ engine, run, insert }) {
  const [moment, json, binary] =
    engine === 'postgres' ? ['timestamp', 'jsonb', 'bytea'] : ['datetime(3)', 'json', 'blob']
  await run(
    `create table items (id integer primary key, name text, at ${moment}, doc ${json}, bytes ${binary}, big bigint)`,
  )
  await run('create table tags (item integer, tag text)')
  const item = (id) => [
    id,
    id === 2 ? null : `näme ${id}`,
    '2024-02-29 10:11:12.345',
    `{"n": ${id}}`,
    Buffer.from([id % 256, 0]),
    id * 1e9,
  ]
  await insert('items', range(2999).map(item))
  await insert('tags', [
    [1, 'one'],
    [3, 'three'],
  ])
}

onEngines(SERVERS, seed, (database) => {
  for (const [name, { engine, host, files, names, newest }] of Object.entries(PACKAGES)) {
    if (engine !== database.engine) continue
    const run = async (rename) => {
      const settings = JSON.stringify({ host, engine, url: database.url, newest, ...rename })
      return JSON.parse(await node([join(import.meta.dirname, 'renamed-run.ts'), settings], { timeout: 20_000 }))
    }

    describe(name, () => {
      let unchanged: Record<string, unknown>
      beforeAll(async () => {
        const { reasons, outcomes } = await run({})
        expect([reasons, Object.values(outcomes).filter((outcome) => /^(refused|failed)/.test(outcome))]).toEqual([
          [],
          [],
        ])
        expect(outcomes.pairs).toBe("Map(3) { 3 => 'näme 3', 2 => null, 1 => 'näme 1' }")
        unchanged = outcomes
      })

      test.concurrent.each(names)('with %s renamed, each result is right or refused', async (part, pattern, only) => {
        const { renamed, reasons, outcomes } = await run({ files: only ?? files, pattern })
        expect(renamed).toBeGreaterThan(0)
        const refused = Object.keys(outcomes).filter(
          (step) => outcomes[step] === 'refused' && !ALWAYS_ANSWERED.includes(step),
        )
        expect(outcomes).toEqual({ ...unchanged, ...Object.fromEntries(refused.map((step) => [step, 'refused'])) })
        if (DISPENSABLE.includes(part)) expect([reasons, refused]).toEqual([[], []])
        if (['offset', '_result', '_statements', 'fieldsFlat', 'provideConnection'].includes(part))
          expect(reasons).toEqual([expect.stringMatching(new RegExp(`^this version of \\w+ has changed .*${part}`))])
      })
    })
  }
})
