import type { Entries } from '../shaping/mode.ts'
import type { Cells, Description } from '../shaping/read/description.ts'
import { type CellFormat, CellWriter } from './cell-writer.ts'
import { jsonOrNothing, jsonText } from './json-text.ts'
import { Constant, escapesOf, Output, utf8 } from './output.ts'

const COMMA = 44
const ELEMENTS_AT_ONCE = 64

const JSON_CELLS: CellFormat = {
  text: jsonOrNothing,
  nullText: utf8('null'),
  quotes: true,
  escapes: escapesOf((char) => (jsonText(char).length > 3 ? jsonText(char).slice(1, -1) : undefined)),
  doubtfulStarts: Array(256).fill(false),
  hasShortcuts: true,
}

const NO_PART = { lead: new Constant(''), write: () => true }

/** Writes the values of an export as JSON, alone or as the elements of an array that `add` has opened. */
export class JsonValues {
  readonly cells: CellWriter
  readonly #output = new Output()
  readonly #read: Entries['read']
  /** Set where a value is written cell by cell, and never built. */
  readonly #fromCells: ((cells: Cells) => void) | undefined
  /** One JSON.stringify for many built values is much faster. */
  #held: unknown[] = []
  #continues = false

  constructor({ value, fields, read }: Entries, result: Description) {
    const output = this.#output
    this.cells = new CellWriter(output, JSON_CELLS, {})
    this.#read = read
    if (!fields) return
    // An object lists names such as "2024" first.
    const named = Object.entries(Object.fromEntries(fields.map((field) => [field.name, field])))
    const parts = (value.form === 'row' ? named : fields.map((field) => [undefined, field] as const)).map(
      ([name, field]) => ({
        lead: new Constant(value.form === 'cell' ? '' : name === undefined ? ',' : `,${jsonText(name)}:`),
        write: this.cells.forField(field, result),
      }),
    )
    const [open = 0, close = 0] = utf8(value.form === 'row' ? '{}' : '[]')
    this.#fromCells = (cells) => {
      const start = output.length
      for (let index = 0; index < parts.length; index++) {
        const { lead, write } = parts[index] ?? NO_PART
        const before = output.length
        output.put(lead)
        if (write(cells)) continue
        if (value.form === 'row') output.length = before
        else output.copy(JSON_CELLS.nullText)
      }
      if (value.form === 'cell') return
      if (output.length === start) output.byte(COMMA)
      output.bytes[start] = open
      output.byte(close)
    }
  }

  add(text: string): void {
    this.#flush()
    this.#continues = false
    this.#output.add(text)
  }

  value(item: Cells): void {
    if (this.#fromCells) this.#fromCells(item)
    else this.#output.add(jsonText(this.#read(item)))
  }

  element(item: Cells): void {
    if (!this.#fromCells) {
      if (this.#held.push(this.#read(item)) === ELEMENTS_AT_ONCE) this.#flush()
      return
    }
    if (this.#continues) this.#output.byte(COMMA)
    this.#continues = true
    this.#fromCells(item)
  }

  take(): Uint8Array {
    this.#flush()
    return this.#output.take()
  }

  #flush(): void {
    if (this.#held.length === 0) return
    this.#output.add((this.#continues ? ',' : '') + jsonText(this.#held).slice(1, -1))
    this.#continues = true
    this.#held = []
  }
}
