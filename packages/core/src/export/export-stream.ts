import { notStored } from '../base/errors.ts'
import { described, quoted } from '../base/wording.ts'
import type { Caller } from '../running/caller.ts'
import { ItemStream } from '../running/item-stream.ts'
import type { Source } from '../running/source.ts'
import type { Entries } from '../shaping/mode.ts'
import { checkOptions, invalidOption, type OptionName } from '../shaping/options.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Description } from '../shaping/read/description.ts'
import type { MakeSink } from '../shaping/sink.ts'
import type { CsvExportOptions } from '../types/shaped-query.ts'
import { csvWriter } from './csv-writer.ts'
import { jsonWriter, ndjsonWriter } from './json-writer.ts'
import { Output } from './output.ts'
import type { Writer } from './writer.ts'

interface Format {
  readonly options: readonly OptionName[]
  readonly writer: (entries: Entries, result: Description, output: Output, options: CsvExportOptions<string>) => Writer
}

const FORMATS = new Map<string, Format>([
  ['json', { options: [], writer: jsonWriter }],
  ['ndjson', { options: [], writer: ndjsonWriter }],
  ['csv', { options: ['delimiter', 'bom', 'escapeFormulas', 'headers'], writer: csvWriter }],
])

/** The text of one batch, and the number of rows read up to its end. */
interface Piece {
  readonly bytes: Uint8Array
  readonly rows: number
}

export function exportStream(
  source: (options: CsvExportOptions<string>) => Source,
  plan: Plan,
  caller: Caller,
  name: string,
  options: CsvExportOptions<string> = {},
): ReadableStream<Uint8Array> {
  const format = FORMATS.get(name)
  if (!format) throw invalidOption(`The format must be one of ${quoted([...FORMATS.keys()])}, not ${described(name)}.`)
  checkOptions(`export("${name}")`, options, ['signal', 'checkOrder', 'by', 'onProgress', 'values', ...format.options])
  const stored = options.values === 'stored'
  if (stored && plan.runsUserCode) throw notStored('a function, "into" or a custom mode needs its values')

  const pieces = new ItemStream<Piece>(source(options), caller, { exact: true, exports: true, stored }, (emit) =>
    pieceSink(plan, format, options, emit),
  )
  let bytes = 0
  let cancelled = false
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          for (let sent = bytes; sent === bytes; ) {
            const { done, value } = await pieces.next()
            if (cancelled) return
            if (done) return controller.close()
            bytes += value.bytes.length
            if (options.onProgress)
              caller.scope.runInAsyncScope(options.onProgress, options, { rows: value.rows, bytes })
            if (value.bytes.length > 0) controller.enqueue(value.bytes)
          }
        } catch (error) {
          await pieces.return()
          throw error
        }
      },
      async cancel() {
        cancelled = true
        await pieces.return()
      },
    },
    // Without a queue, nothing is pulled, and no query starts, before the first read.
    { highWaterMark: 0 },
  )
}

function pieceSink(
  plan: Plan,
  format: Format,
  options: CsvExportOptions<string>,
  emit: (piece: Piece) => void,
): MakeSink {
  return (description) => {
    let rows = 0
    let flushWriter = (): void => {}
    let undecoded: readonly number[] = []
    const output = new Output()
    const sink = plan.sink(
      (shaper) => {
        const entries = shaper.entries()
        const writer = format.writer(entries, description, output, options)
        const reducer = entries.start(writer.write, {
          checkOrder: options.checkOrder ?? true,
          textFrom: writer.textFrom,
        })
        flushWriter = writer.flush
        const stillRead = [...entries.keys, ...(entries.fields ?? []).filter((field) => !field.whole)]
        undecoded = writer.copied.filter((position) =>
          stillRead.every((field) => field.position !== position && field.position >= 0),
        )
        return {
          row(cells) {
            rows++
            reducer.row(cells)
          },
          end() {
            reducer.end()
            writer.close()
            emit({ bytes: output.take(), rows })
          },
        }
      },
      { exports: true, checkOrder: options.checkOrder },
    )(description)
    const flush = (): undefined => {
      if (rows === 0) return
      flushWriter()
      const bytes = output.take()
      if (bytes.length > 0) emit({ bytes, rows })
    }
    const wanted = [...sink.wanted]
    for (const position of undecoded) wanted[position] = false
    return { ...sink, wanted, flush }
  }
}
