import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/** A proxy on loopback in front of a test's own database. `tamper(chunk, client)` may take over delivery. */
export async function tcpProxy(url) {
  const target = new URL(url)
  const sockets = new Set()
  const proxy = { tamper: undefined }
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port: Number(target.port), host: target.hostname, noDelay: true })
    for (const socket of [client, upstream]) {
      sockets.add(socket)
      socket.on('error', () => {}).on('close', () => sockets.delete(socket))
    }
    client.on('close', () => upstream.destroy()).pipe(upstream)
    const forward = async () => {
      for await (const chunk of upstream) {
        if (proxy.tamper) await proxy.tamper(chunk, client)
        else await new Promise((resolve) => client.write(chunk, resolve))
      }
    }
    forward().then(
      () => client.end(),
      () => client.destroy(),
    )
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return Object.assign(proxy, {
    url: Object.assign(new URL(url), { hostname: '127.0.0.1', port: server.address().port }).href,
    close() {
      for (const socket of sockets) socket.destroy()
      server.close()
    },
  })
}
