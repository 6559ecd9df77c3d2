/** Set by the projects of `pnpm test:matrix`, which run the same suites in other surroundings. */
export const VARIANT = process.env.FETCHMODE_VARIANT
