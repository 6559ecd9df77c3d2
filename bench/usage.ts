import { existsSync, readFileSync } from 'node:fs'

export const megabytes = (bytes: number): number => Math.round(bytes / 2 ** 20)

/** The peak resident memory of this process. On Linux, `maxRSS` starts from that of the parent process. */
export function peakMb(): number {
  const status = '/proc/self/status'
  const own = existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1] : undefined
  return megabytes(Number(own ?? process.resourceUsage().maxRSS) * 1024)
}
