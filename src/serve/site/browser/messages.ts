/** What a page and its worker say to each other. */
import type { Version } from '../format/layout.js';
import type { Outcome } from '../reading/site-service.js';

export type ToWorker =
  | { readonly base: string; readonly version: Version; readonly root: Uint8Array }
  | { readonly id: number; readonly route: string; readonly search: string }
  | { readonly withdrawn: number };

/** A question that is withdrawn gets a reply without an outcome, which shows that the worker is not stuck in it. */
export interface FromWorker {
  readonly id: number;
  readonly outcome?: Outcome;
}
