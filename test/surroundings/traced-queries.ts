// A program: runs stock and shaped queries under one tracer, and prints the spans of each. The tracer has to be
// started before the drivers are loaded, so each gets a process of its own.
import { startOpenTelemetry } from '../support/open-telemetry.ts'

const [tracerName, engine, url] = process.argv.slice(2)

function openTelemetry(comments) {
  const { spans, tracer } = startOpenTelemetry(comments)
  const nameOf = (id) => spans.find((span) => span.spanContext().spanId === id)?.name
  return {
    inRequest: (work) => tracer.startActiveSpan('request', (span) => work().finally(() => span.end())),
    take: () =>
      spans.map((span) => ({
        name: span.name,
        statement: span.attributes['db.query.text'],
        parent: nameOf(span.parentSpanContext?.spanId),
        status: span.status.code,
        ended: span.ended,
      })),
    spans,
  }
}

async function sentry() {
  const Sentry = await import('@sentry/node')
  const transport = () => ({ send: async () => ({}), flush: async () => true })
  const spans = []
  Sentry.init({ dsn: 'http://key@127.0.0.1/1', tracesSampleRate: 1, transport }).on('spanStart', (span) =>
    spans.push(span),
  )
  return {
    inRequest: (work) => Sentry.startSpan({ name: 'request' }, work),
    take() {
      const all = spans.map((span) => Sentry.spanToJSON(span))
      return all.map((json, index) => ({
        name: json.name,
        statement: json.attributes['db.query.text'],
        parent: all.find(({ span_id }) => span_id === json.parent_span_id)?.name,
        status: json.status,
        ended: !spans[index].isRecording(),
      }))
    },
    spans,
  }
}

const tracer = tracerName === 'sentry' ? await sentry() : openTelemetry(tracerName === 'comments')
const { HOSTS } = await import('../support/open-hosts.ts')
const { METHODS, reported } = await import('../support/methods.ts')

async function traced(work) {
  tracer.spans.length = 0
  const { result, error, reports } = await tracer.inRequest(() => reported(work))
  return { result, failed: Boolean(error), paths: reports.map(({ path }) => path), spans: tracer.take() }
}

const STATEMENTS = { good: 'select id from people where id < 3 order by id', bad: 'select id from nowhere' }
const runs = []
for (const [name, { open }] of Object.entries(HOSTS)) {
  const host = await open({ engine, url })
  for (const [kind, sql] of Object.entries(STATEMENTS)) {
    // A failure costs pg's pool its connection, and opening one has a span of its own.
    const connected = (work) => host.rows(STATEMENTS.good).then(() => traced(work))
    const stock = await connected(() => host.rows(sql))
    for (const method of Object.keys(METHODS)) {
      runs.push({
        name,
        kind,
        method,
        stock,
        shaped: await connected(() => METHODS[method](host.query(sql).fetchUsing('column'))),
      })
    }
  }
  const insert = host.raw?.('insert into notes values (7) returning n').fetchUsing('column')
  if (insert) runs.push({ name, kind: 'write', shaped: await traced(() => insert.execute()) })
  await host.close()
}
console.log(JSON.stringify(runs))
