import { keyText } from '../shaping/keys/key-text.ts'
import type { Entries } from '../shaping/mode.ts'
import type { Description } from '../shaping/read/description.ts'
import type { Format, Writer } from './format.ts'
import { jsonText } from './json-text.ts'
import { JsonValues } from './json-values.ts'

/** What differs between `json` and `ndjson`: the text around and between the outermost items. */
interface Frame {
  readonly open: string
  readonly between: string
  readonly close: string
  readonly empty: string
  readonly key: (key: unknown) => string
  readonly textFrom: number
}

export const json: Format = { isTyped: () => false, prepare: () => jsonWriter }
export const ndjson: Format = { ...json, prepare: () => ndjsonWriter }

const property = (key: unknown): string => `${JSON.stringify(keyText(key))}:`

function jsonWriter(entries: Entries, result: Description): Writer {
  if (entries.keys.length === 0) return listWriter(new JsonValues(entries, result))
  return keyedWriter(entries, result, {
    open: '{',
    between: ',',
    close: '}',
    empty: '{}',
    key: property,
    textFrom: 0,
  })
}

function ndjsonWriter(entries: Entries, result: Description): Writer {
  if (entries.keys.length === 0) return lineWriter(new JsonValues(entries, result))
  const key = (value: unknown): string =>
    `{"key":${typeof value === 'number' && !Number.isFinite(value) ? `"${value}"` : jsonText(value)},"value":`
  return keyedWriter(entries, result, { open: '', between: '}\n', close: '}\n', empty: '', key, textFrom: 1 })
}

function listWriter(values: JsonValues): Writer {
  values.add('[')
  return {
    textFrom: 0,
    copied: values.cells.copied,
    write: (entry = []) => values.element(entry),
    take: () => values.take(),
    close: () => values.add(']'),
  }
}

function lineWriter(values: JsonValues): Writer {
  const write: Writer['write'] = (entry = []) => {
    values.value(entry)
    values.add('\n')
  }
  return { textFrom: 0, copied: values.cells.copied, write, take: () => values.take(), close() {} }
}

function keyedWriter(entries: Entries, result: Description, frame: Frame): Writer {
  const {
    keys: { length: depth },
    grouped,
  } = entries
  const values = new JsonValues(entries, result)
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
    take: () => values.take(),
    close: () => values.add(started ? closeDownTo(0) + frame.close : frame.empty),
  }
}
