import type { Socket } from 'node:net'
import mysql from 'mysql2/promise'
import pg from 'pg'
import type { Connections, Loose } from './connections.ts'

const TAIL = 9

/** Sends a query on a logged-in socket, and throws the answer away until its last message has come. */
function discarding(
  socket: Socket,
  request: (sql: string) => Buffer,
  isEnd: (tail: Buffer) => boolean,
): (sql: string) => Promise<void> {
  let tail: Buffer = Buffer.alloc(0)
  let done = (): void => {}
  socket.removeAllListeners('data').on('data', (chunk: Buffer) => {
    tail = (chunk.length < TAIL ? Buffer.concat([tail, chunk]) : chunk).subarray(-TAIL)
    if (isEnd(tail)) done()
  })
  return (sql) =>
    new Promise((resolve) => {
      done = resolve
      socket.write(request(sql))
    })
}

/** The time that no client can beat: the server's work and the transfer. SQLite has no such floor. */
export async function openFloor(connections: Connections): Promise<((sql: string) => Promise<void>) | undefined> {
  const { engine, url } = connections.target
  if (engine === 'postgres') {
    const client: Loose = new pg.Client(url)
    await client.connect()
    connections.onClose(() => client.end())
    const request = (sql: string): Buffer => {
      const message = Buffer.from(`Q....${sql}\0`)
      message.writeInt32BE(message.length - 1, 1)
      return message
    }
    return discarding(client.connection.stream, request, (tail) => tail.toString('latin1').endsWith('Z\0\0\0\x05I'))
  }
  if (engine === 'sqlite') return undefined
  const { connection }: Loose = await mysql.createConnection({ uri: url, flags: ['-CLIENT_QUERY_ATTRIBUTES'] })
  connections.onClose(() => connection.destroy())
  const request = (sql: string): Buffer => {
    const packet = Buffer.from(`...\0\x03${sql}`)
    packet.writeUIntLE(packet.length - 4, 0, 3)
    return packet
  }
  return discarding(connection.stream, request, (tail) => tail.readUIntLE(0, 3) === 5 && tail[4] === 0xfe)
}
