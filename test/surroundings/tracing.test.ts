import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { onEngines, opened, SERVERS } from '../support/engines.ts'
import { METHODS, seedPeople } from '../support/methods.ts'
import { HOSTS } from '../support/open-hosts.ts'
import { node } from '../support/processes.ts'

const seed = (database) => seedPeople(database).then(() => database.run('create table notes (n integer)'))

const TRACERS = [
  ['OpenTelemetry', 'plain', []],
  ['OpenTelemetry with SQL comments', 'comments', []],
  ['Sentry', 'sentry', ['--import', '@sentry/node/import']],
]

onEngines(SERVERS, seed, (database) => {
  describe.each(TRACERS)('%s', (_, tracer, flags) => {
    const traced = opened(async () => {
      const args = [...flags, join(import.meta.dirname, 'traced-queries.ts'), tracer, database.engine, database.url]
      return { runs: JSON.parse(await node(args, { cwd: import.meta.dirname })) }
    })

    describe.each(Object.keys(HOSTS))('%s', (name) => {
      const cases = ['good', 'bad'].flatMap((kind) => Object.keys(METHODS).map((method) => [method, kind]))
      test.each(cases)('%s of a %s statement is direct, with the spans of the stock query', (method, kind) => {
        const { stock, shaped } = traced.runs.find(
          (run) => run.name === name && run.kind === kind && run.method === method,
        )
        expect(stock.spans.filter(({ statement }) => /^select /i.test(statement ?? '')).length).toBeGreaterThan(0)
        expect(stock.spans.filter(({ ended }) => !ended)).toEqual([])
        // A page has SQL of its own.
        const outline = ({ parent, status, ended }) => ({ parent, status, ended })
        const seen = ({ spans }) => (method === 'pages' ? spans.map(outline) : spans)
        expect(seen(shaped)).toEqual(seen(stock))
        expect([shaped.result, shaped.failed, shaped.paths]).toEqual([
          kind === 'good' ? [1, 2] : undefined,
          kind === 'bad',
          ['direct'],
        ])
      })
    })

    test('a write returns its rows', () => {
      const writes = traced.runs.filter(({ kind }) => kind === 'write')
      expect(writes.map(({ shaped }) => shaped.result)).toEqual([[7], [7], [7]])
    })
  })
})
