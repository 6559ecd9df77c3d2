import type { Fetch } from '../../core/src/run/fetch.ts'

/**
 * Makes what a host calls in place of its driver's connection, for one fetch. The statement goes out as the
 * host wrote it, its rows go to the fetch, and the host gets an empty result or the error.
 * Where the host expects a synchronous driver, the caller has to wait for `done` as well.
 */
export type StandIn = (connection: object, fetch: Fetch) => object & { readonly done?: Promise<void> | undefined }

/** A fetch on its way through a host, to the place where a stand-in takes it. */
export interface Job {
  readonly fetch: Fetch
  /** Whether the query has reached the driver. A hook may have answered in its place. */
  taken: boolean
}
