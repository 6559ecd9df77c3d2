import { from } from 'fetchmode'
import { test } from 'vitest'
import { expectCode } from '../support/results.ts'

test('a sheet of more than 4 GB is refused, since its size would not fit the ZIP file', {
  timeout: 300_000,
}, async () => {
  const row = { text: 'x'.repeat(32_000) }
  const file = from(Array(135_000).fill(row)).fetchUsing('row').export('xlsx')
  await expectCode('UNSUPPORTED', () => file.pipeTo(new WritableStream()), /more than 4 GB.*CSV or Parquet/)
})
