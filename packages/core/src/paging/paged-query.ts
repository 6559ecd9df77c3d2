import { BoundedCache } from '../base/bounded-cache.ts'
import type { Caller } from '../running/caller.ts'
import { probe, withColumns } from '../running/probes.ts'
import type { Source } from '../running/source.ts'
import { Names } from '../sql/names.ts'
import { isAdded, Select } from '../sql/select.ts'
import type { Fragment } from '../sql/tokens.ts'
import { checkPageable } from './conflicts.ts'
import type { Position } from './cursor.ts'
import type { OrderRequest } from './ordering.ts'
import { Pager } from './pager.ts'
import { fromAddedColumns } from './positions.ts'
import type { Request } from './statements.ts'

/** What has been learnt of one database. The columns of its tables are not: they may differ for the next caller. */
interface Memory {
  /** By order: whether the driver makes its sort values. */
  readonly readsCells: BoundedCache<boolean>
  /** By the signature of their query. None of them rests on an answer of the server's. */
  readonly pagers: BoundedCache<Pager>
}

const MEMORIES = new WeakMap<object, Memory>()

function memoryOf(owner: object): Memory {
  let memory = MEMORIES.get(owner)
  if (!memory) {
    memory = { readsCells: new BoundedCache(500), pagers: new BoundedCache(200) }
    MEMORIES.set(owner, memory)
  }
  return memory
}

/** One call of a method that pages: its query, and how to ask the server about it. */
export class PagedQuery {
  readonly source: Source
  readonly caller: Caller
  readonly select: Select
  readonly memory: Memory

  constructor(source: Source, caller: Caller) {
    this.source = source
    this.caller = caller
    this.select = new Select(source.tree())
    this.memory = memoryOf(this.select.tree.owner)
  }

  /** Runs `work` once the columns are known that it needs to read the query's names. */
  withNames<Result>(work: (names: Names) => Result): Result | Promise<Result> {
    const { source, caller, select } = this
    checkPageable(select)
    return withColumns(source, caller, select, new Map(), (columnsOf) => work(new Names(select, columnsOf)))
  }

  /** Working out the order of a query takes longer than a short page does, so that of a plain one is kept. */
  pager(request: OrderRequest): Pager | Promise<Pager> {
    const { select, memory } = this
    const signature = select.tree.signature?.()
    const key =
      signature && `${signature}\n${select.tree.limit} ${request.whole} ${request.allTerms} ${request.by.join('\n')}`
    const known = key && memory.pagers.get(key)
    if (known) return known
    const made = this.withNames((names) => new Pager(select, names, request))
    if (key && made instanceof Pager) memory.pagers.set(key, made)
    return made
  }

  /** Reads only positions. */
  async scan(pager: Pager, request: Omit<Request, 'sortValues'>, take: (position: Position) => void): Promise<void> {
    await probe(this.source, this.caller, pager.statements.rewrite({ ...request, sortValues: true }), (description) => {
      const own = description.names.filter((name) => !isAdded(name)).length
      const { columns, read } = fromAddedColumns(description, own, pager.keyColumns, pager.dialect)
      return { wanted: description.names.map((_, at) => columns.includes(at)), row: (cells) => take(read(cells) ?? []) }
    })
  }

  async firstRow(pager: Pager, filter: Fragment, orderBy?: Fragment): Promise<Position | undefined> {
    let first: Position | undefined
    await this.scan(pager, { filter, limit: 1, orderBy }, (position) => {
      first = position
    })
    return first
  }
}
