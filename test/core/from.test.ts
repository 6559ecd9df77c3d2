import { AsyncLocalStorage } from 'node:async_hooks'
import { Readable } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import { from, shape } from 'fetchmode'
import { expect, test } from 'vitest'
import { reported } from '../support/methods.ts'
import { node } from '../support/processes.ts'
import { collect, expectCode, failure, range, text } from '../support/results.ts'

const ROWS = range(2500).map((id) => ({ part: id >> 4, id, c_n: id % 3 }))
const SOURCES = {
  'an array': ROWS,
  'a Set': new Set(ROWS),
  'a generator': () => ROWS.values(),
  'a promise of an array': async () => ROWS,
  'a Node stream': () => Readable.from(ROWS),
  'a web stream': () => ReadableStream.from(ROWS),
}

test.each(Object.entries(SOURCES))('every mode and method over %s gives what shape gives', async (_, source) => {
  for (const choice of [
    ['column'],
    ['keyPair', { key: 'id', value: 'part' }],
    ['unique', { key: 'id' }],
    ['group'],
    ['groupColumn'],
    ['tuple'],
    ['row'],
    ['named'],
    ['set'],
    ['nest', { children: { all: { prefix: 'c_' } } }],
  ]) {
    const [query, expected] = [from(source).fetchUsing(...choice), shape(ROWS, ...choice)]
    expect(await query).toEqual(expected)
    expect(await collect(query.stream())).toEqual([...expected])
    expect(await collect(query.chunks(2000))).toEqual([
      shape(ROWS.slice(0, 2000), ...choice),
      shape(ROWS.slice(2000), ...choice),
    ])
    expect(await text(query.export('json'))).toBe(
      JSON.stringify(expected instanceof Map ? Object.fromEntries(expected) : [...expected]),
    )
  }
  expect(await from(source).fetchUsing('columnar')).toEqual(shape(ROWS, 'columnar'))
  await expectCode('ROW_COUNT', () => from(source).fetchUsing('scalar'))
})

function endless() {
  const seen = { rows: 0, closed: false, signal: undefined }
  async function* source({ signal }) {
    seen.signal = signal
    try {
      for (;;) yield { n: ++seen.rows }
    } finally {
      seen.closed = true
    }
  }
  return [seen, from(source).fetchUsing('column')]
}

test.each([
  [
    'a break',
    async (query) => {
      for await (const _ of query.stream()) break
    },
  ],
  [
    'a cancelled export',
    async (query) => {
      for await (const _ of query.export('csv')) break
    },
  ],
  ['an abort', (query) => failure(() => query.execute({ signal: AbortSignal.timeout(5) }))],
])('%s closes the source and aborts its signal', async (_, leave) => {
  const [seen, query] = endless()
  await leave(query)
  expect([seen.closed, seen.signal.aborted]).toEqual([true, true])
})

test('a source is read only as fast as the consumer takes its rows, and not at all before', async () => {
  const [seen, query] = endless()
  const items = query.stream()[Symbol.asyncIterator]()
  expect(seen.signal).toBe(undefined)
  await items.next()
  await setTimeout(50)
  expect(seen.rows).toBeLessThanOrEqual(3000)
  await items.return()
})

test('a row of a stalled stream comes through, and leaving destroys the stream', async () => {
  const stalled = new Readable({ objectMode: true, read() {} })
  stalled.push({ n: 1 })
  for await (const _ of from(stalled).fetchUsing('column').stream()) break
  expect(stalled.destroyed).toBe(true)
})

test("a source's error comes after its rows, and leaves JSON unclosed", async () => {
  async function* failing() {
    yield* ROWS.slice(0, 2)
    throw new Error('gone')
  }
  const seen = []
  const error = await failure(async () => {
    for await (const bytes of from(failing).fetchUsing('column', { value: 'id' }).export('json'))
      seen.push(Buffer.from(bytes))
  })
  expect([seen.join(''), error.message]).toEqual(['[1,2', 'gone'])
})

test('a later row may lack a property, and a new one is refused where it would be lost', async () => {
  const [fewer, more] = [
    [...ROWS, { id: 0 }],
    [...ROWS, { id: 0, late: true }],
  ]
  expect((await from(() => fewer.values()).fetchUsing('row')).at(-1)).toStrictEqual({ id: 0 })
  await expectCode('UNSUPPORTED', () => from(() => more.values()).fetchUsing('row'), /"late".*"pick"/)
  expect(await from(() => more.values()).fetchUsing('row', { pick: ['id'] })).toHaveLength(2501)
  expect(await text(from(more).fetchUsing('row').export('csv'))).toMatch(/^part,id,c_n,late\r\n.*\r\n,0,,true\r\n$/s)
})

test('what cannot work is refused', async () => {
  const once = from(ROWS.values()).fetchUsing('column')
  await once
  await expectCode('UNSUPPORTED', () => once, /read already/)
  await expectCode('INVALID_OPTION', () => from(Promise.resolve(ROWS)), /promise/)
  await expectCode('INVALID_OPTION', () => from(() => 5).fetchUsing('row'), /iterable/)
  await expectCode('UNSUPPORTED', () => collect(from(ROWS).fetchUsing('row').chunks(1, { by: 'id' })), /no SQL/)
  await expectCode('UNSUPPORTED', () => text(from(ROWS).fetchUsing('row').export('csv', { values: 'stored' })))
})

test("it runs in the caller's context, and is reported", async () => {
  const storage = new AsyncLocalStorage()
  const stream = storage.run('mine', () =>
    from([{ n: 1 }])
      .fetchUsing('column', { value: () => storage.getStore() })
      .stream(),
  )
  expect(await reported(() => collect(stream))).toMatchObject({
    result: ['mine'],
    reports: [{ path: 'portable', rows: 1 }],
  })
})

test('three million rows are exported in a heap of 96 MB', { timeout: 120_000 }, async () => {
  const program = `import { from } from 'fetchmode'
    async function* rows() { for (let id = 0; id < 3e6; id++) yield { customer: id >> 4, id, note: 'order ' + id } }
    let seen
    for await (const _ of from(rows).fetchUsing('group').export('json', { onProgress: ({ rows }) => { seen = rows } }));
    console.log(seen)`
  expect(
    await node(['--max-old-space-size=96', '--input-type=module', '-e', program], { cwd: import.meta.dirname }),
  ).toContain('3000000')
})
