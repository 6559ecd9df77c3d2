import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { onTestFinished } from 'vitest'

/**
 * A proxy on loopback in front of a test's own database, or of several in turn. `tamper(chunk, client)` may take over
 * delivery. `admit(firstChunk, client)` may hold up a client that speaks first, as PostgreSQL's do.
 */
export async function tcpProxy(url, ...more) {
  const targets = [url, ...more].map((address) => new URL(address))
  const sockets = new Set()
  const proxy = { tamper: undefined, admit: undefined, turn: 0 }
  const server = createServer({ noDelay: true }, async (client) => {
    client.on('error', () => {})
    const first = proxy.admit && (await new Promise((resolve) => client.once('data', resolve)))
    const target = targets[proxy.turn++ % targets.length]
    if (first) await proxy.admit(first, client.pause())
    const upstream = connect({ port: Number(target.port), host: target.hostname, noDelay: true })
    if (first) upstream.write(first)
    // What a client has sent still arrives after it has gone.
    if (client.destroyed) return void upstream.on('error', () => {}).end()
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

/** One that is closed when the current test ends. */
export async function proxyFor(...urls) {
  const proxy = await tcpProxy(...urls)
  onTestFinished(() => proxy.close())
  return proxy
}
