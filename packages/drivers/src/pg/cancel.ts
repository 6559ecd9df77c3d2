import { CANCEL_TIMEOUT_MS } from '../stopping.ts'
import { siblingConnection, type WireClient } from './internals.ts'

/**
 * Sends the protocol's CancelRequest, which needs no login and no place in the pool, and which PgBouncer
 * passes on. The server closes the socket once it has signalled the backend.
 */
export function requestCancel(client: WireClient): Promise<void> {
  return new Promise((resolve, reject) => {
    const local = client.host.startsWith('/')
    // A custom `stream`, such as a tunnel, leads somewhere that host and port do not.
    if (!local && client.connection.stream.remotePort !== Number(client.port))
      throw new Error('The server has no known address.')
    const connection = siblingConnection(client)
    let sent = false
    const send = (): void => {
      connection.cancel(client.processID, client.secretKey)
      sent = true
    }
    const end = (error?: unknown): void => {
      clearTimeout(timer)
      connection.stream.destroy()
      if (sent) resolve()
      else reject(error)
    }
    const timer = setTimeout(end, CANCEL_TIMEOUT_MS)
    connection.on('error', end).on('end', end).on('sslconnect', send)
    connection.on('connect', () => {
      if (!client.ssl) send()
      else if (client.sslNegotiation !== 'direct') connection.requestSsl()
    })
    if (local) connection.connect(`${client.host}/.s.PGSQL.${client.port}`)
    else connection.connect(client.port, client.host)
  })
}
