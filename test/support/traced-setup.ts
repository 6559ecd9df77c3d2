import { afterAll, afterEach, beforeEach, expect } from 'vitest'
import { startOpenTelemetry } from './open-telemetry.ts'

// This runs before each file, and a process can be instrumented only once.
globalThis.openTelemetry ??= startOpenTelemetry(true)
const { spans, instrumentations } = globalThis.openTelemetry
spans.length = 0
const tracers = new Set()
let ran = false

// With its comments on, the instrumentation of pg breaks pg-cursor, and so every stream of Kysely's stock dialect.
beforeEach(({ task }) => {
  instrumentations.pg.setConfig({ addSqlCommenterCommentToQueries: !task.fullName.includes('kysely portable') })
})
afterEach(() => {
  ran = true
  for (const span of spans.splice(0)) tracers.add(span.instrumentationScope.name.split('-').at(-1))
})
afterAll(() => {
  if (ran) expect([...tracers].sort()).toEqual(['knex', 'mysql2', 'pg'])
})
