import { startServers } from './servers.ts'

export default async function setup(project) {
  const { urls, stop } = await startServers()
  project.provide('urls', urls)
  return stop
}
