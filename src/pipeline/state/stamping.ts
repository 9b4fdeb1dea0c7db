/**
 * Takes the stamps of thousands of outputs on two threads. Asking the system for them is the largest part of a run
 * that has little to do.
 */
import { availableParallelism } from 'node:os';
import { attempt } from '../../base/files/file-errors.js';
import { packagePath } from '../../base/files/package-root.js';
import { stampOf, statusOf } from './file-state.js';
import { outputName, segmentName } from './receipts.js';

/** What both threads share. */
export interface StampJob {
  readonly root: string;
  readonly stems: readonly string[];
  readonly ids: readonly string[];
  /** The first document that no thread has begun. */
  readonly next: Int32Array;
  /** For each document the sum of its outputs' stamps, or 0 until it is known. */
  readonly sums: Float64Array;
}

/** A thread takes about as long to start as so many documents take. */
const FEWEST_FOR_A_THREAD = 3000;

function sumFor({ root, stems, ids }: StampJob, at: number): number {
  const stamp = (name: string): number => stampOf(statusOf(`${root}/${name}`));
  const document = { stem: stems[at] };
  return (
    attempt(
      () => stamp(outputName(document, 'norm')) + stamp(outputName(document, 'tagged')) + stamp(segmentName(ids[at])),
    ) ?? 0
  );
}

export function stampShare(job: StampJob): void {
  for (let at = Atomics.add(job.next, 0, 1); at < job.sums.length; at = Atomics.add(job.next, 0, 1))
    job.sums[at] = sumFor(job, at);
}

/** Starts the work. The function that it gives ends it, and never waits: what the other thread has not done, it does. */
export async function startStamping(
  root: string,
  documents: readonly { stem: string; id: string }[],
): Promise<() => number[]> {
  const job: StampJob = {
    root,
    stems: documents.map(({ stem }) => stem),
    ids: documents.map(({ id }) => id),
    next: new Int32Array(new SharedArrayBuffer(4)),
    sums: new Float64Array(new SharedArrayBuffer(8 * documents.length)),
  };
  if (documents.length >= FEWEST_FOR_A_THREAD && availableParallelism() > 1) {
    const { Worker } = await import('node:worker_threads');
    attempt(() =>
      new Worker(packagePath('build', 'lib', 'steps', 'stamp.js'), { workerData: job }).on('error', () => {}).unref(),
    );
  }
  return () => {
    stampShare(job);
    return Array.from(job.sums, (sum, at) => sum || sumFor(job, at));
  };
}
