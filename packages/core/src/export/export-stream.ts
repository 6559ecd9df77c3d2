import { notStored } from '../base/errors.ts'
import { Lazy } from '../base/lazy.ts'
import { described, quoted } from '../base/wording.ts'
import type { Caller } from '../running/caller.ts'
import { ItemStream } from '../running/item-stream.ts'
import { checkOptions, type OptionName } from '../running/method-options.ts'
import type { Source } from '../running/source.ts'
import { QUERY } from '../shaping/details/index.ts'
import { NO_NEEDS } from '../shaping/needs.ts'
import { invalidOption } from '../shaping/options.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Format, FormatOptions } from './format.ts'
import type { Piece } from './pieces.ts'

const WRITING = new Lazy(() => import('./writing.ts'))
const XLSX = new Lazy(() => import('./xlsx/xlsx.ts'))
const PARQUET = new Lazy(() => import('./parquet/parquet.ts'))

/** Each format with the options that it takes beside those of every export. Its code is loaded at the first read. */
const FORMATS = new Map<string, { readonly options: readonly OptionName[]; load(): Format | Promise<Format> }>([
  ['json', { options: [], load: () => WRITING.use(({ json }) => json) }],
  ['ndjson', { options: [], load: () => WRITING.use(({ ndjson }) => ndjson) }],
  [
    'csv',
    {
      options: ['delimiter', 'bom', 'escapeFormulas', 'headers', 'decimal', 'timeZone'],
      load: () => WRITING.use(({ csv }) => csv),
    },
  ],
  ['xlsx', { options: ['headers', 'sheet', 'timeZone'], load: () => XLSX.use(({ xlsx }) => xlsx) }],
  ['parquet', { options: ['headers'], load: () => PARQUET.use(({ parquet }) => parquet) }],
])

export function exportStream(
  source: (options: FormatOptions) => Source,
  plan: Plan,
  caller: Caller,
  name: string,
  options: FormatOptions = {},
): ReadableStream<Uint8Array> {
  const format = FORMATS.get(name)
  if (!format) throw invalidOption(`The format must be one of ${quoted([...FORMATS.keys()])}, not ${described(name)}.`)
  checkOptions(`export("${name}")`, options, ['signal', 'checkOrder', 'by', 'onProgress', 'values', ...format.options])
  const stored = options.values === 'stored'
  if (stored && plan.runsUserCode) throw notStored('a function, "into" or a custom mode needs its values')
  if (stored && options.timeZone !== undefined)
    throw invalidOption(`values: 'stored' keeps the server's text of a time, and "timeZone" changes it. Drop one.`)

  const rows = source(options)
  let pieces: ItemStream<Piece> | undefined
  const start = async (): Promise<ItemStream<Piece>> => {
    const { isTyped, prepare } = await format.load()
    const { pieceSink, EXPORTER } = await WRITING.load()
    const makeWriter = await prepare(options)
    const purpose = { ...QUERY, exports: EXPORTER, typed: isTyped(options), checkOrder: options.checkOrder }
    return new ItemStream(rows, caller, { ...NO_NEEDS, texts: 'all', exports: true, stored }, (emit) =>
      pieceSink(plan, makeWriter, purpose, emit),
    )
  }
  let bytes = 0
  let cancelled = false
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          pieces ??= await start()
          for (let sent = bytes; sent === bytes && !cancelled; ) {
            const { done, value } = await pieces.next()
            const made = done || (typeof value.bytes === 'function' ? await value.bytes() : value.bytes)
            if (cancelled) return
            if (made === true) return controller.close()
            bytes += made.length
            if (options.onProgress)
              caller.scope.runInAsyncScope(options.onProgress, options, { rows: value.rows, bytes })
            if (made.length > 0) controller.enqueue(made)
          }
        } catch (error) {
          await pieces?.return()
          throw error
        }
      },
      async cancel() {
        cancelled = true
        await pieces?.return()
      },
    },
    // Without a queue, nothing is pulled, and no query starts, before the first read.
    { highWaterMark: 0 },
  )
}
