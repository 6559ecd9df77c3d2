import { type Hook, hasReturning, isList, isObject, noColumns, severalResults } from '@fetchmode/core/host'
import { runsOwnCode } from '@fetchmode/drivers'
import { engineOf, isDirect, isStock } from './direct.ts'
import { CLIENT_PROTOTYPE, type Client, type QueryObject, type Runner } from './internals.ts'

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

/** The methods of a client through which an application may change the rows of a response. */
export function responseHooksOf(client: Client): { processes: boolean; postProcesses: boolean } {
  return {
    // The rows of any other client have been through this already.
    processes: isDirect(client) && !isStock(client, 'processResponse'),
    postProcesses:
      Boolean(client.config.postProcessResponse) || !runsOwnCode(client, CLIENT_PROTOTYPE, 'postProcessResponse'),
  }
}

/** Gives those methods each batch in the form that they get a whole result in. `runner` is set if the first applies. */
export function responseHook(
  client: Client,
  query: QueryObject,
  queryContext: unknown,
  runner: Runner | undefined,
): Hook {
  const engine = engineOf(client)
  const method = query.method === 'raw' ? 'raw' : 'select'
  const postProcess = (response: unknown): unknown => {
    const processed = client.postProcessResponse(response, queryContext)
    return processed instanceof Promise ? processed.then(rowsIn) : rowsIn(processed)
  }
  return (rows, fields) => {
    let response: unknown = rows
    if (engine === 'postgres') response = { command: 'SELECT', rowCount: rows.length, oid: null, rows, fields }
    if (engine === 'mysql') response = [rows, fields]
    if (!runner) return postProcess(method === 'raw' ? response : rows)
    const processed = client.processResponse({ ...query, method, response }, runner)
    return processed instanceof Promise ? processed.then(postProcess) : postProcess(processed)
  }
}
