/*
 * Checks what `internals.ts` assumes, once a class and once a connection. A new command is taken through a made-up
 * result, and our cells are compared with mysql2's own. Nothing is sent.
 */
import { isObject } from '@fetchmode/core/host'
import { type Expect, METHOD, methods, mismatchOf, oncePerClass, PRESENT } from '../checks/inner-parts.ts'
import { PacketDecoder } from './cells.ts'
import { bytesAwaited, type Connection, type Packet, type QueryCommand } from './internals.ts'

// biome-ignore lint/suspicious/noExplicitAny: probes objects of unknown shape
type Unknown = any

const [UTF8, BINARY] = [45, 63]
const NOT_NULL = 1
/** A column type, a character set and a cell for each way that we decode one. The last is MariaDB's JSON. */
const COLUMNS = [
  [3, BINARY, '-7'],
  [8, BINARY, '8'],
  [5, BINARY, '0.5'],
  [246, BINARY, '1.50'],
  [253, UTF8, 'é'],
  [253, BINARY, 'b'],
  [10, BINARY, '2024-02-29'],
  [12, BINARY, '2024-02-29 10:11:12.345'],
  [11, BINARY, '10:11:12'],
  [252, UTF8, '[1]'],
] as const
const EOF = [0xfe, 0, 0, 2, 0]

const counted = (text: string): number[] => [Buffer.byteLength(text), ...Buffer.from(text)]
const framed = (payload: readonly number[]): Buffer => Buffer.from([payload.length, 0, 0, 1, ...payload])

/** With `extended`, it has the further metadata that MariaDB sends on request. */
function definition(index: number, extended: boolean): number[] {
  const [type, charset] = COLUMNS[index] ?? COLUMNS[0]
  const names = ['def', '', 'alias', 'table', `c${index}`, 'column'].flatMap(counted)
  const metadata = extended ? counted(index === COLUMNS.length - 1 ? '\x01\x04json' : '') : []
  return [...names, ...metadata, 12, charset, 0, 99, 0, 0, 0, type, NOT_NULL, 0, 3, 0, 0]
}

function checkParser(Parser: Unknown, expect: Expect): void {
  let packets = 0
  const parser = new Parser(() => packets++)
  expect('PacketParser', parser, { execute: METHOD, packetHeaderLength: 4, largePacketParts: { length: 0 } })
  parser.execute(framed(EOF))
  expect('PacketParser', [packets, bytesAwaited(parser)], [1, 0])
  parser.execute(framed(EOF).subarray(0, 6))
  expect('PacketParser', [packets, bytesAwaited(parser)], [1, 3])
}

const parserMismatch = oncePerClass((Parser) => mismatchOf('mysql2', (expect) => checkParser(Parser, expect)))

/** Whether we may take rows out of the socket's chunks ourselves. If not, mysql2 cuts the packets for us. */
export function knowsParser({ packetParser, sequenceId }: Unknown): boolean {
  // During one of our statements, a `PacketSplitter` has the place of the parser.
  const Parser = (packetParser?.stock ?? packetParser)?.constructor
  return typeof Parser === 'function' && typeof sequenceId === 'number' && parserMismatch(Parser) === undefined
}

export function connectionMismatch(connection: Connection): string | undefined {
  return mismatchOf('mysql2', (expect) =>
    expect('Connection', connection, {
      ...methods('addCommand', '_notifyError'),
      ...{ _paused: PRESENT, _command: PRESENT, _commands: { length: PRESENT } },
      ...{ threadId: PRESENT, config: {}, stream: methods('on') },
    }),
  )
}

/** What a command has done with a connection. */
interface Uses {
  readonly read: PropertyKey[]
  readonly given: unknown[]
}

const EXTENDED = '_mariadbExtendedMetadata'

