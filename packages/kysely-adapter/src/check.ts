/* Checks what `internals.ts` assumes, on a Kysely that has no connection. To be called after `installTap`. */
import { hostMismatchOf, methods } from '@fetchmode/drivers'
import { DummyDriver, Kysely, PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler } from 'kysely'
import { tap } from './internals.ts'

export function kyselyMismatch(): string | undefined {
  return hostMismatchOf('Kysely', (expect) => {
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
      calls.push('withPlugin')
      const used = methods(
        'transformQuery',
        'compileQuery',
        'executeQuery',
        'provideConnection',
        'withConnectionProvider',
        'withPlugins',
      )
      expect('QueryExecutor', executor, { ...used, adapter, plugins: { length: 0 } })
      return {
        transformQuery: noting('transformQuery', {}),
        compileQuery: noting('compileQuery', {}),
      }
    })
    const tapped = db.selectFrom('t').withPlugin(plugin)
    expect('DefaultQueryExecutor.withPlugin', calls.join(), 'withPlugin')
    tapped.compile()
    expect('how a builder calls its executor', calls.join(), 'withPlugin,transformQuery,compileQuery')
    expect('Kysely', db, methods('getExecutor'))
  })
}
