import { isList } from '@fetchmode/core/host'
import { CANCEL_TIMEOUT_MS, type CancelOutcome } from '../server/canceller.ts'
import { type Connection, siblingConnection } from './internals.ts'
import { AS_TEXTS, SERVER_IDENTITY } from './server-identity.ts'

/**
 * Sends KILL QUERY over a connection of its own, which needs no place in the pool. It ends the statement and leaves a
 * transaction usable. Behind a load balancer the same thread id may be someone else's on another server. So that server
 * has to be `known`, the one that the connection has named, or to see the thread come from our very socket.
 */
export async function killQuery(
  connection: Connection,
  known: unknown,
  stillRunning: () => boolean,
): Promise<CancelOutcome> {
  const sibling = siblingConnection(connection)
  if (!sibling) return 'refused'
  let timer: ReturnType<typeof setTimeout> | undefined
  const broken = new Promise<never>((_, reject) => {
    sibling.on('error', reject)
    timer = setTimeout(reject, CANCEL_TIMEOUT_MS)
  })
  const ask = (sql: string): Promise<unknown> =>
    Promise.race([
      broken,
      new Promise((resolve, reject) => {
        sibling.query({ ...AS_TEXTS, sql }, [], (error: unknown, rows: unknown) =>
          error ? reject(error) : resolve(rows),
        )
      }),
    ])
  let sent = false
  try {
    const thread = Number(connection.threadId)
    const rows = await ask(`select host, ${SERVER_IDENTITY} from information_schema.processlist where id = ${thread}`)
    const [host, identity] = isList(rows) && isList(rows[0]) ? rows[0] : []
    const ours = known === undefined ? comesFrom(connection, String(host)) : known === identity
    sent = ours && stillRunning()
    if (sent) await ask(`kill query ${thread}`)
    sibling.end()
    return 'done'
  } catch (error) {
    sibling.destroy()
    sibling.stream.destroy()
    const answered = error instanceof Error && 'sqlState' in error
    return sent && !answered ? 'unconfirmed' : 'refused'
  } finally {
    clearTimeout(timer)
  }
}

/** The server shows a client as its address or host name, and its port. */
function comesFrom({ stream }: Connection, host: string): boolean {
  return stream.localPort !== undefined && host.endsWith(`:${stream.localPort}`)
}
