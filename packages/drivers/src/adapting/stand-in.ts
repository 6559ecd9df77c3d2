import type { Fetch } from '@fetchmode/core/host'

/**
 * Makes what a host calls in place of its driver's connection, for one fetch. The statement goes out as the
 * host wrote it, its rows go to the fetch, and the host gets an empty result or the error.
 * Where the host expects a synchronous driver, the caller has to wait for `done` as well.
 */
export type StandIn = (connection: object, fetch: Fetch) => object & { readonly done?: Promise<void> | undefined }
