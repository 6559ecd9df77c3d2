import { ANY_SERVER, reportMissing, type Server, serverOfVersion } from './servers.ts'
import { serverNamedBy } from './variant.ts'
import { webSocketRelay } from './web-socket-relay.ts'

const VARIABLES = { postgres: 'FETCHMODE_PG_URL', mysql: 'FETCHMODE_MYSQL_URL' }

/** Starts all servers at once: one of each engine, and one of each version that a chosen project is named after. */
export default async function setup(root) {
  const started: Server[] = []
  const stop = () => Promise.all(started.map((server) => server.stop()))
  const urls = new Map<string, Promise<string | undefined>>()

  async function start(engine, version) {
    let cause = ''
    const server = await (version ? serverOfVersion(engine, version) : ANY_SERVER[engine]()).catch((error) => {
      if (version) throw error
      cause = ` (${error})`
    })
    if (server) started.push(server)
    else if (version) reportMissing(`${engine} ${version}`, 'Install micromamba, which fetches it.')
    else reportMissing(`A ${engine} server${cause}`, `Set ${VARIABLES[engine]}, start Docker, or install the server.`)
    return server?.url
  }

  function urlOf(engine, version = '') {
    if (!urls.has(engine + version)) urls.set(engine + version, start(engine, version))
    return urls.get(engine + version)
  }

  async function serve(project) {
    const { engine, version } = serverNamedBy(project.config.env.FETCHMODE_VARIANT)
    const engines = engine ? [engine] : Object.keys(ANY_SERVER)
    const entries = await Promise.all(engines.map(async (each) => [each, await urlOf(each, version)]))
    project.provide('urls', Object.fromEntries(entries))
  }

  try {
    await Promise.all(root.vitest.projects.map(serve))
  } catch (error) {
    await Promise.allSettled(urls.values())
    await stop()
    throw error
  }
  const relay = await webSocketRelay(await urls.get('postgres'))
  root.provide('relay', relay.address)
  return () => Promise.all([stop(), relay.close()])
}
