/** The reason to report if the application has turned the direct path off. Nothing of a driver may be patched then. */
export function switchedOff(): string | undefined {
  return globalThis.process?.env?.FETCHMODE_DIRECT === '0' ? 'FETCHMODE_DIRECT=0 is set' : undefined
}
