import { changingCells, type Fetch, hookStage, type Stage, sameNeeds } from '@fetchmode/core/host'
import type { CompiledQuery, KyselyPlugin, QueryResult, UnknownRow } from 'kysely'
import { asCaseMapper, type CaseMapper } from './internals.ts'
import { KEEPS_ROWS } from './keeps-rows.ts'

/** Applies the plugins' `transformResult`. Only a plugin that may need whole rows costs the direct path. */
export function applyResultPlugins(plugins: readonly KyselyPlugin[], query: CompiledQuery, fetch: Fetch): void {
  if (plugins.length === 0) return
  const writes = query.query.kind !== 'SelectQueryNode' && query.query.kind !== 'RawNode'
  const transform = async (some: readonly KyselyPlugin[], rows: UnknownRow[], count: number): Promise<UnknownRow[]> => {
    let result: QueryResult<UnknownRow> = writes ? { rows, numAffectedRows: BigInt(count) } : { rows }
    for (const plugin of some)
      result = await plugin.transformResult({ queryId: query.queryId, result, signal: fetch.run.signal })
    return result.rows
  }
  const trusted = plugins.filter((plugin) => KEEPS_ROWS in plugin)
  if (trusted.length > 0) fetch.use(beforeEnd(() => transform(trusted, [], fetch.notes.rows)))

  const active = plugins.filter((plugin) => !(KEEPS_ROWS in plugin) && !returnsItsResult(plugin))
  const mappers = active.map(asCaseMapper)
  if (mappers.every((mapper) => mapper !== undefined)) {
    for (const mapper of mappers.reverse()) fetch.use(camelCaseStage(mapper))
    return
  }
  const name = active[mappers.indexOf(undefined)]?.constructor?.name
  fetch.notePortable(`the transformResult of ${name && name !== 'Object' ? name : 'a plugin'} may need whole rows`)
  const guessName = (own: string): string =>
    mappers.reduce((mapped, mapper) => mapper?.camelCase(mapped) ?? mapped, own)
  fetch.use(hookStage((rows) => transform(active, rows, rows.length), guessName))
}

function beforeEnd(work: () => Promise<unknown>): Stage {
  const wrap: Stage['wrap'] = (makeSink) => (description) => {
    const sink = makeSink(description)
    return { ...sink, end: () => work().then(sink.end) }
  }
  return { needs: sameNeeds, wrap }
}

/** `transformResult(args) { return args.result }` and its usual spellings, with the blanks taken out. */
const PASS_THROUGH = [
  /^[\w$]*\(([\w$]+)\)(?:=>)?(?:\{return)?(?:\1\.result|Promise\.resolve\(\1\.result\));?\}?$/,
  /^[\w$]*\(\{result\}\)(?:=>)?(?:\{return)?(?:result|Promise\.resolve\(result\));?\}?$/,
  /^[\w$]*\(\{result:([\w$]+)\}\)(?:=>)?(?:\{return)?(?:\1|Promise\.resolve\(\1\));?\}?$/,
  /^(?:async)?([\w$]+)=>(?:\1\.result|Promise\.resolve\(\1\.result\))$/,
]

const verdicts = new WeakMap<object, boolean>()

/** A plugin that only rewrites queries, such as a tenant filter, still has to define `transformResult`. */
function returnsItsResult({ transformResult }: KyselyPlugin): boolean {
  let verdict = verdicts.get(transformResult)
  if (verdict === undefined) {
    const source = Function.prototype.toString.call(transformResult).replace(/\s/g, '')
    verdict = PASS_THROUGH.some((pattern) => pattern.test(source))
    verdicts.set(transformResult, verdict)
  }
  return verdict
}

/** Maps the names once. Only a cell that is an object can have keys of its own, and the plugin maps those. */
function camelCaseStage(mapper: CaseMapper): Stage {
  const wrap: Stage['wrap'] = (makeSink) => (description) => {
    const names = description.names.map((name) => mapper.camelCase(name))
    const sink = makeSink({ ...description, names })
    const positions = [...description.names.keys()].filter((position) => sink.wanted[position])
    const mapped: unknown[] = description.names.map(() => null)
    const property = mapper.camelCase('cell')
    return {
      ...sink,
      row(cells) {
        for (const position of positions) {
          const cell = cells[position]
          mapped[position] =
            typeof cell === 'object' && cell !== null && !(cell instanceof Date)
              ? mapper.mapRow({ cell })[property]
              : cell
        }
        sink.row(mapped)
      },
    }
  }
  return { needs: changingCells, wrap }
}
