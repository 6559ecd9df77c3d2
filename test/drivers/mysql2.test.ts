import { query } from 'fetchmode/mysql2'
import callbackApi from 'mysql2'
import promiseApi from 'mysql2/promise'
import { expect, onTestFinished, test } from 'vitest'
import { BIG, SLOW, seedBigTables, untilWorking } from '../support/big-tables.ts'
import { isOracleMysql, onEngines } from '../support/engines.ts'
import { collect, expectCode, failure, range } from '../support/results.ts'

onEngines(['mysql'], seedBigTables, (database) => {
  async function connect(settings = {}) {
    const connection = await promiseApi.createConnection({ uri: database.url, ...settings })
    onTestFinished(() => connection.destroy())
    return connection
  }
  const NUMS = 'select n from nums order by n'

  test.each([
    ['a callback connection', () => callbackApi.createConnection(database.url)],
    ['a callback pool', () => callbackApi.createPool(database.url)],
    ['a promise connection', () => promiseApi.createConnection(database.url)],
    ['a promise pool', () => promiseApi.createPool(database.url)],
  ])('%s serves', async (_, open) => {
    const connection = await open()
    onTestFinished(() => (connection.promise?.() ?? connection).end())
    const shaped = query(connection, 'select n from nums where n <= ?', [3]).fetchUsing('column')
    const pages = await collect(shaped.chunks(2, { by: 'n' }))
    expect([await shaped, await collect(shaped.stream()), pages.flat()]).toEqual(Array(3).fill([1, 2, 3]))
  })

  test("rows bypass mysql2's row objects", async () => {
    const { connection } = await connect()
    const send = connection.query.bind(connection)
    const commands = []
    connection.query = (...args) => commands[commands.push(send(...args)) - 1]
    expect([await query(connection, NUMS).fetchUsing('column'), commands[0]._rows]).toEqual([range(5000), [[]]])
  })

  test('shaped and ordinary queries may wait in the queue of one connection', async () => {
    const connection = await connect()
    const shaped = query(connection, NUMS).fetchUsing('column')
    const ordinary = async () => (await connection.query(NUMS))[0].map(({ n }) => n)
    const results = await Promise.all([
      shaped.execute(),
      ordinary(),
      collect(shaped.stream()),
      shaped.execute(),
      ordinary(),
    ])
    expect(results).toEqual(Array(5).fill(range(5000)))
  })

  test('a procedure gives its one result, and a second is refused', async () => {
    const connection = await connect({ multipleStatements: true })
    await database.run('create procedure two() select 1 as a, 2 as b')
    expect(await query(connection, 'call two()').fetchUsing('row')).toEqual([{ a: 1, b: 2 }])
    await expectCode(
      'UNSUPPORTED',
      () => query(connection, "select 1; select 'a', 'b'").fetchUsing('column'),
      /more than one/,
    )
    expect(await query(connection, 'set @a = 5; select @a').fetchUsing('scalar')).toBe(5)
  })

  test.each([true, '_'])('nestTables %s gives the columns that mysql2 gives', async (nestTables) => {
    const connection = await connect({ nestTables })
    const sql = 'select x.n, constructor.n from nums x join nums constructor on constructor.n = x.n + 1 where x.n < 3'
    expect(await query(connection, sql).fetchUsing('row')).toEqual((await connection.query(sql))[0])
  })

  test('a binary cell does not keep its network chunk alive', async () => {
    const connection = await connect()
    const cells = await query(connection, "select cast(lpad(n, 30, 'x') as binary) from nums").fetchUsing('column')
    expect(Math.max(...cells.map((cell) => cell.buffer.byteLength))).toBeLessThanOrEqual(Buffer.poolSize)
  })

  test("MariaDB's and MySQL's default collation is named as a cause of an unordered group", async () => {
    const connection = await connect()
    const sql = "select k, n from (select 'a' k, 1 n union all select 'A', 2 union all select 'a', 3) t order by k, n"
    await expectCode(
      'UNORDERED_GROUP',
      () => collect(query(connection, sql).fetchUsing('groupColumn').stream()),
      /collation/,
    )
  })

  test('a connection keeps its session when a stream is left', async () => {
    const connection = await connect()
    await connection.query('set @kept = 7')
    for await (const _ of query(connection, BIG).fetchUsing('column').stream()) break
    expect(await query(connection, 'select @kept').fetchUsing('scalar')).toBe(7)
  })

  test('closing the connection fails a fetch under way, and a later one', async () => {
    const connection = await connect()
    const running = failure(() => query(connection, SLOW).fetchUsing('column'))
    connection.connection.stream.destroy()
    expect((await running).fatal).toBe(true)
    expect((await failure(() => query(connection, NUMS).fetchUsing('column'))).fatal).toBe(true)
  })

  test('as aborts assume, the server does not keep a late KILL QUERY for the next statement', async () => {
    const connection = await connect()
    await database.run(`kill query ${connection.threadId}`)
    expect(await query(connection, NUMS).fetchUsing('column')).toEqual(range(5000))
  })

  test('abort stops a procedure', async () => {
    const connection = await connect()
    await database.run('create procedure slowly() begin select n into @n from slow; select 1; end')
    const error = await failure(() =>
      query(connection, 'call slowly()')
        .fetchUsing('column')
        .execute({ signal: AbortSignal.timeout(50) }),
    )
    expect([error.name, await query(connection, 'select 2').fetchUsing('scalar')]).toEqual(['TimeoutError', 2])
  })

  test('a statement that is aborted in the queue is never sent, and the stream before it stays held back', async () => {
    const connection = await connect()
    let rowsRead = 0
    const stream = query(connection, BIG)
      .fetchUsing('column', { value: () => ++rowsRead })
      .stream()
      [Symbol.asyncIterator]()
    await stream.next()
    const insert = query(connection, 'insert into notes values (1) returning n').fetchUsing('column')
    await failure(() => insert.execute({ signal: AbortSignal.timeout(1) }))
    expect(rowsRead).toBeLessThan(100_000)
    await stream.return()
    expect(await query(connection, 'select n from notes').fetchUsing('column')).toEqual([])
  })

  test('a query that a closing connection refuses does not fail the one under way', async () => {
    const connection = await connect()
    const running = query(connection, NUMS).fetchUsing('column').execute()
    const ended = connection.end()
    expect((await failure(() => query(connection, NUMS).fetchUsing('column'))).message).toMatch(/closed state/)
    expect(await running).toEqual(range(5000))
    await ended
  })

  const STATEMENTS = {
    'another session kills it': SLOW,
    'its socket breaks': 'select sleep(0.3)',
    'it is killed': 'kill connection connection_id()',
  }
  test.for(Object.keys(STATEMENTS))('a pool does not lend a connection on after %s', async (fault, { skip }) => {
    // Its last words are then ER_QUERY_INTERRUPTED, as after KILL QUERY. The next query fails, as it does without us.
    skip(fault === 'it is killed' && (await isOracleMysql(database)), "Oracle's MySQL does not say that it will close")
    const pool = promiseApi.createPool({ uri: database.url, connectionLimit: 1 })
    onTestFinished(() => pool.end())
    const own = await pool.getConnection()
    own.release()
    const sql = STATEMENTS[fault]
    const failed = failure(() => query(pool, sql).fetchUsing('column').execute())
    const next = new Promise((resolve) => setImmediate(resolve)).then(() => pool.query('select 1 as n'))
    if (fault === 'its socket breaks') setTimeout(() => own.connection.stream.destroy(new Error('reset')), 50)
    if (fault === 'another session kills it')
      await untilWorking(database).then(() => database.run(`kill ${own.threadId}`))
    expect([await failed, (await next)[0]]).toEqual([expect.any(Error), [{ n: 1 }]])
  })

  test('a killed connection fails the ordinary queries that wait behind a fetch', async () => {
    const connection = await connect()
    const errors = [
      failure(() => query(connection, SLOW).fetchUsing('column').execute()),
      failure(() => connection.query('select 1')),
    ]
    await untilWorking(database)
    await database.run(`kill ${connection.threadId}`)
    expect(await Promise.all(errors)).toEqual([expect.any(Error), expect.any(Error)])
  })

  test('after takes the label of an ENUM', async () => {
    const connection = await connect()
    await database.run("create table steps (step enum('new', 'paid', 'done', 'lost'))")
    await database.insert('steps', [['new'], ['paid'], ['done']])
    const after = (label) =>
      collect(query(connection, 'select step from steps').fetchUsing('column').chunks(5, { by: 'step', after: label }))
    expect([await after('new'), await after('done'), await after(2)]).toEqual([[['paid', 'done']], [], [['done']]])
    await expectCode('INVALID_OPTION', () => after('lost'), /index/)
  })
})
