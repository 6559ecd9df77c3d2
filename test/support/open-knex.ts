import 'fetchmode/knex'
import makeKnex from 'knex'
import { DISGUISES, PG } from './drivers.ts'
import { selectParts } from './select-parts.ts'

const CLIENTS = { postgres: 'pg', mysql: 'mysql2', sqlite: 'better-sqlite3' }

/** The same dialect under a name that we do not know, as a third party's would be. */
function foreignClient(name) {
  class Foreign extends makeKnex({ client: name, useNullAsDefault: true }).client.constructor {}
  Foreign.prototype.driverName = 'foreign'
  return Foreign
}

function copyRows(response) {
  if (Array.isArray(response)) return response.map(copyRows)
  return response?.constructor === Object ? { ...response } : response
}

export function openKnex(
  { engine, url },
  { size = 1, path = 'direct', settings = {}, waitMs = 60_000, config = {} } = {},
) {
  const afterCreate = (connection, done) => {
    if (path === 'fallback') DISGUISES[engine](connection)
    if (engine === 'sqlite') connection.defaultSafeIntegers(settings.safeIntegers ?? false)
    done(null, connection)
  }
  const address = { postgres: { connectionString: url }, mysql: { uri: url }, sqlite: { filename: url } }[engine]
  const knex = makeKnex({
    client: path === 'portable' ? foreignClient(CLIENTS[engine]) : CLIENTS[engine],
    connection: engine === 'sqlite' ? address : { ...address, ...settings },
    pool: { min: 0, max: engine === 'sqlite' ? 1 : size, afterCreate },
    acquireConnectionTimeout: waitMs,
    useNullAsDefault: true,
    log: { warn() {} },
    ...(path === 'hooked' && { postProcessResponse: copyRows }),
    ...config,
  })
  if (engine === 'postgres') knex.client.driver = PG
  return { ...face(knex), busy: () => knex.client.pool.numUsed(), close: () => knex.destroy() }
}

function face(knex) {
  const query = (text) => {
    const { distinct, items, from, where, groupBy, orderBy, limit } = selectParts(text)
    const builder = knex.from(/^\w+$/.test(from) ? from : knex.raw(from))
    if (distinct) builder.distinct()
    for (const item of items) if (item.text !== '*') builder.select(item.plain ? item.text : knex.raw(item.text))
    if (where) builder.whereRaw(where)
    if (groupBy) builder.groupByRaw(groupBy)
    if (orderBy) builder.orderByRaw(orderBy)
    return limit ? builder.limit(limit) : builder
  }
  return {
    db: knex,
    query,
    raw: (text) => knex.raw(text),
    rows: async (text) => await query(text),
    run: async (text) => await knex.raw(text),
    transaction: (work) => knex.transaction((trx) => work(face(trx))),
  }
}
