/** The released defaults that can surprise. */
export type Warning = 'WHOLE_RESULT' | 'REPEATED_COLUMN' | 'SPLIT_PARENT' | 'DATE_KEY'

/** The record is global, since one process can hold both the ESM and the CommonJS build. It is made at the first warning. */
const GIVEN = Symbol.for('fetchmode.warnings')

export function hasWarned(warning: Warning): boolean {
  return Reflect.get(globalThis, GIVEN)?.has(warning) === true
}

/** The process hears of each kind once. The message names the remedy. */
export function warnOnce(warning: Warning, message: string): void {
  if (hasWarned(warning)) return
  Reflect.set(globalThis, GIVEN, new Set(Reflect.get(globalThis, GIVEN)).add(warning))
  if (typeof globalThis.process?.emitWarning === 'function')
    process.emitWarning(`fetchmode: ${message}`, { code: `FETCHMODE_${warning}` })
  else console.warn(`fetchmode: ${message}`)
}