/** Shows a command the connection under default settings and with its flags off. Nothing reaches the connection. */
function inert(connection: Connection, extended: boolean, { read, given }: Uses): Connection {
  const defaults = { typeCast: true, debug: false, nestTables: undefined, timezone: 'Z', dateStrings: false }
  const config = Object.assign(Object.create(Object.getPrototypeOf(connection.config)), connection.config, defaults)
  const own = {
    config,
    stream: undefined,
    clientEncoding: 'utf8',
    serverEncoding: 'utf8',
    _handshakePacket: {},
    [EXTENDED]: extended,
  }
  const note = (argument: unknown): void => void given.push(argument)
  const get = (_: unknown, name: PropertyKey): unknown => {
    read.push(name)
    if (name in own) return Reflect.get(own, name)
    const member: unknown = Reflect.get(connection, name)
    return typeof member === 'function' ? note : member === true ? false : member
  }
  return new Proxy(Object.create(null), { get, set: () => true })
}

/** Gives a maker of packets, of the class of one that mysql2 has made. */
function checkPacket(model: Unknown, expect: Expect): (payload: readonly number[]) => Packet {
  const bytes = Buffer.from([0, ...framed([...counted('ab'), ...counted('c')])])
  const packet = new model.constructor(1, bytes, 1, bytes.length)
  const readers = methods('isEOF', 'readLengthCodedString', 'readLengthCodedBuffer')
  expect('Packet', packet, { ...readers, buffer: bytes, start: 1, offset: 5, end: bytes.length })
  expect('Packet', packet.readLengthCodedString('utf8'), 'ab')
  packet.offset = 5
  expect('Packet.offset', String(packet.readLengthCodedBuffer()), 'ab')
  return (payload) => new model.constructor(1, framed(payload), 0, payload.length + 4)
}

function checkCommand(Query: Unknown, real: Connection, extended: boolean, expect: Expect): void {
  const uses: Uses = { read: [], given: [] }
  const connection = inert(real, extended, uses)
  const [onResult, values] = [(): void => {}, [1]]
  const command = new Query({ sql: 'select', values }, onResult)
  const states = methods('start', 'readField', 'row')
  expect('Query', command, { ...states, sql: 'select', values, onResult, _queryOptions: { sql: 'select' }, _rows: [] })
  const { start, row } = command
  let fields: Unknown
  let cells: unknown
  command.start = (...args: unknown[]): unknown => {
    command._queryOptions.rowsAsArray = true
    return start.apply(command, args)
  }
  command.on('fields', (described: unknown) => {
    fields = described
  })
  command.row = (packet: Packet): unknown => {
    const columns = COLUMNS.map(([columnType, characterSet], index) => ({
      name: `c${index}`,
      columnType,
      characterSet,
    }))
    expect('ColumnDefinition', fields, columns)
    expect('ColumnDefinition', fields[4], { table: 'alias', orgName: 'column', flags: NOT_NULL, encoding: 'utf8' })
    expect('Query', command, { options: { timezone: 'Z' }, _rowParser: methods('next') })
    const decoder = new PacketDecoder(connection, command, fields, false)
    decoder.want(COLUMNS.map(() => true))
    decoder.learn(packet)
    cells = decoder.decode(packet.buffer, packet.offset, packet.end)
    return row.call(command, packet, connection)
  }
  command.execute(undefined, connection)
  const packetOf = checkPacket(uses.given.findLast(isObject), expect)
  const definitions = COLUMNS.map((_, index) => definition(index, extended))
  for (const payload of [[COLUMNS.length], ...definitions, EOF, COLUMNS.flatMap(([, , cell]) => counted(cell))])
    command.execute(packetOf(payload), connection)
  expect('how it reads cells', JSON.stringify(cells ?? null), JSON.stringify(command._rows[0][0]))
  // Only newer versions ask whether MariaDB sends its further metadata.
  if (!extended && uses.read.includes(EXTENDED)) checkCommand(Query, real, true, expect)
}

const queryMismatch = oncePerClass((Query, connection: Connection) =>
  mismatchOf('mysql2', (expect) => checkCommand(Query, connection, false, expect)),
)

export function commandMismatch(command: QueryCommand, connection: Connection): string | undefined {
  return queryMismatch(command.constructor, connection)
}
