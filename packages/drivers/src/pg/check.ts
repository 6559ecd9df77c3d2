/* Checks what `internals.ts` assumes, once a class and once a client. No server is asked, and no client is touched. */

import { isObject } from '@fetchmode/core/host'
import { NETWORK } from '#network'
import { type Expect, METHOD, methods, mismatchOf, oncePerClass, PRESENT } from '../checks/inner-parts.ts'
import { queueOf, type WireClient } from './internals.ts'

const INT4 = 23

/** Takes a `Query` through a result of one row, and another into an error of its parser. */
// biome-ignore lint/suspicious/noExplicitAny: probes an object of unknown shape
function checkQuery(Query: any, expect: Expect): void {
  const handlers = [
    'RowDescription',
    'DataRow',
    'PortalSuspended',
    'CommandComplete',
    'EmptyQuery',
    'Error',
    'ReadyForQuery',
  ]
  const names = ['submit', 'requiresPreparation', '_getRows', ...handlers.map((message) => `handle${message}`)]
  expect('Query', Query?.prototype, methods(...names))

  const failure = new Error()
  const parse = (text: string): number => {
    if (text === 'bad') throw failure
    return Number(text)
  }
  const types = {
    getTypeParser: (oid: number, format: string) => (oid === INT4 && format === 'binary' ? parse : String),
  }
  const fields = [{ name: 'n', dataTypeID: INT4, format: 'binary' }]
  let answer: unknown
  const callback = (_error: unknown, result: unknown): void => {
    answer = result
  }
  const config = { text: 'select $1', values: [7], types, binary: true }
  const query = new Query({ ...config }, undefined, callback)
  expect('Query', query, {
    ...config,
    callback: METHOD,
    _result: methods('addFields', 'addCommandComplete', 'parseRow'),
  })
  query.handleRowDescription({ fields })
  query.handleDataRow({ fields: ['7'] })
  query.handleCommandComplete({ text: 'SELECT 1' })
  query.handleReadyForQuery()
  expect('Query._result', answer === query._result && answer, { rows: [{ n: 7 }], fields, rowCount: 1 })

  const failing = new Query({ text: '', types: { getTypeParser: () => parse } }, undefined, callback)
  failing.handleRowDescription({ fields: [{ ...fields[0], format: 'text' }] })
  failing.handleDataRow({ fields: ['bad'] })
  expect('Query', failing, { _canceledDueToError: failure })
}

// biome-ignore lint/suspicious/noExplicitAny: probes an object of unknown shape
export const classMismatch = oncePerClass((Client: any) =>
  mismatchOf('pg', (expect) => {
    expect('Client', Client.prototype, methods('_pulseQueryQueue', 'getTypeParser'))
    checkQuery(Client.Query, expect)
  }),
)

/**
 * Gives the client if it passes, and the reason if it fails. It gives neither for an object that is not pg's JavaScript
 * client at all, such as pg-native's or a wrapper.
 */
// biome-ignore lint/suspicious/noExplicitAny: probes an object of unknown shape
export function inspectClient(client: any): { checked?: WireClient; mismatch?: string } {
  if (typeof client.constructor?.Query !== 'function' && !isObject(client.connectionParameters)) return {}
  if ('native' in client) return {}
  if (!NETWORK) return { mismatch: "this runtime lacks Node's modules" }
  const mismatch =
    classMismatch(client.constructor) ??
    mismatchOf('pg', (expect) => {
      const messages = methods('execute', 'describe', 'close', 'flush', 'sync', 'cancel', 'connect', 'requestSsl')
      expect('Client', client, {
        connection: { ...messages, stream: methods('listeners') },
        connectionParameters: { query_timeout: PRESENT },
        ...Object.fromEntries(['host', 'port', 'ssl', 'processID', 'secretKey'].map((name) => [name, PRESENT])),
      })
      expect('Client._queryQueue', Array.isArray(queueOf(client)), true)
      // The client listens to its connection from `connect()` on.
      const heard = (event: string): boolean => client.connection.listenerCount(event) > 0
      expect('the event readyForQuery', heard('readyForQuery'), heard('end'))
    })
  return mismatch === undefined ? { checked: client } : { mismatch }
}
