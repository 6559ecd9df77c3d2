/* fflate lays out the ZIP file, and the platform compresses, which is several times as fast. */
import { Zip, type ZipInputFile } from 'fflate/browser'
import { FetchModeError } from '../../base/errors.ts'
import { type Gzip, startGzip } from './gzip.ts'

/** Sizes and offsets have 32 bits, whose highest value has another meaning. */
const MOST_BYTES = 2 ** 32 - 2
const DEFLATED = 8
const SIZES_FOLLOW = 1 << 3
/** Around the deflated bytes, gzip has a header, and a trailer that starts with the CRC-32 that ZIP needs too. */
const [GZIP_HEADER, GZIP_TRAILER] = [10, 8]

interface Entry {
  readonly file: ZipInputFile
  readonly gzip: Gzip
  /** Gives gzip's trailer, once that is closed. */
  readonly trailer: () => Uint8Array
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

  /** Adds to the file of this name. Another name ends the file before. It keeps no hold on `bytes`. */
  async write(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
    if (this.#entry?.file.filename !== name) await this.#endEntry()
    this.#entry ??= this.#startEntry(name)
    const { file, gzip } = this.#entry
    file.size += bytes.length
    if (file.size > MOST_BYTES) throw tooLarge('A sheet has more than 4 GB of XML')
    if (bytes.length > 0) await gzip.write(bytes)
  }

  /** Writes the list of the files, without which no reader opens the archive. */
  async end(): Promise<void> {
    await this.#endEntry()
    this.#zip.end()
  }

  /** Gives the bytes that have been made since the last call. */
  take(): Uint8Array {
    const bytes = joined(this.#chunks.splice(0))
    this.#size += bytes.length
    if (this.#size > MOST_BYTES) throw tooLarge('The file has more than 4 GB')
    return bytes
  }

  #startEntry(filename: string): Entry {
    // A fixed time gives the same bytes for the same rows.
    const file: ZipInputFile = { filename, size: 0, crc: 0, compression: DEFLATED, mtime: new Date(2000, 0) }
    // fflate notes only in the local header that the sizes follow the data. It shifts `flag` into both, one bit up.
    this.#zip.add(Object.assign(file, { flag: SIZES_FOLLOW >> 1 }))
    let held = new Uint8Array(0)
    let header = GZIP_HEADER
    // Any chunk may be the last, so its end is held back.
    const gzip = startGzip((chunk) => {
      const bytes = joined([held, chunk])
      const end = Math.max(0, bytes.length - GZIP_TRAILER)
      if (end > header) file.ondata?.(null, bytes.subarray(header, end), false)
      header = Math.max(0, header - end)
      held = bytes.slice(end)
    })
    return { file, gzip, trailer: () => held }
  }

  async #endEntry(): Promise<void> {
    if (!this.#entry) return
    const { file, gzip, trailer } = this.#entry
    this.#entry = undefined
    await gzip.close()
    file.crc = new DataView(trailer().buffer).getUint32(0, true)
    file.ondata?.(null, new Uint8Array(0), true)
  }
}

function joined(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

function tooLarge(what: string): FetchModeError {
  return new FetchModeError('UNSUPPORTED', `${what}, which XLSX cannot hold. Export fewer rows, or use CSV or Parquet.`)
}
