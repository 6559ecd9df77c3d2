import { orderChecks } from '../shaping/keys/order-check.ts'
import type { Plan } from '../shaping/plan.ts'
import type { Purpose } from '../shaping/read/purpose.ts'
import type { MakeSink } from '../shaping/sink.ts'
import type { Bytes, MakeWriter, Writer } from './format.ts'

/** What was written for one batch, and the number of rows read up to its end. */
export interface Piece {
  readonly bytes: Bytes
  readonly rows: number
}

export function pieceSink(
  plan: Plan,
  makeWriter: MakeWriter,
  purpose: Purpose,
  emit: (piece: Piece) => void,
): MakeSink {
  return (description) => {
    let rows = 0
    let writer: Writer | undefined
    let undecoded: readonly number[] = []
    const sink = plan.sink((shaper) => {
      const entries = shaper.entries()
      const own = makeWriter(entries, description, purpose)
      const reducer = entries.start(own.write, orderChecks(purpose.checkOrder), own.textFrom)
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
