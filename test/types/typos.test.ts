import { describe, expect, test } from 'vitest'
import { COMPILERS } from '../support/processes.ts'
import { CALLERS, PRELUDE } from './callers.ts'
import { compileWith, SETTINGS, tested } from './scratch.ts'

const TYPO = 'tpyo'
const pets = (more) => `'nest', { children: { pets: { prefix: 'pet_', ${more} } } })`

const OPTIONS = [
  "'tpyo')",
  "'tpyo', { key: 'id' })",
  "'group', { tpyo: 'id' })",
  "'group', { key: 'id', tpyo: ['name'] })",
  "'unique', { onDuplicate: 'tpyo' })",
  "'group', { key: 'tpyo' })",
  "'group', { key: ['id', 'tpyo'] })",
  "'group', { key: ['tpyo', (row) => row.id] })",
  "'keyPair', { key: 'tpyo', value: (row) => row.id })",
  "'keyPair', { key: 'id', value: 'tpyo' })",
  "'column', { value: 'name.tpyo' })",
  "'tuple', { value: ['id', 'tpyo'] })",
  "'row', { pick: ['id', 'tpyo'] })",
  "'row', { omit: ['tpyo'] })",
  "'row', { omit: ['tpyo'], value: (row) => row.id })",
  "'row', { exclude: ['tpyo'] })",
  "'tree', { key: 'tpyo', parent: 'boss' })",
  "'tree', { key: 'id', parent: 'tpyo' })",
  "'tree', { key: ['id', 'name'], parent: ['boss', 'tpyo'] })",
  "'tree', { key: 'id', tpyo: 'boss' })",
  "'nest', { tpyo: { pets: { prefix: 'pet_' } } })",
  ...["key: 'tpyo'", "value: ['pets', 'tpyo']", "pick: ['tpyo']", "omit: ['tpyo']", "exclude: ['tpyo']"].map(
    (option) => `'nest', { ${option}, children: { pets: { prefix: 'pet_' } } })`,
  ),
  "'nest', { children: { pets: { prefix: 'tpyo_' } } })",
  "'nest', { children: { pets: { tpyo: 'pet_' } } })",
  pets("key: ['id', 'tpyo']"),
  pets("key: 'tpyo', value: (pet) => pet.id"),
  pets("value: 'tpyo'"),
  pets("pick: ['id', 'tpyo']"),
  pets("omit: ['tpyo']"),
  pets('tpyo: true'),
  pets("children: { kinds: { prefix: 'pet_k', value: 'tpyo' } }"),
]
const TABLES = [
  "'nest', { children: { all: { table: 'tpyo' } } })",
  "'nest', { children: { all: { table: ['staff', 'tpyo'] } } })",
  "'nest', { children: { all: { table: ['staff'], key: 'tpyo' } } })",
]
const METHODS = [
  "'row').chunks(5, { by: 'tpyo' })",
  "'row').page(5, { by: ['id', 'tpyo'] })",
  "'row').stream({ by: 'tpyo' })",
  "'row').export('csv', { headers: { id: 'Id', tpyo: 'Title' } })",
]

const JSON_STEP = "shape([{ profile: { city: '' } }], 'column', { value: 'profile.tpyo' })"

const CALLS = CALLERS.flatMap(({ start, tables, methods }) =>
  [...OPTIONS, ...(tables ? TABLES : []), ...(methods ? METHODS : [])].map((call) => start + call),
).concat(JSON_STEP)

describe.each(tested(COMPILERS))('TypeScript %s', { timeout: 120_000 }, (_, compiler) => {
  test.each(Object.entries(SETTINGS))('reports a typo in one short line that names it, %s', async (_, settings) => {
    const { output } = await compileWith(compiler, ['app.ts'], settings, { 'app.ts': PRELUDE + CALLS.join('\n') })
    const errors = output.trim().split(/\n(?! )/)
    const firstLine = PRELUDE.split('\n').length
    expect(errors).toHaveLength(CALLS.length)
    for (const [index, call] of CALLS.entries()) {
      const message = errors.find((error) => error.includes(`app.ts(${firstLine + index},`))?.split(/TS\d+: /)[1]
      expect.soft(message, call).toMatch(new RegExp(`^.{0,100}${TYPO}.{0,320}$`))
    }
  })
})
