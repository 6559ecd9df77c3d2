import { startServers } from './servers.ts'
import { serverNamedBy } from './variant.ts'
import { webSocketRelay } from './web-socket-relay.ts'

/** Each engine of a project, with the name of its server. */
function serversOf(project) {
  const { engine, version } = serverNamedBy(project.config.env.FETCHMODE_VARIANT)
  return engine ? [[engine, `${engine}-${version}`]] : ['postgres', 'mysql'].map((each) => [each, each])
}

export default async function setup(root) {
  const { projects } = root.vitest
  const { urls, stop } = await startServers([...new Set(projects.flatMap(serversOf).map(([, name]) => name))])
  for (const project of projects)
    project.provide('urls', Object.fromEntries(serversOf(project).map(([engine, name]) => [engine, urls[name]])))
  const relay = await webSocketRelay(urls.postgres)
  root.provide('relay', relay.address)
  return () => Promise.all([stop(), relay.close()])
}
