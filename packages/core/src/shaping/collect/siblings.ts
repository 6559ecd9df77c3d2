import { admit } from '../keys/by-value.ts'
import { identityOfAll, sameKey } from '../keys/identity.ts'

const SEARCHED_BELOW = 8

/** The objects of one level of `nest` under one parent, each known by its number. */
export class Siblings {
  /** This becomes the array in the result. It is no literal, for the reason given at `builderCode`. */
  readonly values: unknown[] = Array.of()
  /** The lists below: as many for each object as the level has kinds of children. */
  below: Siblings[] | undefined
  /** The server's texts of identity cells that the driver may have rounded, by their place among all of those. */
  texts: Map<number, string> | undefined
  /** The cells of each object's identity, one object after another. */
  readonly #cells: unknown[] = []
  #latest = -1
  /** While first cells only rise, as the ids of an ordered join do, a higher one is new and needs no search. */
  #highest: number | string | undefined
  /** By the first cell, and for those that share it with an earlier object by all. Made when first needed. */
  #index: { byFirst: Map<unknown, number>; byAll: Map<string, number>; count: number } | undefined

  /** The number of the object with this identity, or -1. */
  find(identity: readonly unknown[]): number {
    if (this.#latest >= 0 && this.#holds(this.#latest, identity)) return this.#latest
    if (this.#isHighest(identity[0])) return -1
    this.#latest = this.values.length < SEARCHED_BELOW ? this.#search(identity) : this.#lookUp(identity)
    return this.#latest
  }

  /** Gives the new object's number. */
  add(identity: readonly unknown[], value: unknown): number {
    const first = identity[0]
    if (
      (typeof first === 'number' || typeof first === 'string') &&
      (this.values.length === 0 || this.#isHighest(first))
    ) {
      this.#highest = first
    } else if (typeof first !== typeof this.#highest) this.#highest = undefined
    for (let index = 0; index < identity.length; index++) this.#cells.push(identity[index])
    this.#latest = this.values.push(value) - 1
    return this.#latest
  }

  #isHighest(first: unknown): boolean {
    const highest = this.#highest
    if (typeof first === 'number') return typeof highest === 'number' && first > highest
    return typeof first === 'string' && typeof highest === 'string' && first > highest
  }

  #holds(object: number, identity: readonly unknown[]): boolean {
    const start = object * identity.length
    for (let index = 0; index < identity.length; index++) {
      const own = this.#cells[start + index]
      if (own !== identity[index] && !sameKey(own, identity[index])) return false
    }
    return true
  }

  #search(identity: readonly unknown[]): number {
    return this.values.findIndex((_, object) => this.#holds(object, identity))
  }

  #lookUp(identity: readonly unknown[]): number {
    this.#index ??= { byFirst: new Map(), byAll: new Map(), count: 0 }
    const { byFirst, byAll } = this.#index
    for (let object = this.#index.count; object < this.values.length; object++) {
      const start = object * identity.length
      const first = this.#cells[start]
      admit(byFirst, first)
      if (byFirst.has(first)) byAll.set(identityOfAll(this.#cells.slice(start, start + identity.length)), object)
      else byFirst.set(first, object)
    }
    this.#index.count = this.values.length
    const candidate = byFirst.get(identity[0])
    if (candidate === undefined) return -1
    return this.#holds(candidate, identity) ? candidate : (byAll.get(identityOfAll(identity)) ?? -1)
  }
}
