import { once } from 'node:events'
import { connect } from 'node:net'
import { WebSocketServer } from 'ws'

/** What Neon's driver needs in front of PostgreSQL. The path of a request is a port on the test server's host. */
export async function webSocketRelay(serverUrl = 'postgres://127.0.0.1') {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  server.on('connection', (client, { url }) => {
    const upstream = connect({ host: new URL(serverUrl).hostname, port: Number(url.slice(1)), noDelay: true })
    client.on('message', (bytes) => upstream.write(bytes)).on('close', () => upstream.destroy())
    upstream.on('data', (bytes) => client.send(bytes)).on('close', () => client.close())
    for (const side of [client, upstream]) side.on('error', () => {})
  })
  await once(server, 'listening')
  return {
    address: `127.0.0.1:${server.address().port}`,
    close() {
      for (const client of server.clients) client.terminate()
      server.close()
    },
  }
}
