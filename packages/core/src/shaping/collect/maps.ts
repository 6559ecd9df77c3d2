import { FetchModeError } from '../../base/errors.ts'
import type { RowObject } from '../../base/guards.ts'
import { admit } from '../keys/by-value.ts'
import { keyCollision, keyText, shownKey } from '../keys/key-text.ts'
import type { Reducer } from '../mode.ts'
import type { Options } from '../options.ts'
import type { Cells } from '../read/description.ts'
import type { Field, Read } from '../read/readers.ts'

type AnyMap = Map<unknown, unknown>

/**
 * What happens to the rows under one key: they are all kept, or those that are not null, or `onDuplicate` chooses one.
 */
export type Leaf = 'all' | 'present' | NonNullable<Options['onDuplicate']>

export function duplicateKey(key: unknown): FetchModeError {
  return new FetchModeError(
    'DUPLICATE_KEY',
    `The key ${shownKey(key)} comes in more than one row. Group the rows, or set "onDuplicate" to "first" or "last".`,
  )
}

/** Makes the reducer of the innermost Map. */
const LEAVES: Record<Leaf, (key: Read, value: Read) => Reducer<AnyMap>> = {
  last(readKey, readValue) {
    const map: AnyMap = new Map()
    const row = (cells: Cells): void => {
      const key = readKey(cells)
      admit(map, key)
      map.set(key, readValue(cells))
    }
    return { row, end: () => map }
  },
  first: (key, value) => keepFirst(key, value, false),
  throw: (key, value) => keepFirst(key, value, true),
  all: (key, value) => keepAll(key, value, false),
  present: (key, value) => keepAll(key, value, true),
}

function keepAll(readKey: Read, readValue: Read, dropsNulls: boolean): Reducer<AnyMap> {
  const map = new Map<unknown, unknown[]>()
  let lastKey: unknown
  let group: unknown[] | undefined
  const row = (cells: Cells): void => {
    const key = readKey(cells)
    if (key !== lastKey || !group) {
      admit(map, key)
      lastKey = key
      group = map.get(key)
    }
    const value = readValue(cells)
    const dropped = dropsNulls && value == null
    if (!group) {
      // Not a literal, for the reason given at `builderCode`.
      group = dropped ? Array.of() : Array.of(value)
      map.set(key, group)
    } else if (!dropped) group.push(value)
  }
  return { row, end: () => map }
}

function keepFirst(readKey: Read, readValue: Read, refuse: boolean): Reducer<AnyMap> {
  const map: AnyMap = new Map()
  const row = (cells: Cells): void => {
    const key = readKey(cells)
    admit(map, key)
    if (!map.has(key)) map.set(key, readValue(cells))
    else if (refuse) throw duplicateKey(key)
  }
  return { row, end: () => map }
}

/** A Map with one reducer a key, each replaced by its result at the end. */
function branch(readKey: Read, inner: () => Reducer<unknown>): Reducer<AnyMap> {
  const reducers = new Map<unknown, Reducer<unknown>>()
  return {
    row(cells) {
      const key = readKey(cells)
      admit(reducers, key)
      let reducer = reducers.get(key)
      if (!reducer) {
        reducer = inner()
        reducers.set(key, reducer)
      }
      reducer.row(cells)
    },
    end() {
      const map: AnyMap = reducers
      for (const [key, reducer] of reducers) map.set(key, reducer.end())
      return map
    },
  }
}

function toRecord(map: AnyMap): RowObject {
  const record: RowObject = Object.create(null)
  for (const [key, value] of map) {
    const text = keyText(key)
    if (text in record) throw keyCollision(key)
    record[text] = value
  }
  return record
}

/** Collects rows into nested Maps, one level for each key. */
export function collectMaps(
  [key, next, ...rest]: readonly [Field, ...Field[]],
  value: Read,
  leaf: Leaf,
  asObject: boolean,
): Reducer<unknown> {
  const reducer = next
    ? branch(key.read, () => collectMaps([next, ...rest], value, leaf, asObject))
    : LEAVES[leaf](key.read, value)
  return asObject ? { row: reducer.row, end: () => toRecord(reducer.end()) } : reducer
}
