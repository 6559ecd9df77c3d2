import { startServers } from './servers.ts'
import { webSocketRelay } from './web-socket-relay.ts'

export default async function setup(project) {
  const { urls, stop } = await startServers()
  project.provide('urls', urls)
  const relay = await webSocketRelay(urls.postgres)
  project.provide('relay', relay.address)
  return () => Promise.all([stop(), relay.close()])
}
