import { existsSync, readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

export const megabytes = (bytes: number): number => Math.round(bytes / 2 ** 20)

/** The peak resident memory of this process. On Linux, `maxRSS` starts from that of the parent process. */
export function peakMb(): number {
  const status = '/proc/self/status'
  const own = existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1] : undefined
  return megabytes(Number(own ?? process.resourceUsage().maxRSS) * 1024)
}

/** The heap and buffers that are alive after `waitMs`. Needs `--expose-gc`. */
export async function liveBytes(waitMs = 0): Promise<number> {
  await setTimeout(waitMs)
  // Buffers are freed a moment after the collection that finds them dead.
  globalThis.gc?.()
  await setTimeout(20)
  globalThis.gc?.()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}
