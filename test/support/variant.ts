/** Set by the projects of `pnpm test:matrix`, which run the same suites in other surroundings. */
export const VARIANT = process.env.FETCHMODE_VARIANT

/** A variant such as `mysql-8.4` is named after the one server that it runs on. */
export function serverNamedBy(variant: string): { engine?: string; version?: string } {
  return /^(?<engine>\w+)-(?<version>[\d.]+)(?:-newest)?$/.exec(variant)?.groups ?? {}
}
