/* The platform's compression, which runs on another thread. */

type Pass = (bytes: Uint8Array) => void

/** Each call has to be awaited before the next. After `write`, its bytes may be changed. After `close`, all bytes have been passed on. */
export interface Gzip {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>
  close(): Promise<void>
}

/** This level takes a third of the time of the usual one, for a tenth more bytes. */
const LEVEL = 2
/** Each full chunk waits for the main thread, which is busy with the next rows. */
const CHUNK_BYTES = 1 << 18

export function startGzip(pass: Pass): Gzip {
  const zlib = builtinZlib()
  if (!zlib) return webGzip(pass)
  const stream = zlib.createGzip({ level: LEVEL, chunkSize: CHUNK_BYTES }).on('data', pass)
  const ended = new Promise<void>((resolve, reject) => stream.on('end', resolve).on('error', reject))
  // If compressing fails, so does a write, and then nobody waits for the end.
  ended.catch(() => {})
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve()))),
    close() {
      stream.end()
      return ended
    },
  }
}

function builtinZlib() {
  try {
    return process.getBuiltinModule('zlib')
  } catch {
    // There is no `process`, or it is a stand-in that has no modules.
    return undefined
  }
}

/**
 * For runtimes without zlib. `CompressionStream` is slower, since it has no choice of level. It may also read a chunk
 * after its write has settled, so each chunk is copied.
 */
function webGzip(pass: Pass): Gzip {
  const { readable, writable } = new CompressionStream('gzip')
  const writer = writable.getWriter()
  const ended = readable.pipeTo(new WritableStream({ write: pass }))
  ended.catch(() => {})
  return { write: (bytes) => writer.write(bytes.slice()), close: () => writer.close().then(() => ended) }
}
