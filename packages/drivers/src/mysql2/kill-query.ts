import { isList } from '../../../core/src/guards.ts'
import { CANCEL_TIMEOUT_MS } from '../stopping.ts'
import { type Connection, siblingConnection } from './internals.ts'

/**
 * Sends KILL QUERY over a connection of its own, which needs no place in the pool. It ends the statement and
 * leaves a transaction usable. Behind a load balancer the same thread id may belong to someone else on
 * another server, so the thread's port or statement has to match ours.
 */
export async function killQuery(connection: Connection, sql: string, stillRunning: () => boolean): Promise<void> {
  const sibling = siblingConnection(connection)
  let timer: ReturnType<typeof setTimeout> | undefined
  const broken = new Promise<never>((_, reject) => {
    sibling.on('error', reject)
    timer = setTimeout(() => {
      sibling.stream.destroy()
      reject(new Error('KILL QUERY timed out.'))
    }, CANCEL_TIMEOUT_MS)
  })
  const ask = (statement: string): Promise<unknown> =>
    Promise.race([
      broken,
      new Promise((resolve, reject) => {
        const options = {
          sql: statement,
          rowsAsArray: true,
          nestTables: false,
          typeCast: (cell: { string(): unknown }) => cell.string(),
        }
        sibling.query(options, [], (error, rows) => (error ? reject(error) : resolve(rows)))
      }),
    ])
  try {
    const thread = Number(connection.threadId)
    const rows = await ask(`select host, info from information_schema.processlist where id = ${thread}`)
    const [host, running] = isList(rows) && isList(rows[0]) ? rows[0] : []
    const samePort = String(host).endsWith(`:${connection.stream.localPort}`)
    const sameText = typeof running === 'string' && opening(running) === opening(sql)
    if ((samePort || sameText) && stillRunning()) await ask(`kill query ${thread}`)
    sibling.end()
  } catch (error) {
    sibling.destroy()
    throw error
  } finally {
    clearTimeout(timer)
  }
}

/** The server shows a statement trimmed, cut short, and with some characters replaced. */
function opening(sql: string): string {
  return sql
    .slice(0, 1000)
    .replace(/[^a-z0-9]/gi, '')
    .slice(0, 100)
}
