import { hasOracleMysql, localMysql, reportMissing } from './servers.ts'

/** Puts Oracle's MySQL in the place of MariaDB, for one project. */
export default async function setup(project) {
  if (!hasOracleMysql) reportMissing("Oracle's MySQL 5.7", 'Its npm package is for Linux on x64.')
  const server = hasOracleMysql ? await localMysql([], { oracle: true }) : undefined
  project.provide('urls', { mysql: server?.url })
  return () => server?.stop()
}
