/* The keys that `headers` takes at compile time, held against the header line that an export writes. */
import { from } from 'fetchmode'
import { describe, expect, test } from 'vitest'
import { COMPILERS } from '../support/processes.ts'
import { CALLERS, COLUMNS, PRELUDE } from './callers.ts'
import { CLEAN, compileWith, SETTINGS, tested } from './scratch.ts'

const ROWS = [{ id: 1, name: 'Ada', boss: 2, pet_id: 3, pet_kind: 'cat' }]
const PETS = "children: { pets: { prefix: 'pet_' } }"

const BY_NAME = [
  "'row'",
  "'named', { exclude: ['boss'] }",
  "'tuple', { pick: ['name', 'id'] }",
  "'tuple', { value: ['name', 'id'] }",
  "'row', { omit: ['boss'] }",
  "'row', { value: 'name' }",
  "'row', { value: (row) => ({ id: row.id, twice: [row.id, row.id] }) }",
  "'column', { value: (row) => row.id }",
  "'set', { value: 'name' }",
  "'keyPair', { key: ['boss', 'id'], value: 'name' }",
  "'groupColumn', { key: (row) => row.id, value: ['name', 'boss'] }",
  "'group', { key: ['boss', (row) => row.id, (row) => row.name], pick: ['name'] }",
  "'unique', { key: 'id', omit: ['id', 'boss'], as: 'object' }",
  "'unique', { key: 'id', value: (row) => ({ label: row.name }) }",
  `'nest', { ${PETS} }`,
  `'nest', { ${PETS}, pick: ['name'] }`,
  `'nest', { ${PETS}, value: ['id', 'pets'] }`,
  `'nest', { ${PETS}, value: (one) => ({ count: one.pets.length }) }`,
]
/** These are exact only where the order of the columns is known. */
const BY_POSITION = [
  "'column'",
  "'column', { value: 1 }",
  "'tuple', { value: [2, 'name'] }",
  "'groupColumn'",
  "'groupColumn', { key: 'name' }",
  "'groupColumn', { value: 'id' }",
  "'groupColumn', { key: (row) => row.id }",
  "'group', { pick: ['name'] }",
  "'unique', { key: 2, value: 'name' }",
]
const NAMES = [...COLUMNS, 'key', 'key2', 'key3', 'value', 'pets', 'kind', 'other']

async function writtenBy(choice) {
  // Rows that are read already have no `exclude`, which drops the same columns as `omit`.
  const shaped = new Function('rows', `return rows.fetchUsing(${choice.replace('exclude', 'omit')})`)(from(ROWS))
  const csv = await new Response(shaped.export('csv')).text()
  return csv.split('\r\n')[0].split(',')
}

async function statements({ name, start }, choice) {
  const written = await writtenBy(choice)
  const isExact = name === 'Kysely' || BY_NAME.includes(choice)
  const refused = NAMES.filter((other) => !written.includes(other) && (isExact || !COLUMNS.includes(other)))
  const exported = (names) => `shaped.export('csv', { headers: { ${names.map((key) => `${key}: 'Title'`)} } })`
  const refusals = refused.map((other) => `// @ts-expect-error\n${exported([other])}\n`)
  return `{\nconst shaped = ${start}${choice})\n${exported(written)}\n${refusals.join('')}}`
}

describe.each(tested(COMPILERS))('TypeScript %s', { timeout: 120_000 }, (_, compiler) => {
  test.each(Object.entries(SETTINGS))('takes as headers the columns that are written, %s', async (_, settings) => {
    const callers = CALLERS.filter(({ methods }) => methods)
    const blocks = callers.flatMap((caller) => [...BY_NAME, ...BY_POSITION].map((choice) => statements(caller, choice)))
    const source = PRELUDE + (await Promise.all(blocks)).join('\n')
    expect(await compileWith(compiler, ['app.ts'], settings, { 'app.ts': source })).toMatchObject(CLEAN)
  })
})
