import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/** Instruments pg, mysql2 and Knex, which must not have been loaded yet. The spans stay in memory. */
export function startOpenTelemetry(comments) {
  const spans = []
  const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node')
  const processor = { onStart: (span) => spans.push(span), onEnd() {}, async forceFlush() {}, async shutdown() {} }
  const provider = new NodeTracerProvider({ spanProcessors: [processor] })
  provider.register()
  const instrumentations = {}
  for (const [name, Class] of Object.entries({ pg: 'Pg', mysql2: 'MySQL2', knex: 'Knex' })) {
    const Instrumentation = require(`@opentelemetry/instrumentation-${name}`)[`${Class}Instrumentation`]
    instrumentations[name] = new Instrumentation({ addSqlCommenterCommentToQueries: comments })
    instrumentations[name].setTracerProvider(provider)
    require(name)
  }
  return { spans, instrumentations, tracer: provider.getTracer('test') }
}
