import { type Fetch, type Hook, hasReturning, isList, isObject, noColumns, severalResults } from '@fetchmode/core/host'
import { engineOf } from './direct.ts'
import type { Client, QueryObject } from './internals.ts'

/** The rows in what Knex resolves to. For `raw`, and for writes on MySQL, that is the driver's own result. */
function rowsIn(response: unknown): unknown {
  if (isList(response)) return isList(response[0]) ? response[0] : response
  return isObject(response) && 'rows' in response ? response.rows : response
}

const READING_METHODS = ['select', 'first', 'pluck', 'raw']

/** Refuses a write that returns nothing, before it is sent. */
export function requireReturningRows({ method, sql }: QueryObject): void {
  if (!READING_METHODS.includes(method) && !hasReturning(sql)) throw noColumns()
}

export function requireRows(response: unknown): readonly unknown[] {
  const rows = rowsIn(response)
  if (!isList(rows) || (rows.length === 2 && rows[1] === undefined)) throw noColumns()
  if (rows.some((row) => isObject(row) && isList(row.rows) && 'command' in row && 'rowCount' in row)) {
    throw severalResults()
  }
  return rows
}

/** Gives `postProcessResponse` each batch in the form that it gets a whole result in. */
export function postProcessHook(client: Client, query: QueryObject, queryContext: unknown, fetch: Fetch): Hook {
  const engine = query.method === 'raw' ? engineOf(client) : undefined
  return (rows) => {
    const { fields } = fetch
    let response: unknown = rows
    if (engine === 'postgres') response = { command: 'SELECT', rowCount: rows.length, oid: null, rows, fields }
    if (engine === 'mysql') response = [rows, fields]
    const processed = client.postProcessResponse(response, queryContext)
    return processed instanceof Promise ? processed.then(rowsIn) : rowsIn(processed)
  }
}
