import { keyText } from '../shaping/keys/key-text.ts'
import type { Entries } from '../shaping/mode.ts'
import type { Description } from '../shaping/read/description.ts'
import { jsonText } from './json-text.ts'
import { JsonValues } from './json-values.ts'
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

export function jsonWriter(entries: Entries, result: Description, output: Output): Writer {
  if (entries.keys.length === 0) return listWriter(new JsonValues(entries, result, output))
  return keyedWriter(entries, result, output, {
    open: '{',
    between: ',',
    close: '}',
    empty: '{}',
    key: property,
    textFrom: 0,
  })
}

export function ndjsonWriter(entries: Entries, result: Description, output: Output): Writer {
  if (entries.keys.length === 0) return lineWriter(new JsonValues(entries, result, output))
  const key = (value: unknown): string =>
    `{"key":${typeof value === 'number' && !Number.isFinite(value) ? `"${value}"` : jsonText(value)},"value":`
  return keyedWriter(entries, result, output, { open: '', between: '}\n', close: '}\n', empty: '', key, textFrom: 1 })
}

function listWriter(values: JsonValues): Writer {
  values.add('[')
  return {
    textFrom: 0,
    copied: values.cells.copied,
    write: (entry = []) => values.element(entry),
    flush: () => values.flush(),
    close: () => values.add(']'),
  }
}

function lineWriter(values: JsonValues): Writer {
  const write: Writer['write'] = (entry = []) => {
    values.value(entry)
    values.add('\n')
  }
  return { textFrom: 0, copied: values.cells.copied, write, flush() {}, close() {} }
}

function keyedWriter(entries: Entries, result: Description, output: Output, frame: Frame): Writer {
  const {
    keys: { length: depth },
    grouped,
  } = entries
  const values = new JsonValues(entries, result, output)
  const closeDownTo = (level: number): string => (grouped ? ']' : '') + '}'.repeat(depth - 1 - level)
  let started = false
  return {
    textFrom: frame.textFrom,
    copied: values.cells.copied,
    write(entry, keys, level) {
      if (level < depth) {
        let text = started ? closeDownTo(level) + (level === 0 ? frame.between : ',') : frame.open
        text += level === 0 ? frame.key(keys[0]) : property(keys[level])
        for (let inner = level + 1; inner < depth; inner++) text += `{${property(keys[inner])}`
        values.add(grouped ? `${text}[` : text)
        started = true
      }
      if (!entry) return
      if (grouped) values.element(entry)
      else values.value(entry)
    },
    flush: () => values.flush(),
    close: () => values.add(started ? closeDownTo(0) + frame.close : frame.empty),
  }
}
