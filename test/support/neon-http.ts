import { neon, neonConfig } from '@neondatabase/serverless'
import pg from 'pg'

/** Neon's HTTP driver. Its requests are answered in this process, from a real server, as Neon's endpoint does. */
export function openNeonHttp(url) {
  const pool = new pg.Pool({ connectionString: url, max: 1, types: { getTypeParser: () => (text) => text } })
  neonConfig.fetchFunction = async (_, { body }) => {
    const { query, params } = JSON.parse(body)
    const { command, rowCount, fields, rows } = await pool.query({ text: query, values: params, rowMode: 'array' })
    return Response.json({ command, rowCount, fields, rows })
  }
  return { client: neon('postgres://user:password@localhost/database'), close: () => pool.end() }
}
