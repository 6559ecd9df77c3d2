import { connect } from 'node:net'
import { Duplex } from 'node:stream'
import * as fc from 'fast-check'
import { query as onMysql } from 'fetchmode/mysql2'
import { query as onPg } from 'fetchmode/pg'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { seedCells } from '../support/column-types.ts'
import { onEngines, SERVERS } from '../support/engines.ts'
import { collect } from '../support/results.ts'

/** A real socket to the server, whose bytes reach the driver in pieces of the sizes that `sizes` holds. */
function choppedSocket(url, sizes) {
  const { hostname, port } = new URL(url)
  const socket = connect({ host: hostname, port: Number(port), noDelay: true })
  // In object mode, no two pieces are ever joined again.
  const chopped = new Duplex({
    readableObjectMode: true,
    read() {},
    write: (chunk, _, done) => void socket.write(chunk, done),
  })
  let turn = 0
  socket.on('data', (chunk) => {
    for (let at = 0; at < chunk.length; ) {
      const size = sizes[turn++ % sizes.length]
      chopped.push(Buffer.from(chunk.subarray(at, at + size)))
      at += size
    }
  })
  socket.on('close', () => chopped.destroy())
  chopped.on('close', () => socket.destroy()).on('finish', () => socket.end())
  return Object.assign(chopped, {
    setNoDelay() {},
    connect: () => socket.once('connect', () => chopped.emit('connect')),
  })
}

const cuts = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 3000 })), {
  minLength: 1,
  maxLength: 12,
})

onEngines(SERVERS, seedCells, (database) => {
  test('the same bytes, cut at random points, give the same cells', async () => {
    const sizes = [1000]
    const stream = () => choppedSocket(database.url, sizes)
    const postgres = database.engine === 'postgres'
    const connection = postgres
      ? new pg.Client({ connectionString: database.url, stream: stream() })
      : await mysql.createConnection({ uri: database.url, stream })
    if (postgres) await connection.connect()
    onTestFinished(() => connection.end())

    const sql = `select * from cells where id < 130 and coalesce(length(${postgres ? 'c8' : 'c12'}), 0) < 1000 order by id`
    const stock = await database.run(sql)
    const query = (postgres ? onPg : onMysql)(connection, sql).fetchUsing('row')
    const property = fc.asyncProperty(cuts, async (next) => {
      sizes.splice(0, sizes.length, ...next)
      expect(await query).toStrictEqual(stock)
      expect(await collect(query.stream())).toStrictEqual(stock)
    })
    await fc.assert(property, { seed: 6, numRuns: 40, examples: [[[1]], [[2]], [[5]]] })
  })
})
