/** Node's own decoders, without the argument handling of `toString`. Other runtimes' Buffers may lack them. */
interface SlicingBuffer extends Buffer {
  utf8Slice?(start: number, end: number): string
}

/** V8 copies a slice shorter than this. A longer one would point into the chunk's string and keep it alive. */
const COPIED_BELOW = 13
/** Converting a whole chunk only pays where it holds many rows. */
const WORTH_A_VIEW = 512
const LARGEST_VIEW = 1 << 18

export function readText(chunk: SlicingBuffer, start: number, end: number): string {
  return chunk.utf8Slice ? chunk.utf8Slice(start, end) : chunk.toString('utf8', start, end)
}

/** Decodes UTF-8 cells. Short ASCII ones are cut from one latin1 string a network chunk, which saves a native call. */
export class CellText {
  #chunk: Buffer | undefined
  #view = ''

  read(chunk: SlicingBuffer, start: number, end: number): string {
    if (end - start < COPIED_BELOW && chunk.length >= WORTH_A_VIEW && chunk.length <= LARGEST_VIEW) {
      let bits = 0
      for (let at = start; at < end; at++) bits |= chunk[at] ?? 0
      if (bits < 0x80) {
        if (chunk !== this.#chunk) {
          this.#chunk = chunk
          this.#view = chunk.toString('latin1')
        }
        return this.#view.slice(start, end)
      }
    }
    return readText(chunk, start, end)
  }
}
