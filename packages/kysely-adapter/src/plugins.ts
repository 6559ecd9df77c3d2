import type { CompiledQuery, KyselyPlugin, QueryResult, UnknownRow } from 'kysely'
import { hookStage } from '../../core/src/portable/hook-stage.ts'
import type { Fetch } from '../../core/src/run/fetch.ts'
import type { Stage } from '../../core/src/sink.ts'
import { asCaseMapper, type CaseMapper } from './internals.ts'

/** Applies the plugins' `transformResult`. Only a plugin that may need whole rows costs the direct path. */
export function applyResultPlugins(plugins: readonly KyselyPlugin[], query: CompiledQuery, fetch: Fetch): void {
  if (plugins.length === 0) return
  const active = plugins.filter((plugin) => !returnsItsResult(plugin))
  const mappers = active.map(asCaseMapper)
  if (mappers.every((mapper) => mapper !== undefined)) {
    for (const mapper of mappers.reverse()) fetch.use(camelCaseStage(mapper))
    return
  }
  const writes = query.query.kind !== 'SelectQueryNode' && query.query.kind !== 'RawNode'
  fetch.use(
    hookStage(
      async (rows) => {
        let result: QueryResult<UnknownRow> = writes ? { rows, numAffectedRows: BigInt(rows.length) } : { rows }
        for (const plugin of active)
          result = await plugin.transformResult({ queryId: query.queryId, result, signal: fetch.signal })
        return result.rows
      },
      (name) => mappers.reduce((mapped, mapper) => mapper?.camelCase(mapped) ?? mapped, name),
    ),
  )
}

/** `transformResult(args) { return args.result }` and its usual spellings, with the blanks taken out. */
const PASS_THROUGH = [
  /^[\w$]*\(([\w$]+)\)(?:=>)?(?:\{return)?(?:\1\.result|Promise\.resolve\(\1\.result\));?\}?$/,
  /^[\w$]*\(\{result\}\)(?:=>)?(?:\{return)?(?:result|Promise\.resolve\(result\));?\}?$/,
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
  return (sink) => (description) => {
    const intake = sink({ ...description, names: description.names.map((name) => mapper.camelCase(name)) })
    const positions = [...description.names.keys()].filter((position) => intake.wanted[position])
    const mapped: unknown[] = description.names.map(() => null)
    const property = mapper.camelCase('cell')
    return {
      ...intake,
      row(cells) {
        for (const position of positions) {
          const cell = cells[position]
          mapped[position] =
            typeof cell === 'object' && cell !== null && !(cell instanceof Date)
              ? mapper.mapRow({ cell })[property]
              : cell
        }
        intake.row(mapped)
      },
    }
  }
}
