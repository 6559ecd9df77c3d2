import { defineMode, from, shape } from 'fetchmode'
import { expect, test } from 'vitest'
import { collect, expectCode, text } from '../support/results.ts'

const ROWS = [
  { id: 1, tag_name: 'a' },
  { id: 1, tag_name: 'b' },
]
// Vitest fails the run if one of these rejections goes unhandled.
const failing = async () => {
  throw new Error('The function has failed.')
}
const tags = (value) => ({ tags: { prefix: 'tag_', value } })

const CHOICES = {
  value: ['row', { value: async (row) => row }],
  'a value that rejects': ['group', { key: 'id', value: failing }],
  'a property of a value': ['row', { value: ({ id }) => ({ id, more: failing() }) }],
  'an item of a value': ['row', { value: ({ id }) => [id, [failing()]] }],
  "a child's value": ['nest', { children: tags(failing) }],
  "a parent's value": ['nest', { children: tags(undefined), value: failing }],
  "a child's value below a parent's": ['nest', { children: tags(failing), value: (parent) => parent }],
  'the result of a custom mode': [defineMode({ name: 'late', collect: () => ({ row() {}, end: failing }) })],
}

for (const format of ['json', 'ndjson', 'csv', 'xlsx', 'parquet']) {
  test.each(Object.entries(CHOICES))(`${format} refuses a promise as %s`, async (_, choice) => {
    const rows = choice[0] === 'row' ? ROWS.slice(0, 1) : ROWS
    await expectCode(
      'UNSUPPORTED',
      () =>
        text(
          from(rows)
            .fetchUsing(...choice)
            .export(format),
        ),
      /promise.*from\(\)/,
    )
  })
}

test('a key that is a promise is refused in any result', () =>
  expectCode('UNSUPPORTED', () => shape(ROWS, 'group', { key: failing }), /promise/))

test('outside exports, an async value gives promises for the caller to await', async () => {
  const query = from(ROWS).fetchUsing('row', { value: async (row) => row.tag_name })
  expect([await Promise.all(await query), await Promise.all(await collect(query.stream()))]).toEqual(
    Array(2).fill(['a', 'b']),
  )
})
