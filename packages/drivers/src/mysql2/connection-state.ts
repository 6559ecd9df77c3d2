import type { Socket } from 'node:net'
import { overridesQuery } from '../checks/wrappers.ts'
import { connectionMismatch, knowsParser } from './check.ts'
import type { Connection } from './internals.ts'

interface Waiting {
  /** The socket has closed. */
  lost(): void
}

const states = new WeakMap<Connection, ConnectionState>()
/** By the socket, since one connection may come behind a new Proxy each time. */
const waitingOn = new WeakMap<Socket, Waiting[]>()

/**
 * A connection that is being closed on purpose tells its commands nothing, so we listen to its socket. The `close`
 * listener stays for the life of the connection.
 */
function statementsOn(socket: Socket): Waiting[] {
  const known = waitingOn.get(socket)
  if (known) return known
  const statements: Waiting[] = []
  socket.on('close', () => {
    for (const statement of [...statements]) statement.lost()
  })
  waitingOn.set(socket, statements)
  return statements
}

/**
 * What we keep of one mysql2 connection for its life, so that a query does not have to find it out or set it up again.
 */
export class ConnectionState {
  /** Set if the connection's inner parts are not as we know them. */
  readonly mismatch: string | undefined
  readonly knowsParser: boolean
  /** Whether the connection has been asked which server it is on, and the answer if that fits. */
  askedForServer = false
  server: unknown
  readonly #connection: Connection
  readonly #statements: Waiting[]
  #query: unknown
  #wrapped = false

  static of(connection: Connection): ConnectionState {
    let state = states.get(connection)
    if (!state) {
      state = new ConnectionState(connection)
      states.set(connection, state)
    }
    return state
  }

  private constructor(connection: Connection) {
    this.#connection = connection
    this.mismatch = connectionMismatch(connection)
    this.knowsParser = knowsParser(connection)
    this.#statements = this.mismatch === undefined ? statementsOn(connection.stream) : []
  }

  /** Whether the application has put a `query` of its own on the connection. */
  get wrapped(): boolean {
    const { query } = this.#connection
    if (query !== this.#query) this.#wrapped = overridesQuery(this.#connection)
    this.#query = query
    return this.#wrapped
  }

  /** Has a statement hear when the socket closes, until it is removed. */
  add(statement: Waiting): void {
    this.#statements.push(statement)
  }

  remove(statement: Waiting): void {
    const statements = this.#statements
    if (statements[0] === statement) statements.shift()
    else if (statements.includes(statement)) statements.splice(statements.indexOf(statement), 1)
  }
}
