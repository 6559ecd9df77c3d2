import { FetchModeError } from '../../base/errors.ts'
import { isObject } from '../../base/guards.ts'
import { Fingerprints } from './fingerprints.ts'
import { identityOf, identityOfAll } from './identity.ts'
import { keyCollision, keyText, shownKey } from './key-text.ts'

const OTHER_OBJECT = 7

/** Keys of one kind have different texts, except for the last kind. */
function kindOf(key: unknown): number {
  if (typeof key === 'string') return 1
  if (typeof key === 'number') return 2
  if (typeof key === 'bigint') return 3
  if (!isObject(key)) return 4
  if (key instanceof Date) return 5
  return key instanceof Uint8Array ? 6 : OTHER_OBJECT
}

interface OrderRule {
  readonly checkOrder: boolean
  /** Keys from this level on are written as text, where `1` and `'1'` collide. */
  readonly textFrom: number
}

/** Makes the check for one stream. Keys are written as text from the level `textFrom` on, or by default nowhere. */
export type OrderChecks = (textFrom?: number) => OrderCheck

export function orderChecks(checkOrder = true): OrderChecks {
  return (textFrom = Number.POSITIVE_INFINITY) => new OrderCheck({ checkOrder, textFrom })
}

/** Notices a key that comes back after another, and two keys that would be written as one text. */
export class OrderCheck {
  readonly #seen = new Fingerprints()
  readonly #rule: OrderRule

  constructor(rule: OrderRule) {
    this.#rule = rule
  }

  /** A run of rows starts under `keys[level]`. */
  startRun(keys: readonly unknown[], level: number): void {
    if (this.#cameBefore(keys, level)) throw unordered([keys[level]])
  }

  /** A key that may repeat, because each row stands alone under it. */
  single(keys: readonly unknown[], level: number): void {
    if (level >= this.#rule.textFrom) this.#cameBefore(keys, level)
  }

  /** A run of rows starts under several keys taken as one. An error shows only the first `shown` of them. */
  startCompoundRun(keys: readonly unknown[], shown: number): void {
    if (this.#rule.checkOrder && this.#seen.add(identityOfAll(keys), 1) !== 0) throw unordered(keys.slice(0, shown))
  }

  #cameBefore(keys: readonly unknown[], level: number): boolean {
    if (!this.#rule.checkOrder) return false
    const key = keys[level]
    const parents = level === 0 ? '[]' : identityOfAll(keys.slice(0, level))
    if (level < this.#rule.textFrom) return this.#seen.add(parents + identityOf(key), 1) !== 0
    const kind = kindOf(key)
    const before = this.#seen.add(parents + keyText(key), kind)
    const isNew = kind === OTHER_OBJECT ? this.#seen.add(`\0${parents}${identityOf(key)}`, 1) === 0 : before !== kind
    if (before !== 0 && isNew) throw keyCollision(key)
    return before !== 0
  }
}

function unordered(keys: readonly unknown[]): FetchModeError {
  return new FetchModeError(
    'UNORDERED_GROUP',
    `The key ${keys.map(shownKey).join(', ')} came back after other keys, so its group would be split. ` +
      "Either the query has no ORDER BY on the key, or its collation sorts different keys such as 'a' and 'A' " +
      'as equal (the default in MySQL). Order by the key under a binary collation, or use execute().',
  )
}
