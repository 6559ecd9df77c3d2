import { defineMode, FetchModeError, shape } from 'fetchmode'
import { expect, test } from 'vitest'
import { expectCode } from '../support/results.ts'

const ROWS = [
  { id: 1, name: 'ada' },
  { id: 2, name: 'bob' },
]

test('an iterable gives the result, and an async iterable a promise of it', async () => {
  async function* later() {
    yield* ROWS
  }
  const expected = new Map([
    [1, 'ada'],
    [2, 'bob'],
  ])
  expect([shape(ROWS, 'keyPair'), shape(ROWS.values(), 'keyPair')]).toStrictEqual([expected, expected])
  await expect(shape(later(), 'keyPair')).resolves.toStrictEqual(expected)
})

test('no rows give an empty shape, whatever the options name', () => {
  expect(shape([], 'group', { key: ['a', 'b.c'], pick: ['d'] })).toStrictEqual(new Map())
  expect(shape([], 'nest', { key: 'a', children: { b: { prefix: 'b_' } } })).toStrictEqual([])
  expect(shape([], 'columnar', { pick: ['a'] })).toStrictEqual({ a: [] })
})

test('rows may differ in their properties, and each keeps its own', () => {
  const rows = [{ id: 1 }, { constructor: 'x', id: 2 }]
  expect(shape(rows, 'row').map(Object.entries)).toEqual([
    [['id', 1]],
    [
      ['id', 2],
      ['constructor', 'x'],
    ],
  ])
  expect(shape(rows, 'column', { value: 'constructor' })).toEqual([undefined, 'x'])
})

test('positions are refused where an object has moved a name', async () => {
  const rows = [{ name: 'ada', 2024: 5 }]
  await expectCode('UNSUPPORTED', () => shape(rows, 'keyPair'), /"2024"/)
  expect(shape(rows, 'keyPair', { key: 'name', value: '2024' })).toEqual(new Map([['ada', 5]]))
})

test('a column of the exact name wins over a path', () => {
  expect(shape([{ 'a.b': 1, a: { b: 2, c: 3 } }], 'column', { value: ['a.b', 'a.c'] })).toEqual([[1, 3]])
})

test('keys keep their type', () => {
  const keys = [1, '1', 1n, null, undefined, true, Number.NaN, new Date(1), Buffer.from('1')]
  const groups = shape(
    [...keys, ...keys].map((key, n) => ({ key, n })),
    'groupColumn',
  )
  expect([...groups]).toEqual(keys.map((key, n) => [key, [n, n + keys.length]]))
})

test('object keys compare by value in every method of a real Map', () => {
  const map = shape(
    [
      { key: new Date(1), n: 1 },
      { key: Buffer.from([1]), n: 2 },
      { key: { a: [1] }, n: 3 },
    ],
    'keyPair',
  )
  expect([Object.getPrototypeOf(map) === Map.prototype, Object.keys(map)]).toEqual([true, []])
  expect([
    map.get(new Date(1)),
    map.get(Uint8Array.of(1)),
    map.get({ a: [1] }),
    map.has(new Date(2)),
    map.has(1),
  ]).toEqual([1, 2, 3, false, false])
  expect([map.set(new Date(1), 9).size, map.delete(new Date(1)), map.has(new Date(1)), map.size]).toEqual([
    3,
    true,
    false,
    2,
  ])
  map.clear()
  expect(map.set(new Date(1), 5).get(new Date(1))).toBe(5)
})

test('objects that hide their state are different keys', () => {
  class Opaque {
    readonly #value = 1
    value = () => this.#value
  }
  const [a, b] = [new Opaque(), new Opaque()]
  expect(shape([{ v: a }, { v: b }, { v: a }], 'set').size).toBe(2)
})

test('as text, a date is ISO 8601 and binary is hex', () => {
  const rows = [
    { key: new Date(0), n: 1 },
    { key: Buffer.from([0, 171]), n: 2 },
    { key: Buffer.alloc(40, 171), n: 3 },
  ]
  expect(Object.keys(shape(rows, 'keyPair', { as: 'object' }))).toEqual([
    '1970-01-01T00:00:00.000Z',
    '00ab',
    'ab'.repeat(40),
  ])
})

test('into runs the constructor, then setters, and no cell changes the prototype', () => {
  class Account {
    balance = 0
    set cents(cents) {
      this.balance = cents / 100
    }
  }
  const [account] = shape([JSON.parse('{"cents":250,"__proto__":{"x":1}}')], 'row', { into: Account })
  expect([account instanceof Account, account.balance, account.x]).toEqual([true, 2.5, undefined])
})

test('maxRows stops an endless source', () => {
  function* endless() {
    for (;;) yield { n: 1 }
  }
  return expectCode('TOO_MANY_ROWS', () => shape(endless(), 'column', { maxRows: 5 }))
})

// biome-ignore format: a table
test.each([
  ['column', { key: 'id' }, /"key" is not an option of "column"/],
  ['group', { onDuplicate: 'first' }, /not an option/],
  ['keyPair', { onDuplicate: 'newest' }, /one of "last", "first", "throw", not "newest"/],
  ['keyPair', { key: [] }, /an empty array/],
  ['keyPair', { key: -1 }, /not -1/],
  ['keyPair', { as: 'map' }, /"as"/],
  ['row', { omit: 'name' }, /an array of column names/],
  ['row', { pick: ['id'], omit: ['name'] }, /cannot be combined/],
  ['row', { value: 'id', pick: ['id'] }, /already names/],
  ['row', { value: 'id', into: Date }, /both say/],
  ['row', { into: () => ({}) }, /a class/],
  ['row', { maxRows: 1.5 }, /whole number/],
  ['row', 'id', /must be an object/],
  ['tuple', { value: 'id' }, /must be an array/],
  ['nest', undefined, /needs the option "children"/],
  ['nest', { children: { a: {} } }, /"prefix" is missing/],
  ['nest', { children: { a: { prefix: 'n', kye: 'x' } } }, /Did you mean "key"/],
  ['nest', { children: { a: { prefix: 'n' }, b: { prefix: 'n' } } }, /share the prefix/],
  ['nest', { children: { id: { prefix: 'n' } } }, /name of a column/],
])('%s refuses %o', (mode, options, message) => expectCode('INVALID_OPTION', () => shape(ROWS, mode, options), message))

test('what is not rows or a mode is refused', async () => {
  await expectCode('INVALID_OPTION', () => shape(Promise.resolve(ROWS), 'row'), /Await it/)
  await expectCode('INVALID_OPTION', () => shape([1], 'row'), /must be an object/)
  await expectCode('UNKNOWN_MODE', () => shape(ROWS, 'constructor'))
  await expectCode('UNKNOWN_COLUMN', () => shape(ROWS, 'nest', { children: { a: { prefix: 'a_' } } }), /prefix "a_"/)
  await expectCode('INVALID_OPTION', () => defineMode({ name: 'x' }), /collect/)
  await expectCode(
    'INVALID_OPTION',
    () => shape(ROWS, defineMode({ name: 'x', collect: () => ({}) })),
    /"row" and "end"/,
  )
})

test('a subclass of FetchModeError matches only its own instances', () => {
  class Own extends FetchModeError {}
  const [base, own] = [new FetchModeError('UNSUPPORTED', ''), new Own('UNSUPPORTED', '')]
  expect([
    base instanceof Own,
    own instanceof Own,
    own instanceof FetchModeError,
    new Error() instanceof FetchModeError,
  ]).toEqual([false, true, true, false])
})
