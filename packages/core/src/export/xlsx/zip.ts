/* fflate lays out the ZIP file, and the platform compresses: that is several times as fast, and on another thread. */
import { Zip, type ZipInputFile } from 'fflate/browser'
import { FetchModeError } from '../../base/errors.ts'

/** Sizes and offsets have 32 bits, whose highest value has another meaning. */
const MOST_BYTES = 2 ** 32 - 2
const DEFLATED = 8
/** Around the deflated bytes, gzip has a header, and a trailer that starts with the CRC-32 that ZIP needs too. */
const [GZIP_HEADER, GZIP_TRAILER] = [10, 8]

interface Entry {
  readonly file: ZipInputFile
  readonly writer: WritableStreamDefaultWriter<Uint8Array<ArrayBuffer>>
  /** Gives gzip's trailer, once all before it has been passed on. */
  readonly trailer: Promise<Uint8Array>
}

/** Writes one file after another. Each call has to be awaited before the next. */
export class ZipWriter {
  #chunks: Uint8Array[] = []
  #size = 0
  #entry: Entry | undefined
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error
    this.#chunks.push(chunk)
  })

  /** Adds to the file of this name. Another name ends the file before. */
  async write(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    if (this.#entry?.file.filename !== name) await this.#endEntry()
    this.#entry ??= this.#startEntry(name)
    const { file, writer } = this.#entry
    file.size += bytes.length
    if (file.size > MOST_BYTES) throw tooLarge('A sheet has more than 4 GB of XML')
    if (bytes.length > 0) await writer.write(bytes)
  }

  /** Writes the list of the files, without which no reader opens the archive. */
  async end(): Promise<void> {
    await this.#endEntry()
    this.#zip.end()
  }

  /** Gives the bytes that have been made since the last call. */
  take(): Uint8Array {
    const chunks = this.#chunks.splice(0)
    const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
    let at = 0
    for (const chunk of chunks) {
      bytes.set(chunk, at)
      at += chunk.length
    }
    this.#size += bytes.length
    if (this.#size > MOST_BYTES) throw tooLarge('The file has more than 4 GB')
    return bytes
  }

  #startEntry(filename: string): Entry {
    // A fixed time gives the same bytes for the same rows.
    const file: ZipInputFile = { filename, size: 0, crc: 0, compression: DEFLATED, mtime: new Date(2000, 0) }
    this.#zip.add(file)
    const { readable, writable } = new CompressionStream('gzip')
    const trailer = unwrap(readable, (bytes) => file.ondata?.(null, bytes, false))
    // If compressing fails, so does a write, and then nobody waits for the trailer.
    trailer.catch(() => {})
    return { file, writer: writable.getWriter(), trailer }
  }

  async #endEntry(): Promise<void> {
    if (!this.#entry) return
    const { file, writer, trailer } = this.#entry
    this.#entry = undefined
    await writer.close()
    file.crc = new DataView((await trailer).buffer).getUint32(0, true)
    file.ondata?.(null, new Uint8Array(0), true)
  }
}

/** Passes on all of a gzip stream but its header and its trailer, and gives the trailer. */
async function unwrap(
  gzip: ReadableStream<Uint8Array>,
  pass: (bytes: Uint8Array<ArrayBuffer>) => void,
): Promise<Uint8Array> {
  const reader = gzip.getReader()
  let held = new Uint8Array(0)
  let header = GZIP_HEADER
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const bytes = new Uint8Array(held.length + read.value.length)
    bytes.set(held)
    bytes.set(read.value, held.length)
    const end = Math.max(0, bytes.length - GZIP_TRAILER)
    if (end > header) pass(bytes.subarray(header, end))
    header = Math.max(0, header - end)
    held = bytes.slice(end)
  }
  return held
}

function tooLarge(what: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `${what}, which XLSX cannot hold. Export fewer rows, or use CSV or Parquet.`)
}
