import { keyText } from '../keys/key-text.ts'
import type { Entries } from '../mode.ts'
import { jsonText } from './json-text.ts'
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

export function jsonWriter(entries: Entries): Writer {
  if (entries.keys.length === 0) return listWriter()
  return keyedWriter(entries, { open: '{', between: ',', close: '}', empty: '{}', key: property, textFrom: 0 })
}

export function ndjsonWriter(entries: Entries): Writer {
  if (entries.keys.length === 0) return lineWriter()
  const key = (value: unknown): string =>
    `{"key":${typeof value === 'number' && !Number.isFinite(value) ? `"${value}"` : jsonText(value)},"value":`
  return keyedWriter(entries, { open: '', between: '}\n', close: '}\n', empty: '', key, textFrom: 1 })
}

/** Text, and the elements of the array that it ends in. One JSON.stringify for many elements is much faster. */
class JsonBuffer {
  #text = ''
  #elements: unknown[] = []
  #continues = false

  add(text: string): void {
    this.#settle()
    this.#continues = false
    this.#text += text
  }

  element(value: unknown): void {
    this.#elements.push(value)
  }

  take(): string {
    this.#settle()
    const text = this.#text
    this.#text = ''
    return text
  }

  #settle(): void {
    if (this.#elements.length === 0) return
    this.#text += (this.#continues ? ',' : '') + jsonText(this.#elements).slice(1, -1)
    this.#continues = true
    this.#elements = []
  }
}

function listWriter(): Writer {
  const buffer = new JsonBuffer()
  buffer.add('[')
  return {
    textFrom: 0,
    write: (value) => buffer.element(value),
    take: () => buffer.take(),
    close: () => buffer.add(']'),
  }
}

function lineWriter(): Writer {
  const buffer = new JsonBuffer()
  return { textFrom: 0, write: (value) => buffer.add(`${jsonText(value)}\n`), take: () => buffer.take(), close() {} }
}

function keyedWriter({ keys: { length: depth }, grouped }: Entries, frame: Frame): Writer {
  const buffer = new JsonBuffer()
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
    take: () => buffer.take(),
    close: () => buffer.add(started ? closeDownTo(0) + frame.close : frame.empty),
  }
}
