/*
 * pg pins pg-types 2.2.0, and so do we, so that a package manager installs one copy for both. Its default parsers
 * are then known by identity, minified or not. With two copies none matches, and each parser is simply called.
 */

import types from 'pg-types'
// @ts-expect-error: this file of pg-types has no declarations
import textParsers from 'pg-types/lib/textParsers.js'
import type { Parser } from './internals.ts'

const defaults = new Map<number, Parser>()
textParsers.init((oid: number, parser: Parser) => defaults.set(oid, parser))

/** For a format that it does not know, pg-types gives the parser of all types without one: it keeps the text. */
export const KEEP_TEXT: Parser = Reflect.apply(types.getTypeParser, types, [0, 'none'])

export function defaultParser(oid: number): Parser {
  return defaults.get(oid) ?? KEEP_TEXT
}
