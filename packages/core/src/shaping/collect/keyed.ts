import { sameKey } from '../keys/identity.ts'
import { keyText } from '../keys/key-text.ts'
import type { OrderCheck } from '../keys/order-check.ts'
import { SeenKeys } from '../keys/seen-keys.ts'
import type { Emit, Reducer, Shaper, WriteEntry } from '../mode.ts'
import type { Options } from '../options.ts'
import type { Keyed } from '../read/keyed.ts'
import { collectList, rowEntries } from './list.ts'
import { collectMaps, duplicateKey, type Leaf } from './maps.ts'
import { runs } from './runs.ts'

/** One value a key. */
export function onePerKey(keyed: Keyed, options: Options): Shaper {
  return keyedShaper(keyed, options.onDuplicate ?? 'last', options.as === 'object')
}

/** An array of values a key. */
export function groups(keyed: Keyed, options: Options): Shaper {
  return keyedShaper(keyed, keyed.unlessNull ? 'present' : 'all', options.as === 'object')
}

const isGroup = (leaf: Leaf): boolean => leaf === 'all' || leaf === 'present'

function keyedShaper(keyed: Keyed, leaf: Leaf, asObject: boolean): Shaper {
  return {
    distinct: keyed.keys.map((_, level) => [keyed.keys.slice(0, level + 1)]),
    unit: [keyed.keys[0].read],
    collect: () => collectMaps(keyed.keys, keyed.unlessNull ?? keyed.value.read, leaf, asObject),
    stream: (emit, checks) => streamPairs(keyed, leaf, asObject, emit, checks(asObject ? 0 : undefined)),
    entries: () => ({
      ...(keyed.unlessNull
        ? { value: keyed.value, read: ([made]) => made, fields: undefined }
        : rowEntries(keyed.value)),
      keys: keyed.keys,
      grouped: isGroup(leaf),
      start: (write, checks, textFrom) => entryPerRow(keyed, leaf, write, checks(textFrom)),
    }),
  }
}

/** Emits the entries of the outermost Map. Only the first key has to be in order. */
function streamPairs(keyed: Keyed, leaf: Leaf, asObject: boolean, emit: Emit, order: OrderCheck): Reducer<void> {
  const emitPair = (key: unknown, value: unknown): void => emit([asObject ? keyText(key) : key, value])
  const [first, next, ...rest] = keyed.keys
  if (!next && !isGroup(leaf))
    return entryPerRow(keyed, leaf, (cells = [], keys) => emitPair(keys[0], keyed.value.read(cells)), order)

  const read = keyed.unlessNull ?? keyed.value.read
  const start = (key: unknown): Reducer<unknown> => {
    order.startRun([key], 0)
    return next ? collectMaps([next, ...rest], read, leaf, asObject) : collectList(read, leaf === 'present')
  }
  return runs(first.read, start, emitPair)
}

/** Writes one entry a row and keeps none, so every key that holds several rows has to be in order. */
function entryPerRow({ keys, unlessNull }: Keyed, leaf: Leaf, write: WriteEntry, order: OrderCheck): Reducer<void> {
  const reads = keys.map((key) => key.read)
  const depth = reads.length
  const runLevels = isGroup(leaf) ? depth : depth - 1
  const current: unknown[] = []
  let seen: SeenKeys | undefined
  return {
    row(cells) {
      let changed = current.length === 0 ? 0 : runLevels
      for (let level = 0; level < depth; level++) {
        const key = reads[level]?.(cells)
        if (level < changed) {
          if (sameKey(key, current[level])) continue
          changed = level
        }
        current[level] = key
        if (level < runLevels) order.startRun(current, level)
        else order.single(current, level)
      }
      if (leaf === 'first' || leaf === 'throw') {
        if (!seen || changed < runLevels) seen = new SeenKeys()
        if (!seen.add(current[runLevels])) {
          if (leaf === 'throw') throw duplicateKey(current[runLevels])
          return
        }
      }
      if (!unlessNull) return write(cells, current, changed)
      const value = unlessNull(cells)
      write(value == null ? undefined : [value], current, changed)
    },
    end() {},
  }
}
