import { from } from 'fetchmode'
import { expect, onTestFinished, test, vi } from 'vitest'
import { inZone } from '../support/engines.ts'
import { expectCode, range, text } from '../support/results.ts'

inZone('America/St_Johns')

const csv = (values, options) =>
  from(values.map((value) => ({ value })))
    .fetchUsing('row')
    .export('csv', { headers: false, ...options })

/** Each with moments at which its clocks changed: by an hour, by half of one, by a day, by odd seconds. */
test.each([
  ['Europe/Berlin', ['2023-03-26T01:00Z', '2023-10-29T01:00Z', '1893-03-31T23:06:32Z']],
  ['Australia/Lord_Howe', ['2023-04-01T15:00Z']],
  ['Pacific/Apia', ['2011-12-30T10:00Z']],
  ['Africa/Monrovia', ['1972-01-07T00:44:30Z']],
])('timeZone %s shows what Intl shows for each moment', async (timeZone, changes) => {
  const steps = [-1, 0, 1, ...range(200).map((n) => (n - 100) * 3_599_999)]
  const dates = changes.flatMap((change) => steps.map((step) => new Date(Date.parse(change) + step)))
  const digits = { month: '2-digit', day: '2-digit', hour: '2-digit', minute: '2-digit', second: '2-digit' } as const
  const swedish = new Intl.DateTimeFormat('sv', { timeZone, year: 'numeric', ...digits, fractionalSecondDigits: 3 })
  expect(await text(csv(dates, { timeZone }))).toBe(
    dates.map((date) => `${swedish.format(date).replace(',', '.')}\r\n`).join(''),
  )
})

test('Intl is asked for spans of time, and not for each cell', async () => {
  const asked = vi.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get')
  onTestFinished(() => asked.mockRestore())
  await text(
    csv(
      range(20_000).map((n) => new Date(n * 60_000)),
      { timeZone: 'Asia/Tokyo' },
    ),
  )
  expect(asked.mock.calls.length).toBeGreaterThan(0)
  expect(asked.mock.calls.length).toBeLessThan(20)
})

test('decimal applies to numbers, and not to text or JSON', async () => {
  expect(await text(csv([-1.5, 1e-7, 1.5e21, '1.5', [1.5]], { decimal: ',', delimiter: ';' }))).toBe(
    '-1,5\r\n1e-7\r\n1,5e+21\r\n1.5\r\n[1.5]\r\n',
  )
})

test('a wrong zone or decimal sign is refused', async () => {
  await expectCode('INVALID_OPTION', () => csv([], { timeZone: 'Mars/Olympus' }), /"timeZone".*Asia\/Tokyo/)
  await expectCode('INVALID_OPTION', () => csv([], { decimal: ';' }), /"decimal"/)
  await expectCode('INVALID_OPTION', () => csv([], { timeZone: 'UTC', values: 'stored' }), /Drop one/)
  await expectCode(
    'INVALID_OPTION',
    () => from([]).fetchUsing('row').export('parquet', { timeZone: 'UTC' }),
    /not an option/,
  )
})
