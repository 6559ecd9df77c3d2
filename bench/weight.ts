import { execFileSync } from 'node:child_process'
import { installedBytes, startBytes } from '../test/support/weight.ts'
import { quantile } from './measure.ts'

const PROCESSES = 15

/** Each adapter, with what an application imports of its host. */
const HOSTS = [
  ['kysely', ['kysely']],
  ['knex', ['knex']],
  ['drizzle', ['drizzle-orm', 'drizzle-orm/node-postgres']],
  ['drizzle', ['drizzle-orm', 'drizzle-orm/mysql2']],
  ['drizzle', ['drizzle-orm', 'drizzle-orm/better-sqlite3']],
] as const

export async function packageSizes(): Promise<object[]> {
  return [
    { what: 'installed, with the manual', bytes: installedBytes() },
    { what: 'start of a bundle with PostgresDialect', bytes: await startBytes('PostgresDialect', 'fetchmode/kysely') },
    { what: 'start of a bundle with shape', bytes: await startBytes('shape', 'fetchmode') },
  ]
}

/** Imports the host and then its adapter, each time in a new process. */
export function importTimes(): object[] {
  return HOSTS.map(([adapter, host]) => {
    const source = `const start = performance.now()
      for (const name of ${JSON.stringify(host)}) await import(name)
      const between = performance.now()
      await import('fetchmode/${adapter}')
      console.log(JSON.stringify([between - start, performance.now() - between]))`
    const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const
    const times = Array.from({ length: PROCESSES }, (): [number, number] =>
      JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', source], options)),
    )
    const median = (of: (time: [number, number]) => number): number => Number(quantile(times.map(of), 0.5).toFixed(2))
    return {
      host: host.at(-1),
      hostMs: median(([host]) => host),
      adapterMs: median(([, adapter]) => adapter),
      ratio: median(([host, adapter]) => adapter / host),
    }
  })
}
