export { fetchSqlite } from './fetch-sqlite.ts'
export { sqliteStandIn as standIn } from './stand-in.ts'
export { asDatabase, type Database } from './statement-cache.ts'
