import { FetchModeError } from 'fetchmode'
import { expect } from 'vitest'

export const collect = (items) => Array.fromAsync(items)

export const range = (count) => Array.from({ length: count }, (_, index) => index + 1)

/** Keeps a byte-order mark, which Response.text() would drop. */
export const text = async (stream) => Buffer.concat(await collect(stream)).toString()

/** Maps as lists of entries, so that comparing them checks their order too. */
export function ordered(value) {
  if (value instanceof Map) return { map: [...value].map(([key, inner]) => [key, ordered(inner)]) }
  return value instanceof Set ? { set: [...value] } : value
}

export async function failure(run) {
  let result: unknown
  try {
    result = await run()
  } catch (error) {
    return error
  }
  return expect.fail(`Expected an error, but got ${String(result)}`)
}

export async function expectCode(code, run, message = /./) {
  const error = await failure(run)
  if (!(error instanceof FetchModeError)) throw error
  expect({ code: error.code, message: error.message }).toEqual({ code, message: expect.stringMatching(message) })
  return error
}
