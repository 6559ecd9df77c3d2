import { reportMissing, serverOfVersion } from './servers.ts'

/** Gives a project such as `mysql-9.6` the server that it is named after, and no other. */
export default async function setup(project) {
  const [engine, version] = project.name.split('-')
  const server = await serverOfVersion(engine, version)
  if (!server) reportMissing(project.name, 'Install micromamba, which fetches it.')
  project.provide('urls', { [engine]: server?.url })
  return () => server?.stop()
}
