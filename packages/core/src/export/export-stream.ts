import { notStored } from '../base/errors.ts'
import { described, quoted } from '../base/wording.ts'
import type { Caller } from '../running/caller.ts'
import { ItemStream } from '../running/item-stream.ts'
import type { Source } from '../running/source.ts'
import { checkOptions, invalidOption } from '../shaping/options.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Purpose } from '../shaping/read/columns.ts'
import type { MakeSink } from '../shaping/sink.ts'
import { csv } from './csv.ts'
import type { Bytes, Format, FormatOptions, MakeWriter, Writer } from './format.ts'
import { json, ndjson } from './json.ts'
import { parquet } from './parquet/parquet.ts'
import { xlsx } from './xlsx/xlsx.ts'

const FORMATS = new Map<string, Format>(Object.entries({ json, ndjson, csv, xlsx, parquet }))

/** What was written for one batch, and the number of rows read up to its end. */
interface Piece {
  readonly bytes: Bytes
  readonly rows: number
}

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

  const purpose = { exports: true, typed: format.isTyped(options), checkOrder: options.checkOrder }
  const rows = source(options)
  let pieces: ItemStream<Piece> | undefined
  const start = async (): Promise<ItemStream<Piece>> => {
    const makeWriter = await format.load(options)
    return new ItemStream(rows, caller, { exact: true, exports: true, stored }, (emit) =>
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

function pieceSink(plan: Plan, makeWriter: MakeWriter, purpose: Purpose, emit: (piece: Piece) => void): MakeSink {
  return (description) => {
    let rows = 0
    let writer: Writer | undefined
    let undecoded: readonly number[] = []
    const sink = plan.sink((shaper) => {
      const entries = shaper.entries()
      const own = makeWriter(entries, description, purpose)
      const reducer = entries.start(own.write, { checkOrder: purpose.checkOrder ?? true, textFrom: own.textFrom })
      writer = own
      const stillRead = [...entries.keys, ...(entries.fields ?? []).filter((field) => !field.whole)]
      undecoded = own.copied.filter((position) =>
        stillRead.every((field) => field.position !== position && field.position >= 0),
      )
      return {
        row(cells) {
          rows++
          reducer.row(cells)
        },
        end() {
          reducer.end()
          own.close()
          emit({ bytes: own.take(), rows })
        },
      }
    }, purpose)(description)
    let emitted = 0
    const flush = (): undefined => {
      if (rows === emitted || !writer) return
      emitted = rows
      emit({ bytes: writer.take(), rows })
    }
    const wanted = [...sink.wanted]
    for (const position of undecoded) wanted[position] = false
    return { ...sink, wanted, flush }
  }
}
