import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { expect, inject, onTestFinished, test, vi } from 'vitest'
import { plan, work } from '../../examples/batch-job.ts'
import { ordersLoader } from '../../examples/data-loader.ts'
import { customerLabels } from '../../examples/glued-columns.ts'
import { exportOrders } from '../../examples/gzip-export.ts'
import { downloadServer } from '../../examples/http-download.ts'
import { customersApi } from '../../examples/paged-api.ts'
import { openShop } from '../../examples/shop.ts'
import { parquetOf, xlsxLines } from '../support/files.ts'
import { attempt, node, ROOT } from '../support/processes.ts'
import { failure } from '../support/results.ts'

const demo = (...args) =>
  attempt(process.execPath, ['examples/demo.ts', ...args], { env: { ...process.env, INIT_CWD: ROOT } })

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fetchmode-example-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test('the demo shows all thirteen modes, the same through both hosts', async () => {
  const stops = (await demo()).output.trim().split('\n\n')
  expect(stops).toHaveLength(13)
  for (const stop of stops) {
    const [, kysely, knex] = /Kysely {2}(.*)\n {2}Knex {4}(.*)/s.exec(stop)
    expect(knex).toBe(kysely)
  }
  expect(stops[1]).toContain("Map(3) { 1 => 'Ada', 2 => 'Bob', 3 => 'Cyd' }")
})

const chinook = '../shared/chinook/chinook.sqlite'
test.skipIf(!existsSync(join(ROOT, chinook)))('the demo shapes a query on Chinook', async () => {
  const { output } = await demo(
    '--url',
    chinook,
    '--sql',
    'select country, customerid as id from customer where customerid = 4',
    '--mode',
    'group',
  )
  expect(output).toBe("Map(1) { 'Norway' => [ { id: 4 } ] }\nPath: direct\n")
})

test.each(Object.entries(inject('urls')))('the demo reads from %s, and cannot write', async (_, url) => {
  const shaped = await demo(
    '--url',
    url,
    '--sql',
    'select 1 as a, 2 as b',
    '--mode',
    'keyPair',
    '--options',
    '{"key":"b"}',
  )
  expect(shaped).toMatchObject({ code: 0, output: 'Map(1) { 2 => 1 }\nPath: direct\n' })
  expect((await demo('--url', url, '--sql', 'create table fetchmode_demo (n int)', '--mode', 'row')).output).toMatch(
    /read.only/i,
  )
})

test('the demo names the cause of a failure', async () => {
  expect(await demo('--url', 'none.db', '--sql', 'select 1', '--mode', 'row')).toMatchObject({
    code: 1,
    output: expect.stringMatching(/no file/),
  })
  expect(await demo('--mode', 'row')).toMatchObject({ code: 1, output: expect.stringMatching(/go together/) })
})

test.each([
  [['--export', 'xml'], /^--export must be/],
  [['--exprt', 'csv'], /'--exprt'/],
  [['--options', '{key'], /^--options must be JSON/],
  [['--options', '{"kye":1}'], /^--options: INVALID_OPTION/],
  [['--mode', 'rows'], /^--mode: UNKNOWN_MODE/],
])('the demo names the flag in %j', async (flags, message) => {
  const given = await demo('--url', inject('urls').postgres, '--sql', 'select 1', '--mode', 'group', ...flags)
  expect(given).toMatchObject({ code: 1, output: expect.stringMatching(message) })
})

test('the demo has help, and exports to standard output alone', async () => {
  expect(await demo('--help')).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage.*--export/) })
  const exported = await demo(
    '--url',
    inject('urls').postgres,
    '--sql',
    'select 1 as a, 2 as b',
    '--mode',
    'row',
    '--export',
    'csv',
  )
  expect(exported).toMatchObject({ code: 0, stdout: 'a,b\r\n1,2\r\n' })
})

test('the demo exports a spreadsheet and a Parquet file', async () => {
  const flags = ['--url', inject('urls').postgres, '--sql', "select 1 as a, date '2024-03-01' as b", '--mode', 'row']
  const exported = (format) =>
    execFileSync(process.execPath, ['examples/demo.ts', ...flags, '--export', format], { cwd: ROOT, stdio: 'pipe' })
  expect((await xlsxLines(exported('xlsx')))[1]).toEqual([1, { date: '2024-03-01T00:00:00.000' }])
  expect(await parquetOf(exported('parquet'))).toEqual({
    types: { a: 'INTEGER', b: 'DATE' },
    rows: [['1', '2024-03-01']],
  })
})

