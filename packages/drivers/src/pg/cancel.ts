import { CANCEL_TIMEOUT_MS, type CancelOutcome } from '../server/canceller.ts'
import { connectSibling, type WireClient } from './internals.ts'

const LONGEST_WAIT_MS = 10_000

/**
 * Sends the protocol's CancelRequest, which needs no login and no place in the pool, and which PgBouncer and
 * Pgpool-II pass on. It carries the session's secret key, so it can hit no other session. But it does not name a
 * statement: the only sign that it has arrived is that the server closes the socket.
 */
export function requestCancel(client: WireClient, worthWaiting: () => boolean): Promise<CancelOutcome> {
  return new Promise((resolve) => {
    const connection = connectSibling(client)
    if (!connection) return resolve('refused')
    let sent = false
    const send = (): void => {
      connection.cancel(client.processID, client.secretKey)
      sent = true
    }
    const end = (ifSent: CancelOutcome): void => {
      clearTimeout(timer)
      resolve(sent ? ifSent : 'refused')
      connection.removeAllListeners('connect').removeAllListeners('sslconnect')
      connection.stream.destroy()
    }
    const abandon = (): void => end('unconfirmed')
    let timer = setTimeout(() => {
      if (sent && worthWaiting()) timer = setTimeout(abandon, LONGEST_WAIT_MS - CANCEL_TIMEOUT_MS)
      else abandon()
    }, CANCEL_TIMEOUT_MS)
    connection.on('error', abandon).on('sslconnect', send)
    connection.once('end', () => end('done'))
    connection.on('connect', () => {
      if (!client.ssl) send()
      else if (client.sslNegotiation !== 'direct') connection.requestSsl()
    })
  })
}
