/* What `#network` stands for on Node, Bun and Deno. It is loaded with the driver of a server. */
import { connect, Socket } from 'node:net'
import pgTypes from 'pg-types'
// @ts-expect-error: this file of pg-types has no declarations
import textParsers from 'pg-types/lib/textParsers.js'
import type { DefaultParser, Network } from './modules.ts'

export const NETWORK: Network | undefined = { Socket, connect }

const defaults = new Map<number, ReturnType<DefaultParser>>()
textParsers.init((oid: number, parser: ReturnType<DefaultParser>) => defaults.set(oid, parser))

/** For a format that it does not know, pg-types gives the parser of all types without one: it keeps the text. */
const keepText = Reflect.apply(pgTypes.getTypeParser, pgTypes, [0, 'none'])

/**
 * pg pins pg-types 2.2.0, and so do we, so that a package manager installs one copy for both. Its default parsers
 * are then known by identity, minified or not. With two copies none matches, and each parser is simply called.
 */
export const defaultParser: DefaultParser | undefined = (oid) => defaults.get(oid) ?? keepText
