import { DatabaseSync } from 'node:sqlite'
import { query } from 'fetchmode/node-sqlite'
import { expect, test } from 'vitest'
import { expectCode } from '../support/results.ts'

const database = new DatabaseSync(':memory:')

test('a second statement is refused, and not skipped', async () => {
  await expectCode('UNSUPPORTED', () => query(database, 'select 1; select 2').fetchUsing('scalar'), /one at a time/)
  expect(await query(database, "select ';' || :text; -- the end", { text: 'a' }).fetchUsing('scalar')).toBe(';a')
})
