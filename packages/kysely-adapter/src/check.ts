/* Checks what `internals.ts` assumes, on a Kysely that has no connection. To be called after `installTap`. */
import { methods, mismatchOf } from '@fetchmode/drivers'
import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely'
import { tap } from './internals.ts'

export function kyselyMismatch(): string | undefined {
  return mismatchOf('Kysely', (expect) => {
    const adapter = new PostgresAdapter()
    const db = new Kysely<{ t: object }>({
      dialect: {
        createAdapter: () => adapter,
        createDriver: () => new DummyDriver(),
        createIntrospector: (own) => new PostgresIntrospector(own),
        createQueryCompiler: () => new PostgresQueryCompiler(),
      },
    })
    const calls: string[] = []
    const noting = (name: string, result: unknown) => (): unknown => calls.push(name) && result
    const plugin = tap((executor) => {
      const used = methods(
        'transformQuery',
        'compileQuery',
        'provideConnection',
        'withConnectionProvider',
        'withPlugins',
      )
      expect('QueryExecutor', executor, { ...used, adapter, plugins: { length: 0 } })
      return {
        transformQuery: noting('transformQuery', {}),
        compileQuery: noting('compileQuery', {}),
        executeQuery: noting('executeQuery', { rows: [] }),
      }
    })
    const executed = db.selectFrom('t').withPlugin(plugin).execute()
    executed.catch(() => {})
    expect('how a builder calls its executor', calls.join(), 'transformQuery,compileQuery,executeQuery')
    expect('Kysely', db, methods('getExecutor'))
  })
}
