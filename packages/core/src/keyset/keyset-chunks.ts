import { FetchModeError } from '../errors.ts'
import { isList, toList } from '../guards.ts'
import { invalidOption } from '../options.ts'
import type { Plan } from '../plan.ts'
import { outlineOf } from '../portable/outline.ts'
import { Fetch } from '../run/fetch.ts'
import { perform } from '../run/perform.ts'
import type { Source } from '../run/source.ts'
import type { Sink } from '../sink.ts'
import { checkPageable } from './conflicts.ts'
import { type Cursor, nullCursor, PageTrail, repeatedCursor } from './cursor-stage.ts'
import { CURSOR_OF, isAfter, valueOfCursor } from './cursors.ts'
import { type Fragment, fragment, joined, type Page } from './page.ts'

const DISCARD: Sink = () => ({ wanted: [], row() {}, end() {} })

export function keysetChunks(
  source: Source,
  plan: Plan,
  size: number,
  by: string | readonly string[],
  after: unknown,
  signal: AbortSignal | undefined,
): AsyncIterable<unknown> {
  const names = toList(by)
  const start = after === undefined ? undefined : toList(after)
  if (start && start.length !== names.length) {
    const given = isList(after) ? `${after.length} values` : 'one value'
    throw invalidOption(`"by" has ${names.length} columns, but "after" has ${given}. Give one value a column.`)
  }
  return pages(source, plan, size, names, start, signal)
}

async function* pages(
  source: Source,
  plan: Plan,
  size: number,
  by: readonly string[],
  start: readonly unknown[] | undefined,
  signal: AbortSignal | undefined,
): AsyncGenerator<unknown> {
  const statement = source.statement()
  const { engine } = statement
  if (!engine)
    throw new FetchModeError(
      'UNSUPPORTED',
      'chunks() with "by" needs PostgreSQL, MySQL, MariaDB or SQLite. Leave "by" out.',
    )
  const verify = checkPageable(statement, by)
  const columns = by.map((_, column): Fragment => [{ column }])
  // Letters only, so that no mapper between snake case and camel case changes the alias.
  const select = columns.map((column, index) => ({
    alias: `fetchmodecursor${'x'.repeat(index)}`,
    sql: CURSOR_OF[engine](column),
  }))
  const valuesOf = (cursor: Cursor): Fragment[] => cursor.map((text) => valueOfCursor(text, engine))

  const read = (where: Fragment | undefined, limit: number, sink: Sink, trail: PageTrail): Promise<unknown> => {
    const page: Page = {
      by,
      select,
      where,
      orderBy: joined(columns, ', '),
      limit,
      outline() {
        const outline = outlineOf(statement.sql, engine)
        return { ...outline, names: outline.names && [...outline.names, ...select.map(({ alias }) => alias)] }
      },
      verify: (sql, parameters) => verify(sql, parameters, limit),
    }
    return perform(source, new Fetch(sink, { streaming: false, signal, front: trail.stage }), page)
  }
  const exists = async (where: Fragment): Promise<boolean> => {
    const trail = new PageTrail(by, 0)
    await read(where, 1, DISCARD, trail)
    return trail.ahead !== undefined
  }

  let where =
    start &&
    isAfter(
      columns,
      start.map((value, givenFor) => [{ value, givenFor }]),
      engine,
    )
  for (let before: PageTrail | undefined; ; ) {
    const trail: PageTrail = new PageTrail(by, size, before)
    const chunk = await read(where, size + 1, plan.collector(), trail)
    // Elsewhere nulls sort first and show up in a page. Here they sort last, where no comparison reaches them.
    if (engine === 'postgres' && !before && (where || trail.ahead)) {
      if (
        await exists(
          joined(
            columns.map((column) => fragment`(${column}) is null`),
            ' or ',
          ),
        )
      )
        throw nullCursor(by)
    }
    // The awaited row was deleted or changed meanwhile, or else the database holds it equal to the one before it.
    if (trail.awaited && where) {
      const values = valuesOf(trail.awaited)
      const same = joined(
        columns.map((column, index) => fragment`(${column}) = ${values[index] ?? []}`),
        ' and ',
      )
      if (await exists(fragment`${same} and not (${where})`)) throw repeatedCursor(by)
    }
    if (trail.rows > 0) yield chunk
    if (!trail.ahead || !trail.last) return
    where = isAfter(columns, valuesOf(trail.last), engine)
    before = trail
  }
}
