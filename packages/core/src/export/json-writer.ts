import { keyText } from '../shaping/keys/key-text.ts'
import type { Entries } from '../shaping/mode.ts'
import { jsonText } from './json-text.ts'
import type { Output } from './output.ts'
import type { Writer } from './writer.ts'

/** What differs between `json` and `ndjson`: the text around and between the outermost items. */
interface Frame {
  readonly open: string
  readonly between: string
  readonly close: string
  readonly empty: string
  readonly key: (key: unknown) => string
  readonly textFrom: number
}

const property = (key: unknown): string => `${JSON.stringify(keyText(key))}:`

export function jsonWriter(entries: Entries, output: Output): Writer {
  if (entries.keys.length === 0) return listWriter(output)
  return keyedWriter(entries, output, { open: '{', between: ',', close: '}', empty: '{}', key: property, textFrom: 0 })
}

export function ndjsonWriter(entries: Entries, output: Output): Writer {
  if (entries.keys.length === 0) return lineWriter(output)
  const key = (value: unknown): string =>
    `{"key":${typeof value === 'number' && !Number.isFinite(value) ? `"${value}"` : jsonText(value)},"value":`
  return keyedWriter(entries, output, { open: '', between: '}\n', close: '}\n', empty: '', key, textFrom: 1 })
}

const ELEMENTS_AT_ONCE = 64

/** Writes text, and the elements of the array that it ends in. One JSON.stringify for many elements is much faster. */
class JsonBuffer {
  readonly #output: Output
  #elements: unknown[] = []
  #continues = false

  constructor(output: Output) {
    this.#output = output
  }

  add(text: string): void {
    this.flush()
    this.#continues = false
    this.#output.add(text)
  }

  element(value: unknown): void {
    if (this.#elements.push(value) === ELEMENTS_AT_ONCE) this.flush()
  }

  flush(): void {
    if (this.#elements.length === 0) return
    this.#output.add((this.#continues ? ',' : '') + jsonText(this.#elements).slice(1, -1))
    this.#continues = true
    this.#elements = []
  }
}

function listWriter(output: Output): Writer {
  const buffer = new JsonBuffer(output)
  buffer.add('[')
  return {
    textFrom: 0,
    write: (value) => buffer.element(value),
    flush: () => buffer.flush(),
    close: () => buffer.add(']'),
  }
}

function lineWriter(output: Output): Writer {
  return { textFrom: 0, write: (value) => output.add(`${jsonText(value)}\n`), flush() {}, close() {} }
}

function keyedWriter({ keys: { length: depth }, grouped }: Entries, output: Output, frame: Frame): Writer {
  const buffer = new JsonBuffer(output)
  const closeDownTo = (level: number): string => (grouped ? ']' : '') + '}'.repeat(depth - 1 - level)
  let started = false
  return {
    textFrom: frame.textFrom,
    write(value, keys, level) {
      if (level < depth) {
        let text = started ? closeDownTo(level) + (level === 0 ? frame.between : ',') : frame.open
        text += level === 0 ? frame.key(keys[0]) : property(keys[level])
        for (let inner = level + 1; inner < depth; inner++) text += `{${property(keys[inner])}`
        buffer.add(text + (grouped ? '[' : jsonText(value)))
        started = true
      }
      if (grouped) buffer.element(value)
    },
    flush: () => buffer.flush(),
    close: () => buffer.add(started ? closeDownTo(0) + frame.close : frame.empty),
  }
}
