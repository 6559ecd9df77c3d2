import type { RawQuery } from '@fetchmode/core'
import { described, FetchModeError, invalidOption, type Sql } from '@fetchmode/core/host'
import { DeepCopier } from '../adapting/deep-copy.ts'
import { type Names, rawQuery, shapeable } from '../adapting/raw-query.ts'
import type { Query } from './api.ts'
import { asSql, isQuery, optionsOf } from './internals.ts'
import { ServerNames } from './names.ts'
import { type Request, send, sendText, UNKNOWN } from './send.ts'
import { flattened, statementOf } from './template.ts'
import { conflictingCall, identifierOf, ownerOf, partsOf, poolOf, twinOf } from './template-internals.ts'

/**
 * Prepares a template of postgres.js for shaping. Nothing is sent before the shaped query runs.
 *
 * @example
 * const names = await query(sql`select id, name from users where role = ${role}`).fetchUsing('keyPair')
 */
export function query<Row = Record<string, unknown>>(
  template: PromiseLike<readonly (Row | undefined)[]> & { cancel(): unknown },
): RawQuery<Row>
/**
 * Prepares SQL for shaping on the `sql` of postgres.js, or on one of its transactions or reserved connections.
 *
 * @example
 * const names = await query(sql, 'select id, name from users where role = $1', ['admin']).fetchUsing('keyPair')
 */
export function query<Row = Record<string, unknown>>(
  sql: { unsafe(text: string): unknown },
  text: string,
  params?: readonly unknown[],
): RawQuery<Row>
export function query(first: unknown, text?: string, params: readonly unknown[] = []): object {
  if (isQuery(first) && text === undefined) return ofTemplate(first)
  const sql = typeof first === 'function' && 'unsafe' in first ? asSql(first) : undefined
  const sample = sql?.unsafe('', [])
  if (!sql || !isQuery(sample)) {
    throw invalidOption(
      `query() needs a template of postgres.js, or its sql and a text, not ${described(first)}. Do not await the template.`,
    )
  }
  const options = optionsOf(sample, sql)
  const namesOf = (own: Sql): Names =>
    options
      ? { nameOf: options.transform.column.to }
      : new ServerNames({
          pool: poolOf(sample),
          statement: () => own,
          make: (probe) => sql.unsafe(probe.sql, [...probe.parameters]),
          guess: (name) => identifierOf(sql, name),
        })
  return rawQuery('postgres', sql, text, params, (own, values, fetch) => sendText(sql, own, values, {}, fetch), namesOf)
}

function ofTemplate(template: Query): object {
  const call = conflictingCall(template)
  if (call) throw invalidOption(`query() needs a template that has not run. Leave out its ${call}().`)
  const parts = partsOf(template)
  let used = false
  const once = (): Query => {
    if (used)
      throw new FetchModeError('UNSUPPORTED', 'This version of postgres.js runs a template once. Write it anew.')
    used = true
    return template
  }
  const own = parts ? twinOf(template, parts.strings, new DeepCopier().copy([...parts.args]), {}) : template
  const again: Request['make'] = (options) =>
    parts ? twinOf(own, parts.strings, partsOf(own)?.args ?? [], options) : once()
  const rewritten = ({ sql, parameters }: Sql): Query =>
    twinOf(own, [sql], [...parameters], { prepare: false, simple: false })
  const options = optionsOf(template, undefined)
  const statement = (): Sql => statementOf(own)
  return shapeable({
    engine: 'postgres',
    owner: ownerOf(template),
    names: options
      ? { nameOf: options.transform.column.to }
      : new ServerNames({ pool: poolOf(template), statement, make: rewritten }),
    statement,
    send(fetch, changed) {
      if (!changed) return send({ make: again, text: () => flattened(own).sql, link: UNKNOWN }, fetch)
      return send({ make: () => rewritten(changed), text: () => changed.sql, link: UNKNOWN }, fetch)
    },
  })
}