test('the gzip export writes a whole file with progress, or none', async () => {
  const folder = scratchFolder()
  const file = join(folder, 'orders.json.gz')
  const { output } = await attempt(process.execPath, ['examples/gzip-export.ts', file])
  expect(output).toMatch(/\r200003 rows/)
  const orders = JSON.parse(gunzipSync(readFileSync(file)))
  expect([orders[3], Object.values(orders).flat().length]).toEqual([[{ id: 3, total: 4.25 }], 200_003])
  const error = await failure(() => exportOrders(openShop(5000), join(folder, 'other.gz'), () => expect.fail('crash')))
  expect(error.message).toBe('crash')
  expect(readdirSync(folder)).toEqual(['orders.json.gz'])
})

async function served(server) {
  onTestFinished(() => void server.close())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

test('the HTTP download answers 500 when the query fails before its first byte', async () => {
  const shop = openShop()
  await shop.schema.dropTable('orders').execute()
  const log = []
  const response = await fetch(await served(downloadServer(shop, (line) => log.push(line))))
  expect([response.status, response.headers.get('content-disposition')]).toEqual([500, null])
  expect(log).toEqual([expect.stringMatching(/no such table/)])
})

test('the paged API gives each customer once, with all their orders, and 400 for a bad cursor', async () => {
  const url = await served(customersApi(openShop()))
  const first = await (await fetch(`${url}/?size=2`)).json()
  expect(first.customers).toEqual([
    { id: 3, name: 'Cyd', orders: [{ id: 3, total: 4.25 }] },
    { id: 2, name: 'Bob', orders: [] },
  ])
  expect(await (await fetch(url + first.next)).json()).toEqual({
    customers: [
      {
        id: 1,
        name: 'Ada',
        orders: [
          { id: 1, total: 9.5 },
          { id: 2, total: 20 },
        ],
      },
    ],
    next: null,
  })
  for (const query of ['cursor=nonsense', 'size=0', 'size=1e9'])
    expect((await fetch(`${url}/?${query}`)).status).toBe(400)
})

test('the HTTP download stops when the client leaves, and the next one is whole', async () => {
  const log = []
  const url = await served(downloadServer(openShop(1_000_000), (line) => log.push(line)))
  const [response] = await once(get(url), 'response')
  response.destroy()
  await vi.waitFor(() => expect(log).toEqual([expect.stringMatching(/^Stopped after \d{1,6} rows/)]))
  expect((await (await fetch(url)).text()).split('\r\n')).toHaveLength(1_000_005)
})

test('the batch job resumes after a crash, and invoices each order once', async () => {
  const shop = openShop(4000)
  const db = await plan(shop, 3)
  await failure(() => work(db, 1, (ids) => expect(ids[0]).toBeLessThan(2000)))
  const counts = db
    .selectFrom('orders')
    .select(['invoiced', db.fn.countAll().as('n')])
    .groupBy('invoiced')
    .fetchUsing('keyPair')
  expect(await counts.execute()).toEqual(
    new Map([
      [0, 3003],
      [1, 1000],
    ]),
  )
  const restarted = await plan(shop, 3)
  // The second start of worker 1 finds its range done.
  for (const worker of [0, 1, 2, 1]) await work(restarted, worker, () => {})
  expect(await counts.execute()).toEqual(new Map([[1, 4003]]))
})

test('the DataLoader answers three loads with one query', async () => {
  let queries = 0
  const loader = ordersLoader(openShop(0, { log: () => void queries++ }))
  const orders = await Promise.all([3, 2, 1].map((id) => loader.load(id)))
  expect([orders, queries]).toEqual([
    [
      [{ id: 3, total: 4.25 }],
      [],
      [
        { id: 1, total: 9.5 },
        { id: 2, total: 20 },
      ],
    ],
    1,
  ])
})

test('columns are glued into labels', async () => {
  expect([...(await customerLabels(openShop()))]).toEqual([
    [1, 'Ada (UK)'],
    [2, 'Bob (UK)'],
    [3, 'Cyd (FR)'],
  ])
})

test('the custom mode prints the type of the rows', async () => {
  expect(await node(['examples/row-type.ts'])).toBe('interface Row {\n  "name": string\n  "spent": number | null\n}\n')
})
