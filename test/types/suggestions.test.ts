import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { EDITORS } from '../support/editors.ts'
import { CALLERS, COLUMNS, PRELUDE } from './callers.ts'
import { project, SETTINGS, tested } from './scratch.ts'

const CURSOR = '^'
const words = (text) => text.split(' ')
const PARENT = words('id name boss')
const PET = words('id kind')
const PETS = "children: { pets: { prefix: 'pet_' } }"

const OPTIONS = {
  "'^')": words('column columnar group groupColumn keyPair named nest row scalar set tree tuple unique'),
  "'column', { ^ })": words('value maxRows'),
  "'group', { ^ })": words('key value pick omit exclude into as dropNulls maxRows'),
  "'keyPair', { key: 'id', ^ })": words('value onDuplicate as maxRows'),
  "'scalar', { value: (row) => row.id, ^ })": words('optional maxRows'),
  "'tree', { ^ })": words('key parent childrenAs pick omit exclude into maxRows'),
  "'nest', { ^ })": words('key children table value pick omit exclude into maxRows'),
  "'nest', { children: { pets: { ^ } } })": words('prefix table key one value children pick omit into'),
  "'nest', { children: { pets: { prefix: 'pet_', ^ } } })": words('table key one value children pick omit into'),
  "'nest', { children: { pets: { prefix: 'pet_', children: { kinds: { one: true, ^ } } } } })": words(
    'prefix table key value children pick omit into',
  ),
  "'unique', { onDuplicate: '^' })": words('first last throw'),
  "'group', { key: '^' })": COLUMNS,
  "'group', { key: 'na^' })": COLUMNS,
  "'group', { key: ['id', '^'] })": COLUMNS,
  "'keyPair', { key: '^', value: (row) => row.id })": COLUMNS,
  "'keyPair', { key: 'id', value: '^' })": COLUMNS,
  "'column', { value: '^' })": COLUMNS,
  "'tuple', { value: ['id', '^'] })": COLUMNS,
  "'row', { pick: ['^'] })": COLUMNS,
  "'row', { pick: ['^'], value: (row) => row })": COLUMNS,
  "'row', { omit: ['id', '^'] })": COLUMNS,
  "'row', { exclude: ['^'] })": COLUMNS,
  "'tree', { key: '^' })": COLUMNS,
  "'tree', { key: 'id', parent: '^' })": COLUMNS,
  "'tree', { key: ['id', 'name'], parent: ['boss', '^'] })": COLUMNS,
  [`'nest', { key: '^', ${PETS} })`]: PARENT,
  [`'nest', { pick: ['^'], ${PETS}, value: (one) => one })`]: PARENT,
  [`'nest', { ${PETS}, value: '^' })`]: [...PARENT, 'pets'],
  "'nest', { children: { pets: { prefix: 'pet_', key: '^' } } })": PET,
  "'nest', { children: { pets: { prefix: 'pet_', key: '^', value: (pet) => pet.id } } })": PET,
  "'nest', { children: { pets: { prefix: 'pet_', value: ['^'] } } })": PET,
  "'nest', { children: { pets: { prefix: 'pet_', pick: ['^'] } } })": PET,
  "'nest', { children: { pets: { prefix: 'pet_', omit: ['^'] } } })": PET,
  "'nest', { children: { pets: { prefix: 'pet_', children: { kinds: { prefix: 'pet_k', key: '^' } } } } })": ['ind'],
}
const TABLES = {
  "'nest', { table: '^' })": ['staff'],
  "'nest', { children: { all: { table: '^' } } })": ['staff'],
  "'nest', { children: { all: { table: ['^'] } } })": ['staff'],
  "'nest', { children: { all: { table: ['staff'], key: '^' } } })": COLUMNS,
}
const METHODS = {
  "'row').chunks(5, { by: '^' })": COLUMNS,
  "'row').page(5, { by: ['id', '^'] })": COLUMNS,
  "'row').stream({ by: '^' })": COLUMNS,
  "'row').export('csv', { by: '^' })": COLUMNS,
  "'row').export('csv', { headers: { ^ } })": COLUMNS,
  "'keyPair', { key: (row) => row.id, value: 'name' }).export('xlsx', { headers: { ^ } })": words('key name'),
  [`'nest', { ${PETS} }).export('parquet', { headers: { id: 'Id', ^ } })`]: words('name boss pets'),
}

describe.each(tested(EDITORS))('the editor of TypeScript %s', { timeout: 120_000 }, (_, open) => {
  const runs = [
    ...CALLERS.map((caller) => ({ ...caller, settings: 'strict' })),
    { ...CALLERS[0], settings: 'not strict' },
  ]

  test.each(runs)('suggests modes, options and columns on $name, $settings', async (run) => {
    const expected = { ...OPTIONS, ...(run.tables && TABLES), ...(run.methods && METHODS) }
    const calls = Object.keys(expected)
    const parts = `${PRELUDE}${calls.map((call) => run.start + call).join('\n')}`.split(CURSOR)
    const text = parts.join('')
    const editor = open(join(project(['app.ts'], SETTINGS[run.settings], { 'app.ts': text }), 'app.ts'))
    onTestFinished(editor.close)

    for (const [index, call] of calls.entries()) {
      const suggested = await editor.suggest(parts.slice(0, index + 1).join('').length)
      // On Kysely, `by` may also name a column with its table.
      const plain = suggested.filter((name) => !(call.includes('by:') && name.startsWith('staff.')))
      expect.soft(plain.toSorted(), call).toEqual(expected[call].toSorted())
    }
  })
})
