const NOTHING = Buffer.alloc(0)

/** The row that is being delivered, as the server sent it. A driver points it at each row in turn. */
export class WireRow {
  bytes: Buffer = NOTHING
  /** The start and the end of each cell. The start of a null is -1. */
  readonly bounds: number[] = []

  text(column: number): string | undefined {
    const start = this.bounds[column * 2] ?? -1
    return start < 0 ? undefined : this.bytes.toString('utf8', start, this.bounds[column * 2 + 1])
  }
}
